// Work that enters a Nest app with no request: a gateway's message, and a scheduled method.
import { once } from 'node:events';
import { current, factory } from '@interbubble/core';
import { InterbubbleModule } from '@interbubble/nest';
import { ExpressAdapter } from '@nestjs/platform-express';
import { WsAdapter } from '@nestjs/platform-ws';
import { Cron, ScheduleModule, SchedulerRegistry } from '@nestjs/schedule';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { tick } from '../support/apps';
import { contextFor, decorate, exporting, scoped, serverFor, serviceOf } from '../support/nest';

function ledger() {
  const log = [];
  let count = 0;
  const noting = (step) => (tx) => void log.push(`${step} ${tx.n}`);
  const services = [
    factory('tx', [], () => ({ n: ++count }), {
      ...scoped,
      commit: noting('commit'),
      rollback: noting('rollback'),
      dispose: noting('dispose'),
    }),
    factory('handle', [current('tx')], (handle) => handle),
  ];
  return { log, root: InterbubbleModule.forRoot({ modules: [exporting(services)] }) };
}

const ONE_OF_EACH = ['commit 1', 'dispose 1', 'rollback 2', 'dispose 2'];

test("each of a gateway's messages is a unit of work, which commits before its reply", async () => {
  const { log, root } = ledger();
  async function order(_client, item) {
    await tick(5);
    const { n } = this.deps[0].get();
    if (item === 'bad') throw new Error('refused');
    return { event: 'ordered', data: n };
  }
  const Gateway = serviceOf(['handle'], { order }, WebSocketGateway());
  decorate(Gateway, 'order', SubscribeMessage('order'));
  const { url } = await serverFor(
    ExpressAdapter,
    { imports: [root], providers: [Gateway] },
    (nest) => nest.useWebSocketAdapter(new WsAdapter(nest)),
  );
  const socket = new WebSocket(url.replace('http', 'ws'));
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');

  socket.send(JSON.stringify({ event: 'order', data: 'tea' }));
  const [reply] = await once(socket, 'message');
  expect([JSON.parse(reply).data, log[0]]).toEqual([1, 'commit 1']);
  socket.send(JSON.stringify({ event: 'order', data: 'bad' }));
  await expect.poll(() => log).toEqual(ONE_OF_EACH);
});

test('each run of a scheduled method is a unit of work', async () => {
  const { log, root } = ledger();
  async function charge() {
    await tick(5);
    if (this.deps[0].get().n === 2) throw new Error('refused');
  }
  const Billing = decorate(
    serviceOf(['handle'], { charge }),
    'charge',
    Cron('0 0 29 2 *', { name: 'charge' }),
  );
  const nest = await contextFor({
    imports: [root, ScheduleModule.forRoot()],
    providers: [Billing],
  });
  const job = nest.get(SchedulerRegistry).getCronJob('charge');

  await job.fireOnTick();
  await expect.poll(() => log).toEqual(ONE_OF_EACH.slice(0, 2));
  await job.fireOnTick();
  await expect.poll(() => log).toEqual(ONE_OF_EACH);
});

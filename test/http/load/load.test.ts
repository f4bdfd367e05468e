import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test.each(['Fastify', 'Express'])(
  '%s stops under 200 requests and running jobs, with nothing lost',
  async (framework) => {
    const child = fork(join(import.meta.dirname, 'server.js'), [framework], { execArgv: [] });
    const agent = new Agent({ keepAlive: true });
    onTestFinished(() => (child.kill('SIGKILL'), agent.destroy()));
    const exited = once(child, 'exit');
    const next = () => once(child, 'message').then(([message]) => message);
    const port = await next();

    const allInFlight = next();
    const send = (path) =>
      new Promise((done, fail) =>
        get({ host: '127.0.0.1', port, path, agent }, done).on('error', fail),
      );
    const textOf = async (response) => (await response.toArray()).join('');
    const times = (length, request) => Promise.all(Array.from({ length }, (_, n) => request(n)));
    const orders = times(100, (id) => send(`/order?id=${id}`).then(textOf));
    const streams = times(50, () => send('/stream').then(textOf));
    await times(50, () => send('/stream').then((response) => response.destroy()));
    await allInFlight;

    child.kill('SIGINT');
    const { stored, disposals, faults, jobsAtSignal } = await next();
    expect([new Set(await orders), new Set(await streams)]).toEqual([
      new Set(['accepted']),
      new Set(['first last']),
    ]);
    expect(stored.toSorted((a, b) => a - b)).toEqual([...Array(100).keys()]);
    expect([jobsAtSignal, faults, disposals]).toEqual([50, [], Array(300).fill(1)]);
    expect(await exited).toEqual([0, null]);
  },
);

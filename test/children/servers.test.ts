import 'reflect-metadata';
import { current, factory } from '@interbubble/core';
import { withScope } from '@interbubble/http/fetch';
import { interbubble as forHono } from '@interbubble/http/hono';
import { INTERBUBBLE_APP, InterbubbleModule } from '@interbubble/nest';
import { Controller } from '@nestjs/common';
import { Hono } from 'hono';
import { expect, onTestFinished, test, vi, describe } from 'vitest';
import { gate, tick } from '../support/apps';
import { adapters, route, serverFor, serviceOf } from '../support/nest';
import { frameworks } from '../support/servers';
import { appOf, childOf, object, sharing } from './support';

/** Each serves `work` from an app of these services, and gives that app and a way to get a status. */
const servers = [
  ...frameworks.map((framework) => ({
    name: framework.name,
    async open(services, work, choose) {
      const app = appOf(services);
      const answer = framework.answer(async (request) => (await work(() => request.scope), {}));
      const { port, close } = await framework.serve({ app: choose ?? app }, (routes) =>
        routes.get('/go', answer),
      );
      onTestFinished(close);
      return { app, send: () => fetch(`http://127.0.0.1:${port}/go`) };
    },
  })),
  {
    name: 'Hono',
    async open(services, work, choose) {
      const app = appOf(services);
      const hono = new Hono()
        .use(forHono({ app: choose ?? app }))
        .get('/go', async (c) => (await work(() => c.var.scope), c.json({})));
      return { app, send: () => hono.request('/go') };
    },
  },
  {
    name: 'Fetch',
    async open(services, work, choose) {
      const app = appOf(services);
      const handle = withScope(
        { app: choose ?? app },
        async (scope) => (await work(() => scope), Response.json({})),
      );
      return {
        app,
        send: () =>
          handle(new Request('http://localhost/go')).catch(
            () => new Response(null, { status: 500 }),
          ),
      };
    },
  },
];
const inNest = adapters.map(([name, Adapter]) => ({
  name: `Nest on ${name}`,
  async open(services, work) {
    const Routes = serviceOf([], { go: async () => (await work(), {}) }, Controller());
    route(Routes, 'go');
    const imports = [InterbubbleModule.forRoot({ modules: [sharing('main', services)] })];
    const { nest, url } = await serverFor(Adapter, {
      imports,
      controllers: [Routes],
      providers: [],
    });
    return { app: nest.get(INTERBUBBLE_APP), send: () => fetch(`${url}/go`) };
  },
}));

async function statusOf(send) {
  const response = await send();
  await response.text();
  return response.status;
}

function plugin(app, log, imports = []) {
  const outbox = factory('outbox', imports, () => ({}), {
    lifetime: 'scoped',
    commit: async ({ isFull }) => (
      await tick(),
      isFull ? Promise.reject(new Error('full')) : log.push('outbox')
    ),
  });
  return childOf(app, [outbox, factory('here', [current('outbox')], (one) => one)], imports);
}

describe.each([...servers, ...inNest])('in $name', ({ open }) => {
  test.each(['has nothing scoped', 'commits'])(
    'a late child commits before the answer, if its parent %s',
    async (kind) => {
      vi.spyOn(console, 'error').mockImplementation(() => {});
      const log = [];
      const own =
        kind === 'commits'
          ? [object('tx', [], { lifetime: 'scoped', commit: () => log.push('tx') })]
          : [];
      let work = () => {};
      const { app, send } = await open(own, () => work());
      expect(await statusOf(send)).toBe(200);

      const child = plugin(
        app,
        log,
        own.map(({ id }) => id),
      );
      await child.start();
      const here = child.get('here');
      work = () => here.get();
      expect([await statusOf(send), log.splice(0)]).toEqual([
        200,
        ['outbox', ...own.map(({ id }) => id)],
      ]);
      work = () => (here.get().isFull = true);
      expect([await statusOf(send), log.splice(0)]).toEqual([500, []]);

      const [arrived, leave] = [gate(), gate()];
      work = () => (here.get(), arrived.open(), leave.promise);
      const status = statusOf(send);
      await arrived.promise;
      const unloading = child.dispose().then(() => log.push('unloaded'));
      await tick(10);
      leave.open();
      await unloading;
      expect([await status, log[0], log.at(-1)]).toEqual([200, 'outbox', 'unloaded']);
    },
  );
});

describe.each(servers)('in $name', ({ open }) => {
  test("a tenant that is a child shares its parent's transaction, and ends at once when it is idle", async () => {
    const log = [];
    const main = appOf([object('tx', [], { lifetime: 'scoped', commit: () => log.push('tx') })]);
    const tenant = plugin(main, log, ['tx']);
    const { send } = await open(
      [],
      (scope) => scope().get('outbox'),
      () => tenant,
    );
    expect([await statusOf(send), log]).toEqual([200, ['outbox', 'tx']]);
    await expect(tenant.dispose({ signal: AbortSignal.timeout(1000) })).resolves.toBeUndefined();
  });

  test('a request that began before the first child that commits is refused, and not told of a success', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const log = [];
    const services = [
      object('cart', [], { lifetime: 'scoped' }),
      factory('cart here', [current('cart')], (one) => one),
    ];
    const { app, send } = await open(
      services,
      (scope) => (scope().get('cart'), plugin(app, log).get('here').get()),
    );
    expect([await statusOf(send), log.splice(0)]).toEqual([500, []]);
    expect([await statusOf(send), log]).toEqual([200, ['outbox']]);
  });
});

test('a child imports a provider of Nest that its parent does not', async () => {
  const Settings = { provide: 'settings', useFactory: async () => ({ from: 'Nest' }) };
  const Shared = {
    module: class Shared {},
    global: true,
    providers: [Settings],
    exports: ['settings'],
  };
  const { nest } = await serverFor(adapters[0][1], {
    imports: [Shared, InterbubbleModule.forRoot({ modules: [] })],
  });
  const child = childOf(nest.get(INTERBUBBLE_APP), [object('sms', ['settings'])], ['settings']);
  expect(child.get('sms').services[0]).toBe(nest.get('settings'));
});

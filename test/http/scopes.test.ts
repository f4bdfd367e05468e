import { Agent } from 'node:http';
import { connect } from 'node:net';
import { fastifyAwilixPlugin } from '@fastify/awilix';
import { fromAwilix } from '@interbubble/awilix';
import { compose, factory, resource, value } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import { asFunction, createContainer } from 'awilix';
import express from 'express';
import Fastify from 'fastify';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, rejected, thrown, tick } from '../support/apps';
import { containers, moduleOn } from '../support/containers';
import { call, frameworks } from '../support/servers';

const running = [];
afterEach(() => Promise.all(running.splice(0).map((server) => server.close())));

describe.each(frameworks)('$name', ({ handler, answer, serve }) => {
  async function start(define, { services = [], modules = [], ...options } = {}) {
    const log = [];
    const all = [
      resource('db', [], async () => (await tick(), log.push('db opened')), {
        dispose: () => log.push('db closed'),
      }),
      resource('tx', ['db', 'user'], async (_, user) => (await tick(), { user }), {
        lifetime: 'scoped',
        dispose: ({ user }) => log.push(`tx ${user}`),
      }),
      ...services,
    ];
    const app = compose({
      scopeValues: ['user'],
      modules: [
        { name: 'store', imports: ['user'], exports: all.map(({ id }) => id), services: all },
        ...modules,
      ],
    });
    const server = await serve(
      { app, values: (request) => [value('user', request.headers.user ?? 'ann')], ...options },
      define,
    );
    running.push(server);
    const released = (...expected) =>
      vi.waitFor(() => expect(log.slice(1)).toEqual(expected), { interval: 5 });
    return { ...server, app, log, released, get: (...args) => call(server.port, ...args) };
  }

  test("200 requests in flight never see each other's values", async () => {
    const [all, arrived] = [gate(), new Set()];
    const modules = containers.map((kind, n) =>
      moduleOn(kind, {
        name: kind.name,
        imports: ['user', 'tx'],
        exports: [`s${n}`],
        entries: [
          {
            id: `s${n}`,
            deps: ['user', 'tx'],
            lifetime: 'scoped',
            create: (user, tx) => ({ users: [user, tx.user] }),
          },
        ],
      }),
    );
    const { get, log } = await start(
      (routes) =>
        routes.get(
          '/',
          handler(['s0', 's1'], (...early) =>
            answer(async (request) => {
              if (arrived.add(request).size === 200) all.open();
              await all.promise;
              return [...early, request.scope.get('s2')].flatMap(({ users }) => users);
            }),
          ),
        ),
      { modules },
    );
    const users = Array.from({ length: 200 }, (_, n) => `u${n}`);
    const replies = await Promise.all(users.map((user) => get('/', { user })));
    expect(replies.map(({ body }) => body)).toEqual(users.map((user) => Array(6).fill(user)));
    await vi.waitFor(() =>
      expect(log.slice(1).sort()).toEqual(users.map((user) => `tx ${user}`).sort()),
    );
  });

  test("a handler can be a service's method, also for what is not found", async () => {
    class Controller {
      #tx;
      constructor(tx) {
        this.#tx = tx;
      }
      show(request, response) {
        response.status(request.url === '/' ? 200 : 404).send(this.#tx);
      }
    }
    const { get, released } = await start(
      (routes) => {
        routes.get('/', handler('controller', 'show'));
        routes.get('/typo', handler('controller', 'shw'));
        routes.notFound(handler('controller', 'show'));
      },
      {
        services: [
          factory('controller', ['tx'], (tx) => new Controller(tx), { lifetime: 'scoped' }),
        ],
      },
    );
    expect(await get('/')).toEqual({ status: 200, body: { user: 'ann' } });
    expect(await get('/nowhere', { user: 'bob' })).toEqual({ status: 404, body: { user: 'bob' } });
    expect((await get('/typo', { user: 'cy' })).status).toBe(500);
    await released('tx ann', 'tx bob', 'tx cy');
  });

  test('a handler that throws or rejects releases once', async () => {
    const { get, released } = await start((routes) => {
      routes.get(
        '/throws',
        handler(['tx'], () => () => {
          throw new Error('no');
        }),
      );
      routes.get(
        '/rejects',
        answer((request) =>
          request.scope.getAsync('tx').then(() => Promise.reject(new Error('no'))),
        ),
      );
    });
    expect([
      (await get('/throws')).status,
      (await get('/rejects', { user: 'bob' })).status,
    ]).toEqual([500, 500]);
    await tick(20);
    await released('tx ann', 'tx bob');
  });

  describe.each(['handler()', 'a plain handler', 'a hook'])(
    'a client that goes away under %s',
    (kind) => {
      test.each(['answers', 'throws'])('releases once, after it %s', async (ending) => {
        const [entered, proceed] = [gate(), gate()];
        const work = vi.fn(async (request) => {
          await request.scope.getAsync('tx');
          entered.open();
          await proceed.promise;
          const tx = request.scope.get('tx');
          if (ending === 'throws') throw new Error('late');
          return tx;
        });
        const { get, log, released } = await start((routes) => {
          if (kind === 'a hook')
            routes.before(async (request) => void (await work(request).catch(() => {})));
          const last =
            kind === 'a hook'
              ? answer((request) => request.scope.get(ending === 'throws' ? 'nothing' : 'tx'))
              : answer(work);
          routes.get('/', kind === 'handler()' ? handler([], () => last) : last);
        });
        const pending = get('/');
        await entered.promise;
        pending.drop();
        await tick(30);
        expect(log).toEqual(['db opened']);
        proceed.open();
        await released('tx ann');
        expect(work.mock.settledResults[0].value).toEqual(
          ending === 'throws' ? new Error('late') : { user: 'ann' },
        );
      });
    },
  );

  test("a dropped request keeps its scope for a handler's callback, until that answers", async () => {
    const [entered, proceed] = [gate(), gate()];
    const { get, log, released } = await start((routes) =>
      routes.get('/', (request, response) => {
        void request.scope.getAsync('tx').then(entered.open);
        void proceed.promise.then(() => response.send(request.scope.get('tx')));
      }),
    );
    const pending = get('/');
    await entered.promise;
    pending.drop();
    await tick(50);
    expect(log).toEqual(['db opened']);
    proceed.open();
    await released('tx ann');
  });

  test('a dropped request whose hook hangs is released after abandonAfter', async () => {
    const entered = gate();
    const { get, released } = await start(
      (routes) => {
        routes.before((request) =>
          request.scope.getAsync('tx').then(() => (entered.open(), new Promise(() => {}))),
        );
        routes.get(
          '/',
          answer(() => 1),
        );
      },
      { abandonAfter: 20 },
    );
    const pending = get('/');
    await entered.promise;
    pending.drop();
    await released('tx ann');
  });

  test('pipelined requests on a dropped connection are each released', async () => {
    const [entered, proceed] = [vi.fn(), gate()];
    const { port, released } = await start((routes) =>
      routes.get(
        '/',
        handler(['tx'], (tx) => answer(() => (entered(), proceed.promise.then(() => tx)))),
      ),
    );
    const socket = connect(port, '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: test\r\n\r\n'.repeat(3));
    await vi.waitFor(() => expect(entered).toHaveBeenCalledTimes(3));
    socket.destroy();
    await tick(20);
    proceed.open();
    await released('tx ann', 'tx ann', 'tx ann');
  });

  test('a handler that works on after its answer keeps the scope, and the app, open', async () => {
    const proceed = gate();
    const { get, log, close } = await start((routes) =>
      routes.get('/', async (request, response) => {
        await request.scope.getAsync('tx');
        response.send({});
        await proceed.promise;
        log.push(`worked for ${request.scope.get('tx').user}`);
      }),
    );
    expect(log).toEqual(['db opened']);
    await get('/', {}, new Agent({ keepAlive: true }));
    const closing = close();
    await tick(30);
    proceed.open();
    await closing;
    expect(log).toEqual(['db opened', 'worked for ann', 'tx ann', 'db closed']);
  });

  test('a group binds ids and values for its own routes alone', async () => {
    const show = handler(['disk', 'tx'], (disk, tx) =>
      answer((request) => [disk, request.scope.get('disk'), tx.user]),
    );
    const { get } = await start(
      (routes) => {
        routes.group('/admin', { bind: [['disk', 'vault']] }, (admin) => {
          admin.get('/a', show);
          admin.group('/deep', { values: () => [value('user', 'root')] }, (deep) =>
            deep.get('/a', show),
          );
        });
        routes.get('/admin/outside', show);
      },
      { services: [value('disk', 'public'), value('vault', 'vault')] },
    );
    expect((await get('/admin/a')).body).toEqual(['vault', 'vault', 'ann']);
    expect((await get('/admin/deep/a')).body).toEqual(['vault', 'vault', 'root']);
    expect((await get('/admin/outside')).body).toEqual(['public', 'public', 'ann']);
  });

  test('a failed disposal is reported, and harms no response', async () => {
    const onDisposeError = vi.fn();
    const services = [
      factory('bad', [], () => ({}), {
        lifetime: 'scoped',
        dispose: () => Promise.reject(new Error('stuck')),
      }),
    ];
    const { get } = await start(
      (routes) =>
        routes.get(
          '/',
          handler(['bad'], () => answer(() => [1])),
        ),
      { services, onDisposeError },
    );
    expect((await get('/')).status).toBe(200);
    await vi.waitFor(() =>
      expect(onDisposeError.mock.calls).toMatchObject([[{ code: 'DISPOSE_FAILED' }, { url: '/' }]]),
    );
  });

  test('an app that cannot start does not listen', async () => {
    const services = [resource('bad', [], () => Promise.reject(new Error('down')))];
    expect(await rejected(start(() => {}, { services }))).toMatchObject({
      code: 'FACTORY_FAILED',
      id: 'bad',
    });
  });

  test('wrong arguments are refused when the routes are made', async () => {
    for (const args of [[undefined, 'show'], [[undefined], () => {}], [['tx']], ['controller']]) {
      expect(thrown(() => handler(...args)).code).toBe('INVALID_MODULE');
    }
    for (const options of [{ app: undefined }, { value: () => [] }, { values: [] }]) {
      expect((await rejected(start(() => {}, options))).code).toBe('INVALID_MODULE');
    }
    expect(
      (await rejected(start((routes) => routes.group('/g', { bind: ['a', 'b'] }, () => {})))).code,
    ).toBe('INVALID_MODULE');
  });
});

test('Express disposes the app when the port is taken', async () => {
  const serve = (app, port) =>
    forExpress.interbubble({ app }).listen(express(), { host: '127.0.0.1', port });
  await using first = await serve(compose({ modules: [] }), 0);
  const app = compose({ modules: [] });
  expect((await rejected(serve(app, first.server.address().port))).code).toBe('EADDRINUSE');
  expect(thrown(() => app.createScope()).code).toBe('DISPOSED');
});

test.each([false, true])(
  'scoped services cross both ways with @fastify/awilix (disposeHost: %s)',
  async (disposeHost) => {
    const log = [];
    let serial = 0;
    const container = createContainer({ strict: true }).register({
      session: asFunction(() => ({ serial: ++serial }))
        .scoped()
        .disposer(() => log.push('session')),
      page: asFunction(({ cart, session }) => ({ cart, same: cart.session === session })).scoped(),
    });
    const services = [
      factory('cart', ['session'], (session) => ({ session }), {
        lifetime: 'scoped',
        dispose: () => log.push('cart'),
      }),
    ];
    const app = compose({
      host: fromAwilix(container),
      modules: [{ name: 'shop', imports: ['session'], exports: ['cart'], services }],
    });
    const server = Fastify();
    running.push(server);
    await server.register(fastifyAwilixPlugin, { container, disposeOnResponse: !disposeHost });
    await server.register(forFastify.interbubble, {
      app,
      host: (request) => fromAwilix(request.diScope),
      disposeHost,
    });
    server.get('/', async (request) => request.diScope.resolve('page'));
    await server.listen({ host: '127.0.0.1', port: 0 });

    expect((await call(server.server.address().port, '/')).body).toEqual({
      cart: { session: { serial: 1 } },
      same: true,
    });
    await vi.waitFor(() =>
      expect(log).toEqual(disposeHost ? ['cart', 'session'] : ['session', 'cart']),
    );
    expect((await server.inject('/')).json().cart.session.serial).toBe(2);
    await vi.waitFor(() => expect(log).toHaveLength(4));
  },
);

// Logins, streams, sockets and shutdown, on real servers.
import { EventEmitter, on, once } from 'node:events';
import { get as httpGet } from 'node:http';
import { Readable } from 'node:stream';
import { fastifyAwilixPlugin } from '@fastify/awilix';
import websocket from '@fastify/websocket';
import { fromAwilix } from '@interbubble/awilix';
import { compose, factory, resource, value } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import { asFunction, createContainer } from 'awilix';
import express from 'express';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { gate, rejected, thrown, tick } from '../support/apps';
import { call, frameworks, passingOn } from '../support/servers';

const LOOPBACK = { host: '127.0.0.1', port: 0 };
const denied = () => Promise.reject(Object.assign(new Error('bad token'), { statusCode: 401 }));
const responseOf = (port, path = '/') =>
  new Promise((done) =>
    httpGet({ ...LOOPBACK, port, path, agent: false }, (response) =>
      done(response.on('error', () => {})),
    ).on('error', () => {}),
  );

/** An app with a scoped `tx`, whose disposal is logged. */
function appWith(services = [], options = {}) {
  const log = [];
  const all = [
    factory('tx', [], () => 'tx', { lifetime: 'scoped', dispose: () => log.push('released') }),
    ...services,
  ];
  const app = compose({
    ...options,
    modules: [
      { name: 'm', imports: options.scopeValues, exports: all.map(({ id }) => id), services: all },
    ],
  });
  return {
    app,
    log,
    logged: (...expected) => vi.waitFor(() => expect(log).toEqual(expected), { interval: 5 }),
  };
}

describe.each(frameworks)('$name', ({ handler, answer, sendStream, serve }) => {
  async function start(options, define) {
    const server = await serve(options, define);
    onTestFinished(() => server.close().catch(() => {}));
    return server;
  }
  const withUser = (...services) => appWith(services, { scopeValues: ['user'] }).app;

  test('values may be async, and a factory among them sees what a later hook has set', async () => {
    const values = async (request) => (await tick(), [factory('user', [], () => request.user)]);
    const { port } = await start({ app: withUser(), values }, (routes) => {
      routes.before(async (request) => void (request.user = `ann with ${request.scope.get('tx')}`));
      routes.get(
        '/',
        handler(['user'], (user) => answer(() => [user])),
      );
      routes.get(
        '/plain',
        answer((request) => [request.scope.get('user')]),
      );
    });
    for (const path of ['/', '/plain'])
      expect((await call(port, path)).body).toEqual(['ann with tx']);
  });

  test.each([
    ['async values', { values: denied }, 'tx'],
    [
      'a late value',
      {
        values: () => [
          factory('user', [], () => {
            throw Object.assign(new Error(), { status: 401 });
          }),
        ],
      },
      'user',
    ],
    ["a request's service", { values: () => [value('user', 1)] }, 'session'],
  ])('a 401 from %s stays a 401, in a handler and in a hook', async (_, options, id) => {
    const app = withUser(
      resource('session', [], denied, { lifetime: 'scoped' }),
      factory('broken', [], () => JSON.parse('{')),
    );
    const { port } = await start({ app, ...options }, (routes) => {
      routes.before(
        async (request) =>
          void (
            request.url === '/hook' &&
            (await request.scope.getAsync(id).catch((error) => {
              request.failure = error;
            }))
          ),
      );
      routes.get(
        '/',
        handler([id], () => answer(() => [])),
      );
      routes.get(
        '/hook',
        answer((request) => Promise.reject(request.failure)),
      );
      routes.get(
        '/broken',
        handler(['broken'], () => answer(() => [])),
      );
    });
    expect([(await call(port, '/')).status, (await call(port, '/hook')).status]).toEqual([
      401, 401,
    ]);
    if (id !== 'tx') expect((await call(port, '/broken')).status).toBe(500);
  });

  test("a cancelled download keeps its scope for the stream's cleanup, and then frees it", async () => {
    const { app, log, logged } = appWith();
    const { port, close } = await start({ app }, (routes) =>
      routes.get('/', (request, response) => {
        async function* rows() {
          try {
            for (; ; await tick(5)) yield request.scope.get('tx');
          } finally {
            await tick(20);
            log.push(`cleaned up with ${request.scope.get('tx')}`);
          }
        }
        return sendStream(response, Readable.from(rows()));
      }),
    );
    (await responseOf(port)).destroy();
    await logged('cleaned up with tx', 'released');
    await close();
  });

  test('a hook that answers and works on keeps the scope', async () => {
    const { app, log, logged } = appWith();
    const { port } = await start({ app }, (routes) => {
      routes.before(async (request) => {
        request.scope.get('tx');
        (request.res ?? request.raw.socket._httpMessage).end('early');
        await tick(30);
        log.push(request.scope.get('tx'));
      });
      routes.get('/', () => {});
    });
    await call(port, '/');
    await logged('tx', 'released');
  });

  test('a response that is under way at close() arrives whole', async () => {
    const SIZE = 20e6;
    const { port, close } = await start({ app: appWith().app }, (routes) =>
      routes.get('/', (_, response) => void response.send(Buffer.alloc(SIZE))),
    );
    const response = await responseOf(port);
    const closing = close();
    await tick(100);
    expect(Buffer.concat(await response.toArray())).toHaveLength(SIZE);
    await closing;
  });

  test('stop hooks run as shutdown begins, so that a service can end its event streams', async () => {
    const { app, log } = appWith([
      factory('hub', [], () => new EventEmitter(), { stop: (hub) => hub.emit('end') }),
    ]);
    async function* events(hub) {
      const news = on(hub, 'news', { close: ['end'] });
      yield 'hello ';
      yield* news;
      yield 'bye';
    }
    const { port, close } = await start({ app }, (routes) =>
      routes.get(
        '/',
        handler(
          ['hub', 'tx'],
          (hub) => (_, response) => sendStream(response, Readable.from(events(hub))),
        ),
      ),
    );
    const response = await responseOf(port);
    await close();
    expect([(await response.toArray()).join(''), log]).toEqual(['hello bye', ['released']]);
  });

  test('after shutdownTimeout, close() says what it gave up on, and the app is disposed', async () => {
    const { app, log } = appWith([
      factory('worker', [], () => ({}), { eager: true, stop: () => new Promise(() => {}) }),
    ]);
    const entered = gate();
    const { port, close } = await start({ app, shutdownTimeout: 50 }, (routes) =>
      routes.get(
        '/slow',
        handler(['tx'], () => () => (entered.open(), new Promise(() => {}))),
      ),
    );
    const pending = call(port, '/slow?secret=1');
    await entered.promise;
    const { code, message } = await rejected(close());
    expect([code, await pending, log]).toEqual(['DISPOSE_FAILED', { dropped: true }, ['released']]);
    expect(message).toMatch(
      /gave up on:\n {2}GET "\/slow"\n {2}1 open connection[^]*"worker" in "m": Its stop hook/,
    );
  });
});

describe('Fastify alone', () => {
  async function serverWith(options, settings) {
    const server = Fastify(settings);
    onTestFinished(() => server.close());
    return server.register(forFastify.interbubble, options).then(() => server);
  }

  test.each([
    ['a value', () => ({ a: 1 })],
    ['null', () => null],
    ['zero', () => 0],
    ['a later send', (_, reply) => void setTimeout(() => reply.send('later'), 5)],
    ['the reply', (_, reply) => (setTimeout(() => reply.code(201).send('later'), 5), reply)],
    ['a promise of nothing', async () => {}],
    ['an error', () => Object.assign(new Error('returned'), { statusCode: 418 })],
    [
      'its this',
      function () {
        return { has: 'inject' in this };
      },
    ],
  ])('handler() answers as the bare handler does, for %s', async (_, bare) => {
    const server = await serverWith({
      app: appWith([resource('slow', [], () => tick(), { lifetime: 'scoped' })]).app,
    });
    server
      .get(
        '/tx',
        forFastify.handler(['tx'], () => bare),
      )
      .get(
        '/slow',
        forFastify.handler(['slow'], () => bare),
      );
    const answerOf = (target, url) =>
      target
        .inject(url)
        .then(({ statusCode, body, headers }) => [statusCode, body, headers['content-type']]);
    const expected = await answerOf(Fastify().get('/', bare), '/');
    expect([await answerOf(server, '/tx'), await answerOf(server, '/slow')]).toEqual([
      expected,
      expected,
    ]);
  });

  test('onResponse hooks and an error handler have the scope, also when one fails', async () => {
    const { app, log, logged } = appWith();
    const server = await serverWith({ app });
    const use = (name, request) =>
      tick(10).then(() => void log.push(`${name} ${request.scope.get('tx')}`));
    server.addHook('onResponse', (request, _, done) => void use('callback', request).then(done));
    server.addHook('onResponse', (request) => use('promise', request).then(denied));
    server.setErrorHandler(
      async (_, request, reply) => (reply.send('failed'), await tick(40), use('error', request)),
    );
    server.get(
      '/',
      forFastify.handler(['tx'], () => denied),
    );
    await call(new URL(await server.listen(LOOPBACK)).port, '/');
    await logged('callback tx', 'promise tx', 'error tx', 'released');
  });

  test('a stream that an onSend hook answers with has the scope until it is cleaned up', async () => {
    const { app, log, logged } = appWith();
    const server = Fastify();
    onTestFinished(() => server.close());
    await server.register(forFastify.interbubble, { app });
    async function* rows({ scope }) {
      try {
        for (; ; await tick(5)) yield scope.get('tx');
      } finally {
        await tick(20);
        log.push(scope.get('tx'));
      }
    }
    server.get('/', { onSend: async (request) => Readable.from(rows(request)) }, () => 'replaced');
    await server.listen(LOOPBACK);
    (await responseOf(server.server.address().port)).destroy();
    await logged('tx', 'released');
  });

  test('a stream that HEAD drains has the scope', async () => {
    const { app, log, logged } = appWith();
    const server = await serverWith({ app });
    async function* rows({ scope }) {
      yield await tick(20).then(() => 'row');
      log.push(scope.get('tx'));
    }
    server.get('/', async (request) => (request.scope.get('tx'), Readable.from(rows(request))));
    await fetch(await server.listen(LOOPBACK), { method: 'HEAD' });
    await logged('tx', 'released');
  });

  test.each(['before', 'after'])(
    'a WebSocket route has its scope for the life of its connection (registered %s)',
    async (order) => {
      const { app, log, logged } = appWith();
      const server = Fastify();
      if (order === 'before') await server.register(websocket);
      await server.register(forFastify.interbubble, { app });
      if (order === 'after') await server.register(websocket);
      server.get('/', { websocket: true }, (socket, request) => {
        socket.on('message', () => socket.send(request.scope.get('tx')));
        socket.on('close', () => log.push(`closed with ${request.scope.get('tx')}`));
      });
      const client = new WebSocket((await server.listen(LOOPBACK)).replace('http', 'ws'));
      await once(client, 'open');
      client.send('hi');
      expect(String(await once(client, 'message'))).toMatch(/^tx/);
      await server.close();
      await logged('closed with tx', 'released');
    },
  );

  test('a start that outlasts pluginTimeout names that setting, and is cleaned up', async () => {
    const [slow, dispose] = [gate(), vi.fn()];
    const server = await serverWith(
      { app: appWith([resource('db', [], () => slow.promise, { dispose })]).app },
      { pluginTimeout: 300 },
    );
    expect((await rejected(server.ready())).message).toMatch(
      /Raise it with Fastify\(\{ pluginTimeout \}\)[^]*pending: "db"/,
    );
    slow.open({});
    await vi.waitFor(() => expect(dispose).toHaveBeenCalledOnce());
  });

  test.each([true, false])(
    "with @fastify/awilix, the host's async entries and the modules start and stop in the order of use (disposeOnClose: %s)",
    async (disposeOnClose) => {
      const log = [];
      const managed = (name, create) =>
        asFunction(
          (cradle) => (
            create?.(cradle),
            { open: () => log.push(`${name} open`), close: () => log.push(`${name} closed`) }
          ),
          { lifetime: 'SINGLETON', asyncInit: 'open', asyncDispose: 'close' },
        );
      const container = createContainer().register({
        consumer: managed('consumer', ({ db }) => db),
        pool: managed('pool'),
      });
      const db = resource('db', ['pool'], async () => log.push('db open'), {
        dispose: () => log.push('db closed'),
      });
      const app = compose({
        host: fromAwilix(container),
        modules: [{ name: 'm', imports: ['pool'], exports: ['db'], services: [db] }],
      });
      const server = Fastify();
      await server.register(fastifyAwilixPlugin, {
        container,
        disposeOnClose,
        asyncInit: true,
        asyncDispose: true,
      });
      await server.register(forFastify.interbubble, { app });
      await server.ready();
      await server.close();
      expect(log).toEqual([
        'pool open',
        'db open',
        'consumer open',
        ...(disposeOnClose ? ['consumer closed', 'db closed', 'pool closed'] : ['db closed']),
      ]);
    },
  );
});

describe('Express alone', () => {
  async function listen(scopes, web) {
    const listening = await scopes.listen(web.set('env', 'test'), LOOPBACK);
    onTestFinished(() => listening.close().catch(() => {}));
    return { ...listening, port: listening.server.address().port };
  }

  test('error middleware that works on after its answer keeps the scope', async () => {
    const { app, log, logged } = appWith();
    const scopes = forExpress.interbubble({ app });
    const web = express()
      .use(scopes)
      .get(
        '/',
        forExpress.handler(['tx'], () => passingOn(denied)),
      );
    web.use(async (error, request, response, _next) => {
      response.status(error.statusCode).end();
      await tick(30);
      log.push(request.scope.get('tx'));
    });
    expect((await call((await listen(scopes, web)).port, '/')).status).toBe(401);
    await logged('tx', 'released');
  });

  test('a handler that throws after its services were awaited reaches the error handling', async () => {
    const db = resource('db', [], async () => 'db', { lifetime: 'scoped' });
    const scopes = forExpress.interbubble({ app: appWith([db]).app });
    const fails = () => JSON.parse('{');
    const web = express()
      .use(scopes)
      .get(
        '/',
        forExpress.handler(['db'], () => fails),
      );
    expect((await call((await listen(scopes, web)).port, '/')).status).toBe(500);
  });

  test('close({ signal }) cuts what is left, and says so', async () => {
    const scopes = forExpress.interbubble({ app: appWith().app });
    const { port, close } = await listen(
      scopes,
      express()
        .use(scopes)
        .get('/', (_, response) => void response.write('part')),
    );
    await responseOf(port);
    expect((await rejected(close({ signal: AbortSignal.timeout(20) }))).message).toContain(
      '1 open connection',
    );
  });

  test('a sub-app in a group is mounted as any other', async () => {
    const scopes = forExpress.interbubble({ app: appWith([value('other', 'other')]).app });
    const admin = express().get('/', (request, response) =>
      response.json([request.scope.get('tx'), request.app.mountpath, request.app.get('title')]),
    );
    const web = express()
      .set('title', 'shop')
      .use(scopes)
      .use('/admin', forExpress.routeGroup({ bind: [['tx', 'other']] }, admin));
    web.use((request, response) => response.json([request.app === web, request.scope.get('tx')]));
    const { port } = await listen(scopes, web);
    expect([(await call(port, '/admin')).body, (await call(port, '/admin/none')).body]).toEqual([
      ['other', '/admin', 'shop'],
      [true, 'tx'],
    ]);
  });

  test("a sub-app's own app is started, used inside it alone, and disposed with the server", async () => {
    const [outer, inner] = ['shop', 'admin'].map(
      (name) => appWith([resource('db', [], async () => name)]).app,
    );
    const show = (request, response) => response.json([request.scope.get('db')]);
    const scopes = forExpress.interbubble({ app: outer });
    const admin = express()
      .use(forExpress.interbubble({ app: inner }))
      .get('/', show);
    const { port, close } = await listen(
      scopes,
      express().use(scopes).use('/admin', admin).use(show),
    );
    expect([(await call(port, '/admin')).body, (await call(port, '/admin/none')).body]).toEqual([
      ['admin'],
      ['shop'],
    ]);
    await close();
    expect(thrown(() => inner.get('db')).code).toBe('DISPOSED');
  });
});

// What a client sees of a commit, on Fastify and Express.
import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { get } from 'node:http';
import { Readable, pipeline } from 'node:stream';
import { compose, current, factory, value } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import compression from 'compression';
import express from 'express';
import session from 'express-session';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate, tick } from '../support/apps';
import { call, frameworks } from '../support/servers';
import { ledger, logged } from './ledger';

const LOOPBACK = { host: '127.0.0.1', port: 0 };
/** Hangs up when the response has begun. */
const leave = async (url) => void (await once(get(url, { agent: false }), 'response'))[0].destroy();
const rawOf = (response) => response.raw ?? response;

describe.each(frameworks)('$name', ({ handler, answer, serve }) => {
  async function start(define, options = {}, ...services) {
    const book = ledger(...services);
    const server = await serve({ app: compose({ modules: [book.module] }), ...options }, define);
    onTestFinished(() => server.close());
    return { ...book, ...server, url: `http://127.0.0.1:${server.port}` };
  }
  const withStatus = handler(['tx'], () => (request, response) => {
    response.status(Number(request.url.slice(1))).send('body');
  });

  test('the status decides, unless `succeeded` does', async () => {
    const usual = await start((routes) => routes.get('/:status', withStatus));
    const own = await start((routes) => routes.get('/:status', withStatus), {
      succeeded: (request, response) => request.url !== '/200' && response.statusCode < 500,
    });
    for (const status of [200, 303, 422])
      for (const { port } of [usual, own]) await call(port, `/${status}`);
    await usual.ended('commit', 'commit', 'rollback');
    await own.ended('rollback', 'commit', 'commit');
  });

  test.each([
    ['a body', (response) => void response.send({ receipt: 1 })],
    [
      'a raw answer',
      (response) => void rawOf(response).writeHead(201, { receipt: '1' }).end('receipt'),
    ],
    [
      'a stream',
      (response) => {
        const rows = Readable.from(['receipt', 'receipt']);
        return response.raw ? response.send(rows) : void pipeline(rows, response, () => {});
      },
    ],
    [
      'an answer that is written bit by bit',
      (response) => {
        rawOf(response).write('receipt');
        void tick(30).then(() => (rawOf(response).write('receipt'), rawOf(response).end()));
      },
    ],
  ])('a failed commit shows nothing of %s, and keeps earlier headers', async (_, respond) => {
    const { url, ended } = await start((routes) => {
      routes.before(
        async (request) =>
          void (request.res ?? request.raw.socket._httpMessage).setHeader('vary', 'origin'),
      );
      routes.get(
        '/',
        handler(['tx'], (tx) => (request, response) => {
          tx.clashes = request.url.includes('clash');
          response.header('set-cookie', 'paid=1').header('location', '/receipt');
          return respond(response);
        }),
      );
    });
    expect(await (await fetch(url)).text()).toContain('receipt');
    const failed = await fetch(`${url}/?clash`);
    expect([failed.status, failed.headers.get('vary')]).toEqual([409, 'origin']);
    const seen = JSON.stringify([...failed.headers]) + (await failed.text());
    expect(seen).toContain('clash');
    expect(seen).not.toMatch(/receipt|paid/);
    await tick(40);
    await ended('commit', 'rollback: clash');
  });

  test('an async handler that sends and returns nothing answers once', async () => {
    const { port, ended } = await start((routes) =>
      routes.get(
        '/',
        handler(['tx'], () => async (_, response) => void response.send({ n: 1 })),
      ),
    );
    expect(await call(port, '/')).toEqual({ status: 200, body: { n: 1 } });
    await ended('commit');
  });

  test.each([
    ['ends', (url) => fetch(url).then((response) => response.text()), 'commit'],
    ['is cut', leave, 'rollback: ABANDONED'],
  ])('a service that a stream builds follows how that %s', async (_, read, outcome) => {
    logged();
    const { url, ended } = await start((routes) =>
      routes.get('/', (request, response) => {
        rawOf(response).write('first');
        request.scope.get('tx');
        if (outcome === 'commit') void tick(10).then(() => rawOf(response).end());
      }),
    );
    await read(url);
    await ended(outcome);
  });

  test('a request that never answers is given up on, logged with its route, and rolled back', async () => {
    const [calls, entered] = [logged(), gate()];
    const { port, ended } = await start(
      (routes) =>
        routes.get(
          '/lost',
          handler(['tx'], () => () => entered.open()),
        ),
      { abandonAfter: 20 },
    );
    const pending = call(port, '/lost?secret=1');
    await entered.promise;
    pending.drop();
    await ended('rollback: ABANDONED');
    expect(calls).toMatchObject([
      [{ message: expect.stringContaining('GET "/lost" was given up on') }],
    ]);
  });

  test('a handler outlasts abandonAfter, unless it waits for a drain', async () => {
    logged();
    const { url, ended } = await start(
      (routes) =>
        routes.get('/:what', async (request, response) => {
          rawOf(response).write('first');
          request.scope.get('tx');
          await (request.url === '/drain' ? once(rawOf(response), 'drain') : tick(150));
          rawOf(response).end();
        }),
      { abandonAfter: 20 },
    );
    const cut = 'rollback: The response was not sent to its end.';
    await leave(`${url}/work`);
    await ended(cut);
    await leave(`${url}/drain`);
    await ended(cut, 'rollback: ABANDONED');
  });

  test('hold keeps the scope, and the app, for work that follows the answer', async () => {
    const { port, close, log } = await start((routes) =>
      routes.get(
        '/',
        answer(({ scope }) => (void scope.hold(tick(50).then(() => scope.get('tx'))), [])),
      ),
    );
    await call(port, '/');
    await close();
    expect(log).toEqual(['commit', 'dispose']);
  });

  test("a disposer runs in its request's async context", async () => {
    const [tenant, seen] = [new AsyncLocalStorage(), gate()];
    const meter = factory('meter', [], () => ({}), {
      lifetime: 'scoped',
      dispose: () => seen.open(tenant.getStore()),
    });
    const { url } = await start(
      (routes) =>
        routes.get('/', (request, response) => {
          tenant.run('north', () => request.scope.get('meter'));
          rawOf(response).write('first');
        }),
      {},
      meter,
    );
    await leave(url);
    expect(await seen.promise).toBe('north');
  });

  test("a handler's current has async values, which fail only a handler that needs them", async () => {
    const services = [factory('who', [current('user')], (who) => who)];
    const app = compose({
      modules: [{ name: 'm', imports: ['user'], exports: ['who'], services }],
      scopeValues: ['user'],
    });
    async function values({ headers }) {
      await tick();
      if (!headers.user) throw Object.assign(new Error('Log in.'), { statusCode: 401 });
      return [value('user', headers.user)];
    }
    const { port } = await start(
      (routes) => {
        routes.get('/me', (_, response) => void response.send([app.get('who').get()]));
        routes.get('/health', (_, response) => void response.send([]));
      },
      { app, values },
    );
    expect((await call(port, '/me', { user: 'ann' })).body).toEqual(['ann']);
    expect([(await call(port, '/me')).status, (await call(port, '/health')).status]).toEqual([
      401, 200,
    ]);
  });

  test('two servers share an app, which stops at the first close and is disposed after the last', async () => {
    const life = [];
    const pool = factory('pool', [], () => ({}), {
      eager: true,
      stop: () => life.push('stop'),
      dispose: () => life.push('dispose'),
    });
    const app = compose({ modules: [ledger(pool).module] });
    const define = (routes) => routes.get('/:status', withStatus);
    const [first, second] = [await serve({ app }, define), await serve({ app }, define)];
    await first.close();
    expect([(await call(second.port, '/200')).status, life]).toEqual([200, ['stop']]);
    await second.close();
    expect(life).toEqual(['stop', 'dispose']);
  });
});

describe('Express alone', () => {
  async function start(define) {
    const book = ledger();
    const scopes = forExpress.interbubble({ app: compose({ modules: [book.module] }) });
    const web = express().set('env', 'test').use(scopes);
    define(web);
    const { server, close } = await scopes.listen(web, LOOPBACK);
    onTestFinished(() => close());
    return { ...book, scopes, web, close, url: `http://127.0.0.1:${server.address().port}` };
  }

  test('under compression and a session, a failed commit gives the error and no cookie', async () => {
    const { url, ended } = await start((web) => {
      web.use(
        compression({ threshold: 0 }),
        session({ secret: 's', resave: false, saveUninitialized: false }),
      );
      web.get('/', (request, response) => {
        request.scope.get('tx').clashes = 'clash' in request.query;
        request.session.user = 'ann';
        response.json('welcome');
      });
      web.use((error, _request, response, _next) => response.status(409).json(error.message));
    });
    const summary = async (response) => [await response.json(), response.headers.has('set-cookie')];
    expect(await summary(await fetch(url))).toEqual(['welcome', true]);
    expect(await summary(await fetch(`${url}/?clash`))).toEqual(['clash', false]);
    await ended('commit', 'rollback: clash');
  });

  test('a long stream goes on after the commit, through compression too', async () => {
    const { url } = await start((web) =>
      web.use(compression({ filter: () => true })).get('/', (request, response) => {
        request.scope.get('tx');
        Readable.from(Array(50).fill('row')).pipe(response);
      }),
    );
    expect(await (await fetch(url)).text()).toHaveLength(150);
  });

  test('while it waits for its commit, a response looks sent', async () => {
    const seen = [];
    const { url } = await start((web) =>
      web.get('/', (request, response) => {
        if ('tx' in request.query) request.scope.get('tx');
        response.status(201).json(1);
        seen.push([response.headersSent, response.writableEnded]);
        try {
          response.status(500).json(2);
        } catch ({ code }) {
          seen.push(code);
        }
      }),
    );
    for (const response of [await fetch(url), await fetch(`${url}/?tx`)])
      seen.push([response.status, await response.json()]);
    expect(seen).toEqual([
      [true, true],
      'ERR_HTTP_HEADERS_SENT',
      [true, true],
      'ERR_HTTP_HEADERS_SENT',
      [201, 1],
      [201, 1],
    ]);
  });

  test("a timeout's fallback rolls back, and a login that error middleware gets over does not", async () => {
    const { url, ended } = await start((web) => {
      web.use(
        '/slow',
        (_request, _response, next) => (setTimeout(next, 10, new Error('timeout')), next()),
      );
      web.get('/slow', async (request) => (request.scope.get('tx'), tick(60)));
      web.use(
        '/guest',
        (_request, _response, next) => next(new Error('no token')),
        (_error, _request, _response, next) => next(),
      );
      web.get(
        '/guest',
        (request, response) => (request.scope.get('tx'), void response.json('guest')),
      );
      web.use((_error, _request, response, _next) => response.json('cached'));
    });
    expect(await (await fetch(`${url}/slow`)).json()).toBe('cached');
    await ended('rollback: timeout');
    expect(await (await fetch(`${url}/guest`)).json()).toBe('guest');
    await ended('rollback: timeout', 'commit');
  });

  test('middleware is given request.next, and one middleware serves two servers', async () => {
    const { url, scopes, web, close } = await start((web) =>
      web.use((request, response, next) =>
        response.json([request.next === next, next.name, request.scope.has('tx')]),
      ),
    );
    expect(await (await fetch(url)).json()).toEqual([true, 'next', true]);
    await using second = await scopes.listen(web, LOOPBACK);
    await close();
    expect((await call(second.server.address().port, '/')).status).toBe(200);
  });
});

describe('Fastify alone', () => {
  async function start(settings) {
    const book = ledger();
    const server = Fastify(settings);
    onTestFinished(() => server.close());
    await server.register(forFastify.interbubble, { app: compose({ modules: [book.module] }) });
    return { ...book, server };
  }

  test('an error handler that answers 200 does not commit', async () => {
    const { server, ended } = await start();
    server.setErrorHandler((_error, _request, reply) => void reply.code(200).send('sorry'));
    server.get('/', (request) => (request.scope.get('tx'), Promise.reject(new Error('no'))));
    expect((await server.inject('/')).body).toBe('sorry');
    await ended('rollback: no');
  });

  test('a hook that answers keeps the handler from running while its commit is under way', async () => {
    const { server, ended } = await start();
    const route = vi.fn(() => 'handler');
    const preHandler = async (request, reply) => (request.scope.get('tx'), void reply.send('hook'));
    server.get('/', { preHandler }, route);
    expect([(await server.inject('/')).body, route.mock.calls]).toEqual(['hook', []]);
    await ended('commit');
  });

  test('a stream that is sent after raw headers commits, and arrives', async () => {
    const { server, ended } = await start();
    server.get('/', (request, reply) => {
      request.scope.get('tx');
      reply.raw.writeHead(200);
      return Readable.from(['row']);
    });
    expect((await server.inject('/')).body).toBe('row');
    await ended('commit');
  });

  test('an onResponse hook with no done holds nothing, and an open injected response does not hold close()', async () => {
    const { server, ended } = await start();
    server.addHook('onResponse', () => {});
    server.get('/', (request) => (request.scope.get('tx'), 'ok'));
    server.get(
      '/open',
      (request, reply) => (request.scope.get('tx'), void reply.hijack().raw.write('event')),
    );
    await server.inject('/');
    await ended('commit');
    void server.inject('/open').catch(() => {});
    await tick(50);
    await server.close();
    await ended('commit', 'commit');
  });

  test.each(['onSend', 'onResponse'])(
    "a tracer's wrapper keeps the scope for a callback in %s",
    async (name) => {
      const { log, module } = ledger();
      const server = Fastify();
      await server.register(forFastify.interbubble, { app: compose({ modules: [module] }) });
      const hook = (...args) => void tick(60).then(() => (log.push('hook'), args.at(-1)()));
      server.addHook(name, hook).addHook('onResponse', () => {});
      server.get('/', (request) => {
        request.scope.get('tx');
        request.raw.socket.destroy();
        return ReadableStream.from(['row']);
      });
      if (name === 'onSend') await fetch(await server.listen(LOOPBACK)).catch(() => {});
      else await server.get('/in', (request) => request.scope.get('tx')).inject('/in');
      await server.close();
      expect(log.filter((entry) => /hook|dispose/.test(entry))).toEqual(['hook', 'dispose']);
    },
    5000,
  );

  test('the not-found handler that a route calls has the scope, and commits', async () => {
    const { server, ended } = await start();
    server.get('/', (_, reply) => void reply.callNotFound());
    server.setNotFoundHandler(
      async (request, reply) => (request.scope.get('tx'), reply.code(200), 'moved'),
    );
    expect((await server.inject('/')).body).toBe('moved');
    await ended('commit');
  });
});

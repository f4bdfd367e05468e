// Late options, second copies, loggers and closing, in the entry points that have them.
import 'reflect-metadata';
import { toAwilix } from '@interbubble/awilix';
import { factory, lazy, resource, toFactory } from '@interbubble/core';
import { toEffect } from '@interbubble/effect';
import { toExpress } from '@interbubble/http/express';
import { toFastify } from '@interbubble/http/fastify';
import { toFetch } from '@interbubble/http/fetch';
import { toHono } from '@interbubble/http/hono';
import { createContainer } from 'awilix';
import { Effect, Logger } from 'effect';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { gate, rejected, thrown, tick } from '../support/apps';
import { libraryOf, listen } from './hosts';

const scoped = { lifetime: 'scoped' };
const schema = z.object({ url: z.string().min(1, 'say where').default('the default') });
function database(more = {}, services = [factory('db', ['options'], ({ url }) => ({ url }))]) {
  const ids = services.map(({ id }) => id);
  const module = {
    name: 'acme/db',
    imports: ['options', ...(more.logger ? [more.logger] : [])],
    exports: ids,
    services,
  };
  return {
    module,
    options: { id: 'options', schema },
    expose: Object.fromEntries(ids.map((id) => [id, id])),
    ...more,
  };
}

describe('late options', () => {
  const late = { url: 'late' };
  test.each([[Promise.resolve(late)], [() => late], [async () => late]])(
    'are used, as %o',
    async (options) => {
      expect((await toFactory(database())(options)).db).toEqual(late);
    },
  );

  test('that are a function are the options themselves where there is no schema', async () => {
    const given = Object.assign(() => late, { url: 'own' });
    expect((await toFactory(database({ options: { id: 'options' } }))(given)).db).toEqual({
      url: 'own',
    });
  });

  test("come from Hono's context, and are asked for again after a failed start", async () => {
    const hono = new Hono()
      .onError((_, c) => c.text('failed'))
      .use(toHono(database())((c) => ({ url: c.env.URL })))
      .get('/', (c) => c.text(c.var.db.url));
    const answers = [];
    for (const URL of ['', 'first', 'second'])
      answers.push(await (await hono.request('/', {}, { URL })).text());
    expect(answers).toEqual(['failed', 'first', 'first']);
  });

  test("come from a Fetch handler's arguments, or from those of ready", async () => {
    const [first, second] = [0, 1].map(() => toFetch(database())((_request, env) => env));
    await second.ready(undefined, { url: 'ready' });
    const ask = async (wrap) =>
      (await wrap(({ db }) => new Response(db.url))(new Request('http://localhost/'), late)).text();
    expect([await ask(first), await ask(second)]).toEqual(['late', 'ready']);
  });

  test("show the schema's messages only if the author says so", async () => {
    const messageOf = async (showMessages) =>
      (
        await rejected(
          toFactory(database({ options: { id: 'options', schema, showMessages } }))({ url: '' }),
        )
      ).message;
    expect(await messageOf(true)).toContain('url: say where');
    expect(await messageOf(false)).not.toContain('say where');
  });
});

describe('a second copy', () => {
  test('has the names that its user gives, in a container', async () => {
    const [container, useDatabase] = [createContainer(), toAwilix(database())];
    await useDatabase(container, { url: 'primary' });
    const copy = await useDatabase.as({ db: 'replica' })(container, { url: 'standby' });
    expect([container.cradle.db.url, container.cradle.replica.url, copy.replica.url]).toEqual([
      'primary',
      'standby',
      'standby',
    ]);
  });

  test("has a key of its own in Fastify's config", async () => {
    const seen = [];
    const plugin = toFastify(libraryOf(({ route }) => void seen.push(route)));
    const server = Fastify()
      .register(plugin)
      .register(plugin.as({}, { route: 'second' }));
    await server.get('/', { config: { acme: 1, second: 2 } }, async () => '').inject('/');
    expect(seen).toEqual([1, 2]);
  });

  test.each([
    [{ pool: 'a' }, 'knows no service "pool"'],
    [{ db: undefined }, 'needs a name or a token'],
    ['replica', 'takes the new names'],
  ])('is refused for %o', (names, text) => {
    expect(thrown(() => toFactory(database()).as(names)).message).toContain(text);
  });
});

describe("one library twice on a request's way", () => {
  const built = [];
  const session = resource(
    'session',
    ['options'],
    async ({ url }) => (built.push(url), { url }),
    scoped,
  );

  test("gives the innermost one's services in Fastify, and builds no others", async () => {
    const plugin = toFastify(database({}, [session]));
    const server = Fastify().register(plugin, { url: 'outer' });
    server.register(
      async (inner) =>
        void inner.register(plugin, { url: 'inner' }).get('/', async ({ session }) => session.url),
    );
    expect([(await server.inject('/')).body, built]).toEqual(['inner', ['inner']]);
    expect((await rejected(Fastify().register(plugin).register(plugin).ready())).message).toContain(
      'has that already',
    );
  });

  test("gives the innermost one's services in Express and in Hono", async () => {
    const [forExpress, forHono] = [toExpress(database()), toHono(database())];
    const ask = await listen(
      express().use(
        forExpress({ url: 'outer' }),
        forExpress({ url: 'inner' }),
        ({ db }, response) => response.send(db.url),
      ),
    );
    const hono = new Hono()
      .use(forHono({ url: 'outer' }), forHono({ url: 'inner' }))
      .get('/', (c) => c.text(c.var.db.url));
    expect([await (await ask('/')).text(), await (await hono.request('/')).text()]).toEqual([
      'inner',
      'inner',
    ]);
  });

  test("runs a route's hook again in the same scope", async () => {
    const seen = [];
    const services = [factory('visit', [], () => ({ count: 0 }), scoped)];
    const middleware = toExpress(
      libraryOf(({ route }, visit) => void seen.push([route, ++visit.count]), {
        ...scoped,
        services,
      }),
    )();
    const ask = await listen(
      express().use(
        middleware,
        middleware.route(false),
        middleware.route('own'),
        middleware,
        (_, response) => response.end(),
      ),
      middleware,
    );
    await ask('/');
    expect(seen).toEqual([
      [undefined, 1],
      ['own', 2],
    ]);
  });
});

describe('the logger', () => {
  const library = database({ logger: 'log' }, [
    factory('db', ['log'], (log) => (log.warn('100%d slow', { ms: 5 }), {}), { eager: true }),
  ]);

  test("is Fastify's", async () => {
    const lines = [];
    await Fastify({ logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } } })
      .register(toFastify(library))
      .ready();
    expect(lines).toMatchObject([{ level: 40, msg: '100%d slow', ms: 5 }]);
  });

  test("is Effect's", async () => {
    const messages = [];
    const logger = Logger.layer([Logger.make(({ message }) => void messages.push(message))]);
    await Effect.runPromise(
      Effect.void.pipe(Effect.provide(toEffect(library)({})), Effect.provide(logger)),
    );
    expect(messages).toEqual([['100%d slow']]);
  });

  test('is the console elsewhere', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await toFactory(library)({});
    expect(warn.mock.calls).toEqual([['%s', '100%d slow', { ms: 5 }]]);
  });
});

describe('dispose', () => {
  const library = database({}, [
    factory('db', [], () => ({ isOpen: true }), {
      ...scoped,
      dispose: (db) => (db.isOpen = false),
    }),
  ]);
  const opens = {
    async toFactory() {
      const started = await toFactory(library)({});
      return [started, (work) => started.run(({ db }) => work(db))];
    },
    toHono() {
      const middleware = toHono(library)({});
      return [
        middleware,
        async (work) =>
          (
            await new Hono()
              .use(middleware)
              .get('/', async (c) => c.json(await work(c.var.db)))
              .request('/')
          ).json(),
      ];
    },
    toFetch() {
      const wrap = toFetch(library)({});
      return [
        wrap,
        async (work) =>
          (
            await wrap(async ({ db }) => Response.json(await work(db)))(
              new Request('http://localhost/'),
            )
          ).json(),
      ];
    },
  };

  test.concurrent.each(Object.keys(opens))(
    'of %s waits for work under way, beyond the usual grace',
    async (name) => {
      const [[closable, run], begun] = [await opens[name](), gate()];
      const result = run((db) => (begun.open(), tick(2200).then(() => db.isOpen)));
      await begun.promise.then(closable.dispose);
      expect(await result).toBe(true);
    },
  );

  test.each(Object.keys(opens))('of %s stops waiting when its signal fires', async (name) => {
    const [[closable, run], begun] = [await opens[name](), gate()];
    void run((db) => (begun.open(db), new Promise(() => {})));
    const db = await begun.promise;
    await rejected(closable.dispose({ signal: AbortSignal.timeout(20) }));
    expect(db.isOpen).toBe(false);
  });

  test('of toHono does not wait for a body that nobody reads', async () => {
    const middleware = toHono(library)({});
    let db;
    await new Hono()
      .use(middleware)
      .get('/', (c) => c.json((db = c.var.db)))
      .request('/');
    await middleware.dispose();
    expect(db.isOpen).toBe(false);
  });
});

test('in Express, an async service that has failed is undefined', async () => {
  const user = resource('user', [], () => Promise.reject(new Error('no')), scoped);
  const middleware = toExpress(database({}, [user]))({});
  const ask = await listen(
    express().use(middleware, (_error, request, response, _next) => response.json([request.user])),
    middleware,
  );
  expect(await (await ask('/')).json()).toEqual([null]);
});

test('a name that each Express request has is refused at once', () => {
  expect(thrown(() => toExpress(database()).as({ db: 'client' })({})).message).toContain(
    '"client", because the request has that',
  );
});

test("a lazy service's own error reaches the user unchanged", async () => {
  const error = new RangeError('expired');
  const { db } = await toFactory(
    database({}, [
      lazy(
        factory('db', [], () => {
          throw error;
        }),
      ),
    ]),
  )({});
  expect(thrown(() => db.url)).toBe(error);
});

test('Hono gives a library a TRACE request', async () => {
  const hono = new Hono().use(toHono(libraryOf(({ request }) => new Response(request.method)))());
  const request = Object.defineProperty(new Request('http://localhost/'), 'method', {
    value: 'TRACE',
  });
  expect(await (await hono.fetch(request)).text()).toBe('TRACE');
});

test("a hook reads the body of Fastify's injected request, and is told if a parser came first", async () => {
  const library = libraryOf(async ({ body, setHeader }) =>
    setHeader('x-size', String((await body()).length)),
  );
  const server = Fastify()
    .register(toFastify(library))
    .post('/', async ({ body }) => body);
  const { headers, body } = await server.inject({ method: 'POST', url: '/', body: { a: 1 } });
  expect([headers['x-size'], body]).toEqual(['7', '{"a":1}']);

  const ask = await listen(
    express().use(express.text(), toExpress(library)(), (error, _request, response, _next) =>
      response.send(error.message),
    ),
  );
  expect(await (await ask('/', { method: 'POST', body: 'a' })).text()).toContain(
    'before the body parser',
  );
});

import { once } from 'node:events';
import { compose, factory, resource } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import * as forHono from '@interbubble/http/hono';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rejected } from '../support/apps';
import { methodsOf, sample } from './sample';

const ours = { ...forFastify, ...forExpress, ...forHono };
const url = 'smtp';
const messageOf = ({ message }) => ({ message });

/** Each takes [library, options, copy of us], and an app that is used openly. */
const servers = {
  async Fastify(libraries, answer, app) {
    const server = Fastify().setErrorHandler((error, _, reply) =>
      reply.code(500).send(messageOf(error)),
    );
    for (const [library, options, copy = ours] of libraries)
      server.register(copy.toFastify(library), options);
    if (app) server.register(forFastify.interbubble, { app });
    server.all('*', async (request) => answer(request));
    const origin = await server.listen({ host: '127.0.0.1', port: 0 });
    return { ask: (path, init) => fetch(origin + path, init), close: () => server.close() };
  },
  async Express(libraries, answer, app) {
    const all = libraries.map(([library, options, copy = ours]) =>
      copy.toExpress(library)(options),
    );
    const server = express()
      .use(all, app ? forExpress.interbubble({ app }) : [])
      .all(/./, (request, response) => response.json(answer(request)))
      .use((error, _request, response, _next) => response.status(500).json(messageOf(error)))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    const close = () => (server.close(), Promise.all(all.map((one) => one.dispose())));
    return {
      ask: (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init),
      close,
    };
  },
  async Hono(libraries, answer, app) {
    const all = libraries.map(([library, options, copy = ours]) => copy.toHono(library)(options));
    const web = new Hono().onError((error, c) => c.json(messageOf(error), 500)).use(...all);
    if (app) web.use(forHono.interbubble({ app }));
    web.all('*', (c) => c.json(answer(c.var)));
    return {
      ask: (path, init) => web.request(`http://127.0.0.1${path}`, init),
      close: () => Promise.all(all.map((one) => one.dispose())),
    };
  },
};

/** Runs first, since Express's layers stay wrapped once a request has been followed. */
test("a library of singletons patches nothing of Express's or Fastify's", async () => {
  const [layer] = express.Router().use(() => {}).stack;
  const before = methodsOf(layer);
  const { ask, close } = await servers.Express(
    [[sample().library, { url }]],
    ({ mail }) => mail.url,
  );
  expect(await (await ask('/')).json()).toBe(url);
  await close();
  expect(methodsOf(layer)).toEqual(before);

  const sends = [];
  for (const server of [Fastify(), Fastify().register(ours.toFastify(sample().library), { url })]) {
    await server.get('/', (_, reply) => (sends.push(reply.send), '')).inject('/');
    await server.close();
  }
  expect(sends[1]).toBe(sends[0]);
});

describe.each(Object.entries(servers))('%s', (_, serve) => {
  async function start(...args) {
    const { ask, close } = await serve(...args);
    onTestFinished(close);
    const as = async (user, path = '/') =>
      (await ask(path, { method: 'PUT', headers: { user } })).json();
    return { as, close };
  }

  test("a request has each service and current, commits, and meets the library's own errors", async () => {
    const { library, log } = sample({ perRequest: true });
    const { as, close } = await start([[library, { url }]], ({ mail, mailVisit }) => [
      mail.user(),
      mailVisit.method,
      mailVisit.url,
    ]);
    expect(await as('ann', '//other/x?q=1')).toEqual([
      'ann',
      'PUT',
      expect.stringMatching(/^http:\/\/127\.0\.0\.1(:\d+)?\/\/other\/x\?q=1$/),
    ]);
    expect([await as('nobody'), await as('clash')]).toEqual([
      { message: 'nobody' },
      { message: 'clash' },
    ]);
    await close();
    expect(log).toEqual(['open smtp:25', 'commit ann', 'rollback clash', 'close']);
  });

  test('two libraries, each with its own copy of us, share it with an open app', async () => {
    vi.resetModules();
    const copy = Object.assign(
      {},
      await import('@interbubble/http/fastify'),
      await import('@interbubble/http/express'),
      await import('@interbubble/http/hono'),
    );
    const [mail, sms] = ['mail', 'sms'].map((name) => sample({ name, perRequest: true }));
    const commit = vi.fn();
    const app = compose({
      modules: [
        {
          name: 'open',
          exports: ['tx'],
          services: [factory('tx', [], () => 'tx', { lifetime: 'scoped', commit })],
        },
      ],
    });
    const libraries = [
      [mail.library, { url }],
      [sms.library, { url }, copy],
    ];
    const { as, close } = await start(
      libraries,
      (from) => [from.mail.user(), from.sms.user(), from.scope.get('tx')],
      app,
    );
    expect(await as('ann')).toEqual(['ann', 'ann', 'tx']);
    await close();
    for (const { log } of [mail, sms]) expect(log).toEqual(['open smtp:25', 'commit ann', 'close']);
    expect(commit).toHaveBeenCalledOnce();
  });

  test('two libraries with one name are an error that names both', async () => {
    const { library } = sample();
    const rival = { ...library, module: { ...library.module, name: 'zenith/mail' } };
    const { message } = await start(
      [
        [library, { url }],
        [rival, { url }],
      ],
      () => 1,
    ).then(({ as }) => as('ann'), messageOf);
    expect(message).toBe('zenith/mail cannot add "mail", because acme/mail has that already.');
  });

  test('bad options fail before any request', async () => {
    expect((await rejected(serve([[sample().library, {}]], () => 1))).message).toContain(
      'options of acme/mail',
    );
  });
});

test.each(['Fastify', 'Express'])(
  'in %s, a name of the request itself is refused',
  async (name) => {
    for (const own of ['body', 'headers']) {
      const started = servers[name]([[sample({ name: own }).library, { url }]], () => 1);
      const { message } = await started.then(
        ({ ask, close }) =>
          ask('/')
            .then((response) => response.json())
            .finally(close),
        messageOf,
      );
      expect(message).toContain(`cannot add "${own}"`);
    }
  },
);

test('after a failed start, the next request tries again', async () => {
  const open = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('open');
  const library = {
    module: { name: 'db', exports: ['db'], services: [resource('db', [], open)] },
    expose: { db: 'db' },
  };
  const { ask } = await servers.Hono([[library]], ({ db }) => db);
  expect([await (await ask('/')).json(), await (await ask('/')).json()]).toEqual([
    { message: 'offline' },
    'open',
  ]);
});

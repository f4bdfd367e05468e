// What works in a server alone, and must go on working while we hold an answer back.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import Module from 'node:module';
import { connect } from 'node:net';
import { Readable, Stream } from 'node:stream';
import { serve } from '@hono/node-server';
import { compose, current, factory, resource, value } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import { withScope } from '@interbubble/http/fetch';
import * as forHono from '@interbubble/http/hono';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gate, tick } from '../support/apps';
import { exporting } from '../support/nest';
import { ledger, logged } from './ledger';
import { LOOPBACK } from './pipelines';

async function fastifyWith(options, define, settings) {
  const server = Fastify(settings);
  onTestFinished(() => server.close());
  if (options) await server.register(forFastify.interbubble, options);
  define(server);
  return { server, url: await server.listen(LOOPBACK) };
}

async function expressWith(options, define, web = express()) {
  const scopes = forExpress.interbubble(options);
  define(web.set('env', 'test').use(scopes));
  const { server, close } = await scopes.listen(web, LOOPBACK);
  onTestFinished(() => close());
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([
  ['of a missing file', (reply) => reply.send(createReadStream('no such file'))],
  [
    'that is destroyed',
    (reply, stream = new Readable({ read() {} })) => (
      reply.send(stream),
      stream.destroy(new Error('gone'))
    ),
  ],
  [
    'of the classic kind',
    (reply, stream = Object.assign(new Stream(), { readable: true })) => {
      reply.send(stream);
      for (const event of [['data', 'one'], ['data', 'two'], ['end']]) stream.emit(...event);
    },
  ],
])('a stream %s is answered during a commit as it is by Fastify alone', async (_, send) => {
  const answers = [];
  for (const options of [undefined, { app: compose({ modules: [ledger().module] }) }]) {
    const define = (server) =>
      server.get('/', (request, reply) => void (request.scope?.get('tx'), send(reply)));
    const response = await fetch((await fastifyWith(options, define)).url);
    answers.push([response.status, await response.text()]);
  }
  expect(answers[1]).toEqual(answers[0]);
});

test('a stream that has announced its length does not send its last byte before its commit', async () => {
  logged();
  const { module, ended } = ledger();
  const url = await expressWith({ app: compose({ modules: [module] }) }, (web) =>
    web.get('/', async (request, response) => {
      const { scope } = request;
      response.setHeader('content-length', 4).write('ab');
      scope.get('tx').clashes = true;
      response.write('cd');
      await tick(50);
      response.end();
    }),
  );
  await expect((await fetch(url)).text()).rejects.toThrow();
  await ended('rollback: clash');
});

test('a closing Fastify answers a busy connection with its 503', async () => {
  const [entered, release] = [gate(), gate()];
  const define = (server) => server.get('/', () => (entered.open(), release.promise));
  const { server } = await fastifyWith({ app: compose({ modules: [] }) }, define, {
    forceCloseConnections: false,
  });
  const socket = connect(server.server.address().port, LOOPBACK.host);
  const ask = () => socket.write('GET / HTTP/1.1\r\nHost: x\r\n\r\n');
  ask();
  await entered.promise;
  const closed = server.close();
  await tick(30);
  release.open('done');
  await once(socket, 'data');
  await tick(60);
  ask();
  expect(String(await socket.toArray())).toContain('503 Service Unavailable');
  await closed;
});

describe('after a callback that comes from outside the request,', () => {
  function whoIsAsking() {
    const who = exporting([factory('who', [current('user')], (user) => user)], ['user']);
    const app = compose({ modules: [who], scopeValues: ['user'] });
    const waiting = [];
    const timer = setInterval(() => waiting.shift()?.(), 1);
    onTestFinished(() => clearInterval(timer));
    const options = { app, values: ({ headers }) => [value('user', headers.user)] };
    return {
      options,
      pooled: (callback) => void waiting.push(callback),
      who: () => app.get('who').get(),
    };
  }

  test("an Express param callback is in its request's scope", async () => {
    const { options, pooled, who } = whoIsAsking();
    const url = await expressWith(options, (web) =>
      web
        .use((_request, _response, next) => pooled(next))
        .param('id', (_request, response) => response.send(who()))
        .get('/:id', () => {}),
    );
    expect(await (await fetch(`${url}/1`, { headers: { user: 'ann' } })).text()).toBe('ann');
  });

  test('and so is a Fastify body parser', async () => {
    const { options, pooled, who } = whoIsAsking();
    const { url } = await fastifyWith(options, (server) =>
      server
        .addHook('onRequest', (_request, _reply, done) => pooled(done))
        .addContentTypeParser('text/plain', (_request, _body, done) => done(null, who()))
        .post('/', async ({ body }) => body),
    );
    const init = { method: 'POST', body: 'x', headers: { user: 'ann' } };
    expect(await (await fetch(url, init)).text()).toBe('ann');
  });
});

describe('a client that hangs up keeps no connection', () => {
  test('in Fastify, before its body is parsed', async () => {
    const [{ module, ended }, client] = [ledger(), new AbortController()];
    const { url } = await fastifyWith(
      { app: compose({ modules: [module] }) },
      (server) =>
        server.post('/', {
          async onRequest(request) {
            request.scope.get('tx');
            client.abort();
            await once(request.raw.socket, 'close').then(() => tick(10));
          },
          handler: async () => 'saved',
        }),
      { forceCloseConnections: true },
    );
    await fetch(url, { method: 'POST', body: 'text', signal: client.signal }).catch(() => {});
    await ended('rollback: The response was not sent to its end.');
  });

  test('in Hono, before a compressed answer', async () => {
    const [{ module, ended }, client] = [ledger(), new AbortController()];
    const web = new Hono().use(
      forHono.interbubble({ app: compose({ modules: [module] }) }),
      compress(),
    );
    web.get('/', async (c) => {
      c.var.scope.get('tx');
      client.abort();
      await once(c.env.outgoing, 'close');
      return c.json(Array(2000).fill('row'));
    });
    const server = serve({
      fetch: web.fetch,
      hostname: LOOPBACK.host,
      port: 0,
      overrideGlobalObjects: false,
    });
    onTestFinished(() => server.close());
    await once(server, 'listening');
    await fetch(`http://127.0.0.1:${server.address().port}`, { signal: client.signal }).catch(
      () => {},
    );
    await ended('commit');
  });
});

test.each([
  ['withScope', (app) => withScope({ app }, () => new Response())],
  [
    'Hono',
    (app) =>
      new Hono()
        .use(forHono.interbubble({ app }))
        .get('/', (c) => c.body(null))
        .onError((error) => Promise.reject(error)).fetch,
  ],
])('after a failed start, the next request to %s does what is left', async (_, handlerFor) => {
  const log = [];
  const failingOnce = (name) => async () => {
    log.push(name);
    if (log.indexOf(name) === log.length - 1) throw new Error('asleep');
  };
  const app = compose({
    modules: [
      exporting([
        resource('db', [], failingOnce('connect'), { start: () => log.push('migrate') }),
        factory('worker', ['db'], () => ({}), { start: failingOnce('listen') }),
      ]),
    ],
  });
  const [handle, statuses] = [handlerFor(app), []];
  const waitUntil = (work) => kept.push(work);
  const kept = [];
  for (let count = 0; count < 4; count++) {
    const ask = async () =>
      (await handle(new Request('http://localhost/'), {}, { waitUntil })).status;
    statuses.push(await ask().catch(() => 500));
  }
  expect(statuses).toEqual([500, 500, 200, 200]);
  expect([log, kept.length]).toEqual([['connect', 'connect', 'migrate', 'listen', 'listen'], 3]);
});

describe('a version whose private parts have changed is refused by name:', () => {
  const require = Module.createRequire(import.meta.url);
  function changed(name, folder, change) {
    const [{ _compile }, cached] = [Module.prototype, { ...require.cache }];
    for (const path of Object.keys(cached))
      if (/express|router|fastify/.test(path)) delete require.cache[path];
    Module.prototype._compile = function (text, path, ...rest) {
      return _compile.call(this, path.includes(`/${folder}/`) ? change(text) : text, path, ...rest);
    };
    try {
      return require(name);
    } finally {
      Module.prototype._compile = _compile;
      Object.assign(require.cache, cached);
    }
  }

  test.each(['handleRequest', 'handleError'])(
    "Express, with the router's %s renamed",
    async (method) => {
      const web = changed('express', 'router', (text) => text.replaceAll(method, 'renamed'))();
      const url = await expressWith(
        { app: compose({ modules: [] }) },
        (routes) => routes.get('/', (_, response) => response.end()),
        web,
      );
      expect(await (await fetch(url)).text()).toContain('This version of Express does not work');
    },
  );

  test.each([
    [
      'the handler of a route',
      (text) =>
        text
          .replace(/\b(this|context)\.handler\b/g, '$1.run')
          .replace('this.run = handler', 'this.run = this.handler = handler'),
    ],
    ['the function of an error handler', (text) => text.replace(/\bfunc\b/g, 'renamed')],
  ])('Fastify, with %s renamed', async (_, change) => {
    const server = changed('fastify', 'fastify', change)();
    await server.register(forFastify.interbubble, { app: compose({ modules: [] }) });
    const { body } = await server.get('/', async () => 'served').inject('/');
    expect(body).toContain('This version of Fastify does not work');
  });
});

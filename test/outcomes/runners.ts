// Every way to run a unit of work, behind one interface. `work(scope)` gives `{ status }` or `{ rows }`.
// `open` gives `ask`, which tells whether the caller heard of a whole success, and `cut`, a shutdown with no time.
import 'reflect-metadata';
import { once } from 'node:events';
import { request as send } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { serve } from '@hono/node-server';
import { compose, factory, perScope } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import { withScope } from '@interbubble/http/fetch';
import * as forHono from '@interbubble/http/hono';
import { INTERBUBBLE_SCOPE, InterbubbleModule } from '@interbubble/nest';
import { Controller, Res, StreamableFile } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { LOOPBACK } from '../http/pipelines';
import { adapters, moduleOf, quiet, route, serviceOf } from '../support/nest';

const appOf = (...modules) => compose({ modules, scopeValues: ['user'], onEvent() {} });
const cutNow = (app) => app.dispose({ signal: AbortSignal.abort() }).catch(() => {});
const isFulfilled = (promise) =>
  promise.then(
    () => true,
    () => false,
  );

/** `onData` is given the request when the first bytes of the body have come. */
export function isToldOfSuccess(port, path = '/', onData) {
  return new Promise((told) => {
    const request = send({ ...LOOPBACK, port, path, agent: false }, (response) => {
      response.once('data', () => onData?.(request)).on('error', () => {});
      response.on('close', () => told(response.complete && response.statusCode < 400));
    });
    request.on('error', () => told(false)).end();
  });
}
const asking = (server) => (onData) => isToldOfSuccess(server.address().port, '/work', onData);

export const programs = [
  {
    name: 'run',
    open({ module, login }, work) {
      const app = appOf(module);
      return { ask: () => isFulfilled(app.run(work, { values: login() })), cut: () => cutNow(app) };
    },
  },
  {
    name: "a worker's job",
    hasNoScope: true,
    open({ module, login }, work) {
      const services = [factory('inScope', [perScope([])], (inScope) => inScope)];
      const app = appOf(module, { name: 'worker', exports: ['inScope'], services });
      const job = () => work(app.get('handle'));
      const ask = () => isFulfilled(app.get('inScope')(job, { values: login() }));
      return { ask, cut: () => cutNow(app) };
    },
  },
  {
    name: 'a scope by hand',
    open({ module, login }, work) {
      const app = appOf(module);
      async function byHand() {
        const scope = app.createScope({ values: login() });
        try {
          await scope.enter(() => work(scope));
          await scope.commit();
        } finally {
          await scope.dispose();
        }
      }
      return { ask: () => isFulfilled(byHand()), cut: () => cutNow(app) };
    },
  },
];

const responseOf = ({ status, rows }) =>
  new Response(rows ? ReadableStream.from(rows) : 'done', { status });

async function onFetch(app, fetch) {
  const server = serve({ fetch, hostname: LOOPBACK.host, port: 0, overrideGlobalObjects: false });
  await once(server, 'listening');
  return { ask: asking(server), cut: () => (server.close().closeAllConnections(), cutNow(app)) };
}

const onNest =
  (Adapter) =>
  async ({ module, login }, work) => {
    const members = {
      async work(response) {
        const { status = 200, rows } = await work(this.deps[0]);
        response.status(status);
        return rows ? new StreamableFile(Readable.from(rows)) : 'done';
      },
    };
    const Api = serviceOf([INTERBUBBLE_SCOPE], members, Controller());
    Res({ passthrough: true })(Api.prototype, 'work', 0);
    route(Api, 'work');
    const options = { scopeValues: ['user'], values: login, shutdownTimeout: 20, onEvent() {} };
    const imports = [InterbubbleModule.forRoot({ modules: [module], ...options })];
    const nest = await NestFactory.create(
      moduleOf({ imports, controllers: [Api] }),
      new Adapter(),
      quiet,
    );
    await nest.listen(0, LOOPBACK.host);
    const server = nest.getHttpServer();
    let closed;
    return {
      ask: asking(server),
      cut: () => (closed ??= (server.closeAllConnections(), nest.close())),
    };
  };

export const servers = [
  {
    name: 'Fastify',
    async open({ module, login }, work) {
      const server = Fastify();
      const options = { app: appOf(module), values: login, shutdownTimeout: 20 };
      await server.register(forFastify.interbubble, options);
      server.get('/work', async (request, reply) => {
        const { status = 200, rows } = await work(request.scope);
        return reply.code(status).send(rows ? Readable.from(rows) : 'done');
      });
      await server.listen(LOOPBACK);
      return { ask: asking(server.server), cut: () => server.close().catch(() => {}) };
    },
  },
  {
    name: 'Express',
    async open({ module, login }, work) {
      const scopes = forExpress.interbubble({
        app: appOf(module),
        values: login,
        shutdownTimeout: 20,
      });
      const web = express().set('env', 'test').use(scopes);
      web.get('/work', async (request, response) => {
        const { status = 200, rows } = await work(request.scope);
        if (rows) pipeline(Readable.from(rows), response.status(status), () => {});
        else response.status(status).send('done');
      });
      const { server, close } = await scopes.listen(web, LOOPBACK);
      return { ask: asking(server), cut: () => close().catch(() => {}) };
    },
  },
  ...adapters.map(([name, Adapter]) => ({ name: `Nest on ${name}`, open: onNest(Adapter) })),
  {
    name: 'Hono',
    open({ module, login }, work) {
      const app = appOf(module);
      const web = new Hono().onError((_, c) => c.text('failed', 500));
      web.use(forHono.interbubble({ app, values: login }));
      web.get('/work', async (c) => responseOf(await work(c.var.scope)));
      return onFetch(app, web.fetch);
    },
  },
  {
    name: 'withScope',
    open({ module, login }, work) {
      const app = appOf(module);
      const handle = withScope({ app, values: login }, async (scope) =>
        responseOf(await work(scope)),
      );
      return onFetch(app, (...args) =>
        handle(...args).catch(() => new Response('', { status: 500 })),
      );
    },
  },
];

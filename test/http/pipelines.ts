// One description of a route, served by each framework in its own way.
// A route is { before, handler, after, compresses, uploads }. Each step is { style, run }, where
// `run(id, later)` does its work: at once if its style is 'sync', and else through a promise.
import 'reflect-metadata';
import { once } from 'node:events';
import { Readable, pipeline } from 'node:stream';
import compress from '@fastify/compress';
import multipart from '@fastify/multipart';
import { serve } from '@hono/node-server';
import { compose, value } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import * as forHono from '@interbubble/http/hono';
import { InterbubbleModule } from '@interbubble/nest';
import {
  All,
  Controller,
  Req,
  Res,
  StreamableFile,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { compress as compressInHono } from 'hono/compress';
import multer from 'multer';
import { concatMap } from 'rxjs';
import { adapters, decorate, moduleOf, quiet, serviceOf } from '../support/nest';
import { isExpress4 } from '../support/servers';

export const LOOPBACK = { host: '127.0.0.1', port: 0 };
const idOf = (request) => request.headers.id;
const values = (request) => [value('id', idOf(request))];
const appOf = (modules) => compose({ modules, scopeValues: ['id'] });
export const isRows = (answer) => Symbol.asyncIterator in Object(answer);
/** As a query builder, it runs for each call of `then`. */
export const thenable = (run) => ({ then: (...callbacks) => run().then(...callbacks) });

function fastifyHook({ style, run }, arity) {
  if (style === 'async') return async (request) => void (await run(idOf(request)));
  if (style === 'thenable') return (request) => thenable(() => run(idOf(request)).then(() => {}));
  const call = (request, done) =>
    style === 'sync'
      ? (run(idOf(request)), done())
      : void run(idOf(request)).then(() => done(), done);
  return arity === 2
    ? (request, _reply, done) => call(request, done)
    : (request, _reply, _payload, done) => call(request, done);
}

async function onFastify({ routes, modules, options, prepare }) {
  const server = Fastify();
  await prepare?.(server);
  await server.register(forFastify.interbubble, { app: appOf(modules), values, ...options });
  await server.register(compress, { global: false, threshold: 0 });
  await server.register(multipart);
  for (const [index, { before, handler, after, compresses, uploads }] of routes.entries()) {
    const { style, run, isWeb } = handler;
    const bodyOf = (answer) =>
      isRows(answer) ? (isWeb ? ReadableStream.from(answer) : Readable.from(answer)) : answer;
    const work = async (request) => {
      if (uploads) await (await request.file()).toBuffer();
      return bodyOf(await run(idOf(request)));
    };
    const handlers = {
      sync: (request) => bodyOf(run(idOf(request))),
      async: work,
      thenable: (request) => thenable(() => work(request)),
      callback: (request, reply) =>
        void work(request).then(
          (body) => void reply.send(body),
          (error) => void reply.send(error),
        ),
    };
    const stages = ['onRequest', 'preValidation', 'preHandler'];
    server.post(`/${index}`, {
      ...Object.fromEntries(before.map((step, n) => [stages[n], fastifyHook(step, 2)])),
      onSend: after.map((step) => fastifyHook(step, 3)),
      ...(compresses && { compress: { threshold: 0 } }),
      handler: handlers[style],
    });
  }
  return { url: await server.listen(LOOPBACK), close: () => server.close() };
}

function expressLayer(style, sync, later) {
  if (style === 'sync') return (request, response, next) => sync(request, response, next);
  if (style === 'callback' || isExpress4) return (...args) => void later(...args).catch(args[2]);
  return (request, response, next) => later(request, response, next);
}

async function onExpress({ routes, modules, options }) {
  const scopes = forExpress.interbubble({ app: appOf(modules), values, ...options });
  const web = express().set('env', 'test').use(scopes).use(express.json());
  for (const [index, { before, handler, after, compresses, uploads }] of routes.entries()) {
    const path = `/${index}`;
    if (compresses) web.use(path, compression({ threshold: 0, filter: () => true }));
    for (const { style, run } of before) {
      const sync = (request, _, next) => (run(idOf(request)), next());
      web.use(
        path,
        expressLayer(style, sync, (request, _, next) => run(idOf(request)).then(() => next())),
      );
    }
    if (uploads) web.use(path, multer().any());
    const send = (response, answer) =>
      isRows(answer) ? pipeline(Readable.from(answer), response, () => {}) : response.json(answer);
    const { style, run } = handler;
    async function later(request, response) {
      const answer = await run(idOf(request));
      for (const step of after) await step.run(idOf(request));
      send(response, answer);
    }
    const sync = (request, response) => void send(response, run(idOf(request)));
    web.post(path, expressLayer(style === 'sync' && after.length ? 'async' : style, sync, later));
  }
  const { server, close } = await scopes.listen(web, LOOPBACK);
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

async function onHono({ routes, modules, options }) {
  const app = appOf(modules);
  const idIn = (c) => c.req.header('id');
  const web = new Hono().onError((_, c) => c.json({}, 500));
  web.use(forHono.interbubble({ app, values: (c) => [value('id', idIn(c))], ...options }));
  for (const [index, { before, handler, after, compresses, uploads }] of routes.entries()) {
    const path = `/${index}`;
    if (compresses) web.use(path, compressInHono({ threshold: 0 }));
    for (const { run } of before) web.use(path, async (c, next) => (await run(idIn(c)), next()));
    for (const { run } of after)
      web.use(path, async (c, next) => void (await next(), await run(idIn(c))));
    const send = (c, answer) =>
      isRows(answer)
        ? c.body(ReadableStream.from(answer), 200, { 'content-type': 'text/plain' })
        : c.json(answer);
    async function later(c) {
      if (uploads) await c.req.parseBody();
      return send(c, await handler.run(idIn(c)));
    }
    web.post(path, handler.style === 'sync' ? (c) => send(c, handler.run(idIn(c))) : later);
  }
  const server = serve({ fetch: web.fetch, hostname: LOOPBACK.host, port: 0 });
  await once(server, 'listening');
  const close = () => new Promise((closed) => server.close(closed)).then(() => app.dispose());
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

function controllerOf({ before, handler, after }, index) {
  const { style, run } = handler;
  const bodyOf = (answer) => (isRows(answer) ? new StreamableFile(Readable.from(answer)) : answer);
  const work = async (request) => bodyOf(await run(idOf(request)));
  const handlers = {
    sync: (request) => bodyOf(run(idOf(request))),
    async: work,
    thenable: (request) => thenable(() => work(request)),
    callback(request, response) {
      const fail = () => void response.status(500).send({});
      const send = (answer) => void response.status(200).send(isRows(answer) ? {} : answer);
      void run(idOf(request)).then(send, fail);
    },
  };
  // Every other one is request-scoped.
  const Api = serviceOf(index % 2 ? ['tx'] : [], { handle: handlers[style] }, Controller());
  const idIn = (context) => idOf(context.switchToHttp().getRequest());
  const guards = before.map((step) => ({
    canActivate: async (context) => (await step.run(idIn(context)), true),
  }));
  const interceptors = (style === 'callback' ? [] : after).map((step) => ({
    intercept: (context, next) =>
      next.handle().pipe(concatMap(async (answer) => (await step.run(idIn(context)), answer))),
  }));
  Req()(Api.prototype, 'handle', 0);
  if (style === 'callback') Res()(Api.prototype, 'handle', 1);
  return decorate(
    Api,
    'handle',
    All(`/${index}`),
    UseGuards(...guards),
    UseInterceptors(...interceptors),
  );
}

const onNest =
  (Adapter) =>
  async ({ routes, modules, options }) => {
    const root = InterbubbleModule.forRoot({ modules, scopeValues: ['id'], values, ...options });
    const module = moduleOf({ imports: [root], controllers: routes.map(controllerOf) });
    const nest = await NestFactory.create(module, new Adapter(), quiet);
    await nest.listen(0, '127.0.0.1');
    return { url: await nest.getUrl(), close: () => nest.close() };
  };

export const servers = [
  { name: 'Fastify', serve: onFastify, takesUploads: true },
  { name: 'Express', serve: onExpress, takesUploads: true },
  ...adapters.map(([name, Adapter]) => ({ name: `Nest on ${name}`, serve: onNest(Adapter) })),
];

/** Hono's server replaces the global `Response`, so it comes last. */
export const allServers = [...servers, { name: 'Hono', serve: onHono, takesUploads: true }];

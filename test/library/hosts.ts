// Serves a library in each real server. A route is { options, answer(services, readJson) }, for any method.
import 'reflect-metadata';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { toExpress } from '@interbubble/http/express';
import { toFastify } from '@interbubble/http/fastify';
import { toFetch } from '@interbubble/http/fetch';
import { toHono } from '@interbubble/http/hono';
import { toNest } from '@interbubble/nest';
import { All, Controller, HttpCode, Req, Res } from '@nestjs/common';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { onTestFinished } from 'vitest';
import { adapters, decorate, serverFor, serviceOf } from '../support/nest';

export const clientOf = (url) => (path, init) =>
  fetch(url + path, { redirect: 'manual', duplex: 'half', ...init });

export async function listen(listener, library) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => (server.close().closeAllConnections(), library?.dispose()));
  return clientOf(`http://127.0.0.1:${server.address().port}`);
}

export async function listenOnFastify(server) {
  onTestFinished(() => (server.server.closeAllConnections(), server.close()));
  return clientOf(await server.listen({ host: '127.0.0.1', port: 0 }));
}

const onFetch = (handler, library) =>
  listen(getRequestListener(handler, { overrideGlobalObjects: false }), library);
/** Routes with options of their own come before the app-wide middleware. */
const split = (routes) =>
  [true, false].map((isOwn) =>
    Object.entries(routes).filter(([, { options }]) => (options !== undefined) === isOwn),
  );

/** `answer` may give `{ headers }`, which become the answer's own. */
export const hosts = [
  {
    name: 'Fastify',
    serve(library, options, routes) {
      const server = Fastify().register(toFastify(library), options);
      for (const [path, route] of Object.entries(routes)) {
        server.all(
          path,
          { config: { [library.routeOptions?.name]: route.options } },
          async (request, reply) => {
            const body = await route.answer(request, () => request.body);
            return reply.headers(body.headers ?? {}).send(body);
          },
        );
      }
      return listenOnFastify(server);
    },
  },
  {
    name: 'Express',
    serve(library, options, routes) {
      const [web, middleware, [own, others]] = [
        express().set('env', 'test'),
        toExpress(library)(options),
        split(routes),
      ];
      const handlerOf = (route) => (request, response, next) =>
        Promise.resolve()
          .then(() => route.answer(request, () => request.body))
          .then((body) => response.set(body.headers ?? {}).json(body), next);
      for (const [path, route] of own)
        web.all(path, middleware.route(route.options), express.json(), handlerOf(route));
      web.use(middleware, express.json());
      for (const [path, route] of others) web.all(path, handlerOf(route));
      return listen(web, middleware);
    },
  },
  {
    name: 'Hono',
    serve(library, options, routes) {
      const [hono, middleware, [own, others]] = [
        new Hono(),
        toHono(library)(options),
        split(routes),
      ];
      hono.onError((error, c) => c.body(null, error.status ?? 500));
      const handlerOf = (route) => async (c) => {
        const body = await route.answer(c.var, () => c.req.json());
        return c.json(body, 200, body.headers);
      };
      for (const [path, route] of own)
        hono.all(path, middleware.route(route.options), handlerOf(route));
      hono.use(middleware);
      for (const [path, route] of others) hono.all(path, handlerOf(route));
      return onFetch(hono.fetch, middleware);
    },
  },
  {
    name: 'Fetch',
    serve(library, options, routes) {
      const wrap = toFetch(library)(options);
      const handlerOf = (route) => async (services, request) => {
        const body = await route.answer(services, () => request.json());
        return Response.json(body, { headers: body.headers });
      };
      const handlers = Object.entries(routes).map(([path, route]) => [
        path,
        wrap(handlerOf(route), route.options),
      ]);
      const [byPath, notFound] = [
        new Map(handlers),
        wrap(() => new Response(null, { status: 404 })),
      ];
      return onFetch(
        (request, env) =>
          (byPath.get(new URL(request.url).pathname) ?? notFound)(request, env).catch(
            () => new Response(null, { status: 500 }),
          ),
        wrap,
      );
    },
  },
  ...adapters.map(([name, Adapter]) => ({
    name: `Nest on ${name}`,
    async serve(library, options, routes) {
      const LibraryModule = toNest(library);
      const controllers = Object.entries(routes).map(([path, route]) =>
        controllerOf(
          library,
          path,
          route,
          route.options === undefined ? [] : [LibraryModule.route(route.options)],
        ),
      );
      return clientOf(
        (await serverFor(Adapter, { imports: [LibraryModule.forRoot(options)], controllers })).url,
      );
    },
  })),
];

export function controllerOf(library, path, route, decorators = [], settings = {}, Verb = All) {
  const links = Object.entries(library.expose);
  async function handle(request, response) {
    const services = Object.fromEntries(links.map(([name], index) => [name, this.deps[index]]));
    const body = await route.answer(services, () => request.body);
    for (const header of Object.entries(body.headers ?? {})) response.header(...header);
    return body;
  }
  const Class = serviceOf(
    links.map(([, link]) => link.id ?? link),
    { handle },
    Controller(settings),
  );
  Req()(Class.prototype, 'handle', 0);
  Res({ passthrough: true })(Class.prototype, 'handle', 1);
  return decorate(Class, 'handle', Verb(path), HttpCode(200), ...decorators);
}

/** A library of one hook, which is a function of the call and of the services that it lists. */
export function libraryOf(hook, { services = [], lifetime, name = 'acme/hook', ...rest } = {}) {
  const definition = {
    kind: 'factory',
    id: 'hook',
    deps: services.map(({ id }) => id),
    lifetime,
    create:
      (...deps) =>
      (call) =>
        hook(call, ...deps),
  };
  const all = [...services, definition];
  const imports = [rest.logger, rest.options?.id].filter(Boolean);
  const module = { name, imports, exports: all.map(({ id }) => id), services: all };
  return { module, expose: {}, onRequest: 'hook', routeOptions: { name: 'acme' }, ...rest };
}

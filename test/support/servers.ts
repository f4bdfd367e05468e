import { once } from 'node:events';
import { request as send } from 'node:http';
import { createServer } from 'node:net';
import { pipeline } from 'node:stream';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import express from 'express';
import Fastify from 'fastify';

export const isExpress4 = 'query' in express;
// Express 4 ignores a rejected promise, so its users catch their own.
export const passingOn = (handler) =>
  isExpress4 ? (...args) => handler(...args).catch(args[2]) : handler;

// Each framework behind one interface. `answer` makes a plain handler from a function of the request.
export const frameworks = [
  {
    name: 'Fastify',
    handler: forFastify.handler,
    answer: (make) => (request, _reply) => make(request),
    sendStream: async (reply, stream) => reply.send(stream),
    async serve(options, define) {
      const server = Fastify();
      await server.register(forFastify.interbubble, options);
      const routes = (instance) => ({
        get: (path, handler) => instance.get(path, handler),
        before: (hook) => instance.addHook('preHandler', hook),
        notFound: (handler) => instance.setNotFoundHandler(handler),
        group: (prefix, settings, inner) =>
          instance.register(
            async (group) => {
              await group.register(forFastify.routeGroup, settings);
              inner(routes(group));
            },
            { prefix },
          ),
      });
      define(routes(server));
      await server.listen({ host: '127.0.0.1', port: 0 });
      return { port: server.server.address().port, close: () => server.close() };
    },
  },
  {
    name: 'Express',
    handler: forExpress.handler,
    answer: (make) => passingOn(async (request, response) => response.json(await make(request))),
    sendStream: (response, stream) => void pipeline(stream, response, () => {}),
    async serve(options, define) {
      const scopes = forExpress.interbubble(options);
      const web = express().set('env', 'test').use(scopes);
      const routes = (router) => ({
        get: (path, handler) => router.get(path, handler),
        before: (hook) => router.use((request, _, next) => hook(request).then(() => next())),
        notFound: (handler) => router.use(handler),
        group(prefix, settings, inner) {
          const group = express.Router();
          inner(routes(group));
          router.use(prefix, forExpress.routeGroup(settings, group));
        },
      });
      define(routes(web));
      const { server, close } = await scopes.listen(web, { host: '127.0.0.1', port: 0 });
      return { port: server.address().port, close };
    },
  },
];

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export function call(port, path, headers = {}, agent = false) {
  const request = send({ host: '127.0.0.1', port, path, headers, agent });
  const done = new Promise((resolve) => {
    request.on('error', () => resolve({ dropped: true }));
    request.on('response', async (response) => {
      const text = (await response.toArray()).join('');
      resolve({ status: response.statusCode, body: /^[[{]/.test(text) ? JSON.parse(text) : text });
    });
  });
  request.end();
  return Object.assign(done, { drop: () => request.destroy() });
}

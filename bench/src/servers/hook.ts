// A library's hook that reads a header of the request, and sets one of the answer.
import { defineLibrary, value, type Call } from '@interbubble/core';
import { toFastify } from '@interbubble/http/fastify';
import { createMiddleware } from '@universal-middleware/fastify';
import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import plugin from 'fastify-plugin';
import type { Variants } from './app.js';
import { serving } from './fastify.js';

const NAME = 'x-request-id';

const byHand = plugin(async (server: FastifyInstance) => {
  server.addHook('onRequest', (request, reply, done) => {
    reply.header(NAME, request.headers[NAME] ?? 'none');
    done();
  });
});

const hook = (call: Call): void => call.setHeader(NAME, call.header(NAME) ?? 'none');
const ours = toFastify(
  defineLibrary({
    module: { name: 'request-id', exports: ['hook'], services: [value('hook', hook)] },
    onRequest: 'hook',
    expose: {},
  }),
);

const universal = createMiddleware(() => (request: Request) => (response: Response) => {
  response.headers.set(NAME, request.headers.get(NAME) ?? 'none');
  return response;
});

const using = (hooks: FastifyPluginAsync): Variants[string] =>
  serving(async (server) => {
    await server.register(hooks);
    server.get('/', (request) => ({ url: request.url }));
  });

export const variants: Variants = {
  'by hand': using(byHand),
  'by `toFastify`': using(ours),
  'by universal-middleware': using(universal()),
};

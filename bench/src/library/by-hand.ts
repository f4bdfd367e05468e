import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify';
import plugin from 'fastify-plugin';
import { Greeter, USER_HEADER, Visitor, type Options } from './services.js';

export const singletons: FastifyPluginAsync<Options> = plugin(
  async (server: FastifyInstance, options: Options) => {
    server.decorate('greeter', new Greeter(options));
  },
);

export const perRequest: FastifyPluginAsync<Options> = plugin(
  async (server: FastifyInstance, options: Options) => {
    server.decorate('greeter', new Greeter(options));
    server.decorateRequest('visitor', null);
    server.addHook('onRequest', (request: FastifyRequest & { visitor?: Visitor }, _reply, done) => {
      request.visitor = new Visitor(String(request.headers[USER_HEADER] ?? 'you'));
      done();
    });
  },
);

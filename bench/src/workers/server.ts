// Usage: server.js VARIANT. Serves one route on loopback, and prints the port.
import type { AddressInfo } from 'node:net';
import { fastifyAwilixPlugin } from '@fastify/awilix';
import { compose, value } from '@interbubble/core';
import { handler, interbubble } from '@interbubble/http/fastify';
import { asValue, createContainer } from 'awilix';
import Fastify, { type FastifyRequest } from 'fastify';
import { registerAll } from '../contenders/awilix.js';
import { providerOf } from '../contenders/interbubble.js';
import { REQUEST, webApplication } from '../graphs.js';

interface Handler {
  readonly request: FastifyRequest;
}

const modules = webApplication(25);
const id = modules.at(-1)!.exports.at(-1)!;
const answer = ({ request }: Handler): object => ({ url: request.url });
const server = Fastify();

const variants: Record<string, () => Promise<unknown>> = {
  bare: async () => server.get('/', (request) => answer({ request })),

  async plugin() {
    await server.register(async () => {});
    await variants.bare!();
  },
  async interbubble() {
    const app = compose({ modules: modules.map(providerOf), scopeValues: [REQUEST] });
    await server.register(interbubble, { app, values: (request) => [value(REQUEST, request)] });
    server.get(
      '/',
      handler([id], (service: Handler) => () => answer(service)),
    );
  },
  async awilix() {
    const container = registerAll(createContainer(), modules);
    await server.register(fastifyAwilixPlugin, { container, disposeOnResponse: true });
    server.get('/', (request) =>
      answer(request.diScope.register(REQUEST, asValue(request)).resolve(id)),
    );
  },
};

await variants[process.argv[2]!]!();
await server.listen({ host: '127.0.0.1', port: 0 });
console.log(String((server.server.address() as AddressInfo).port));

import type { AddressInfo } from 'node:net';
import { fastifyAwilixPlugin } from '@fastify/awilix';
import { value, type App, type ServiceProvider } from '@interbubble/core';
import { handler, interbubble } from '@interbubble/http/fastify';
import { asValue, createContainer } from 'awilix';
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import plugin from 'fastify-plugin';
import { registerAll } from '../contenders/awilix.js';
import { containerOf, type Untyped } from '../contenders/inferdi.js';
import { REQUEST } from '../graphs.js';
import {
  appWith,
  HANDLER,
  modules,
  READER,
  readerOf,
  WITH_BOTH,
  TRANSACTION,
  transaction,
  type Handler,
  type Reader,
  type Variants,
} from './app.js';

const answer = ({ request }: Handler<FastifyRequest>): object => ({ url: request.url });

export const serving =
  (setUp: (server: FastifyInstance) => unknown): Variants[string] =>
  async () => {
    const server = Fastify();
    await setUp(server);
    await server.listen({ host: '127.0.0.1', port: 0 });
    return (server.server.address() as AddressInfo).port;
  };

async function addApp(server: FastifyInstance, app: App): Promise<void> {
  await server.register(interbubble, { app, values: (request) => [value(REQUEST, request)] });
}

const withScoped = (app: () => App, id: string): Variants[string] =>
  serving(async (server) => {
    await addApp(server, app());
    server.get(
      '/',
      handler([id], (service: Handler<FastifyRequest>) => () => answer(service)),
    );
  });

const withCurrent = (id: string, ...more: ServiceProvider[]): Variants[string] =>
  serving(async (server) => {
    const app = appWith(readerOf(id), ...more);
    const service = app.get<Reader<FastifyRequest>>(READER);
    await addApp(server, app);
    server.get('/', () => answer({ request: service.request() }));
  });

type WithInferDI = FastifyRequest & { di: Untyped };

/** The three hooks that the documentation of @inferdi/fastify lists, with none of its options. */
const inferdi = plugin(async (server: FastifyInstance) => {
  const container = containerOf(modules);
  const dispose = (request: FastifyRequest, done: (error?: Error) => void): void =>
    void (request as WithInferDI).di.dispose().then(() => done(), done);
  server.decorateRequest('di', null);
  server.addHook('onRequest', (request, _reply, done) => {
    (request as WithInferDI).di = container.createScope().registerValue(REQUEST, request);
    done();
  });
  server.addHook('onResponse', (request, _reply, done) => dispose(request, done));
  server.addHook('onRequestAbort', dispose);
});

export const variants: Variants = {
  'an empty plugin': serving(async (server) => {
    await server.register(async () => {});
    server.get('/', (request) => answer({ request }));
  }),
  'no plugin': serving((server) => void server.get('/', (request) => answer({ request }))),
  Interbubble: withScoped(appWith, HANDLER),
  'InferDI, with the hooks of its plugin': serving(async (server) => {
    await server.register(inferdi);
    server.get('/', (request) =>
      answer((request as WithInferDI).di.get(HANDLER) as Handler<FastifyRequest>),
    );
  }),
  '@fastify/awilix': serving(async (server) => {
    const container = registerAll(createContainer(), modules);
    await server.register(fastifyAwilixPlugin, { container, disposeOnResponse: true });
    server.get('/', (request) =>
      answer(request.diScope.register(REQUEST, asValue(request)).resolve(HANDLER)),
    );
  }),
  'Interbubble, through `current`': withCurrent(HANDLER),
  'Interbubble, with a commit': withScoped(() => appWith(transaction), TRANSACTION),
  [WITH_BOTH]: withCurrent(TRANSACTION, transaction),
};

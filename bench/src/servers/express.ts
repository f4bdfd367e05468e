import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { value, type App } from '@interbubble/core';
import { handler, interbubble } from '@interbubble/http/express';
import { asValue, createContainer, type AwilixContainer } from 'awilix';
import { scopePerRequest } from 'awilix-express';
import express, { type Express, type Request, type Response } from 'express';
import { registerAll } from '../contenders/awilix.js';
import { containerOf, type Untyped } from '../contenders/inferdi.js';
import { REQUEST } from '../graphs.js';
import {
  appWith,
  HANDLER,
  modules,
  READER,
  readerOf,
  TRANSACTION,
  transaction,
  WITH_BOTH,
  type Handler,
  type Reader,
  type Variants,
} from './app.js';

const answer = ({ request }: Handler<Request>, response: Response): void =>
  void response.json({ url: request.url });

const serving =
  (setUp: (web: Express) => unknown): Variants[string] =>
  async () => {
    const web = express();
    await setUp(web);
    const server = web.listen(0, '127.0.0.1');
    await once(server, 'listening');
    return (server.address() as AddressInfo).port;
  };

const withScoped = (makeApp: () => App, id: string): Variants[string] =>
  serving((web) => {
    const app = makeApp();
    web.use(interbubble({ app, values: (request) => [value(REQUEST, request)] }));
    web.get(
      '/',
      handler([id], (service: Handler<Request>) => (_, response) => answer(service, response)),
    );
    return app.start();
  });

export const variants: Variants = {
  'an empty middleware': serving((web) => {
    web.use((_request, _response, next) => next());
    web.get('/', (request, response) => answer({ request }, response));
  }),
  Interbubble: withScoped(appWith, HANDLER),
  'InferDI, in a middleware of three lines': serving((web) => {
    const container = containerOf(modules);
    web.use((request, response, next) => {
      const scope = (response.locals.di = container.createScope().registerValue(REQUEST, request));
      response.on('close', () => void scope.dispose());
      next();
    });
    web.get('/', (_request, response) =>
      answer((response.locals.di as Untyped).get(HANDLER) as Handler<Request>, response),
    );
  }),
  'awilix-express, which disposes nothing': serving((web) => {
    web.use(scopePerRequest(registerAll(createContainer(), modules)));
    web.get('/', (request, response) => {
      const { container } = request as Request & { container: AwilixContainer };
      answer(container.register(REQUEST, asValue(request)).resolve(HANDLER), response);
    });
  }),
  'Interbubble, with a commit': withScoped(() => appWith(transaction), TRANSACTION),
  [WITH_BOTH]: serving((web) => {
    const app = appWith(readerOf(TRANSACTION), transaction);
    const service = app.get<Reader<Request>>(READER);
    web.use(interbubble({ app, values: (request) => [value(REQUEST, request)] }));
    web.get('/', (_request, response) => answer({ request: service.request() }, response));
    return app.start();
  }),
};

import { serve } from '@hono/node-server';
import { inferdiHono } from '@inferdi/hono';
import { value, type App, type ServiceProvider } from '@interbubble/core';
import { handler, interbubble } from '@interbubble/http/hono';
import { Hono, type Context } from 'hono';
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

const answer = ({ request: c }: Handler<Context>): Response => c.json({ url: c.req.path });

const serving =
  (setUp: (hono: Hono) => unknown): Variants[string] =>
  () => {
    const hono = new Hono();
    setUp(hono);
    return new Promise((listening) =>
      serve({ fetch: hono.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => listening(port)),
    );
  };

const addApp = (hono: Hono, app: App): Hono =>
  hono.use(interbubble({ app, values: (c) => [value(REQUEST, c)] }));

const withScoped = (app: () => App, id: string): Variants[string] =>
  serving((hono) =>
    addApp(hono, app()).get(
      '/',
      handler([id], (service: Handler<Context>) => () => answer(service)),
    ),
  );

const withCurrent = (id: string, ...more: ServiceProvider[]): Variants[string] =>
  serving((hono) => {
    const app = appWith(readerOf(id), ...more);
    const service = app.get<Reader<Context>>(READER);
    addApp(hono, app).get('/', () => answer({ request: service.request() }));
  });

export const variants: Variants = {
  'an empty middleware': serving((hono) =>
    hono.use(async (_c, next) => void (await next())).get('/', (c) => answer({ request: c })),
  ),
  'no middleware': serving((hono) => hono.get('/', (c) => answer({ request: c }))),
  Interbubble: withScoped(appWith, HANDLER),
  '@inferdi/hono': serving((hono) => {
    const setupScope = (scope: Untyped, c: Context): void => void scope.registerValue(REQUEST, c);
    hono.use(inferdiHono({ container: containerOf(modules), setupScope }));
    hono.get('/', (c: Context) =>
      answer((c.get('di') as Untyped).get(HANDLER) as Handler<Context>),
    );
  }),
  'Interbubble, through `current`': withCurrent(HANDLER),
  'Interbubble, with a commit': withScoped(() => appWith(transaction), TRANSACTION),
  [WITH_BOTH]: withCurrent(TRANSACTION, transaction),
};

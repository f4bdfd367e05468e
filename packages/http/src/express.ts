import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { ListenOptions } from 'node:net';
import type { Callback, Id, Scope, ServiceOf } from '@interbubble/core';
import type { Request, RequestHandler, Response } from 'express';
import { Exchange } from './exchange.js';
import { nest } from './group.js';
import { handlerSource, tracked, type AnyHandler, type MethodOf } from './handlers.js';
import { Lifecycle } from './lifecycle.js';
import { checkGroupSettings, misuse, type GroupSettings, type ScopeSettings } from './options.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express is extended this way
  namespace Express {
    interface Request {
      /** This request's scope, made on first use. */
      readonly scope: Scope;
    }
  }
}

export type InterbubbleOptions = ScopeSettings<Request, Response>;
export type RouteGroupOptions = GroupSettings<Request, Response>;

export interface Listening extends AsyncDisposable {
  readonly server: Server;
  /** Closes the server, waits for the handlers at work, and disposes the app. */
  close(): Promise<void>;
}

/** The middleware that gives each request a scope. */
export interface ScopeMiddleware extends RequestHandler {
  /** Starts the app, then listens. The app is disposed when the server closes, or cannot listen. */
  listen(web: RequestListener | Server, options?: ListenOptions): Promise<Listening>;
}

const exchanges = new WeakMap<object, Exchange<Request, Response>>();

function exchangeOf(request: unknown): Exchange<Request, Response> {
  const exchange = exchanges.get(request as object);
  if (exchange) return exchange;
  throw misuse('This request has no scope.\nAdd web.use(interbubble({ app })) before the routes.');
}

function callTracked(handler: AnyHandler, args: unknown[]): unknown {
  const exchange = exchanges.get(args[0] as object);
  if (!exchange) return handler(...args);
  return exchange.run(() => {
    if (handler.length > 2) exchange.mayPassOn();
    return handler(...args);
  });
}

/** Express tells nobody when a handler ends, so each route's handlers are wrapped when it first matches. */
function trackRoute(route: { stack?: { handle: AnyHandler }[] } | undefined): void {
  for (const layer of route?.stack ?? []) {
    const plain = layer.handle;
    if (tracked.has(plain) || plain.length > 3) continue;
    layer.handle = (request, response, next) => callTracked(plain, [request, response, next]);
    tracked.add(layer.handle);
  }
}

/**
 * Middleware that gives each request a scope. Add it before the routes.
 * @example
 * const scopes = interbubble({ app, values: (request) => [value(Url, request.url)] });
 * const { close } = await scopes.listen(express().use(scopes), { port: 3000 });
 */
export function interbubble(options: InterbubbleOptions): ScopeMiddleware {
  const lifecycle = new Lifecycle(options, (error) => console.error(error));
  const middleware: RequestHandler = (request, response, next) => {
    if (exchanges.has(request)) return next();
    const exchange = new Exchange(lifecycle, request, response, response);
    exchanges.set(request, exchange);
    let route = request.route as Parameters<typeof trackRoute>[0];
    Object.defineProperties(request, {
      scope: { configurable: true, get: () => exchange.scope },
      route: {
        configurable: true,
        get: () => route,
        set: (matched: typeof route) => trackRoute((route = matched)),
      },
    });
    // The host's own API must find the link, whoever asks first.
    if (options.host) void exchange.scope;
    next();
  };
  const listenWith: ScopeMiddleware['listen'] = (web, where = { port: 0 }) =>
    listen(lifecycle, web, where);
  return Object.assign(middleware, { listen: listenWith });
}

async function listen(
  lifecycle: Lifecycle<Request, Response>,
  web: RequestListener | Server,
  where: ListenOptions,
): Promise<Listening> {
  await lifecycle.settings.app.start();
  const server = typeof web === 'function' ? createServer(web) : web;
  try {
    await once(server.listen(where), 'listening');
  } catch (error) {
    await lifecycle.stop().catch(console.error);
    throw error;
  }

  let awaited = false;
  const stopped = new Promise((done) => server.once('close', done)).then(() => lifecycle.stop());
  stopped.catch((error: unknown) => awaited || console.error(error));
  const close = async (): Promise<void> => {
    awaited = true;
    if (server.listening) server.close();
    // A kept-alive connection that is busy now would hold the server open long after its response.
    const sweep = setInterval(() => server.closeIdleConnections(), 20);
    await stopped.finally(() => clearInterval(sweep));
  };
  return { server, close, [Symbol.asyncDispose]: close };
}

/**
 * Changes what ids mean inside one router. A request that it passes on is as it was.
 * @example web.use('/admin', routeGroup({ bind: [[Orders, AllOrders]] }, adminRouter));
 */
export function routeGroup(options: RouteGroupOptions, router: RequestHandler): RequestHandler {
  checkGroupSettings(options);
  if (typeof router !== 'function')
    throw misuse('routeGroup() needs the router as its second argument.');
  return (request, response, next) => {
    const exchange = exchangeOf(request);
    if (options.values && exchange.hasScope) {
      throw misuse(
        "A group's values came too late: the request's scope exists.\nUse the scope only inside the group, or choose the value in interbubble({ values }).",
      );
    }
    const outer = exchange.group;
    exchange.group = nest(outer, options);
    return router(request, response, (error?: unknown) => {
      exchange.group = outer;
      next(error);
    });
  };
}

/**
 * A handler or middleware that calls a method of a service from the request's scope.
 * @example web.post('/orders', handler(Orders, 'create'));
 */
export function handler<I extends Id>(
  id: I,
  method: MethodOf<ServiceOf<I>, (request: never, response: never, next: never) => unknown>,
): RequestHandler;
/**
 * A handler or middleware made from services of the request's scope. Async ones are awaited.
 * @example web.get('/me', handler([User], (user) => (request, response) => response.json(user)));
 */
export function handler<const D extends readonly Id[]>(
  deps: D,
  make: Callback<D, RequestHandler>,
): RequestHandler;
export function handler(target: unknown, how: unknown): unknown {
  const source = handlerSource(target, how);
  const resolving: AnyHandler = (request, response, next) => {
    const exchange = exchangeOf(request);
    const call = (ready: AnyHandler): unknown => callTracked(ready, [request, response, next]);
    return exchange.run(() => {
      const made = source(exchange.scope);
      return typeof made === 'function' ? call(made) : made.then(call);
    });
  };
  tracked.add(resolving);
  return resolving;
}

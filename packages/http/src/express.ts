import type { RegisteredIds, RegisteredScope } from '@interbubble/core/internal';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { ListenOptions } from 'node:net';
import type { Callback, Id, Scope, ServiceOf } from '@interbubble/core';
import type { Request, RequestHandler, Response } from 'express';
import { Exchange, TenantExchange } from './exchange.js';
import { listen, type Listening } from './express/listen.js';
import {
  beginVisit,
  runAfter,
  runPiece,
  switchTo,
  visitIn,
  type ExpressExchange,
} from './express/tracking.js';
import { nest } from './group.js';
import { handlerFor, handlerSource, type AnyHandler, type MethodOf } from './handlers.js';
import { Lifecycle } from './lifecycle.js';
import {
  checkGroupSettings,
  groupValuesTooLate,
  misuse,
  type GroupSettings,
  type LateGroupSettings,
  type LateScopeSettings,
  type ScopeSettings,
} from './options.js';
import { Served } from './request-scope.js';
import { Tenants, withoutApp, type ForTenants } from './tenants.js';

export { toExpress, type ExpressEntry } from './library/express.js';
export type { Closable } from './library/opener.js';
export type { Listening };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express is extended this way
  namespace Express {
    interface Request {
      /** This request's scope, made on first use. */
      readonly scope: RegisteredScope;
    }
  }
}

/** The options of the `interbubble` middleware, with scope values that are ready at once. */
export type InterbubbleOptions = ScopeSettings<Request, Response>;
/** The options of `routeGroup`, with scope values that are ready at once. */
export type RouteGroupOptions = GroupSettings<Request, Response>;
/** The options of the `interbubble` middleware. `values` may be async, and may give factories. */
export type LateInterbubbleOptions = LateScopeSettings<Request, Response>;
/** The options of `routeGroup`. `values` may be async, and may give factories. */
export type LateRouteGroupOptions = LateGroupSettings<Request, Response>;

/** The options of the `interbubble` middleware, where a function chooses each request's app. */
export type TenantOptions = ForTenants<LateInterbubbleOptions, [Request, Response]>;

/** The middleware that gives each request a scope. */
export interface ScopeMiddleware extends RequestHandler {
  /** Starts the app, then listens. The app is disposed when the server closes, or cannot listen. */
  listen(web: RequestListener | Server, options?: ListenOptions): Promise<Listening>;
}

function exchangeOf(request: unknown): ExpressExchange {
  const exchange = visitIn(request)?.exchange;
  if (exchange) return exchange;
  throw misuse('This request has no scope.\nAdd web.use(interbubble({ app })) before the routes.');
}

const SCOPE = {
  configurable: true,
  get(this: Request): Scope {
    return exchangeOf(this).scope;
  },
};

/**
 * Middleware that gives each request a scope. Add it before the routes.
 * @example
 * const scopes = interbubble({ app, values: (request) => [value(Url, request.url)] });
 * const { close } = await scopes.listen(express().use(scopes), { port: 3000 });
 */
export function interbubble(options: LateInterbubbleOptions | TenantOptions): ScopeMiddleware {
  const log = (error: unknown): void => console.error(error);
  const served = new Served(withoutApp(options), log);
  const tenants = Tenants.of(options.app, (app) => new Served({ ...options, app }, log));
  const first = new Lifecycle(served);
  const byServer = new WeakMap<object, Lifecycle<Request, Response>>();
  let hasServed = false;

  const middleware: RequestHandler = (request, response, next) => {
    const visit = visitIn(request) ?? beginVisit(request, response, request.app);
    if (visit.refusal) return next(visit.refusal);
    const outer = visit.exchange;
    if (outer?.lifecycle.served === served) return next();
    const { server } = request.socket as { server?: object };
    const lifecycle = byServer.get(server!) ?? first;
    if (!outer) Object.defineProperty(request, 'scope', SCOPE);
    // In a sub-app, with nobody to call its `listen`.
    else if (!lifecycle.sockets && !lifecycle.inner.has(outer.lifecycle)) {
      outer.lifecycle.inner.add(lifecycle);
      if (!hasServed) lifecycle.serve();
      hasServed = true;
    }
    function goOn(exchange: ExpressExchange): void {
      // The host's own API must find the link, whoever asks first.
      if (options.host) void exchange.scope;
      if (exchange.usesCurrent) exchange.enter(next);
      else next();
    }
    async function inTenant(chosen: Served<Request, Response>): Promise<void> {
      await chosen.startOnce();
      const exchange = new TenantExchange(lifecycle, visit, request, response, chosen).keepApp();
      switchTo(visit, exchange, next);
      goOn(exchange);
    }
    if (tenants) return void tenants.servedFor(request, response).then(inTenant).catch(next);

    const exchange = new Exchange(lifecycle, visit, request, response);
    switchTo(visit, exchange, next);
    const starting = outer && served.startOnce();
    if (starting) starting.then(() => goOn(exchange)).catch(next);
    else goOn(exchange);
  };
  let hasListened = false;
  const listenWith: ScopeMiddleware['listen'] = (web, where = { port: 0 }) => {
    const lifecycle = hasListened ? new Lifecycle(served) : first;
    const server = typeof web === 'function' ? createServer(web) : web;
    hasListened = true;
    byServer.set(server, lifecycle);
    return listen(lifecycle, server, where);
  };
  return Object.assign(middleware, { listen: listenWith });
}

/**
 * Changes what ids mean inside one router. A request that it passes on is as it was.
 * @example web.use('/admin', routeGroup({ bind: [[Orders, AllOrders]] }, adminRouter));
 */
export function routeGroup(options: LateRouteGroupOptions, router: RequestHandler): RequestHandler {
  checkGroupSettings(options);
  if (typeof router !== 'function')
    throw misuse('routeGroup() needs the router as its second argument.');
  const grouped: RequestHandler = (request, response, next) => {
    const exchange = exchangeOf(request);
    if (options.values && exchange.openedScope) throw groupValuesTooLate();
    const outer = exchange.group;
    exchange.group = nest(outer, options);
    return router(request, response, (error?: unknown) => {
      exchange.group = outer;
      next(error);
    });
  };
  if (!('handle' in router && 'set' in router)) return grouped;
  // Express mounts what looks like an app: it gets a path, a parent and that parent's settings.
  return new Proxy(router, {
    get: (app, key) => (key === 'handle' ? grouped : (Reflect.get(app, key) as unknown)),
    apply: (_app, _this, args: Parameters<RequestHandler>) => grouped(...args),
  });
}

/**
 * A handler or middleware that calls a method of a service from the request's scope.
 * @example web.post('/orders', handler(Orders, 'create'));
 */
export function handler<I extends Id>(
  id: I & RegisteredIds<I>,
  method: MethodOf<ServiceOf<I>, (request: never, response: never, next: never) => unknown>,
): RequestHandler;
/**
 * A handler or middleware made from services of the request's scope. Async ones are awaited.
 * @example web.get('/me', handler([User], (user) => (request, response) => response.json(user)));
 */
export function handler<const D extends readonly Id[]>(
  deps: D & RegisteredIds<D[number]>,
  make: Callback<D, RequestHandler>,
): RequestHandler;
export function handler(target: unknown, how: unknown): unknown {
  const source = handlerSource(target, how);
  // With no declared `next`, so that the scope's values are awaited before it.
  const resolving: AnyHandler = (...args) => {
    const exchange = exchangeOf(args[0]);
    const visit = visitIn(args[0])!;
    const made = handlerFor(source, exchange);
    if (typeof made !== 'function') return runAfter(visit, made, args);
    // As middleware too, it counts as a handler. What is no plain promise is left to its layer.
    return runPiece(visit, 'handler', made, args, false, true);
  };
  return resolving;
}

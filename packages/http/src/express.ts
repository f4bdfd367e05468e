import type { RequestListener, Server } from 'node:http';
import type { ListenOptions } from 'node:net';
import type { Readable } from 'node:stream';
import type { Callback, Id, Scope, ServiceOf } from '@interbubble/core';
import type { Request, RequestHandler, Response } from 'express';
import { Exchange } from './exchange.js';
import { listen, type Listening } from './express/listen.js';
import {
  exchanges,
  passFailureOn,
  runHandler,
  trackLayersOf,
  type ExpressExchange,
  type Layers,
} from './express/tracking.js';
import { nest } from './group.js';
import { handlerFor, handlerSource, type AnyHandler, type MethodOf } from './handlers.js';
import { Lifecycle } from './lifecycle.js';
import {
  checkGroupSettings,
  misuse,
  type GroupSettings,
  type LateGroupSettings,
  type LateScopeSettings,
  type ScopeSettings,
} from './options.js';

export type { Listening };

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
/** These two also take values that are known late. */
export type LateInterbubbleOptions = LateScopeSettings<Request, Response>;
export type LateRouteGroupOptions = LateGroupSettings<Request, Response>;

/** The middleware that gives each request a scope. */
export interface ScopeMiddleware extends RequestHandler {
  /** Starts the app, then listens. The app is disposed when the server closes, or cannot listen. */
  listen(web: RequestListener | Server, options?: ListenOptions): Promise<Listening>;
}

function exchangeOf(request: unknown): ExpressExchange {
  const exchange = exchanges.get(request as object);
  if (exchange) return exchange;
  throw misuse('This request has no scope.\nAdd web.use(interbubble({ app })) before the routes.');
}

function addScopeTo(request: Request, response: Response): void {
  const app = request.app as unknown as { _router?: Layers; router?: Layers } | undefined;
  trackLayersOf(app?._router ?? app?.router);
  let route = request.route as Layers | undefined;
  Object.defineProperties(request, {
    scope: { configurable: true, get: () => exchangeOf(request).scope },
    // A route may come from another copy of the router.
    route: {
      configurable: true,
      get: () => route,
      set: (matched: typeof route) => trackLayersOf((route = matched)),
    },
  });
  response.on('pipe', (source: Readable) => exchangeOf(request).follow(source));
}

/**
 * Middleware that gives each request a scope. Add it before the routes.
 * @example
 * const scopes = interbubble({ app, values: (request) => [value(Url, request.url)] });
 * const { close } = await scopes.listen(express().use(scopes), { port: 3000 });
 */
export function interbubble(options: LateInterbubbleOptions): ScopeMiddleware {
  const lifecycle = new Lifecycle(options, (error) => console.error(error));
  let started: Promise<void> | undefined;

  const middleware: RequestHandler = (request, response, next) => {
    const outer = exchanges.get(request);
    if (outer?.lifecycle === lifecycle) return next();
    const exchange = new Exchange(lifecycle, request, response, response);
    exchanges.set(request, exchange);
    function goOn(): void {
      // The host's own API must find the link, whoever asks first.
      if (options.host) void exchange.scope;
      next();
    }
    if (!outer) {
      addScopeTo(request, response);
      return goOn();
    }
    // In a sub-app, with nobody to call its `listen`.
    if (!lifecycle.sockets && !lifecycle.inner.has(outer.lifecycle))
      outer.lifecycle.inner.add(lifecycle);
    started ??= options.app.start();
    started.then(goOn).catch(next);
  };
  const listenWith: ScopeMiddleware['listen'] = (web, where = { port: 0 }) =>
    listen(lifecycle, web, where);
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
    if (options.values && exchange.hasScope) {
      throw misuse(
        "A group's values came too late: the request's scope exists.\nUse the scope only inside the group, or choose the value in interbubble({ values }).",
      );
    }
    const outer = exchange.group;
    exchange.group = nest(outer, options);
    return router(request, response, (error?: unknown) => {
      exchange.group = outer;
      exchanges.set(request, exchange);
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
  // With no declared `next`, so that only the handler that is made tells whether it may pass on.
  const resolving: AnyHandler = (...args) => {
    const exchange = exchangeOf(args[0]);
    const call = (ready: AnyHandler): unknown => runHandler(exchange, ready, args);
    let hasWaited = false;
    const answer = exchange.run(() => {
      const made = handlerFor(source, exchange);
      if (typeof made === 'function') return call(made);
      hasWaited = true;
      return made.then(call);
    });
    return hasWaited ? passFailureOn(answer, args) : answer;
  };
  return resolving;
}

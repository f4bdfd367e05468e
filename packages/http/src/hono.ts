import type { Callback, Id, ScopeValues, ServiceOf } from '@interbubble/core';
import type { RegisteredIds, RegisteredScope } from '@interbubble/core/internal';
import type { Context, Env, Handler, MiddlewareHandler, Next } from 'hono';
import { LazyScope } from './fetch/lazy-scope.js';
import { FetchServed } from './fetch/served.js';
import { nest } from './group.js';
import { handlerFor, handlerSource, type AnyHandler, type MethodOf } from './handlers.js';
import { HonoExchange, waitUntilOf } from './hono/exchange.js';
import {
  checkGroupSettings,
  groupValuesTooLate,
  misuse,
  type FetchSettings,
  type GroupSettings,
} from './options.js';
import { throwForFramework } from './status.js';
import { keepApp, Tenants, withoutApp, type ForTenants } from './tenants.js';
import { isThenable } from './thenable.js';

export { toHono, type HonoEntry } from './library/hono.js';
export type { Closable } from './library/opener.js';

declare module 'hono' {
  interface ContextVariableMap {
    /** This request's scope, made on first use. */
    scope: RegisteredScope;
  }
}

/** The options of the `interbubble` middleware. */
export type InterbubbleOptions<E extends Env = Env> = FetchSettings<Context<E>, Response>;

/** The options of the `interbubble` middleware, where a function chooses each request's app. */
export type TenantOptions<E extends Env = Env> = ForTenants<InterbubbleOptions<E>, [Context<E>]>;

/** The options of `routeGroup`. */
export interface RouteGroupOptions<E extends Env = Env> extends Pick<
  GroupSettings<never, never>,
  'bind'
> {
  /** Scope values that replace the app's, so that services in these routes are given others too. */
  readonly values?: (c: Context<E>) => ScopeValues;
}

function exchangeOf(c: unknown): HonoExchange {
  const exchange = LazyScope.keeperOf((c as Context).get('scope'));
  if (exchange instanceof HonoExchange) return exchange;
  throw misuse('This request has no scope.\nAdd hono.use(interbubble({ app })) before the routes.');
}

/**
 * Middleware that gives each request a scope, as `c.var.scope`. It starts the app at the first request.
 * @example hono.use(interbubble({ app, values: (c) => [value(User, c.req.header('user'))] }));
 */
export function interbubble<E extends Env = Env>(
  options: InterbubbleOptions<E> | TenantOptions<E>,
): MiddlewareHandler<E> {
  const settings = options as unknown as InterbubbleOptions | TenantOptions;
  const only = new FetchServed(withoutApp(settings), 'interbubble');
  const tenants = Tenants.of(
    settings.app,
    (app) => new FetchServed({ ...settings, app }, 'interbubble'),
  );
  return function interbubble(c, next): Promise<void> {
    if (!tenants) return serve(only, c as Context, next);
    return tenants.servedFor(c as Context).then((served) => {
      const letGo = keepApp(served);
      return serve(served, c as Context, next).finally(letGo);
    });
  };
}

function serve(served: FetchServed<Context>, c: Context, next: Next): Promise<void> {
  const starting = served.start(() => waitUntilOf(c));
  if (starting) return starting.then(() => serve(served, c, next));
  const outer = LazyScope.keeperOf(c.get('scope'));
  if (outer instanceof HonoExchange && outer.served === served) return next();
  const exchange = new HonoExchange(served, c);
  c.set('scope', new LazyScope(exchange));
  return exchange.around(next);
}

/**
 * Middleware that changes what ids mean in the routes that follow it.
 * @example hono.use('/admin/*', routeGroup({ bind: [[Orders, AllOrders]] }));
 */
export function routeGroup<E extends Env = Env>(
  options: RouteGroupOptions<E>,
): MiddlewareHandler<E> {
  checkGroupSettings(options);
  return (c, next) => {
    const exchange = exchangeOf(c);
    if (options.values) exchange.startOver();
    if (options.values && exchange.openedScope) throw groupValuesTooLate();
    exchange.group = nest(exchange.group, options as unknown as RouteGroupOptions);
    const arrival = exchange.beforeHandler();
    return arrival ? arrival.then(next) : next();
  };
}

/**
 * A handler or middleware that calls a method of a service from the request's scope.
 * @example hono.post('/orders', handler(Orders, 'create'));
 */
export function handler<I extends Id>(
  id: I & RegisteredIds<I>,
  method: MethodOf<ServiceOf<I>, (c: never, next: never) => unknown>,
): Handler;
/**
 * A handler or middleware made from services of the request's scope. Async ones are awaited.
 * @example hono.get('/me', handler([User], (user) => (c) => c.json(user)));
 */
export function handler<const D extends readonly Id[]>(
  deps: D & RegisteredIds<D[number]>,
  make: Callback<D, Handler>,
): Handler;
export function handler(target: unknown, how: unknown): unknown {
  const source = handlerSource(target, how);
  // It declares no `next`, since Hono's tools would then take it for middleware.
  const resolving: AnyHandler = (...args) => {
    const exchange = exchangeOf(args[0]);
    exchange.hasSeenHandler = true;
    let result: unknown;
    try {
      const made = handlerFor(source, exchange);
      result = typeof made === 'function' ? made(...args) : made.then((ready) => ready(...args));
    } catch (error) {
      throwForFramework(error);
    }
    if (!isThenable(result)) return result;
    // A timeout may answer for it, and must not end its scope.
    return exchange.track(Promise.resolve(result).catch(throwForFramework));
  };
  return resolving;
}

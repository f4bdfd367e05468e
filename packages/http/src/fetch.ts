import type { Scope } from '@interbubble/core';
import type { GivingValues, RegisteredScope } from '@interbubble/core/internal';
import { HandlerExchange } from './fetch/handler.js';
import { LazyScope } from './fetch/lazy-scope.js';
import { waitUntilIn } from './fetch/platform.js';
import { FetchServed } from './fetch/served.js';
import { misuse, type FetchSettings } from './options.js';
import { keepApp, Tenants, withoutApp, type ForTenants } from './tenants.js';

export { toFetch, type FetchEntry, type FetchWrapper } from './library/fetch.js';
export type { Closable } from './library/opener.js';

/** The options of `withScope`. */
export type WithScopeOptions<Incoming extends Request = Request> = FetchSettings<
  Incoming,
  Response
>;

/** The options of `withScope`, where a function chooses each request's app. */
export type TenantOptions<Incoming extends Request = Request> = ForTenants<
  WithScopeOptions<Incoming>,
  [Incoming]
>;

/**
 * Gives a function from `Request` to `Response` a scope for each call. It starts the app at the first.
 * @example export const POST = withScope({ app }, async (scope, request) => Response.json(await scope.get(Orders).list()));
 */
export function withScope<
  Incoming extends Request = Request,
  Rest extends unknown[] = [],
  A = unknown,
  Keys extends keyof WithScopeOptions = keyof WithScopeOptions,
>(
  options: GivingValues<WithScopeOptions<Incoming> | TenantOptions<Incoming>, A, Keys>,
  handler: (
    scope: RegisteredScope,
    request: Incoming,
    ...rest: Rest
  ) => Response | PromiseLike<Response>,
): (request: Incoming, ...rest: Rest) => Promise<Response>;
export function withScope<Incoming extends Request = Request, Rest extends unknown[] = []>(
  options: WithScopeOptions<Incoming> | TenantOptions<Incoming>,
  handler: (scope: Scope, request: Incoming, ...rest: Rest) => Response | PromiseLike<Response>,
): (request: Incoming, ...rest: Rest) => Promise<Response> {
  const only = new FetchServed(withoutApp(options), 'withScope');
  const tenants = Tenants.of(
    options.app,
    (app) => new FetchServed({ ...options, app }, 'withScope'),
  );
  if (typeof handler !== 'function')
    throw misuse('withScope() needs the handler as its second argument.');

  async function serve(
    served: FetchServed<Incoming>,
    request: Incoming,
    rest: Rest,
  ): Promise<Response> {
    const starting = served.start(() => waitUntilIn(rest));
    if (starting) await starting;
    const exchange = new HandlerExchange(served, request, rest);
    return exchange.handle(() => handler(new LazyScope(exchange), request, ...rest));
  }
  if (!tenants) return (request, ...rest) => serve(only, request, rest);
  return async (request, ...rest) => {
    const served = await tenants.servedFor(request);
    const letGo = keepApp(served);
    return serve(served, request, rest).finally(letGo);
  };
}

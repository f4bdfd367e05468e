import type { Scope } from '@interbubble/core';
import { FetchExchange } from './fetch/exchange.js';
import { LazyScope } from './fetch/lazy-scope.js';
import { waitUntilIn, type Bindings, type WaitUntil } from './fetch/platform.js';
import { FetchServed } from './fetch/served.js';
import { wantsWebSocket } from './fetch/web-sockets.js';
import { misuse, type FetchSettings } from './options.js';
import { forFramework } from './status.js';
import { keepApp, Tenants, withoutApp, type ForTenants } from './tenants.js';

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

class HandlerExchange<Incoming extends Request> extends FetchExchange<Incoming> {
  constructor(
    served: FetchServed<Incoming>,
    protected readonly raw: Incoming,
    private readonly rest: readonly unknown[],
  ) {
    super(served, raw);
  }

  protected get bindings(): Bindings | undefined {
    return this.rest[0] as Bindings | undefined;
  }

  /** There a handler that has upgraded its request returns nothing. */
  isUpgradedByBun(): boolean {
    return typeof this.bindings?.upgrade === 'function' && wantsWebSocket(this.raw);
  }

  /** Only the server's own listeners hear of the close, so they dispose the scope. */
  async keepForSocket(): Promise<never> {
    this.socketClosed = new Promise(() => {});
    await this.answer(new Response(null), undefined);
    return undefined as never;
  }

  protected waitUntil(): WaitUntil | undefined {
    return waitUntilIn(this.rest);
  }
}

/**
 * Gives a function from `Request` to `Response` a scope for each call. It starts the app at the first.
 * @example export const POST = withScope({ app }, async (scope, request) => Response.json(await scope.get(Orders).list()));
 */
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
    const call = (): Response | PromiseLike<Response> =>
      handler(new LazyScope(exchange), request, ...rest);
    let response: Response;
    try {
      // The host's own API must find the link, whoever asks first.
      if (options.host) void exchange.scope;
      const arrival = exchange.beforeHandler();
      if (arrival) await arrival;
      response = await (exchange.usesCurrent ? exchange.enter(call) : call());
      if (response === undefined && exchange.isUpgradedByBun())
        return await exchange.keepForSocket();
      if (typeof response?.status !== 'number')
        throw misuse('The handler of withScope() must return a Response.');
    } catch (error) {
      return exchange.fail(forFramework(error));
    }
    return exchange.answer(response, undefined);
  }
  if (!tenants) return (request, ...rest) => serve(only, request, rest);
  return async (request, ...rest) => {
    const served = await tenants.servedFor(request);
    const letGo = keepApp(served);
    return serve(served, request, rest).finally(letGo);
  };
}

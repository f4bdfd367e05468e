import type { AnyLibrary, CopyNames, CopyOptions, LateArguments, Renamed } from '@interbubble/core';
import {
  BUILD,
  planOf,
  withCopies,
  type Plan,
  type RunningLibrary,
} from '@interbubble/core/internal';
import { routeOf, type Route } from '../call/call.js';
import { HandlerExchange } from '../fetch/handler.js';
import { sharedStart, waitUntilIn } from '../fetch/platform.js';
import { publicMessageOf, statusOf } from '../status.js';
import { FetchLibrary, FetchPassage } from './fetch-passage.js';
import { Opener, type Closable } from './opener.js';

/** A started library for Fetch handlers. It starts at the first request. */
export interface FetchWrapper<Services, RouteOptions> extends Closable<unknown[]> {
  /** Gives a handler the library's services, and runs the hook before it. `false` skips the hook. */
  <Incoming extends Request = Request, Rest extends unknown[] = []>(
    handler: (
      services: Services,
      request: Incoming,
      ...rest: Rest
    ) => Response | PromiseLike<Response>,
    routeOptions?: RouteOptions | false,
  ): (request: Incoming, ...rest: Rest) => Promise<Response>;
}

/** What `toFetch` gives. */
export interface FetchEntry<Options, Services, RouteOptions> {
  <Context extends unknown[] = [request: Request]>(
    ...options: LateArguments<Options, Context>
  ): FetchWrapper<Services, RouteOptions>;
  /** The same entry point for a second copy, which exposes only these services, under these names. */
  as<const Names extends CopyNames<Services>>(
    names: Names,
    options?: CopyOptions,
  ): FetchEntry<Options, Renamed<Services, Names>, RouteOptions>;
}

/**
 * A library's entry point for functions from `Request` to `Response`, as in Next.js, SvelteKit and Workers.
 * @example export const limits = toFetch(library);
 */
export function toFetch<Options, Services, RouteOptions = unknown>(
  library: AnyLibrary<Options, Services, RouteOptions>,
): FetchEntry<Options, Services, RouteOptions> {
  return withCopies(
    planOf(library, 'toFetch', { hasContainer: false }),
    (plan) => (given: unknown) => wrapperOf(plan, given),
  );
}

type Handler = (
  services: object,
  request: Request,
  ...rest: unknown[]
) => Response | PromiseLike<Response>;

function wrapperOf(plan: Plan, given: unknown): object {
  const open = (running: RunningLibrary): FetchLibrary<Request> =>
    new FetchLibrary(running, (request: Request) => request);
  const opener = new Opener(plan, given, open, (library, options) => library.close(options));
  function wrap(handler: Handler, routeOptions?: unknown): unknown {
    if (typeof handler !== 'function')
      throw new TypeError(`${plan.name} needs a handler: (services, request) => response.`);
    const route = routeOf(plan, routeOptions);
    return async (request: Request, ...rest: unknown[]): Promise<Response> => {
      const library =
        opener.open ?? (await sharedStart(opener.start([request, ...rest]), waitUntilIn(rest)));
      return serve(library, handler, route, request, rest).finally(library.running.keep());
    };
  }
  return Object.assign(wrap, opener.closable);
}

async function serve(
  library: FetchLibrary<Request>,
  handler: Handler,
  route: Route,
  request: Request,
  rest: unknown[],
): Promise<Response> {
  const exchange =
    BUILD.keepsRequests && library.served
      ? new HandlerExchange(library.served, request, rest)
      : undefined;
  const site = { raw: request, bindings: rest[0], waitUntil: () => waitUntilIn(rest) };
  const passage = new FetchPassage(library.running, exchange, request, site);

  async function respond(): Promise<Response> {
    try {
      const answer = await passage.runHook(route);
      if (answer) return answer;
      await passage.services.prepare();
    } catch (error) {
      const status = statusOf(error);
      if (!status) throw error;
      passage.encounter?.fail(error);
      exchange?.verdict.fail(error);
      return new Response(status === 304 ? null : publicMessageOf(error), { status });
    }
    return handler(passage.services.byName(), request, ...rest);
  }
  // A handler that Bun has upgraded gives nothing.
  const withHeaders = async (): Promise<Response> => {
    const response = await respond();
    return response && passage.encounter ? passage.encounter.withHeaders(response) : response;
  };
  try {
    const response = await (exchange ? exchange.handle(withHeaders) : withHeaders());
    library.keepWhileSent(exchange, response);
    passage.encounter?.answered(response?.status);
    return response;
  } catch (error) {
    passage.encounter?.fail(error);
    passage.encounter?.answered(undefined);
    throw error;
  }
}

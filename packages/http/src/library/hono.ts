import type { CopyNames, CopyOptions, LateArguments, Renamed } from '@interbubble/core';
import {
  BUILD,
  nameTaken,
  planOf,
  withCopies,
  type AnyLibrary,
  type Exposed,
  type Plan,
  type RunningLibrary,
} from '@interbubble/core/internal';
import type { Context, Env, MiddlewareHandler, Next } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { routeOf, type Route } from '../call/call.js';
import type { FetchSite } from '../call/on-fetch.js';
import { sharedStart, type WaitUntil } from '../fetch/platform.js';
import { HonoExchange, replaceResponse, waitUntilOf } from '../hono/exchange.js';
import { asThrown, publicMessageOf, statusOf } from '../status.js';
import { FetchLibrary, FetchPassage } from './fetch-passage.js';
import { Opener, type Closable } from './opener.js';
import { named, type WithRoutes } from './passage.js';

/** On a request's context: the library that has set each variable. Other installed copies read it too. */
const OWNERS = Symbol.for('interbubble.libraries');

/** What `toHono` gives. */
export interface HonoEntry<Options, Services extends object, RouteOptions> {
  <E extends Env = Env>(
    ...options: LateArguments<Options, [c: Context<E>]>
  ): MiddlewareHandler<{ Variables: Services }> &
    Closable<[c: { readonly env?: unknown }]> &
    WithRoutes<MiddlewareHandler<{ Variables: Services }>, RouteOptions>;
  /** The same entry point for a second copy, which exposes only these services, under these names. */
  as<const Names extends CopyNames<Services>>(
    names: Names,
    options?: CopyOptions,
  ): HonoEntry<Options, Renamed<Services, Names>, RouteOptions>;
}

/**
 * A library's entry point for Hono: middleware that sets its services as variables, types them, and runs its hook.
 * @example export const flags = toHono(library);
 */
export function toHono<Options, Services extends object, RouteOptions = unknown>(
  library: AnyLibrary<Options, Services, RouteOptions>,
): HonoEntry<Options, Services, RouteOptions> {
  return withCopies(
    planOf(library, 'toHono', { hasContainer: false }),
    (plan) => (given: unknown) => middlewareOf(plan, given),
  );
}

function middlewareOf(plan: Plan, given: unknown): object {
  const open = (running: RunningLibrary): FetchLibrary<Context> =>
    new FetchLibrary(running, (c: Context) => c.req.raw);
  const opener = new Opener(plan, given, open, (library, options) => library.close(options));
  const key = Symbol(plan.name);

  /** `route` is absent for the app-wide middleware. */
  function handlerFor(route: Route): MiddlewareHandler {
    function pass(library: FetchLibrary<Context>, c: Context, next: Next): Promise<void> {
      const known = (c as { [key]?: FetchPassage })[key];
      if (known) return route ? proceed(known, c, route, next) : next();
      claim(c, plan);
      const exchange =
        BUILD.keepsRequests && library.served ? new HonoExchange(library.served, c) : undefined;
      const passage = new FetchPassage(library.running, exchange, c, siteOf(c));
      Object.assign(c, { [key]: passage });
      const rest = (): Promise<void> => proceed(passage, c, route, next, plan.exposed);
      return exchange || plan.hook ? serve(library, passage, exchange, c, rest) : rest();
    }
    return named(plan, (c, next) =>
      opener.open
        ? pass(opener.open, c, next)
        : sharedStart(opener.start([c]), waitUntilOf(c)).then((library) => pass(library, c, next)),
    );
  }
  return Object.assign(handlerFor(undefined), opener.closable, {
    route: (options: unknown) => handlerFor(routeOf(plan, options)),
  });
}

function siteOf(c: Context): FetchSite & { waitUntil(): WaitUntil | undefined } {
  return {
    raw: c.req.raw,
    bindings: c.env,
    keptBody: () => (c.req.bodyCache.arrayBuffer ? c.req.arrayBuffer() : undefined),
    waitUntil: () => waitUntilOf(c),
  };
}

/** Runs the hook and then, unless that has answered, the rest of the request. */
async function proceed(
  passage: FetchPassage,
  c: Context,
  route: Route,
  next: Next,
  exposed: readonly Exposed[] = [],
): Promise<void> {
  try {
    const result = passage.runHook(route);
    const answer = result && (await result);
    if (answer) return void (c.res = answer);
  } catch (error) {
    throw forHono(error);
  }
  if (exposed.some(({ isAsync }) => isAsync)) await passage.services.prepare();
  // Hono copies its variables, so none can be built when it is first read.
  for (const one of exposed) c.set(one.name, passage.services.get(one));
  await next();
}

/** Hono takes a status only from its own exception. */
function forHono(error: unknown): Error {
  const status = statusOf(error);
  if (!status || 'getResponse' in (error as object)) return asThrown(error);
  return new HTTPException(status as 400, { message: publicMessageOf(error), cause: error });
}

async function serve(
  library: FetchLibrary<Context>,
  passage: FetchPassage,
  exchange: HonoExchange | undefined,
  c: Context,
  rest: () => Promise<void>,
): Promise<void> {
  const letGo = library.running.keep();
  try {
    await (exchange ? exchange.around(rest) : rest());
    const { encounter } = passage;
    if (c.error) encounter?.fail(c.error);
    if (!c.finalized) return encounter?.answered(500);
    if (encounter?.headers) replaceResponse(c, encounter.withHeaders(c.res));
    library.keepWhileSent(exchange, c.res);
    encounter?.answered(c.res.status);
  } catch (error) {
    const { encounter } = passage;
    // The error handler answers after us, and Hono gives its response the headers of this one.
    if (encounter?.headers) encounter.withHeaders(c.res);
    encounter?.fail(error);
    encounter?.answered(statusOf(error) ?? 500);
    throw error;
  } finally {
    letGo();
  }
}

/** A variable that the same library has set gives way, as for a route with options of its own. */
function claim(c: Context, plan: Plan): void {
  if (plan.exposed.length === 0) return;
  const owners = ((c as { [OWNERS]?: Map<string, { readonly name: string }> })[OWNERS] ??=
    new Map());
  for (const { name } of plan.exposed) {
    const holder =
      (owners.get(name) as Plan | undefined)?.name ??
      (c.get(name) === undefined ? undefined : 'the context');
    if (holder !== undefined && holder !== plan.name)
      throw nameTaken(plan.name, `"${name}"`, holder);
    owners.set(name, plan);
  }
}

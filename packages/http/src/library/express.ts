import { IncomingMessage } from 'node:http';
import type {
  CopyNames,
  CopyOptions,
  DisposeOptions,
  LateArguments,
  Renamed,
} from '@interbubble/core';
import {
  BUILD,
  leftOut,
  nameTaken,
  planOf,
  requestValues,
  withCopies,
  type AnyLibrary,
  type Plan,
  type RunningLibrary,
} from '@interbubble/core/internal';
import type { Request, RequestHandler, Response } from 'express';
import { routeOf, type HookResult, type Keeper, type Route } from '../call/call.js';
import { NodeEncounter, sendOnNode } from '../call/on-node.js';
import { Exchange } from '../exchange.js';
import {
  beginVisit,
  visitIn,
  type ExpressExchange,
  type ExpressVisit,
} from '../express/tracking.js';
import { Lifecycle } from '../lifecycle.js';
import { Served } from '../request-scope.js';
import { asThrown } from '../status.js';
import { fetchRequestOf } from './incoming.js';
import { Opener, type Closable } from './opener.js';
import { named, Passage, type WithRoutes } from './passage.js';

interface Open {
  readonly running: RunningLibrary;
  /** Absent if the library has only singletons, and so follows no request. */
  readonly lifecycle: Lifecycle<Request, Response> | undefined;
}

/** On each getter: the library that it belongs to. Other installed copies read it too. */
const OWNER = Symbol.for('interbubble.library');
type Getter = (() => unknown) & { [OWNER]?: { readonly name: string } };

/** What Node and Express give each request, at once or later. */
const TAKEN_NAMES =
  `accepts acceptsCharsets acceptsEncodings acceptsLanguages aborted app baseUrl body client complete cookies
  fresh get header host hostname httpVersion ip ips is method next originalUrl params path protocol query range rawHeaders res
  route secure socket stale subdomains upgrade url xhr`.split(/\s+/);

/** What `toExpress` gives. */
export interface ExpressEntry<Options, Services, RouteOptions> {
  (
    ...options: LateArguments<Options>
  ): RequestHandler & Closable & WithRoutes<RequestHandler, RouteOptions>;
  /** The same entry point for a second copy, which exposes only these services, under these names. */
  as<const Names extends CopyNames<Services>>(
    names: Names,
    options?: CopyOptions,
  ): ExpressEntry<Options, Renamed<Services, Names>, RouteOptions>;
}

/**
 * A library's entry point for Express: middleware that puts its services on the request, and runs its hook.
 * @example export const flags = toExpress(library);
 */
export function toExpress<Options, Services, RouteOptions = unknown>(
  library: AnyLibrary<Options, Services, RouteOptions>,
): ExpressEntry<Options, Services, RouteOptions> {
  return withCopies(
    planOf(library, 'toExpress', { hasContainer: false }),
    (plan) => (given: unknown) => middlewareOf(plan, given),
  );
}

function middlewareOf(plan: Plan, given: unknown): object {
  const taken = plan.exposed.find(
    ({ name }) => TAKEN_NAMES.includes(name) || name in IncomingMessage.prototype,
  );
  if (taken) throw nameTaken(plan.name, `"${taken.name}"`, 'the request');
  const opener = new Opener(plan, given, serve, close);
  const key = Symbol(plan.name);

  /** `route` is absent for the app-wide middleware. */
  function handlerFor(route: Route): RequestHandler {
    function pass(open: Open, request: Request, response: Response, next: Next): void {
      const holder = request as { [key]?: ExpressPassage };
      if (holder[key] && !route) return next();
      (holder[key] ??= new ExpressPassage(open, request, response)).run(route, next);
    }
    return named(plan, (request, response, next) => {
      if (opener.open) pass(opener.open, request, response, next);
      else
        opener
          .start()
          .then((open) => pass(open, request, response, next))
          .catch(next);
    });
  }
  return Object.assign(handlerFor(undefined), opener.closable, {
    route: (options: unknown) => handlerFor(routeOf(plan, options)),
  });
}

type Next = (error?: unknown) => void;

class ExpressPassage extends Passage<NodeEncounter> {
  readonly #exchange: ExpressExchange | undefined;

  constructor(
    { running, lifecycle }: Open,
    private readonly request: Request,
    private readonly response: Response,
  ) {
    refuseTakenNames(request, running.plan);
    const exchange =
      BUILD.keepsRequests && lifecycle
        ? new Exchange(lifecycle, visitOf(request, response), request, response)
        : undefined;
    super(running, exchange);
    this.#exchange = exchange;
    for (const one of running.plan.exposed) {
      const get = Object.assign(() => this.services.get(one), { [OWNER]: running.plan });
      const set = (value: unknown): void => replace(request, one.name, value);
      Object.defineProperty(request, one.name, { configurable: true, get, set });
    }
  }

  run(route: Route, next: Next): void {
    const exchange = this.#exchange;
    const enter = <T>(code: () => T): T => (exchange?.usesCurrent ? exchange.enter(code) : code());
    const fail = (error: unknown): void => {
      exchange?.visit.verdict.fail(error);
      next(asThrown(error));
    };
    let result: HookResult;
    try {
      result = enter(() => this.runHook(route));
    } catch (error) {
      return fail(error);
    }
    if (!result && !this.running.plan.exposed.some(({ isAsync }) => isAsync)) return enter(next);
    exchange?.visit.begin('hook');
    this.#finish(result)
      .finally(() => exchange?.visit.finish('hook'))
      .then((goesOn) => goesOn && enter(next), fail);
  }

  protected meet(): NodeEncounter {
    return BUILD.keepsOnRequest
      ? encounterOf(this.request, this.response, this)
      : leftOut('onRequest');
  }

  /** Gives whether the request goes on. */
  async #finish(result: HookResult): Promise<boolean> {
    const answer = await result;
    await (BUILD.keepsOnRequest && answer
      ? sendOnNode(answer, this.response)
      : this.services.prepare());
    return !answer;
  }
}

function encounterOf(request: Request, response: Response, keeper: Keeper): NodeEncounter {
  return new NodeEncounter(request, response, keeper, () => {
    // Express tells nobody of a handler's error, so only this needs its layers to be followed.
    const visit = visitOf(request, response);
    return () => (visit.errors > 0 ? { error: visit.lastError } : undefined);
  });
}

const visitOf = (request: Request, response: Response): ExpressVisit =>
  visitIn(request) ?? beginVisit(request, response, request.app);

function serve(running: RunningLibrary): Open {
  return BUILD.keepsRequests && running.plan.followsRequests
    ? follow(running)
    : { running, lifecycle: undefined };
}

function follow(running: RunningLibrary): Open {
  const { plan, app, reword } = running;
  const values = (request: Request): ReturnType<typeof requestValues> =>
    requestValues(plan, () => fetchRequestOf(request));
  return {
    running,
    lifecycle: new Lifecycle(new Served({ app, values }, (error) => console.error(reword(error)))),
  };
}

async function close({ running, lifecycle }: Open, options: DisposeOptions): Promise<void> {
  if (!lifecycle) return running.dispose(options);
  if (options.signal) lifecycle.limit(options.signal);
  await lifecycle.stop().catch((error: unknown) => Promise.reject(running.reword(error) as Error));
}

/** A name that the same library has put there gives way, as for a route with options of its own. */
function refuseTakenNames(request: Request, plan: Plan): void {
  for (const { name } of plan.exposed) {
    if (!(name in request)) continue;
    const holder = (Object.getOwnPropertyDescriptor(request, name)?.get as Getter | undefined)?.[
      OWNER
    ];
    if (holder?.name !== plan.name)
      throw nameTaken(plan.name, `"${name}"`, holder?.name ?? 'the request');
  }
}

/** As a test's middleware does. */
function replace(request: Request, name: string, value: unknown): void {
  Object.defineProperty(request, name, { value, configurable: true, writable: true });
}

// Follows the code of a request, by wrapping the two methods through which Express's router calls a
// layer. Requests with no visit pass straight on. docs/reference/patches.md says why no public way will do.
import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { unsupported } from '@interbubble/core/internal';
import type { Request, Response } from 'express';
import type { Exchange } from '../exchange.js';
import type { AnyHandler } from '../handlers.js';
import { forFramework } from '../status.js';
import { isThenable } from '../thenable.js';
import { onClose } from '../visit/connection.js';
import { Awaited, isPlainPromise, lookingLike, start } from '../visit/run.js';
import { Visit, type Kind } from '../visit/visit.js';
import { areLayersFollowed } from './probe.js';

export type ExpressExchange = Exchange<Request, Response>;
type Next = ((error?: unknown) => void) & { [STAND_IN]?: StandIn };
/** What layers get for one router's or route's `next`. It leads back to the app that this is in. */
type StandIn = Next & { exchange: ExpressExchange | undefined };

interface Layer {
  readonly handle: AnyHandler & { readonly stack?: unknown };
  readonly route?: unknown;
}

interface Layers {
  readonly stack?: readonly Layer[];
}

const STAND_IN = Symbol('interbubble next');
// In a `WeakMap`, each request would outlive several collections.
const VISIT = Symbol('interbubble visit');

export class ExpressVisit extends Visit {
  /** The scope that `request.scope` means right now. */
  exchange: ExpressExchange | undefined;
  /** The `next` of the layer that was entered last. */
  next: Next | undefined;
  /** What `request.route` gives. */
  route: Layers | undefined;
  hasMetRoute = false;
  /** A route has passed the request on, so its handlers no longer answer for it. */
  hasLeftRoute = false;
  /** How often an error was passed on. */
  errors = 0;
  /** The failure has written nothing, so it is forgotten if error middleware gets over it. */
  mayRecover = false;

  /** The error that was passed on last. */
  lastError: unknown;
  /** Set if the request has met a router whose layers cannot be followed. */
  refusal: Error | undefined;

  refuse(error: unknown): void {
    if (this.next) this.next(error || new Error('The commit failed.'));
    else this.response.end();
  }

  /** Express destroys the socket for an error that follows an answer, which it takes for sent. */
  shield(): () => void {
    const { socket } = this.response;
    if (!socket) return () => {};
    const { destroy } = socket;
    let isDoomed = false;
    // Node destroys a socket in the same way once its client has closed it.
    socket.destroy = (error?: Error) =>
      error || !socket.writable ? destroy.call(socket, error) : ((isDoomed = true), socket);
    return () => {
      socket.destroy = destroy;
      if (!isDoomed) return;
      // After a failed commit, the error's answer is still to come.
      if (this.response.writableFinished) socket.destroySoon();
      else onClose(this.response, () => socket.destroySoon());
    };
  }
}

export const visitIn = (request: unknown): ExpressVisit | undefined =>
  (request as { [VISIT]?: ExpressVisit } | undefined)?.[VISIT];

/** A route may come from another copy of the router. One pair of accessors keeps all requests of one shape. */
const ROUTE = {
  configurable: true,
  get(this: Request): unknown {
    return visitIn(this)!.route;
  },
  set(this: Request, matched: Layers | undefined): void {
    const visit = visitIn(this)!;
    trackLayersOf((visit.route = matched), visit);
  },
};

/** `app` is the Express app whose router is about to run, or is running. */
export function beginVisit(request: Request, response: Response, app: unknown): ExpressVisit {
  const visit = newVisit(request, response);
  const routers = app as { _router?: Layers; router?: Layers } | undefined;
  trackLayersOf(routers?._router ?? routers?.router, visit);
  visit.route = request.route as Layers | undefined;
  Object.defineProperty(request, 'route', ROUTE);
  response.on('pipe', (source: Readable) => visit.follow(source));
  return visit;
}

/** Makes `exchange` the request's, in this router from here on. */
export function switchTo(visit: ExpressVisit, exchange: ExpressExchange, next: Next): void {
  visit.exchange = exchange;
  const standIn = standInFor(visit, next, false);
  standIn.exchange = exchange;
  visit.next = standIn;
}

/** There is one for each `next`, and `request.next` is the same function, as it is without us. */
function standInFor(visit: ExpressVisit, native: Next, isOfRoute: boolean): StandIn {
  const known = native[STAND_IN];
  if (known) return known;
  function next(error?: unknown): void {
    visit.exchange = standIn.exchange ?? visit.exchange;
    if (isOfRoute) visit.hasLeftRoute = true;
    const isError = error && error !== 'route' && error !== 'router';
    const meant = isError ? forFramework(error) : error;
    if (isError) noteError(visit, meant, isOfRoute);
    // A pool may call back in another request's context, and `param` callbacks are no layers.
    return visit.usesCurrent ? visit.enter(() => native(meant)) : native(meant);
  }
  const standIn: StandIn = Object.assign(next, { exchange: visit.exchange });
  return (native[STAND_IN] = standIn[STAND_IN] = standIn);
}

function noteError(visit: ExpressVisit, error: unknown, isOfRoute: boolean): void {
  const { verdict } = visit;
  visit.errors++;
  visit.lastError = error;
  if (!verdict.failure) visit.mayRecover = !isOfRoute || !verdict.hasUncommitted;
  verdict.fail(error);
  if (!visit.hasHandlers || visit.hasLeftRoute) return;
  // As a timeout's middleware does.
  visit.mayRecover = false;
  verdict.doom(error);
}

/** By the prototype of a router's layers, whether they can be followed. */
const probed = new WeakMap<object, boolean>();

/** Any router or route leads to the class of all layers. */
function trackLayersOf(router: Layers | undefined, visit: ExpressVisit): void {
  const layer = router?.stack?.[0];
  if (!layer) return;
  const methods = Object.getPrototypeOf(layer) as Record<string, AnyHandler | undefined>;
  if (!probed.has(methods)) {
    for (const name of ['handleRequest', 'handleError', 'handle_request', 'handle_error']) {
      const native = methods[name];
      if (native) methods[name] = trackMethod(native, !name.includes('_'));
    }
    probed.set(
      methods,
      areLayersFollowed(router, layer, (response) => newVisit(response.req, response)),
    );
  }
  if (probed.get(methods)) return;
  visit.refusal ??= unsupported('Express', '4.21 or later, or 5');
  visit.verdict.doom(visit.refusal);
}

function newVisit(request: object, response: ServerResponse): ExpressVisit {
  const visit = new ExpressVisit(response);
  Object.defineProperty(request, VISIT, { value: visit, configurable: true });
  return visit;
}

/** Express 5 `awaits` what a layer returns, and Express 4 ignores it. */
function trackMethod(native: AnyHandler, awaits: boolean): AnyHandler {
  return lookingLike(native, function (...args) {
    const request = args.at(-3) as Request;
    const visit = visitIn(request);
    if (!visit) return native.apply(this, args);
    const layer = this as Layer;
    // Only a layer inside a route has a `method`.
    const isInRoute = 'method' in layer;
    const given = args.pop() as Next;
    const next = standInFor(visit, given, isInRoute);
    if (request.next === given) request.next = next;
    args.push(next);
    // Middleware that came before ours, such as a timeout, has the router's own `next`.
    if (args.length === 4 && args[0] !== visit.lastError) noteError(visit, args[0], isInRoute);
    if (layer.route || layer.handle.stack) return native.apply(layer, args);
    if (visit.commits)
      prepareForAnswer(visit, args.length === 3 && layer.handle.length <= 3, isInRoute);
    visit.next = next;
    return native.apply(twinOf(layer, awaits), args);
  });
}

function prepareForAnswer(visit: ExpressVisit, isRegular: boolean, isInRoute: boolean): void {
  visit.raiseGate();
  if (!isRegular) return;
  if (visit.mayRecover) visit.verdict.failure = undefined;
  visit.mayRecover = false;
  if (!visit.hasMetRoute) visit.earlierHeaders = visit.response.getHeaders();
  visit.hasMetRoute ||= isInRoute;
}

const twins = new WeakMap<Layer, { readonly handle: unknown; readonly twin: Layer }>();

/** The layer itself stays as it is, for tools that list an app's routes. */
function twinOf(layer: Layer, awaits: boolean): Layer {
  const { handle } = layer;
  const known = twins.get(layer);
  if (known?.handle === handle) return known.twin;

  const kind = 'method' in layer && handle.length <= 3 ? 'handler' : 'hook';
  const tracked = lookingLike(handle, (...args) => {
    const visit = visitIn(args.at(-3))!;
    // One that takes `next` may be the login that the values are about to read.
    const arrival =
      kind === 'hook'
        ? undefined
        : handle.length < 3
          ? visit.exchange?.beforeHandler()
          : visit.exchange?.afterHandler();
    if (arrival)
      return runAfter(
        visit,
        arrival.then(() => handle),
        args,
      );
    if (args.length < 4) return runPiece(visit, kind, handle, args, awaits);
    visit.verdict.isHandlingError = true;
    try {
      return runPiece(visit, kind, handle, args, awaits);
    } finally {
      visit.verdict.isHandlingError = false;
    }
  });
  // A tracer may mark its wrappers, and the router reads those marks.
  const twin = Object.create(layer, { handle: { value: Object.assign(tracked, handle) } }) as Layer;
  twins.set(layer, { handle, twin });
  return twin;
}

/** The result is the piece's own. */
export function runPiece(
  visit: ExpressVisit,
  kind: Kind,
  piece: AnyHandler,
  args: unknown[],
  awaits: boolean,
  isFollowedByLayer = false,
): unknown {
  if (kind === 'handler') visit.hasLeftRoute = false;
  const result = start(visit, kind, piece, undefined, args);
  if (isPlainPromise(result)) {
    const { errors } = visit;
    result.then(
      () => visit.finish(kind),
      (error: unknown) => {
        visit.finish(kind);
        // Listening has marked it as handled. If nothing else has passed it on, it was not.
        if (!awaits && !isFollowedByLayer)
          setImmediate(() => visit.errors === errors && void Promise.reject(error));
      },
    );
  } else if (awaits && isThenable(result)) {
    return new Awaited(visit, kind, result);
  } else {
    visit.finish(kind);
  }
  return result;
}

/** Calls a handler once it is ready. Express 4 would ignore this promise, so its failure is passed on. */
export function runAfter(
  visit: ExpressVisit,
  ready: Promise<AnyHandler>,
  args: unknown[],
): Promise<void> {
  const next = args[2] as Next;
  visit.hasLeftRoute = false;
  visit.begin('handler');
  return ready
    .then(async (handler) => {
      const result = visit.enter(() => handler(...args));
      if (isPlainPromise(result)) await result;
    })
    .then(
      () => visit.finish('handler'),
      (error: unknown) => (visit.finish('handler'), next(error || new Error('Rejected promise'))),
    );
}

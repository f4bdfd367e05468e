// Follows the code of a request. Express tells nobody when a handler or middleware ends, so the two
// methods through which its router calls them are wrapped. Requests with no scope pass straight on.
import type { Request, Response } from 'express';
import type { Exchange } from '../exchange.js';
import type { AnyHandler } from '../handlers.js';
import { forFramework } from '../status.js';

export type ExpressExchange = Exchange<Request, Response>;
export const exchanges = new WeakMap<object, ExpressExchange>();

type Next = (error?: unknown) => void;

interface Layer {
  readonly handle: AnyHandler & { readonly stack?: unknown; readonly handle?: unknown };
  readonly route?: unknown;
}

export interface Layers {
  readonly stack?: readonly Layer[];
}

const hooked = new WeakSet<object>();

/** Any router or route leads to the class of all layers. */
export function trackLayersOf(router: Layers | undefined): void {
  const [layer] = router?.stack ?? [];
  if (!layer) return;
  const methods = Object.getPrototypeOf(layer) as Record<string, AnyHandler | undefined>;
  if (hooked.has(methods)) return;
  hooked.add(methods);

  for (const name of ['handleRequest', 'handleError', 'handle_request', 'handle_error']) {
    const native = methods[name];
    if (!native) continue;
    methods[name] = function (...args) {
      const request = args.at(-3) as object;
      const exchange = exchanges.get(request);
      if (!exchange) return native.apply(this, args);
      const layer = this as Layer;
      const next = args.pop() as Next;
      const isNesting = nests(layer);
      args.push((error: unknown) => {
        // What a sub-app's own `interbubble()` gave ends where the sub-app does.
        if (isNesting) exchanges.set(request, exchange);
        next(error && forFramework(error));
      });
      return native.apply(isNesting || layer.route ? layer : trackedTwin(layer), args);
    };
  }
}

function nests({ handle }: Layer): boolean {
  return !!handle.stack || !!handle.handle || handle.name === 'mounted_app';
}

const twins = new WeakMap<Layer, { readonly handle: unknown; readonly twin: Layer }>();

/** The layer itself stays as it is, for tools that list an app's routes. */
function trackedTwin(layer: Layer): Layer {
  const { handle } = layer;
  const known = twins.get(layer);
  if (known?.handle === handle) return known.twin;

  // Only a layer inside a route has a `method`.
  const isHandler = 'method' in layer && handle.length <= 3;
  const call = (exchange: ExpressExchange, args: unknown[]): unknown =>
    isHandler ? runHandler(exchange, handle, args) : exchange.runHook(() => handle(...args));
  const tracked: AnyHandler = (...args) => call(exchanges.get(args.at(-3) as object)!, args);
  // Express tells an error handler by its number of parameters.
  Object.defineProperties(tracked, {
    length: { value: handle.length },
    name: { value: handle.name },
  });
  const twin = Object.create(layer, { handle: { value: tracked } }) as Layer;
  twins.set(layer, { handle, twin });
  return twin;
}

export function runHandler(
  exchange: ExpressExchange,
  handler: AnyHandler,
  args: unknown[],
): unknown {
  function call(): unknown {
    if (handler.length > 2) exchange.mayPassOn();
    return handler(...args);
  }
  const { arrival } = exchange;
  if (!arrival) return exchange.run(call);
  const answer = exchange.run(() => arrival.then(call));
  return passFailureOn(answer, args);
}

/** Express 4 ignores a rejected promise, so one that the handler's author did not write is caught. */
export function passFailureOn(answer: unknown, args: unknown[]): Promise<unknown> {
  const next = args[2] as Next;
  return Promise.resolve(answer).catch((error: unknown) =>
    next(error || new Error('Rejected promise')),
  );
}

// Tries, once for each copy of the router, whether a visit sees its layers run and fail.
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { Visit } from '../visit/visit.js';

type Dispatch = (request: unknown, response: unknown, done: () => void) => void;
type LayerClass = new (path: string, options: object, handle: unknown) => object;

/** `router` is a router or a route, and `layer` is one of its layers. Neither is changed. */
export function areLayersFollowed(
  router: object,
  layer: object,
  visitFor: (response: ServerResponse) => Visit,
): boolean {
  const request = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/' });
  const response = new ServerResponse(request);
  const visit = visitFor(response);
  const error = new Error('Interbubble is probing the router.');
  const seen: boolean[] = [];
  function fail(): never {
    seen.push(visit.isRunningCode);
    throw error;
  }
  function handleError(
    _error: unknown,
    _request: unknown,
    _response: unknown,
    _next: unknown,
  ): void {
    seen.push(visit.isRunningCode && visit.verdict.failure?.error === error);
  }
  try {
    const Layer = layer.constructor as LayerClass;
    const stack = [fail, handleError].map((handle) => new Layer('/', { end: false }, handle));
    const copy = Object.create(router, { stack: { value: stack } }) as Record<string, Dispatch>;
    (copy.dispatch ?? copy.handle)!.call(copy, request, response, () => {});
  } catch {
    return false;
  }
  return seen.length === 2 && seen.every(Boolean);
}

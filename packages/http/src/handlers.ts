import { formatId, isInterbubbleError, type Id, type Scope } from '@interbubble/core';
import { isId } from '@interbubble/core/internal';
import { misuse } from './options.js';

export type AnyHandler = (this: unknown, ...args: unknown[]) => unknown;

/** The names of the methods of `Service` that fit `Handler`. */
export type MethodOf<Service, Handler> = unknown extends Service
  ? string | symbol
  : { [K in keyof Service]: Service[K] extends Handler ? K : never }[keyof Service];

/** Makes the handler for one request. Async values are awaited even if no service needs them. */
export function handlerFor(
  source: (scope: Scope) => AnyHandler | Promise<AnyHandler>,
  exchange: { readonly scope: Scope; readonly arrival: Promise<unknown> | undefined },
): AnyHandler | Promise<AnyHandler> {
  const { scope } = exchange;
  return exchange.arrival ? exchange.arrival.then(() => source(scope)) : source(scope);
}

/** Turns the arguments of `handler()` into a function that makes the handler for one scope. */
export function handlerSource(
  target: unknown,
  how: unknown,
): (scope: Scope) => AnyHandler | Promise<AnyHandler> {
  if (isId(target) && (typeof how === 'string' || typeof how === 'symbol')) {
    return sourceOver([target], (service) => {
      const method = (service as Record<PropertyKey, unknown> | undefined)?.[how];
      if (typeof method === 'function') return method.bind(service);
      throw misuse(
        `The service ${formatId(target)} has no method ${formatId(how)}.\nCorrect the name in handler().`,
      );
    });
  }
  if (Array.isArray(target) && [...target].every(isId) && typeof how === 'function') {
    return sourceOver(target, how as (...services: unknown[]) => unknown);
  }
  throw misuse(
    'handler() takes (id, "method") or ([...ids], (...services) => handler).\nIf an id is undefined, look for a circular import.',
  );
}

function sourceOver(
  ids: readonly Id[],
  make: (...services: unknown[]) => unknown,
): (scope: Scope) => AnyHandler | Promise<AnyHandler> {
  // Most handlers need nothing async, and stay synchronous. The others are learnt on first use.
  const awaited = new Set<Id>();

  function complete(services: unknown[]): AnyHandler {
    const handler = make(...services);
    if (typeof handler === 'function') return handler as AnyHandler;
    throw misuse(
      'The function given to handler() must return the handler.\nWrite (...services) => (request, response) => ….',
    );
  }

  function collect(scope: Scope, services: unknown[]): AnyHandler | Promise<AnyHandler> {
    while (services.length < ids.length) {
      const id = ids[services.length]!;
      if (awaited.size && awaited.has(id)) {
        return scope.getAsync(id).then((service) => collect(scope, [...services, service]));
      }
      try {
        services.push(scope.get(id));
      } catch (error) {
        if (!isInterbubbleError(error) || error.code !== 'NOT_STARTED') throw error;
        awaited.add(id);
      }
    }
    return complete(services);
  }

  return (scope) => collect(scope, []);
}

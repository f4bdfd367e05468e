import { formatId, type ContainerInterface, type Id } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { misuse, notFound } from './errors.js';
import { longForm, type ArgumentsOf, type ParameterList, type Signature } from './parameters.js';

type Callback<P extends readonly unknown[], R> = {
  call(...args: ArgumentsOf<P, unknown>): R;
}['call'] &
  NoInfer<(...args: ArgumentsOf<P, never>) => unknown>;

/**
 * A function with its parameters listed, for `call`. The function itself is not changed.
 * @example injected([Mailer, { name: 'to' }], (mailer, to: string) => mailer.send(to))
 */
export function injected<const P extends ParameterList, R>(
  parameters: P,
  callback: Callback<P, R>,
): ((...args: ArgumentsOf<P, unknown>) => R) & { readonly inject: P } {
  if (typeof callback !== 'function')
    throw misuse('injected() takes a list of parameters, then a function.');
  function listed(this: unknown, ...args: unknown[]): R {
    return Reflect.apply(callback, this, args) as R;
  }
  return Object.assign(Object.defineProperty(listed, 'name', { value: callback.name }), {
    inject: parameters,
  });
}

export interface Callee extends Signature {
  call(args: unknown[]): unknown;
}

/** What a function or class needs: its own `inject`, unless another list is given. */
export function signatureOf(
  code: { readonly length: number; readonly inject?: unknown },
  label: string,
  list: unknown = code.inject,
): Signature {
  if (list === undefined) return { label, parameters: [], unlisted: code.length };
  if (!Array.isArray(list)) throw misuse(`The inject of ${label} must be an array.`);
  const parameters = [...list].map((parameter, index) =>
    longForm(parameter, `inject[${index}] of ${label}`),
  );
  return { label, parameters };
}

function serviceOf(container: ContainerInterface, id: Id): unknown {
  if (!container.has(id)) throw notFound(id);
  return container.get(id);
}

function calleeOf(fn: unknown, self: unknown, label: string, listed?: unknown): Callee {
  if (typeof fn !== 'function')
    throw misuse(
      `Cannot call ${label}: it is not a function.\nTo call a method, pass [id, "method"].`,
    );
  return { ...signatureOf(fn, label, listed), call: (args) => Reflect.apply(fn, self, args) };
}

function methodOf(container: ContainerInterface, id: Id, name: string | symbol): Callee {
  const service = Object(serviceOf(container, id)) as Record<PropertyKey, unknown>;
  const label = `the method ${formatId(name)} of ${formatId(id)}`;
  const method = service[name];
  // A name may come from a route or a command line, so what every object inherits is not on offer.
  const builtIn = [Object.prototype, Function.prototype].some(
    (base) => Object.getOwnPropertyDescriptor(base, name)?.value === method,
  );
  if (typeof method !== 'function' || builtIn || name === 'constructor') {
    throw misuse(`The service ${formatId(id)} has no method ${formatId(name)}.`);
  }
  const { injectMethods = {} } = Object(service.constructor) as {
    injectMethods?: Record<PropertyKey, unknown>;
  };
  return calleeOf(
    method,
    service,
    label,
    Object.hasOwn(injectMethods, name) ? injectMethods[name] : undefined,
  );
}

/** Finds the function that a target of `call` stands for. */
export function findCallee(container: ContainerInterface, target: unknown): Callee {
  if (typeof target === 'function') {
    return calleeOf(
      target,
      undefined,
      target.name ? `the function ${target.name}` : 'the function',
    );
  }
  if (
    Array.isArray(target) &&
    target.length === 2 &&
    isId(target[0]) &&
    ['string', 'symbol'].includes(typeof target[1])
  ) {
    return methodOf(container, target[0], target[1] as string | symbol);
  }
  if (!isId(target))
    throw misuse('call() takes a function, an id, [id, "method"] or "id::method".');
  // An id may itself hold two colons, and then it wins.
  const split =
    typeof target === 'string' && !container.has(target) ? target.lastIndexOf('::') : -1;
  if (split > 0)
    return methodOf(
      container,
      (target as string).slice(0, split),
      (target as string).slice(split + 2),
    );
  return calleeOf(serviceOf(container, target), undefined, `the service ${formatId(target)}`);
}

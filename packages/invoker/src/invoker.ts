import {
  formatId,
  type ContainerInterface,
  type Id,
  type ServiceOf,
  type Token,
} from '@interbubble/contracts';
import { findCallee, signatureOf } from './callable.js';
import { assertContainer, misuse } from './errors.js';
import {
  longForm,
  resolveArguments,
  type ArgumentSource,
  type GivenArguments,
} from './parameters.js';

type AnyFunction = (...args: never[]) => unknown;
type ResultOf<F> = F extends (...args: never[]) => infer R ? R : unknown;
type MethodOf<S> = unknown extends S
  ? string | symbol
  : { [K in keyof S]: S[K] extends AnyFunction ? K : never }[keyof S];
type CallableId<I> =
  unknown extends ServiceOf<I> ? I : ServiceOf<I> extends AnyFunction ? I : never;
type Property<I> = I | { readonly id: I; readonly default?: unknown };
type Properties<T, P> = {
  readonly [K in keyof P]: K extends keyof T
    ? [ServiceOf<P[K] extends { readonly id: infer I } ? I : P[K], never>] extends [T[K]]
      ? P[K]
      : never
    : never;
};

/** The options of `createInvoker`. */
export interface InvokerOptions {
  /** Asked in order, after the given arguments and before the container. */
  readonly sources?: readonly ArgumentSource[];
}

/** Calls code with services. Errors that the code throws pass through unchanged. */
export interface Invoker {
  /** Calls a function, with the parameters that its `inject` lists. */
  call<R>(callback: (...args: never[]) => R, given?: GivenArguments): R;
  /** Calls a service's method, with the parameters that its class's `injectMethods` lists. */
  call<I extends Id, M extends MethodOf<ServiceOf<I>>>(
    method: readonly [id: I, name: M],
    given?: GivenArguments,
  ): M extends keyof ServiceOf<I> ? ResultOf<ServiceOf<I>[M]> : unknown;
  /** Calls a service that is a function, or a method written as `'id::method'`. */
  call<I extends Token<unknown> | string | symbol>(
    id: I & NoInfer<CallableId<I>>,
    given?: GivenArguments,
  ): ResultOf<ServiceOf<I>>;
  /** A new instance, with the parameters that the class's `inject` lists. It is yours to dispose. */
  make<T>(Class: new (...args: never[]) => T, given?: GivenArguments): T;
  /** Sets properties of an object to services. If one cannot be got, none is set. */
  injectInto<T extends object, const P extends Readonly<Record<PropertyKey, Property<Id>>>>(
    target: T,
    properties: P & NoInfer<Properties<T, P>>,
  ): T;
}

/**
 * An invoker over any container: an app, a scope, an adapter or a composite.
 * @example createInvoker(scope).call([Orders, 'place'], { sku: 'tea' })
 */
export function createInvoker(
  container: ContainerInterface,
  options: InvokerOptions = {},
): Invoker {
  assertContainer(container, 'createInvoker');
  const { sources = [], ...unknown } = Object(options) as InvokerOptions;
  if (
    Object.keys(unknown).length ||
    !Array.isArray(sources) ||
    !sources.every((source) => typeof source === 'function')
  ) {
    throw misuse('createInvoker() has one option, sources, which is a list of functions.');
  }

  return {
    call(target: unknown, given: GivenArguments = []): never {
      const callee = findCallee(container, target);
      return callee.call(resolveArguments(container, sources, callee, given)) as never;
    },
    make(Class, given = []) {
      if (typeof Class !== 'function')
        throw misuse('make() needs a class.\nIf it is undefined, look for a circular import.');
      const signature = signatureOf(Class, formatId(Class));
      return new Class(...(resolveArguments(container, sources, signature, given) as never[]));
    },
    injectInto(target, properties) {
      if (Object(target) !== target || Object(properties) !== properties) {
        throw misuse('injectInto() takes an object, then its properties, as { logger: Logger }.');
      }
      const keys = Reflect.ownKeys(properties);
      if (keys.includes('__proto__')) throw misuse('injectInto() does not set "__proto__".');
      const parameters = keys.map((key) => ({
        name: String(key),
        ...longForm(properties[key], `The property ${formatId(key)}`),
      }));
      const services = resolveArguments(
        container,
        sources,
        { label: 'the object', parameters },
        [],
      );
      keys.forEach(
        (key, index) => ((target as Record<PropertyKey, unknown>)[key] = services[index]),
      );
      return target;
    },
  };
}

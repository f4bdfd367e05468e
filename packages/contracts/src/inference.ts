import type { ContainerInterface, Token } from './contract.js';
import type {
  Current,
  CurrentOf,
  Deferred,
  Live,
  LiveOf,
  PerScope,
  ScopeValues,
  UnitOptions,
} from './definition.js';
import type { Refusal, Surely } from './wiring/facts.js';

/** The type of the service that an id names; `Untyped` for a plain string or a symbol. */
export type ServiceOf<I, Untyped = unknown> = I extends string
  ? '~service' extends keyof I
    ? unknown extends I['~service']
      ? Untyped
      : I['~service']
    : '~type' extends keyof I
      ? I extends Token<infer T>
        ? unknown extends T
          ? Untyped
          : T
        : Untyped
      : Untyped
  : I extends abstract new (...args: never[]) => infer T
    ? T
    : I extends PerScope<infer Ids>
      ? InScope<Ids>
      : I extends CurrentOf<infer Target>
        ? Current<ServiceOf<Target, Untyped>>
        : I extends LiveOf<infer List>
          ? Live<ServiceOf<List, Untyped> extends readonly (infer Item)[] ? Item : Untyped>
          : I extends Deferred
            ? ContainerInterface
            : Untyped;

/** The arguments that a list of dependencies gives. */
export type ServicesOf<D extends readonly unknown[], Untyped = unknown> = {
  -readonly [K in keyof D]: ServiceOf<D[K], Untyped>;
};

/**
 * A callback over dependencies. The method type lets an `unknown` parameter be annotated;
 * the function type keeps the typed parameters strict.
 */
export type Callback<D extends readonly unknown[], R> =
  | (Lenient<D, R> & NoInfer<<_>(...services: ServicesOf<D, never>) => unknown>)
  // Nothing is of this type. It gives the parameters their types, which two signatures do only under
  // `noImplicitAny`; the unused type parameter above keeps those two from trying.
  | (Lenient<D, R> & { readonly '~strict': never });

type Lenient<D extends readonly unknown[], R> = {
  create(...services: ForgottenDependency<D>): R;
}['create'];

/** The same as `ServicesOf`. The compiler shows this name only for a parameter that `deps` does not reach. */
type ForgottenDependency<D extends readonly unknown[]> = {
  -readonly [K in keyof D]: ServiceOf<D[K]>;
};

type Nevers<D extends readonly unknown[]> = { -readonly [K in keyof D]: never };

type TakesMore<Builder, D extends readonly unknown[]> = [Builder] extends [
  ((...services: Nevers<D>) => unknown) | (abstract new (...services: Nevers<D>) => unknown),
]
  ? never
  : [Builder] extends [
        ((...services: never) => unknown) | (abstract new (...services: never) => unknown),
      ]
    ? true
    : never;

/** Nothing is of this type. In a union, it has `Builder` inferred, and leaves other errors as they were. */
export type Noting<Builder> = Builder & { readonly '~noting': never };

/** Lets a class pass if it takes too many parameters, so that the error is the one that `Enough` gives. */
export type Excused<D extends readonly unknown[], Builder> =
  Surely<TakesMore<Builder, D>, Builder> extends true ? NoInfer<Builder> : never;

/** The list as it is, or an error in its place if `Builder` takes more parameters than `Given` fills. */
export type Enough<D extends readonly unknown[], Builder, Given extends readonly unknown[] = D> =
  Surely<TakesMore<Builder, Given>, Builder> extends true
    ? NoInfer<
        Refusal<'A dependency is missing: there are more parameters than ids in this list. Add an id for each.'>
      >
    : D;

/** The function that `perScope` gives. It runs work in a new scope, which it commits and then disposes. */
export type InScope<Ids extends readonly unknown[]> = <R>(
  work: Callback<Ids, R>,
  options?: UnitOptions & { readonly values?: ScopeValues },
) => Promise<Awaited<R>>;

/** What may be built for an id. Naming the primitives keeps a literal from being widened. */
export type Result<I> = ServiceOf<I> & Anything;
type Anything = string | number | boolean | NonNullable<unknown> | null | undefined | void;

/** Whether the service of one id can stand for that of another. */
export type Fits<From, To> = [ServiceOf<From, never>] extends [ServiceOf<To>] ? true : false;

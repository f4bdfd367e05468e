import type { Export, Id, Import, Lifetime, ServiceProvider, Token } from './contract.js';
import type {
  AliasDefinition,
  ConstructDefinition,
  ContributeDefinition,
  ContributeOptions,
  CurrentOf,
  Definition,
  Dependency,
  ExtendDefinition,
  FactoryDefinition,
  LiveOf,
  PerScope,
  ResourceDefinition,
  ServiceOptions,
  ValueDefinition,
} from './definition.js';
import type {
  Callback,
  Enough,
  Excused,
  Fits,
  Noting,
  Result,
  ServiceOf,
  ServicesOf,
} from './inference.js';
import { NEEDS_NAME } from './needs-name.js';
import type {
  Adds,
  AsTuple,
  Defined,
  Extends,
  NamedToken,
  NameOf,
  NamesIn,
  NeedsOf,
  Noted,
  Surely,
  TraitOf,
  TypeOf,
  Wired,
} from './wiring/facts.js';
import type {
  CheckedServices,
  HasUndefinedExport,
  IsTyped,
  ModuleOf,
  NestedLevel,
  PartsOf,
  RefusedExports,
} from './wiring/modules.js';
import type { HasTyped, CheckedModules } from './wiring/suppliers.js';

type Mismatch = 'the two ids name services of different types';
type Checked<List, From extends string, To extends string, Shape> = {
  [K in keyof List]: List[K] extends Id
    ? unknown
    : Record<Exclude<keyof List[K], keyof Shape>, never> &
        (List[K] extends Record<From, infer F> & Record<To, infer T>
          ? Fits<F, T> extends true
            ? unknown
            : Mismatch
          : unknown);
};
type ItemOf<List> = List extends readonly (infer Item)[]
  ? Item
  : unknown extends List
    ? unknown
    : never;

type Addition<D, I, Deps, Fact> = [NamesIn<I | Deps>] extends [never]
  ? D
  : Wired<D, Fact | NeedsOf<NamesIn<Deps>>>;

// Options are kept whole, so that `compose` can name a misspelt one.
function withOptions<D extends object>(definition: D, options: unknown): D {
  if (options === undefined) return definition;
  return { ...(typeof options === 'object' ? options : { options }), ...definition };
}

/** What `token<T>()` gives. It is no id until it is called with one: `token<T>()('name')`. */
export interface TokenThatNeedsItsName<T> {
  <const Name extends string>(name: Name): string extends Name ? Token<T> : NamedToken<T, Name>;
}

/**
 * Gives a string the type of its service, and lets the compiler check where it is wired. The result
 * is that very string.
 * @example const Mailer = token<Mailer>()('acme/mailer');
 */
export function token<T>(): TokenThatNeedsItsName<T>;
/**
 * Gives a string the type of its service. The compiler does not see its name.
 * @example const Mailer = token<Mailer>('acme/mailer');
 */
export function token<T>(name: string): Token<T>;
export function token(...name: unknown[]): unknown {
  return name.length === 0
    ? Object.assign((given: unknown) => given, { [NEEDS_NAME]: true })
    : name[0];
}

/**
 * The same id, for a service that may be `undefined`: the dependency on an optional import.
 * @example factory(Mailer, [optional(Logger)], (logger) => new SmtpMailer(logger ?? console))
 */
export function optional<I extends Id>(
  id: I,
): I extends { readonly '~name': infer Name extends string }
  ? NamedToken<ServiceOf<I> | undefined, Name>
  : Token<ServiceOf<I> | undefined> {
  return id as never;
}

/** A `ServiceProvider`, with an error in the place of each part that is certainly wrong. */
type CheckedProvider<
  Name,
  I extends readonly unknown[],
  E extends readonly unknown[],
  S extends readonly unknown[],
  M extends readonly unknown[],
  R,
  Keys extends PropertyKey,
> = Pick<ServiceProvider, 'contract' | 'container'> & { readonly [K in Keys]?: unknown } & {
  readonly name: Name;
  readonly requires?: R;
  readonly imports?: I & NoInfer<Checked<I, 'id', 'local', Import>>;
  readonly exports?: (
    IsTyped<I[number] | E[number], S[number], M, Keys> extends true
      ? HasUndefinedExport<PartsOf<Keys, I, E, S, M>, Keys>
      : false
  ) extends true
    ? NoInfer<RefusedExports<PartsOf<Keys, I, E, S, M>>>
    : E & NoInfer<Checked<E, 'local', 'id', Export>>;
  readonly services?: IsTyped<I[number] | E[number], S[number], M, Keys> extends true
    ? NoInfer<CheckedServices<PartsOf<Keys, I, E, S, M>, Keys>>
    : S;
  readonly modules?: Surely<HasTyped<M>, Keys> extends true
    ? NoInfer<CheckedModules<M, NestedLevel<PartsOf<Keys, I, E, S, M>>, Keys>>
    : M & readonly ServiceProvider[] & AsTuple;
};

/** A `ServiceProvider`. With named tokens it is a `Module`, whose wiring `compose` can check. */
type DefinedModule<
  Name extends string,
  I extends readonly unknown[],
  E extends readonly unknown[],
  S extends readonly unknown[],
  M extends readonly unknown[],
  R extends readonly unknown[],
  Keys,
> = ModuleOf<
  Name,
  PartsOf<Keys, I, E, S, M>,
  IsTyped<I[number] | E[number], S[number], M | R, Keys>,
  R[number]
>;

/**
 * Type-checks a module and returns it unchanged; `compose` does the checks at run time.
 * @param provider A {@link ServiceProvider}: its `name`, and any of `imports`, `exports`, `services`, `requires`, `modules` and `container`.
 * @example defineModule({ name: 'acme/mail', imports: [Logger], exports: [Mailer], services });
 */
export function defineModule<
  const I extends readonly (Id | Import)[],
  const E extends readonly (Id | Export)[],
  const S extends readonly Definition[] = readonly Definition[],
  const M extends readonly ServiceProvider[] = readonly ServiceProvider[],
  const Name extends string = string,
  Keys extends keyof ServiceProvider = keyof ServiceProvider,
  const R extends readonly ServiceProvider[] = [],
>(provider: CheckedProvider<Name, I, E, S, M, R, Keys>): DefinedModule<Name, I, E, S, M, R, Keys> {
  return provider as never;
}

/**
 * A ready service. It is never awaited or disposed.
 * @example value(Port, 8080)
 */
export function value<I extends Id>(
  id: I,
  service: NoInfer<ServiceOf<I>>,
): Defined<ValueDefinition, I> {
  return { kind: 'value', id, value: service } as never;
}

/**
 * A service that a function builds on first use. A promise is not awaited: see `resource`.
 * @example factory(Mailer, [Logger], (logger) => new SmtpMailer(logger))
 */
export function factory<
  I extends Id,
  const D extends readonly Dependency[],
  R extends Result<I>,
  F = unknown,
  Keys extends keyof ServiceOptions = keyof ServiceOptions,
  L extends Lifetime | undefined = Lifetime,
>(
  id: I,
  deps: Enough<D, F>,
  create: Callback<D, R> | Noting<F>,
  options?: ServiceOptions<NoInfer<R>> & Noted<Keys, L>,
): Defined<FactoryDefinition, I, D[number], TraitOf<Keys, L>> {
  return withOptions({ kind: 'factory', id, deps, create }, options) as never;
}

/**
 * An instance of a class, given `deps` as its constructor's arguments.
 * @example construct(Mailer, SmtpMailer, ['cache', Logger])
 */
export function construct<
  I extends Id,
  const D extends readonly Dependency[],
  R extends ServiceOf<I>,
  F = unknown,
  Keys extends keyof ServiceOptions = keyof ServiceOptions,
  L extends Lifetime | undefined = Lifetime,
>(
  id: I,
  Class: (new (...services: NoInfer<ServicesOf<D, never>>) => R) | Noting<F> | Excused<D, F>,
  deps: Enough<D, F>,
  options?: ServiceOptions<NoInfer<R>> & Noted<Keys, L>,
): Defined<ConstructDefinition, I, D[number], TraitOf<Keys, L>> {
  return withOptions({ kind: 'construct', id, deps, class: Class }, options) as never;
}

/**
 * A service that is awaited, by `start()` or `getAsync()`. Its users receive the result.
 * @example resource(Db, [Url], (url) => connect(url), { dispose: (db) => db.close() })
 */
export function resource<
  I extends Id,
  const D extends readonly Dependency[],
  R extends Result<I>,
  F = unknown,
  Keys extends keyof ServiceOptions = keyof ServiceOptions,
  L extends Lifetime | undefined = Lifetime,
>(
  id: I,
  deps: Enough<D, F>,
  create: Callback<D, PromiseLike<R>> | Noting<F>,
  options?: ServiceOptions<NoInfer<R>, 'singleton' | 'scoped'> & Noted<Keys, L>,
): Defined<ResourceDefinition, I, D[number], TraitOf<Keys, L>> {
  return withOptions({ kind: 'resource', id, deps, create }, options) as never;
}

/**
 * Another name for a service, with the same lifetime and the same instances.
 * @example alias(AuditLog, Logger)
 */
export function alias<I extends Id, T extends Id>(
  id: I,
  target: T & NoInfer<Fits<T, I> extends true ? unknown : Mismatch>,
): Defined<AliasDefinition, I, T> {
  return { kind: 'alias', id, target } as never;
}

/**
 * Wraps or changes another module's export, once for each instance. Return the service to use.
 * @example extend(Templates, [Currency], (engine, currency) => engine.addFilter('money', currency))
 */
export function extend<
  I extends Id,
  const D extends readonly Dependency[],
  const Options extends { readonly optional?: boolean } | undefined =
    { readonly optional?: boolean } | undefined,
  F = unknown,
>(
  id: I,
  deps: Enough<D, F, [I, ...D]>,
  create: NoInfer<Callback<[I, ...D], ServiceOf<I>>> | Noting<F>,
  options?: Options & { readonly optional?: boolean },
): Addition<
  ExtendDefinition,
  I,
  D[number],
  [Options] extends [{ readonly optional: boolean }]
    ? Options extends { readonly optional: false }
      ? Extends<NamesIn<I>, TypeOf<I>>
      : never
    : Extends<NamesIn<I>, TypeOf<I>>
> {
  return withOptions({ kind: 'extend', id, deps, create }, options) as never;
}

/**
 * Adds one item to an app-wide list. A list that nobody adds to does not exist.
 * @example contribute(HealthChecks, [Db], (db) => () => db.ping())
 */
export function contribute<I extends Id, const D extends readonly Dependency[], F = unknown>(
  id: I,
  deps: Enough<D, F>,
  create: NoInfer<Callback<D, ItemOf<ServiceOf<I>>>> | Noting<F>,
  options?: ContributeOptions,
): Addition<ContributeDefinition, I, D[number], Adds<NameOf<I>, TypeOf<I>>> {
  return withOptions({ kind: 'contribute', id, deps, create }, options) as never;
}

/**
 * A dependency that runs work in a scope of its own, with these services. A singleton may use it.
 * @example factory(Worker, [perScope([Transaction])], (inScope) => (job) => inScope((tx) => job(tx)))
 */
export function perScope<const Ids extends readonly Id[]>(ids: Ids): PerScope<Ids> {
  return { deferred: ids, perScope: true };
}

/**
 * A dependency through which a singleton reaches a service of the scope that is calling it.
 * @example factory(Orders, [current(Transaction)], (tx) => ({ add: (order) => tx.get().insert(order) }))
 */
export function current<const I extends Id>(id: I): CurrentOf<I> {
  return { deferred: [id], current: true };
}

/**
 * A dependency on a list that follows the child apps as they start and end. The module imports the list with `many`.
 * @example factory(Menu, [live(Commands)], (commands) => ({ size: () => commands.get().length }))
 */
export function live<const I extends Id>(list: I): LiveOf<I> {
  return { deferred: [list], live: true };
}

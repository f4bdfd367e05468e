import type { Export, Id, Import, ServiceProvider, Token } from './contract.js';
import type {
  AliasDefinition,
  ConstructDefinition,
  ContributeDefinition,
  Dependency,
  ExtendDefinition,
  FactoryDefinition,
  PerScope,
  ResourceDefinition,
  ServiceOptions,
  ValueDefinition,
} from './definition.js';
import type { Callback, Fits, Result, ServiceOf, ServicesOf } from './inference.js';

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

// Options are kept whole, so that `compose` can name a misspelt one.
function withOptions<D extends object>(definition: D, options: unknown): D {
  if (options === undefined) return definition;
  return { ...(typeof options === 'object' ? options : { options }), ...definition };
}

/**
 * Gives a string the type of its service. The result is that very string.
 * @example const Mailer = token<Mailer>('acme/mailer');
 */
export function token<T>(name: string): Token<T> {
  return name;
}

/**
 * Type-checks a module and returns it unchanged; `compose` does the checks at run time.
 * @example defineModule({ name: 'acme/mail', imports: [Logger], exports: [Mailer], services });
 */
export function defineModule<
  const I extends readonly (Id | Import)[],
  const E extends readonly (Id | Export)[],
>(
  provider: Omit<ServiceProvider, 'imports' | 'exports'> & {
    readonly imports?: I & NoInfer<Checked<I, 'id', 'local', Import>>;
    readonly exports?: E & NoInfer<Checked<E, 'local', 'id', Export>>;
  },
): ServiceProvider {
  return provider;
}

/**
 * A ready service. It is never awaited or disposed.
 * @example value(Port, 8080)
 */
export function value<I extends Id>(id: I, service: NoInfer<ServiceOf<I>>): ValueDefinition {
  return { kind: 'value', id, value: service };
}

/**
 * A service that a function builds on first use. A promise is not awaited: see `resource`.
 * @example factory(Mailer, [Logger], (logger) => new SmtpMailer(logger))
 */
export function factory<I extends Id, const D extends readonly Dependency[], R extends Result<I>>(
  id: I,
  deps: D,
  create: Callback<D, R>,
  options?: ServiceOptions<NoInfer<R>>,
): FactoryDefinition {
  return withOptions({ kind: 'factory', id, deps, create } as FactoryDefinition, options);
}

/**
 * An instance of a class, given `deps` as its constructor's arguments.
 * @example construct(Mailer, SmtpMailer, ['cache', Logger])
 */
export function construct<
  I extends Id,
  const D extends readonly Dependency[],
  R extends ServiceOf<I>,
>(
  id: I,
  Class: new (...services: NoInfer<ServicesOf<D, never>>) => R,
  deps: D,
  options?: ServiceOptions<NoInfer<R>>,
): ConstructDefinition {
  return withOptions({ kind: 'construct', id, deps, class: Class } as ConstructDefinition, options);
}

/**
 * A service that is awaited, by `start()` or `getAsync()`. Its users receive the result.
 * @example resource(Db, [Url], (url) => connect(url), { dispose: (db) => db.close() })
 */
export function resource<I extends Id, const D extends readonly Dependency[], R extends Result<I>>(
  id: I,
  deps: D,
  create: Callback<D, PromiseLike<R>>,
  options?: ServiceOptions<NoInfer<R>, 'singleton' | 'scoped'>,
): ResourceDefinition {
  return withOptions({ kind: 'resource', id, deps, create } as ResourceDefinition, options);
}

/**
 * Another name for a service, with the same lifetime and the same instances.
 * @example alias(AuditLog, Logger)
 */
export function alias<I extends Id, T extends Id>(
  id: I,
  target: T & NoInfer<Fits<T, I> extends true ? unknown : Mismatch>,
): AliasDefinition {
  return { kind: 'alias', id, target };
}

/**
 * Wraps or changes another module's export, once for each instance. Return the service to use.
 * @example extend(Templates, [Currency], (engine, currency) => engine.addFilter('money', currency))
 */
export function extend<I extends Id, const D extends readonly Dependency[]>(
  id: I,
  deps: D,
  create: NoInfer<Callback<[I, ...D], ServiceOf<I>>>,
  options?: { readonly optional?: boolean },
): ExtendDefinition {
  return withOptions({ kind: 'extend', id, deps, create } as ExtendDefinition, options);
}

/**
 * Adds one item to an app-wide list. A list that nobody adds to does not exist.
 * @example contribute(HealthChecks, [Db], (db) => () => db.ping())
 */
export function contribute<I extends Id, const D extends readonly Dependency[]>(
  id: I,
  deps: D,
  create: NoInfer<Callback<D, ItemOf<ServiceOf<I>>>>,
): ContributeDefinition {
  return { kind: 'contribute', id, deps, create } as ContributeDefinition;
}

/**
 * A dependency that runs work in a scope of its own, with these services. A singleton may use it.
 * @example factory(Worker, [perScope([Transaction])], (inScope) => (job) => inScope((tx) => job(tx)))
 */
export function perScope<const Ids extends readonly Id[]>(ids: Ids): PerScope<Ids> {
  return { deferred: ids, perScope: true };
}

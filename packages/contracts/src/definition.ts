import type { Id, Lifetime, ServiceProvider } from './contract.js';

/**
 * A dependency that is read later. The callback receives a `ContainerInterface` over all that its
 * module sees. `compose` checks that the listed ids exist, and they may form a cycle.
 */
export interface Deferred {
  readonly deferred: readonly Id[];
  /** They may never be read, so a scoped one is checked on use instead of at `compose`. */
  readonly conditional?: boolean;
  /** The callback receives an `InScope` over the listed ids instead. */
  readonly perScope?: boolean;
  /** The callback receives a `Current` of the one listed id instead. */
  readonly current?: boolean;
  /** The callback receives a `Live` of the one listed list instead. */
  readonly live?: boolean;
}

/** What `live` returns. */
export interface LiveOf<I extends Id> extends Deferred {
  readonly deferred: readonly [I];
  readonly live: true;
}

/** The handle that `live` gives: a list whose items come and go with child apps. */
export interface Live<Item> {
  /** The items right now. It is the same array until they change. */
  get(this: void): readonly Item[];
  /** Calls `listener` with each later array, until the result is called or the app ends. */
  subscribe(this: void, listener: (items: readonly Item[]) => unknown): () => void;
}

/** What `current` returns. */
export interface CurrentOf<I extends Id> extends Deferred {
  readonly deferred: readonly [I];
  readonly current: true;
}

/** The handle that `current` gives, through which a singleton gets a service of the calling scope. */
export interface Current<T> {
  /** Throws `SCOPE_REQUIRED` outside any scope, and `DISPOSED` once the scope has ended. */
  get(): T;
  /** As `get`, for a service that must be awaited. */
  getAsync(): Promise<T>;
  /** Whether a scope is open here that can give the service. It builds nothing. */
  isActive(): boolean;
}

/** What `perScope` returns. */
export interface PerScope<Ids extends readonly Id[]> extends Deferred {
  readonly deferred: Ids;
  readonly perScope: true;
}

/** One value of a scope. A `factory` has no dependencies, and runs when the value is first needed. */
export type ScopeValue = ValueDefinition | FactoryDefinition;

/** A scope's values, or a promise of them, which `getAsync` awaits. */
export type ScopeValues = readonly ScopeValue[] | PromiseLike<readonly ScopeValue[]>;

/** The second argument of a `start` hook. */
export interface StartContext {
  /** Fires when the start is aborted or fails, or the app is disposed. */
  readonly signal: AbortSignal;
}

/** What `deps` holds. */
export type Dependency = Id | Deferred;

/** How a built service is kept and released. */
export interface ServiceOptions<T = never, L extends Lifetime = Lifetime> {
  /** `singleton` by default. */
  readonly lifetime?: L;
  /** Replaces `Symbol.asyncDispose` and `Symbol.dispose`. With it, a transient is kept until its scope or app ends. */
  readonly dispose?: (service: T) => unknown;
  /** For a scoped service: called when the scope's work has succeeded, before those that it uses. */
  readonly commit?: (service: T) => unknown;
  /** For a scoped service that has not committed: called just before its `dispose`, with any failure. */
  readonly rollback?: (service: T, error: unknown) => unknown;
  /** For a scoped service: called once all commits of the outermost unit have succeeded. Its failure is only reported. */
  readonly afterCommit?: (service: T) => unknown;
  /** For a singleton: `start()` builds it. */
  readonly eager?: boolean;
  /** For a singleton: `start()` builds it, and calls this after the hooks of what it uses. */
  readonly start?: (service: T, context: StartContext) => unknown;
  /** For a singleton: `dispose()` calls this before it disposes anything, users first. */
  readonly stop?: (service: T) => unknown;
}

/** What `value` makes: a service that is ready. */
export interface ValueDefinition {
  readonly kind: 'value';
  readonly id: Id;
  readonly value: unknown;
}

/** What `factory` makes: a service that a function builds. */
export interface FactoryDefinition extends ServiceOptions {
  readonly kind: 'factory';
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly create: (...services: never[]) => unknown;
}

/** What `construct` makes: a service that is an instance of a class. */
export interface ConstructDefinition extends ServiceOptions {
  readonly kind: 'construct';
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly class: new (...services: never[]) => unknown;
}

/** What a library's callback must call with its transaction. The promise settles as the unit of work ends. */
export type UseTransaction<T> = (transaction: T) => Promise<void>;

/** The options of `transaction`. */
export interface TransactionOptions<T = never> {
  /** Makes a savepoint in a transaction, for work that runs with `propagation: 'nested'`. */
  readonly nested?: (transaction: T, use: UseTransaction<T>) => PromiseLike<unknown>;
}

/** What `retry` is given. A driver's error has a `code`, and some libraries wrap it as their own error's `cause`. */
export interface WorkError extends Error {
  readonly code?: unknown;
  readonly cause?: WorkError;
}

/** How a unit of work relates to the one that calls it, and whether it is tried again. */
export interface UnitOptions {
  /** It joins the calling unit, is a unit of its own with the caller's values, or is a savepoint in the caller. */
  readonly propagation?: 'required' | 'new' | 'nested';
  /** Says whether to run failed work again, in a new scope. Attempts count from 1. */
  retry?(this: void, error: WorkError, attempt: number): boolean | PromiseLike<boolean>;
}

/** What `resource` makes: a service that an async function builds. `transaction` makes one too. */
export interface ResourceDefinition extends ServiceOptions<never, 'singleton' | 'scoped'> {
  readonly kind: 'resource';
  /** If set, `create` gives a function that begins a transaction, and takes its `UseTransaction`. */
  readonly transaction?: TransactionOptions;
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly create: (...services: never[]) => unknown;
}

/** What `alias` makes: a second name for a service. */
export interface AliasDefinition {
  readonly kind: 'alias';
  readonly id: Id;
  readonly target: Id;
}

/** What `extend` makes: a change to a service that another module exports. */
export interface ExtendDefinition {
  readonly kind: 'extend';
  /** The public id of the export to extend. */
  readonly id: Id;
  readonly deps: readonly Dependency[];
  /** Receives the previous service first. */
  readonly create: (...services: never[]) => unknown;
  readonly optional?: boolean;
}

/** The options of `contribute`. */
export interface ContributeOptions {
  /** A higher one comes earlier in the list. The default is 0. */
  readonly priority?: number;
}

/** What `contribute` makes: one item of a list that the whole app shares. */
export interface ContributeDefinition extends ContributeOptions {
  readonly kind: 'contribute';
  /** The public id of the list. */
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly create: (...services: never[]) => unknown;
}

/** Rewrites its module's other definitions at `compose`. It must build nothing and change nothing. */
export interface MacroDefinition {
  readonly kind: 'macro';
  /** What its definitions will need, for other macros to see. */
  readonly deps?: readonly Dependency[];
  /** It runs after the macros that are not late. */
  readonly late?: boolean;
  readonly expand: (
    services: readonly Definition[],
    provider: ServiceProvider,
  ) => readonly Definition[];
}

/** One item of a module's `services`. */
export type Definition =
  | ValueDefinition
  | FactoryDefinition
  | ConstructDefinition
  | ResourceDefinition
  | AliasDefinition
  | ExtendDefinition
  | ContributeDefinition
  | MacroDefinition;

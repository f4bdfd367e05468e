import type { Id, Lifetime, ServiceProvider } from './contract.js';

/**
 * A dependency that is read later. The callback receives a `ContainerInterface` over all that its
 * module sees. `compose` checks that the listed ids exist, and they may form a ring.
 */
export interface Deferred {
  readonly deferred: readonly Id[];
  /** They may never be read, so a scoped one is checked on use instead of at `compose`. */
  readonly conditional?: boolean;
}

/** What `deps` holds. */
export type Dependency = Id | Deferred;

/** How a built service is kept and released. */
export interface ServiceOptions<T = never, L extends Lifetime = Lifetime> {
  /** `singleton` by default. */
  readonly lifetime?: L;
  /** Replaces `Symbol.asyncDispose` and `Symbol.dispose`. Never called for a transient. */
  readonly dispose?: (service: T) => unknown;
}

export interface ValueDefinition {
  readonly kind: 'value';
  readonly id: Id;
  readonly value: unknown;
}

export interface FactoryDefinition extends ServiceOptions {
  readonly kind: 'factory';
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly create: (...services: never[]) => unknown;
}

export interface ConstructDefinition extends ServiceOptions {
  readonly kind: 'construct';
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly class: new (...services: never[]) => unknown;
}

export interface ResourceDefinition extends ServiceOptions<never, 'singleton' | 'scoped'> {
  readonly kind: 'resource';
  readonly id: Id;
  readonly deps: readonly Dependency[];
  readonly create: (...services: never[]) => unknown;
}

export interface AliasDefinition {
  readonly kind: 'alias';
  readonly id: Id;
  readonly target: Id;
}

export interface ExtendDefinition {
  readonly kind: 'extend';
  /** The public id of the export to extend. */
  readonly id: Id;
  readonly deps: readonly Dependency[];
  /** Receives the previous service first. */
  readonly create: (...services: never[]) => unknown;
  readonly optional?: boolean;
}

export interface ContributeDefinition {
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

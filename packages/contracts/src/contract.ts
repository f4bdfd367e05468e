import type { Definition } from './definition.js';

/** A string that also carries the type of its service. */
export type Token<T> = string & { readonly '~type'?: T };

/** What names a service: a token, a non-empty string, a symbol or a class. */
export type Id<T = unknown> = Token<T> | string | symbol | (abstract new (...args: never[]) => T);

/** One instance per app, one per scope, or one per use. */
export type Lifetime = 'singleton' | 'scoped' | 'transient';

/** Anything that services can be read from. */
export interface ContainerInterface {
  /** Builds nothing. */
  has(id: Id): boolean;
  /** Throws `NOT_FOUND` exactly when `has(id)` is false. */
  get<T>(id: Id<T>): T;
}

/** An import in its long form. */
export interface Import {
  /** The public name. */
  readonly id: Id;
  /** The name inside the module; `id` by default. */
  readonly local?: Id;
  /** When nothing supplies it, the module sees `undefined`. */
  readonly optional?: boolean;
}

/** An export in its long form. */
export interface Export {
  /** The public name. */
  readonly id: Id;
  /** The name inside the module; `id` by default. */
  readonly local?: Id;
  /** Gives way to any other supplier of `id`. */
  readonly fallback?: boolean;
  /** For an entry of `container`: how long it is kept; `singleton` by default. */
  readonly lifetime?: Lifetime;
  /** For an entry of `container`: it must be awaited. */
  readonly async?: boolean;
}

/** A module, as plain data. It sees what it imports, and shows what it exports. */
export interface ServiceProvider {
  /** The version of this contract; absent means 1. */
  readonly contract?: 1;
  /** Unique among the modules of one list, such as `vendor/package`. */
  readonly name: string;
  readonly imports?: readonly (Id | Import)[];
  readonly exports?: readonly (Id | Export)[];
  /** Private, unless exported. */
  readonly services?: readonly Definition[];
  /** They export to this module and to each other, and no further. */
  readonly modules?: readonly ServiceProvider[];
  /** Makes the module's own container: a new one for each call. */
  readonly container?: (
    imports: ContainerInterface,
  ) => ContainerInterface | Promise<ContainerInterface>;
}

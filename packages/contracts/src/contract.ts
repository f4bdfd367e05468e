import type { Definition, StartContext } from './definition.js';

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
  /** It is a list, whose items join the container's own. With none, it is empty. */
  readonly many?: boolean;
}

/** The second argument of `forImporter`. */
export interface Importer {
  /** The name of the importing module. */
  readonly name: string;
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
  /** It is a list, whose items join the app's list of this id. */
  readonly many?: boolean;
  /** For a singleton entry of `container`: `start()` builds it. */
  readonly eager?: boolean;
  /* eslint-disable @typescript-eslint/no-explicit-any -- an item of a list cannot infer from its own id */
  /** Makes each importing module a service of its own from this one. The app and the host get the plain one. */
  readonly forImporter?: (service: any, importer: Importer) => unknown;
  /** For a singleton entry of `container`: `start()` builds it, and then calls this. */
  readonly start?: (service: any, context: StartContext) => unknown;
  /** For a singleton entry of `container`: `dispose()` calls this before it disposes anything. */
  readonly stop?: (service: any) => unknown;
  /** For a scoped entry of `container`: called when the scope's work has succeeded. */
  readonly commit?: (service: any) => unknown;
  /** For a scoped entry of `container` that has not committed: called just before its disposal. */
  readonly rollback?: (service: any, error: unknown) => unknown;
  /** For a scoped entry of `container`: called once all commits of the outermost unit have succeeded. */
  readonly afterCommit?: (service: any) => unknown;
  /* eslint-enable @typescript-eslint/no-explicit-any */
}

/** One name that a module's container is to hold. */
export interface ContainerImport {
  /** The name inside the module. */
  readonly id: Id;
  readonly lifetime: Lifetime;
  /** It is a list: `imports.get` gives the items to add to the container's own. */
  readonly many: boolean;
  /** It is optional, and nothing supplies it. An entry of the container's own stays in place. */
  readonly absent: boolean;
  /** It is an optional scope value. Keep an entry of the container's own, for `getReplaced`. */
  readonly mayBeAbsent?: boolean;
  /** It is built from the container's own entries, so it cannot be read until that has opened. */
  readonly usesContainer?: boolean;
}

/** The second argument of a module's `container`. */
export interface ContainerContext {
  /** Puts the imports and overrides into the container now, for a library that builds at once. */
  readonly attach: <Registry extends ContainerInterface>(registry: Registry) => Registry;
  /** Fires when the start is aborted or fails, or the app is disposed. */
  readonly signal: AbortSignal;
  /** All that the module imports and defines, for a container that takes no entries later. */
  readonly imports: readonly ContainerImport[];
  /** The app's host, for a container that shares a platform or a runtime with it. Take services as imports. */
  readonly host?: ContainerInterface;
  /** Read it while disposing: it is set if the start failed, or the app was disposed with an `error`. */
  readonly failure?: { readonly error: unknown };
}

/** A module, as plain data. It sees what it imports, and shows what it exports. */
export interface ServiceProvider {
  /** The version of this contract; absent means 1. */
  readonly contract?: 1;
  /** Unique among the modules of one list, such as `vendor/package`. */
  readonly name: string;
  /** Modules that join the list in which this one stands, once for all that require them. */
  readonly requires?: readonly ServiceProvider[];
  readonly imports?: readonly (Id | Import)[];
  readonly exports?: readonly (Id | Export)[];
  /** Private, unless exported. */
  readonly services?: readonly Definition[];
  /** They export to this module and to each other, and no further. */
  readonly modules?: readonly ServiceProvider[];
  /** Makes the module's own container: a new one for each call. */
  readonly container?: (
    imports: ContainerInterface,
    // Always one. A rest parameter lets a caller of its own pass the imports alone.
    ...context: ContainerContext[]
  ) => ContainerInterface | Promise<ContainerInterface>;
}

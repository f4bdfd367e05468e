/// <reference lib="esnext.disposable" preserve="true" />
import type {
  ContainerInterface,
  Definition,
  Id,
  ServiceProvider,
  ServiceRegistry,
  ValueDefinition,
} from '@interbubble/contracts';

/** A function has a `name` too, so an uncalled module factory would pass for a module. */
type NotAFunction = { readonly [Symbol.hasInstance]?: never };

export interface ComposeOptions {
  /** Their order matters only for extensions, contributions and fallbacks. */
  readonly modules: readonly (ServiceProvider & NotAFunction)[];
  /** Supplies imports. An adapter also receives the exports. */
  readonly host?: ServiceRegistry | ContainerInterface;
  /** Each replaces the export of its id. Their `deps` are public ids. */
  readonly overrides?: readonly Definition[];
  /** The ids that every scope is given. Modules import them. */
  readonly scopeValues?: readonly Id[];
}

export interface ScopeOptions {
  /** One for each id in `scopeValues`. */
  readonly values?: readonly ValueDefinition[];
  /** A scope of the host, so that scoped services cross both ways. It stays yours to dispose. */
  readonly host?: ServiceRegistry;
}

/** One unit of work, such as a request, with its own scoped services. */
export interface Scope extends ContainerInterface, AsyncDisposable {
  /** Awaits only what this id can need, then gets it. */
  getAsync<T>(id: Id<T>): Promise<T>;
  /** Disposes what was built here, users first. A second call waits for the first. */
  dispose(): Promise<void>;
}

/** A composition. It answers for the modules' exports and for the host's entries. */
export interface App extends ContainerInterface, AsyncDisposable {
  /** Awaits only what this id can need, then gets it. */
  getAsync<T>(id: Id<T>): Promise<T>;
  /** Opens every container and awaits every async singleton. A failure disposes the app. */
  start(options?: { readonly signal?: AbortSignal }): Promise<void>;
  createScope(options?: ScopeOptions): Scope;
  /** Disposes open scopes, then singletons, users first. A second call waits for the first. */
  dispose(): Promise<void>;
}

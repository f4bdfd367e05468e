/// <reference lib="esnext.disposable" preserve="true" />
import type {
  ContainerInterface,
  Definition,
  Export,
  Id,
  ScopeValues,
  ServiceProvider,
  ServiceRegistry,
  UnitOptions,
  ValueDefinition,
} from '@interbubble/contracts';

/** A function has a `name` too, so an uncalled module factory would pass for a module. */
type NotAFunction = { readonly [Symbol.hasInstance]?: never };

/** One of the host's entries, described as a module's `exports` describe its container's. */
export type HostExport = Pick<
  Export,
  'id' | 'local' | 'lifetime' | 'async' | 'fallback' | 'many' | 'forImporter'
>;

/** The options of `compose`: the modules, and how they meet your container. */
export interface ComposeOptions {
  /** Their order matters only for extensions, contributions and fallbacks. */
  readonly modules: readonly (ServiceProvider & NotAFunction)[];
  /** Makes this a child of an app, whose exports, host and scope values it shares. It ends no later than that app. */
  readonly parent?: App;
  /** Supplies imports. An adapter also receives the exports. */
  readonly host?: ServiceRegistry | ContainerInterface;
  /** Says which of the host's entries are async, defaults or lists. The others go on working. */
  readonly hostExports?: readonly (Id | HostExport)[];
  /** Each replaces the export of its id, or supplies an import that nothing else does. Their `deps` are public ids. */
  readonly overrides?: readonly Definition[];
  /** The ids that every scope is given. Modules import them. */
  readonly scopeValues?: readonly Id[];
  /** Hears of each step of each kept service, and of all that would otherwise be logged. */
  readonly onEvent?: (event: AppEvent) => unknown;
}

/** The options of `graphOf`. A parent need not have been composed. */
export interface GraphOptions extends Omit<ComposeOptions, 'parent'> {
  readonly parent?: App | GraphOptions;
}

/** One step in the life of a service that is kept. */
export interface ServiceEvent {
  readonly type: 'built' | 'started' | 'stopped' | 'committed' | 'rolledBack' | 'disposed';
  readonly id: Id;
  /** The name of the module that defines the service. */
  readonly module: string;
  /** How long the step took, up to the end of its promise. */
  readonly milliseconds: number;
  /** How this step itself failed. */
  readonly error?: unknown;
}

/** Something that no caller can be told, and that is logged if there is no `onEvent`. */
export interface ReportEvent {
  readonly type: 'warning' | 'error';
  readonly message: string;
  readonly error?: unknown;
}

/** What `onEvent` is given. */
export type AppEvent = ServiceEvent | ReportEvent;

/** The options of `createScope` and `run`. */
export interface ScopeOptions {
  /** One for each id in `scopeValues`. */
  readonly values?: readonly ValueDefinition[];
  /** A scope of the host, so that scoped services cross both ways. It stays yours to dispose. */
  readonly host?: ServiceRegistry;
}

/** As `ScopeOptions`, with values that may be known late. */
export interface LateScopeOptions extends Omit<ScopeOptions, 'values'> {
  readonly values?: ScopeValues;
}

/** The options of `run`. */
export interface RunOptions extends LateScopeOptions, UnitOptions {}

/** One unit of work, such as a request, with its own scoped services. */
export interface Scope extends ContainerInterface, AsyncDisposable {
  /** Awaits only what this id can need, then gets it. */
  getAsync<T>(id: Id<T>): Promise<T>;
  /** Runs `code` so that `current` reaches this scope, also in all that the code goes on to do. */
  enter<R>(code: () => R): R;
  /** Keeps the scope open until `work` has settled. Await the result in its place. */
  hold<T>(work: PromiseLike<T>): Promise<T>;
  /** Commits what was built here, each service before those that it uses. It rejects as a commit does. */
  commit(): Promise<void>;
  /** Rolls back what has not committed, and disposes what was built here. A second call waits for the first. */
  dispose(): Promise<void>;
  /** `error` is how the work failed, and is given to each `rollback`. */
  dispose(options: { readonly error?: unknown }): Promise<void>;
}

/** What `compose` returns: linked modules that can run. It gives their exports, and the host's entries. */
export interface App extends ContainerInterface, AsyncDisposable {
  /** Awaits only what this id can need, then gets it. */
  getAsync<T>(id: Id<T>): Promise<T>;
  /** Opens every container, awaits every async singleton, and runs the `start` hooks. A failure disposes the app. */
  start(options?: { readonly signal?: AbortSignal }): Promise<void>;
  /** Makes a scope for one unit of work. You commit and dispose it yourself; `run` does both for you. */
  createScope(options?: ScopeOptions | LateScopeOptions): Scope;
  /** Runs `work` in a new scope, which commits if it succeeds and is then disposed. */
  run<R>(work: (scope: Scope) => R, options?: ScopeOptions | RunOptions): Promise<Awaited<R>>;
  /** Runs the `stop` hooks, then disposes open scopes and singletons, each before its dependencies. A second call waits for the first. */
  dispose(): Promise<void>;
  /**
   * When `signal` fires, the rest is disposed without waiting for what hangs, and the error names that.
   * `error` is how the program failed, which containers and open scopes are told.
   */
  dispose(options: { readonly signal?: AbortSignal; readonly error?: unknown }): Promise<void>;
}

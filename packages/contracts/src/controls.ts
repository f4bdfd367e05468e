import type { ContainerInterface, Id } from './contract.js';

/**
 * The member of an app through which a server of any installed copy drives it. It is a function from
 * a version to `AppControls`, and gives `undefined` for a version that the app cannot serve.
 */
export const CONTROLS = Symbol.for('interbubble.app');
/** Any change to `AppControls`, `UnitControls` or `ScopeSource` needs a new one. */
export const CONTROLS_VERSION = 2;

export interface AppControls {
  /** Whether the app follows the async context. If not, there is no need to `enter`. A child may turn it on. */
  readonly usesCurrent: boolean;
  /** Whether any service has `commit` or `rollback`. A child may turn it on. */
  commits(): boolean;
  /** Calls `listener` whenever a child has turned one of those two on. */
  whenWidened(listener: () => void): void;
  /** The names of the host's entries that the app has needed so far. */
  hostImports(): Id[];
  /** As `start()`, but a failure leaves the app open for another try. */
  tryToStart(): Promise<void>;
  /** Runs the `stop` hooks that are due. `dispose()` reports their failures. */
  stop(options?: { readonly signal?: AbortSignal }): Promise<void>;
  /** Makes an error an event. False if the app has no `onEvent`, so that the caller must log it. */
  report(error: unknown): boolean;
  /** As `scope.enter`. With no source, the code runs in no scope. */
  enter<T>(source: ScopeSource | undefined, code: () => T): T;
  unitOf(scope: ContainerInterface): UnitControls;
}

/** One scope, as its owner sees it. A result of `undefined` says that there is nothing to wait for. */
export interface UnitControls {
  readonly failure: Failure | undefined;
  /** Whether it has built something that has yet to commit or roll back. */
  readonly hasUncommitted: boolean;
  /** As `scope.commit()`. */
  commit(): Promise<void> | undefined;
  /** Fails it, and rolls its transactions back at once, if it has any. It never rejects. */
  giveBack(failure: Failure | undefined): Promise<void> | undefined;
  /** Makes a shutdown wait for it as for a job, until the result is called. */
  keep(): () => void;
  /** As `scope.dispose()`, and it rejects after a commit too. */
  end(failure?: Failure): Promise<void> | undefined;
}

/** A unit of work whose scope is made on first use. */
export interface ScopeSource {
  readonly openedScope: ContainerInterface | undefined;
  readonly isOver: boolean;
  /** Opens the scope if need be, for code that is about to use it. */
  useScope(): ContainerInterface;
}

/** Among the options of `compose`: no request will come, so `current` needs no async context. */
export const NO_REQUESTS = Symbol.for('interbubble.noRequests');

/** How a unit of work failed. The box tells a thrown `undefined` from a success. */
export interface Failure {
  readonly error: unknown;
}

/** Whether an error says that a unit's code may still be running. */
export function isAbandonment(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'ABANDONED';
}

/** The member of a definition's `create` that says its service is built only when first used. */
export const IS_LAZY = '~isLazy';

/** What a deferred dependency gives. An earlier copy of core gives a plain container. */
export interface DeferredView extends ContainerInterface {
  /** Runs a late build as if it were part of the one that this view was made for. */
  '~build'?(create: () => unknown): unknown;
  /** An error as a library's user is to see it. */
  '~reword'?(error: unknown): unknown;
  /** Whether a disposable that was made from `services` is someone else's to dispose. */
  '~isPassedOn'?(service: object, services: readonly unknown[]): boolean;
}

/** Is `in` the stand-in of a lazy service until that is built. Asking builds nothing. */
export const IS_UNBUILT = Symbol.for('interbubble.isUnbuilt');

import type { ContainerInterface, Id } from './contract.js';

/** The member of an app through which a server or a framework takes its start and end in steps. */
export const CONTROLS = Symbol.for('interbubble.controls');

export interface AppControls {
  /** All of `start()` but `eager` and the `start` hooks. */
  prepare(): Promise<void>;
  /** Runs the `stop` hooks that are due. `dispose()` reports their failures. */
  stop(options?: { readonly signal?: AbortSignal }): Promise<void>;
  /** The names of the host's entries that the app has needed so far. */
  hostImports(): Id[];
  /** Core's own state, for the part of core that serves libraries. */
  readonly state?: unknown;
  /** Whether the start has anything to await. */
  hasAsync(): boolean;
  /** Whether any service has `commit` or `rollback`. */
  hasOutcomes(): boolean;
  /** Whether the app uses `current`. If not, there is no need to `enter`. */
  readonly usesCurrent: boolean;
  /** Makes the place in which `enter` runs code. Its scope is opened when `current` first needs it. */
  placeOf(source: ScopeSource): object;
  /** As `scope.enter`. With no place, the code runs in no scope. */
  enter<T>(place: object | undefined, code: () => T): T;
  /** What the place of the running code was made from, if `placeOf` made it. */
  sourceHere(): ScopeSource | undefined;
  /** Whether the running code is in a scope that has not ended. */
  isInScope(): boolean;
  /** Makes a shutdown wait for the scope as for a job, until the result is called. */
  keep(scope: ContainerInterface): () => void;
  /** Whether a commit would call anything. */
  hasUncommitted(scope: ContainerInterface): boolean;
  /** As `scope.commit()`, with `undefined` if there is nothing to wait for. */
  commit(scope: ContainerInterface): Promise<void> | undefined;
  /** As `scope.dispose()`, and it rejects after a commit too. */
  end(scope: ContainerInterface, failure?: Failure): Promise<void>;
  /** As `end`, if the scope has nothing to run or to wait for. Otherwise it does nothing, and says false. */
  endAtOnce(scope: ContainerInterface): boolean;
}

/** Among the options of `compose`: no request will come, so `current` needs no async context. */
export const NO_REQUESTS = Symbol.for('interbubble.noRequests');

export function controlsOf(app: object): AppControls {
  return (app as { [CONTROLS]: AppControls })[CONTROLS];
}

/** A unit of work whose scope is made on first use. */
export interface ScopeSource {
  readonly openedScope: ContainerInterface | undefined;
  readonly isOver: boolean;
  openScope(): ContainerInterface;
}

/** How a unit of work failed. The box tells a thrown `undefined` from a success. */
export interface Failure {
  readonly error: unknown;
}

/** The member of a definition's `create` that says its service is built only when first used. */
export const IS_LAZY = '~isLazy';

/** What a deferred dependency gives. An earlier copy of core gives a plain container. */
export interface DeferredView extends ContainerInterface {
  /** Runs a late build as if it were part of the one that this view was made for. */
  '~build'?(create: () => unknown): unknown;
  /** Whether a disposable that was made from `services` is someone else's to dispose. */
  '~isPassedOn'?(service: object, services: readonly unknown[]): boolean;
}

/** Is `in` the stand-in of a lazy service until that is built. Asking builds nothing. */
export const IS_UNBUILT = Symbol.for('interbubble.isUnbuilt');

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
}

/** What a deferred dependency gives. An earlier copy of core gives a plain container. */
export interface DeferredView extends ContainerInterface {
  /** Runs a late build as if it were part of the one that this view was made for. */
  '~build'?(create: () => unknown): unknown;
  /** Whether a disposable that was made from `services` is someone else's to dispose. */
  '~isPassedOn'?(service: object, services: readonly unknown[]): boolean;
}

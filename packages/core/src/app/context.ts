// Which scope the running code belongs to. Only an app that uses `current` keeps track of that.
import { hasMethod, isFunction } from '../graph/shapes.js';
import type { AppState, ScopeState } from './state.js';

/** Where code runs. A server opens a request's scope only when something needs it. */
export interface Whereabouts {
  /** The scope, if it has been opened. */
  readonly opened: ScopeState | undefined;
  /** A scope that was never opened has ended if this is true. */
  readonly isOver?: boolean;
  /** The code is one of the scope's disposers or rollbacks. */
  readonly isDisposing?: boolean;
  open(): ScopeState;
}

/** The part of `AsyncLocalStorage` that every platform has. */
export interface Storage {
  getStore(): Whereabouts | undefined;
  run<T>(store: Whereabouts | undefined, code: () => T): T;
}

interface Platform {
  readonly AsyncLocalStorage?: new () => Storage;
  readonly process?: { getBuiltinModule(name: string): Platform | undefined };
}

/** It imports nothing, since a bundler for browsers would fail on that. */
export function createStorage(): Storage | undefined {
  const { process, AsyncLocalStorage: ofGlobal } = globalThis as Platform;
  const builtIn = hasMethod(process, 'getBuiltinModule')
    ? process!.getBuiltinModule('node:async_hooks')
    : undefined;
  const Class = builtIn?.AsyncLocalStorage ?? ofGlobal;
  return isFunction(Class as unknown) ? new Class!() : undefined;
}

/** With this, no code is ever in a scope. */
export const NO_STORAGE: Storage = { getStore: () => undefined, run: (_, code) => code() };

/** Whether the running code is somewhere else than `scope`. The root stands for no scope. */
export function isElsewhere(scope: ScopeState): boolean {
  const { storage, root } = scope.app;
  if (!storage) return false;
  const here = storage.getStore();
  return scope === root ? here !== undefined : here?.opened !== scope;
}

export function within<T>(scope: ScopeState, code: () => T): T {
  if (!isElsewhere(scope)) return code();
  const { storage, root } = scope.app;
  return storage!.run(scope === root ? undefined : scope, code);
}

/** What outlives a scope must not keep it, so it is started in none. */
export function outside<T>(app: AppState, code: () => T): T {
  return within(app.root, code);
}

export function asDisposer<T>(scope: ScopeState, code: () => T): T {
  const { storage, root } = scope.app;
  if (!storage || scope === root) return within(scope, code);
  return storage.run({ opened: scope, isDisposing: true, open: () => scope }, code);
}

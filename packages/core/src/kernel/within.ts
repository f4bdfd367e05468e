// Runs code as part of a scope. That makes a difference only if a feature keeps track of it.
import { BUILD } from '@interbubble/contracts/internal';
import type { AppState, ScopeState } from './state.js';

export function isElsewhere(scope: ScopeState): boolean {
  return scope.app.surroundings?.isElsewhere(scope) ?? false;
}

export function within<T>(scope: ScopeState, code: () => T): T {
  return BUILD.keepsCurrent && isElsewhere(scope)
    ? scope.app.surroundings!.run(scope, code, false)
    : code();
}

/** What outlives a scope must not keep it, so it is started in none. */
export function outside<T>(app: AppState, code: () => T): T {
  return within(app.root, code);
}

export function asDisposer<T>(scope: ScopeState, code: () => T): T {
  const { surroundings } = scope.app;
  return BUILD.keepsCurrent && surroundings ? surroundings.run(scope, code, true) : code();
}

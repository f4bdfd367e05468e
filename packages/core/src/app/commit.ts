// Commits what a scope has built, each service before those that it uses.
import { disposed } from '../messages/failures.js';
import { within } from './context.js';
import { usersFirst } from './due.js';
import type { ScopeState } from './state.js';

/** The result is `undefined` if there is nothing to wait for. A failure is the commit's own error. */
export function commitScope(scope: ScopeState): Promise<void> | undefined {
  if (scope.committing) return scope.committing;
  if (scope.disposal || scope.app.root.disposal)
    return Promise.reject(disposed(scope.app.root.disposal ? 'app' : 'scope'));
  if (scope.failure) return Promise.reject(scope.failure.error);
  if (scope.uncommitted) return beginCommits(scope);
  scope.hasSucceeded = true;
  return undefined;
}

export function beginCommits(scope: ScopeState): Promise<void> {
  return (scope.committing = within(scope, () => commitAll(scope)));
}

async function commitAll(scope: ScopeState): Promise<void> {
  // No commit runs before `committing` is set.
  await undefined;
  try {
    while (scope.uncommitted) await commitUntilMoreIsBuilt(scope);
    scope.hasSucceeded = true;
  } catch (error) {
    scope.failure ??= { error };
    throw error;
  } finally {
    scope.committing = undefined;
  }
}

async function commitUntilMoreIsBuilt(scope: ScopeState): Promise<void> {
  const waiting = scope.uncommitted!;
  const count = waiting.length;
  for (const record of usersFirst([...waiting], scope)) {
    const { outcome } = record;
    // A shutdown that has run out of time has rolled it back.
    if (!outcome) throw disposed('scope');
    const { commit, service } = outcome;
    await commit?.(service());
    scope.hasCommitted ||= commit !== undefined;
    record.outcome = undefined;
    if (waiting.length > count) break;
  }
  const left = waiting.filter(({ outcome }) => outcome);
  scope.uncommitted = left.length > 0 ? left : undefined;
}

// How a scope's owner ends it: after what holds it, and with the outcome of its work.
import type { Failure } from '@interbubble/contracts/internal';
import { createNode, type PerScopeNode } from '../graph/nodes.js';
import { hasMethod } from '../graph/shapes.js';
import { misused } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { disposeScope } from './disposal.js';
import { assertOpen, rememberScope, type AppState, type Job, type ScopeState } from './state.js';

/** Rejects with every failure of the disposal. */
export function endScope(scope: ScopeState, failure: Failure | undefined): Promise<void> {
  if (!scope.disposal) scope.failure ??= failure;
  if (!scope.holds?.size || scope.disposal) return disposeScope(scope);
  return disposeWhenReleased(scope);
}

function disposeWhenReleased(scope: ScopeState): Promise<void> {
  return whenReleased(scope).then(() => disposeScope(scope));
}

/** A disposer does not fail work that has committed. A late commit that is lost does. */
export function logOnceCommitted(scope: ScopeState, ending: Promise<void>): Promise<void> {
  return scope.hasCommitted || scope.uncommitted ? logIfCommitted(scope, ending) : ending;
}

function logIfCommitted(scope: ScopeState, ending: Promise<void>): Promise<void> {
  return ending.catch((error: unknown) => {
    if (!scope.hasCommitted || scope.hasLostCommit) throw error;
    console.error(error);
  });
}

export async function whenReleased({ holds }: ScopeState): Promise<void> {
  while (holds?.size) await Promise.all(holds);
}

export function hold<T>(scope: ScopeState, work: PromiseLike<T>): Promise<T> {
  if (!hasMethod(work, 'then')) throw misused(`The work for hold()${malformed(work, 'a promise')}`);
  assertOpen(scope);
  const { app } = scope;
  // A query builder runs once for each call of `then`, so the caller gets this promise in its place.
  const running = Promise.resolve(work);
  const holds = (scope.holds ??= new Set());
  const done: Promise<unknown> = running
    .catch((error: unknown) => (scope.heldFailure ??= { error }))
    .finally(() => (holds.delete(done), app.jobs.leave(place)));
  const place = app.jobs.join({ node: anyWorkOf(app), scope, done });
  holds.add(done);
  rememberScope(scope);
  return running;
}

/** Most jobs end with no shutdown waiting, so the promise is made on demand. */
class KeptJob implements Job {
  readonly node: PerScopeNode;
  end: (() => void) | undefined;
  #done: Promise<void> | undefined;

  constructor(readonly scope: ScopeState) {
    this.node = anyWorkOf(scope.app);
  }

  get done(): Promise<void> {
    return (this.#done ??= new Promise((end) => (this.end = end)));
  }
}

export function keepAsJob(scope: ScopeState): () => void {
  const { jobs } = scope.app;
  const job = new KeptJob(scope);
  const place = jobs.join(job);
  return () => {
    jobs.leave(place);
    job.end?.();
  };
}

export function anyWorkOf(app: AppState): PerScopeNode {
  const { root } = app.graph;
  if (!app.anyWork) {
    app.anyWork = createNode('perScope', 'a request, run() or hold()', root);
    app.anyWork.services = [...root.suppliers.values()];
  }
  return app.anyWork;
}

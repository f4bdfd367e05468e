// Ends a scope: waits for its builds, and runs its disposers, users first.
import { disposerOf } from '@interbubble/contracts/internal';
import type { AnyContainer } from '../graph/modules.js';
import { NONE, type Node } from '../graph/nodes.js';
import { hasMethod, isFunction, isReference } from '../graph/shapes.js';
import { disposeFailed, type DisposalFailure } from '../messages/failures.js';
import { beginCommits } from './commit.js';
import { asDisposer } from './context.js';
import type { Pending } from './deadline.js';
import { markDue, usersFirst } from './due.js';
import type { Instance } from './records.js';
import { isRoot, type ScopeState } from './state.js';

const DONE = Promise.resolve();

/** Has `end` called when the record's scope is disposed, once for each `instance`. */
export function own(record: Instance, end: () => unknown, instance?: unknown): void {
  const { scope } = record;
  if (isReference(instance)) {
    scope.owned ??= new Set();
    if (scope.owned.has(instance)) return;
    scope.owned.add(instance);
  }
  record.end = end;
  takeOn(record);
}

/** Makes the disposal of the record's scope come to it, even if that is over. */
export function takeOn(record: Instance): void {
  const { scope } = record;
  const wasIdle = scope.disposed && !scope.due;
  markDue(record);
  if (wasIdle) void disposeLateArrivals(scope);
}

/** Disposes what finished after its owner was disposed. No caller is left to tell of a failure. */
async function disposeLateArrivals(scope: ScopeState): Promise<void> {
  await DONE;
  const failures: DisposalFailure[] = [];
  await endAll(scope, failures);
  if (failures.length > 0) console.error(disposeFailed(failures));
}

/** Disposes a scope, or the app if it is the root, once. */
export function disposeScope(scope: ScopeState): Promise<void> {
  if (scope.disposal) return scope.disposal;
  if (isRoot(scope)) {
    scope.disposal = disposeRoot(scope);
  } else if (scope.place) {
    scope.disposal = disposeInner(scope);
  } else {
    scope.disposal = DONE;
    forget(scope);
  }
  return scope.disposal;
}

async function disposeInner(scope: ScopeState): Promise<void> {
  // No disposer runs before `disposal` is set.
  await DONE;
  if (scope.tasks || scope.awaited) await scope.app.deadline.finishOrWarn('build', buildsOf(scope));
  const failures: DisposalFailure[] = [];
  await endAll(scope, failures);
  if (failures.length === 0) return;
  scope.hasLostCommit = failures.some(({ isCommit }) => isCommit);
  throw disposeFailed(failures);
}

async function disposeRoot(root: ScopeState): Promise<void> {
  await DONE;
  const { deadline, stopFailures, openScopes } = root.app;
  const inner = openScopes.all().reverse();
  await deadline.finishOrWarn('build', [root, ...inner].flatMap(buildsOf));

  const failures = [...stopFailures];
  for (const open of inner) await endOpenScope(open, failures);
  await endAll(root, failures);
  failures.push(...deadline.abandoned);
  if (failures.length > 0) throw disposeFailed(failures);
}

/** Disposes a scope because the app ends. */
export async function endOpenScope(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  if (!scope.disposal) scope.failure ??= scope.app.root.failure ?? { error: undefined };
  scope.disposal ??= DONE.then(() => endAll(scope, failures));
  // A scope that was being disposed already reports its failures to whoever asked for that.
  await scope.disposal.catch(() => {});
}

function buildsOf({ tasks, awaited }: ScopeState): Pending[] {
  return [...(tasks?.values() ?? NONE), ...(awaited ?? NONE)];
}

async function endAll(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  if (scope.uncommitted) await finishCommits(scope, failures);
  // A build that ends meanwhile adds another.
  while (scope.due) {
    const records = usersFirst(scope.due, scope);
    scope.due = undefined;
    for (const record of records) {
      const ending = endOne(record, failures);
      if (ending) await ending;
      record.hasEnded = true;
      record.isDue = false;
    }
  }
  forget(scope);
  scope.app.openScopes.leave(scope.place);
}

/** Waits for the commits that are running. Then, if all went well, commits what was built after them. */
async function finishCommits(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  const { deadline } = scope.app;
  const waiting = (): Node =>
    usersFirst(scope.uncommitted!, scope).find(({ outcome }) => outcome)!.node;
  // Whoever began those is told of their failure.
  if (scope.committing) await deadline.wait(waiting(), 'commit', scope.committing).catch(() => {});
  scope.failure ??= scope.heldFailure;
  const endsWell = scope.hasSucceeded && !scope.failure && !scope.disposed && !scope.committing;
  if (!endsWell || !scope.uncommitted) return;
  await deadline
    .wait(waiting(), 'commit', beginCommits(scope))
    .catch((error: unknown) => failures.push({ node: waiting(), error, isCommit: true }));
}

/** Runs a record's rollback and then its disposer, unless they have run. */
export function endOne(
  record: Instance,
  failures: DisposalFailure[],
): Promise<unknown> | undefined {
  const { scope, end, outcome } = record;
  record.end = record.outcome = undefined;
  const rollback = outcome?.rollback;
  if (!rollback) return end && attempt(record, 'disposal', end, failures);

  const undo = (): unknown => rollback(outcome.service(), scope.failure?.error);
  const dispose = (): Promise<unknown> | undefined =>
    end && attempt(record, 'disposal', end, failures);
  const rollingBack = attempt(record, 'rollback', undo, failures);
  return rollingBack ? rollingBack.then(dispose) : dispose();
}

function attempt(
  { node, scope }: Instance,
  what: string,
  step: () => unknown,
  failures: DisposalFailure[],
): Promise<unknown> | undefined {
  try {
    const result = asDisposer(scope, step);
    if (!hasMethod(result, 'then')) return undefined;
    return scope.app.deadline
      .wait(node, what, result as Promise<unknown>)
      .catch((error: unknown) => failures.push({ node, error }));
  } catch (error) {
    failures.push({ node, error });
    return undefined;
  }
}

function forget(scope: ScopeState): void {
  scope.disposed = true;
  scope.unlink?.();
  scope.unlink = undefined;
  scope.instances = scope.latest = scope.holders = undefined;
  scope.lateValues = scope.owned = scope.seen = scope.prepared = scope.uncommitted = undefined;
}

export function disposeContainer(container: AnyContainer): unknown {
  const dispose = isFunction(container.dispose) ? container.dispose : disposerOf(container);
  return dispose?.call(container);
}

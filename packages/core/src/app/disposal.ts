// Ends a scope: waits for its builds, and runs its disposers, users first.
import { disposerOf } from '@interbubble/contracts/internal';
import type { AnyContainer } from '../graph/modules.js';
import { NONE } from '../graph/nodes.js';
import { hasMethod, isFunction, isReference } from '../graph/shapes.js';
import { disposeFailed, type DisposalFailure } from '../messages/failures.js';
import type { Pending } from './deadline.js';
import { usedFirst, usesWithin } from './order.js';
import type { Instance } from './records.js';
import { isRoot, rememberScope, type ScopeState } from './state.js';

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
  scope.due ??= [];
  scope.due.push(record);
  rememberScope(scope);
  if (scope.disposed && scope.due.length === 1) void disposeLateArrivals(scope);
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
  if (failures.length > 0) throw disposeFailed(failures);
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
  scope.disposal ??= DONE.then(() => endAll(scope, failures));
  // A scope that was being disposed already reports its failures to whoever asked for that.
  await scope.disposal.catch(() => {});
}

function buildsOf({ tasks, awaited }: ScopeState): Pending[] {
  return [...(tasks?.values() ?? NONE), ...(awaited ?? NONE)];
}

async function endAll(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  // A build that ends meanwhile adds another.
  while (scope.due) {
    const records = usersFirst(scope.due, scope);
    scope.due = undefined;
    for (const record of records) {
      const ending = endOne(record, failures);
      if (ending) await ending;
    }
  }
  forget(scope);
  scope.app.openScopes.leave(scope.place);
}

/** Runs a record's disposer, unless it has run. */
export function endOne(
  record: Instance,
  failures: DisposalFailure[],
): Promise<unknown> | undefined {
  const { node, scope, end } = record;
  record.end = undefined;
  try {
    const result = end?.();
    if (!hasMethod(result, 'then')) return undefined;
    return scope.app.deadline
      .wait(node, 'disposal', result as Promise<unknown>)
      .catch((error: unknown) => failures.push({ node, error }));
  } catch (error) {
    failures.push({ node, error });
    return undefined;
  }
}

/** The reverse of the order of building, corrected for what was first used later. */
export function usersFirst(records: readonly Instance[], scope: ScopeState): readonly Instance[] {
  if (records.length === 1) return records;
  const built = records.toSorted((one, other) => one.order - other.order);
  return (isRoot(scope) || scope.isTangled ? usedFirst(built, usesWithin(scope)) : built).reverse();
}

function forget(scope: ScopeState): void {
  scope.disposed = true;
  scope.unlink?.();
  scope.unlink = undefined;
  scope.instances = scope.latest = scope.holders = undefined;
  scope.lateValues = scope.owned = scope.seen = scope.prepared = undefined;
}

export function disposeContainer(container: AnyContainer): unknown {
  const dispose = isFunction(container.dispose) ? container.dispose : disposerOf(container);
  return dispose?.call(container);
}

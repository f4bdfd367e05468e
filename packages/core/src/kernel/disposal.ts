// Ends a scope: waits for its builds, and runs its disposers, users first.
import { BUILD } from '@interbubble/contracts/internal';
import { disposeFailed, type DisposalFailure } from '../messages/failures.js';
import { NONE } from '../model/nodes.js';
import { hasMethod, isReference } from '../model/values.js';
import type { Pending } from './deadline.js';
import { HOOKS } from './hook-state.js';
import { observed, rememberScope, type Instance, type ScopeState } from './state.js';
import { asDisposer } from './within.js';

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
  if (!record.isDue) (scope.due ??= []).push(record);
  record.isDue = true;
  rememberScope(scope);
  if (wasIdle) void disposeLateArrivals(scope);
}

/** Disposes what finished after its owner was disposed. No caller is left to tell of a failure. */
async function disposeLateArrivals(scope: ScopeState): Promise<void> {
  await DONE;
  const failures: DisposalFailure[] = [];
  await endAll(scope, failures);
  if (failures.length > 0) scope.app.reportError(disposeFailed(failures));
}

/** Disposes a scope that is not the root, once. */
export function disposeScope(scope: ScopeState): Promise<void> {
  if (scope.disposal) return scope.disposal;
  if (scope.place) {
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

export async function disposeRoot(root: ScopeState): Promise<void> {
  await DONE;
  const { deadline, openScopes } = root.app;
  const inner = BUILD.keepsScopes ? openScopes.all().reverse() : NONE;
  await deadline.finishOrWarn('build', [root, ...inner].flatMap(buildsOf));

  const { failures } = HOOKS.of(root.app);
  if (BUILD.keepsScopes) for (const open of inner) await endOpenScope(open, failures);
  await endAll(root, failures);
  failures.push(...deadline.abandoned);
  if (failures.length > 0) throw disposeFailed(failures);
}

/** Disposes a scope because the app ends. */
export async function endOpenScope(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  if (!scope.disposal) scope.app.scopes!.cut(scope);
  await endScope(scope, failures);
}

/** Disposes a scope as a step of another's disposal, which reports its failures. */
export async function endScope(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  scope.disposal ??= DONE.then(() => endAll(scope, failures));
  // A scope that was being disposed already reports its failures to whoever asked for that.
  await scope.disposal.catch(() => {});
}

export function buildsOf({ tasks, awaited }: ScopeState): Pending[] {
  return [...(tasks?.values() ?? NONE), ...(awaited ?? NONE)];
}

async function endAll(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  const settling = BUILD.keepsScopes && scope.app.scopes?.settle(scope, failures);
  if (settling) await settling;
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
  if (BUILD.keepsScopes) scope.app.openScopes.leave(scope.place);
}

/** The reverse of the order of building, corrected for what was seen to be used. */
export function usersFirst(records: readonly Instance[], scope: ScopeState): readonly Instance[] {
  if (records.length === 1) return records;
  const built = records.toSorted((one, other) => one.order - other.order);
  return (scope.app.order?.ofRecords(built, scope) ?? built).reverse();
}

/** Runs a record's `undo` and then its disposer, unless they have run. */
export function endOne(
  record: Instance,
  failures: DisposalFailure[],
): Promise<unknown> | undefined {
  const { end, undo } = record;
  record.end = record.undo = undefined;
  const dispose = (): Promise<unknown> | undefined =>
    end && attempt(record, 'disposal', end, failures);
  const undoing = BUILD.keepsCommits && undo && attempt(record, 'rollback', undo, failures);
  return undoing ? undoing.then(dispose) : dispose();
}

const EVENTS = { rollback: 'rolledBack', disposal: 'disposed' } as const;

function attempt(
  { node, scope }: Instance,
  what: keyof typeof EVENTS,
  step: () => unknown,
  failures: DisposalFailure[],
): Promise<unknown> | undefined {
  const { app } = scope;
  try {
    const result = asDisposer(scope, () => observed(app, EVENTS[what], node, step));
    if (!hasMethod(result, 'then')) return undefined;
    return app.deadline
      .wait(node, what, result as Promise<unknown>)
      .catch((error: unknown) => failures.push({ node, error }));
  } catch (error) {
    failures.push({ node, error });
    return undefined;
  }
}

function forget(scope: ScopeState): void {
  const { lastSteps } = scope;
  scope.disposed = true;
  scope.lastSteps = undefined;
  if (lastSteps) for (const step of lastSteps) step();
  scope.latest = scope.byNode = scope.slots = undefined;
  scope.owned = scope.seen = scope.prepared = undefined;
  scope.size = 0;
}

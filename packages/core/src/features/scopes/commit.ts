// The one place that turns work into a success: for `run`, jobs, scopes by hand and every server.
import { BUILD } from '@interbubble/contracts/internal';
import { usersFirst } from '../../kernel/disposal.js';
import { observed, ScopeState, type Instance } from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import { scopeAbandoned } from '../../messages/ending.js';
import { disposed, type DisposalFailure } from '../../messages/failures.js';
import { append } from '../../model/modules.js';
import { NONE, type Node } from '../../model/nodes.js';
import { whenReleased } from './ending.js';
import { JOBS } from './jobs.js';
import type { Enlisted, Unit } from './unit.js';

/**
 * Commits what a unit has built, each service before those that it uses. It rejects with the unit's
 * own failure if that has failed. The result is `undefined` if there is nothing to wait for.
 */
export function commitUnit(unit: Unit): Promise<void> | undefined {
  if (unit.round) return unit.round;
  if (unit.disposal || unit.app.root.disposal)
    return Promise.reject(disposed(unit.app.root.disposal ? 'app' : 'scope'));
  return decide(unit);
}

function decide(unit: Unit): Promise<void> | undefined {
  const { outcome } = unit;
  if (outcome.failure) return Promise.reject(outcome.failure.error);
  if (BUILD.keepsCommits && unit.uncommitted) {
    outcome.advance('committing');
    return (unit.round = within(unit, () => runRound(unit)));
  }
  outcome.advance('succeeded');
  // Values that have yet to arrive may still fail it.
  return unit.prerequisite?.then(() => {});
}

async function runRound(unit: Unit): Promise<void> {
  const { outcome } = unit;
  try {
    // This also yields, so that no commit runs before `round` is set.
    await unit.prerequisite;
    const waiting = unit.uncommitted!;
    while (hasCommits(waiting)) await commitUntilMoreIsBuilt(unit, waiting);
    if (outcome.failure && !outcome.hasSaved) throw outcome.failure.error;
    // Those that only roll back are safe only now that every commit has succeeded.
    for (const record of waiting.keys()) unit.noteCommitted(record);
    unit.uncommitted = undefined;
    outcome.advance('succeeded');
    unit.noteSaved();
  } catch (error) {
    outcome.fail(error);
    throw error;
  } finally {
    unit.round = undefined;
  }
}

function hasCommits(waiting: Map<Instance, Enlisted>): boolean {
  for (const { commit } of waiting.values()) if (commit) return true;
  return false;
}

function nextToCommit(unit: Unit): Instance[] {
  const waiting = unit.uncommitted!;
  const records = [...waiting.keys()];
  const inOrder = unit.parts ? childrenFirst(records, unit) : usersFirst(records, unit);
  return inOrder.filter((record) => waiting.get(record)!.commit);
}

/** A child app's services may use its parent's, and never the other way round. */
function childrenFirst(records: readonly Instance[], unit: Unit): Instance[] {
  const byScope = new Map<ScopeState, Instance[]>();
  for (const record of records) append(byScope, record.scope, record);
  return [unit, ...unit.parts!.values()]
    .reverse()
    .flatMap((scope) => usersFirst(byScope.get(scope) ?? NONE, scope));
}

async function commitUntilMoreIsBuilt(unit: Unit, waiting: Map<Instance, Enlisted>): Promise<void> {
  const { app, outcome } = unit;
  for (const record of nextToCommit(unit)) {
    if (outcome.failure) throw outcome.failure.error;
    const { commit, service } = waiting.get(record)!;
    const count = waiting.size;
    await observed(app, 'committed', record.node, () => commit!(service()));
    outcome.noteSaved();
    unit.noteCommitted(record);
    const hasBuiltMore = waiting.size > count;
    waiting.delete(record);
    if (hasBuiltMore) return;
  }
}

/** Before the disposers: waits for the commits that are running, and then commits what was built after them. */
export async function finishCommits(unit: Unit, failures: DisposalFailure[]): Promise<void> {
  const { app, outcome } = unit;
  const waiting = (): Node =>
    (nextToCommit(unit)[0] ?? [...unit.uncommitted!.keys()][0])?.node ?? JOBS.of(app).anyWork;
  // Whoever began those is told of their failure.
  if (unit.round) await app.deadline.wait(waiting(), 'commit', unit.round).catch(() => {});
  if (outcome.stage === 'succeeded' && unit.uncommitted && !unit.disposed) {
    await app.deadline
      .wait(waiting(), 'commit', decide(unit)!)
      .catch((error: unknown) => failures.push({ node: waiting(), error }));
  }
  // Those commits may have begun an `afterCommit`, which comes before any disposer.
  if (unit.onSaved && unit.outcome.stage === 'succeeded')
    await app.deadline.wait(JOBS.of(app).anyWork, 'afterCommit', whenReleased(unit));
  // The shutdown has run out of time, so the commits that are left must not follow their rollbacks.
  if (unit.round) outcome.fail(scopeAbandoned(outcome.failure?.error));
}

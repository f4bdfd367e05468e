// How a unit's owner ends it: after what holds it, and with the outcome of its work.
import type { Failure } from '@interbubble/contracts/internal';
import { disposeScope } from '../../kernel/disposal.js';
import { assertOpen, rememberScope } from '../../kernel/state.js';
import { scopeAbandoned } from '../../messages/ending.js';
import { misused } from '../../messages/failures.js';
import { malformed } from '../../messages/malformed.js';
import { hasMethod } from '../../model/values.js';
import { JOBS } from './jobs.js';
import type { Unit } from './unit.js';

/** Rejects with every failure of the disposal. */
export function endUnit(unit: Unit, failure: Failure | undefined): Promise<void> {
  if (unit.disposal) return unit.disposal;
  if (failure) unit.outcome.fail(failure.error);
  return unit.holds?.size ? whenReleased(unit).then(() => disposeScope(unit)) : disposeScope(unit);
}

/** A disposer does not fail work that is saved, which a queue would then repeat. A lost commit does. */
export function excuseOnceSaved(unit: Unit, ending: Promise<void>): Promise<void> {
  if (!unit.outcome.hasSaved && !unit.uncommitted) return ending;
  return ending.catch((error: unknown) => {
    if (!unit.outcome.hasSaved || hasLostWork(unit)) throw error;
    unit.app.reportError(error);
  });
}

/** For a unit that has ended: something in it was rolled back. */
export function hasLostWork(unit: Unit): boolean {
  return unit.uncommitted !== undefined && unit.outcome.stage === 'failed';
}

export async function whenReleased({ holds }: Unit): Promise<void> {
  while (holds?.size) await Promise.all(holds);
}

export function hold<T>(unit: Unit, work: PromiseLike<T>): Promise<T> {
  if (!hasMethod(work, 'then')) throw misused(`The work for hold()${malformed(work, 'a promise')}`);
  assertOpen(unit);
  // A query builder runs once for each call of `then`, so the caller gets this promise in its place.
  const running = Promise.resolve(work);
  keepOpenFor(
    unit,
    running.catch((error: unknown) => unit.outcome.fail(error)),
  );
  return running;
}

/** The unit's end, and a shutdown, wait for `work`, which must not reject. */
export function keepOpenFor(unit: Unit, work: Promise<unknown>): void {
  const jobs = JOBS.of(unit.app);
  const holds = (unit.holds ??= new Set());
  const done: Promise<unknown> = work.finally(() => (holds.delete(done), jobs.leave(place)));
  const place = jobs.join({ node: jobs.anyWork, scope: unit, done });
  holds.add(done);
  rememberScope(unit);
}

/** The app ends under the unit, whose code may go on running. */
export function abandon({ outcome, app }: Unit): void {
  outcome.fail(scopeAbandoned((outcome.failure ?? app.failure)?.error));
}

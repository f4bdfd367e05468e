// Runs one unit of work in a scope of its own: for `app.run`, and for a `perScope` dependency.
import type { InterbubbleError } from '@interbubble/contracts';
import { isAbandonment } from '@interbubble/contracts/internal';
import { resolveAsync } from '../../kernel/async.js';
import type { AppState } from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import { jobCut, jobRefused } from '../../messages/ending.js';
import { misused } from '../../messages/failures.js';
import { malformed } from '../../messages/malformed.js';
import type { LateScopeOptions, Scope } from '../../model/api.js';
import type { Create, Node, PerScopeNode } from '../../model/nodes.js';
import { isFunction } from '../../model/values.js';
import { commitUnit } from './commit.js';
import { endUnit, excuseOnceSaved, hasLostWork, whenReleased } from './ending.js';
import { JOBS } from './jobs.js';
import { OpenScope, openScope } from './open-scope.js';
import type { Unit } from './unit.js';

type Work = (scope: Unit) => unknown;

export async function run<R>(
  app: AppState,
  work: (scope: Scope) => R,
  options: LateScopeOptions = {},
): Promise<Awaited<R>> {
  if (!isFunction(work)) throw misused(`The work for run()${malformed(work, 'a function')}`);
  const inScope: Work = (scope) => work(new OpenScope(scope));
  return (await runJob(JOBS.of(app).anyWork, openJob(app, options, true), inScope)) as Awaited<R>;
}

export function scopeOpener(node: PerScopeNode, app: AppState): unknown {
  return async (work: Create, options: LateScopeOptions = {}): Promise<unknown> => {
    if (!isFunction(work))
      throw misused(`The work for perScope()${malformed(work, 'a function')}`, node.module);
    return runJob(node, openJob(app, options, false), async (scope) => {
      const services: unknown[] = [];
      for (const needed of node.services)
        services.push((await resolveAsync(needed, scope)).service);
      return work(...services);
    });
  };
}

function openJob(app: AppState, options: LateScopeOptions, requireAll: boolean): Unit {
  if (!JOBS.of(app).areTaken) throw jobRefused();
  return openScope(app, options, requireAll);
}

/** A shutdown waits for it. */
async function runJob(node: Node, scope: Unit, work: Work): Promise<unknown> {
  const jobs = JOBS.of(scope.app);
  const job = { node, scope, done: within(scope, () => runToEnd(scope, work)) };
  const place = jobs.join(job);
  try {
    return await job.done;
  } finally {
    jobs.leave(place);
  }
}

async function runToEnd(unit: Unit, work: Work): Promise<unknown> {
  const { app, outcome } = unit;
  let result: unknown;
  try {
    await unit.prerequisite;
    result = await work(unit);
    if (unit.holds) await whenReleased(unit);
    if (unit.disposal || app.root.disposal || isAbandonment(outcome.failure?.error)) throw jobCut();
    await commitUnit(unit);
  } catch (error) {
    // The work's own failure stays the one that is thrown.
    await endUnit(unit, { error }).catch(app.reportError);
    throw error;
  }
  await excuseOnceSaved(unit, endUnit(unit, undefined)).catch((error: unknown) => {
    if (!outcome.failure) throw error;
    // A lost commit is thrown below, and needs no second report.
    const [first, ...others] = (error as InterbubbleError).errors!;
    if (first !== outcome.failure.error || others.length > 0) app.reportError(error);
  });
  if (outcome.failure && (hasLostWork(unit) || !outcome.hasSaved)) throw outcome.failure.error;
  return result;
}

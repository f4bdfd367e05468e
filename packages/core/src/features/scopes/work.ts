// Runs one unit of work in a scope of its own: for `app.run`, and for a `perScope` dependency.
import type { InterbubbleError, UnitOptions, WorkError } from '@interbubble/contracts';
import { isAbandonment } from '@interbubble/contracts/internal';
import { resolveAsync } from '../../kernel/async.js';
import { Slot } from '../../kernel/slots.js';
import type { AppState } from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import { jobCut, jobRefused } from '../../messages/ending.js';
import { badOption, misused } from '../../messages/failures.js';
import { malformed } from '../../messages/malformed.js';
import { noCallerKnown } from '../../messages/transactions.js';
import type { RunOptions, Scope } from '../../model/api.js';
import type { Create, PerScopeNode } from '../../model/nodes.js';
import { isFunction, isObject } from '../../model/values.js';
import { conforms, UNIT } from '../../passes/shapes.js';
import type { Call, Work } from './call.js';
import { commitUnit } from './commit.js';
import { endUnit, excuseOnceSaved, hasLostWork, whenReleased } from './ending.js';
import { JOBS } from './jobs.js';
import { checkScopeOptions, IN_CHILD, openScope, OpenScope } from './open-scope.js';
import type { Unit } from './unit.js';

/** Set by whoever knows which unit is calling. */
export const PROPAGATION = /* @__PURE__ */ new Slot(
  (): {
    run?: (call: Call, how: NonNullable<UnitOptions['propagation']>) => Promise<unknown>;
  } => ({}),
);

export async function run<R>(
  app: AppState,
  work: (scope: Scope) => R,
  options: RunOptions = {},
): Promise<Awaited<R>> {
  if (!isFunction(work)) throw misused(`The work for run()${malformed(work, 'a function')}`);
  const inScope: Work = (scope) => work(new OpenScope(scope));
  const call = { node: JOBS.of(app).anyWork, work: inScope, options, requireAll: true };
  return (await begin(app, call)) as Awaited<R>;
}

export function scopeOpener(node: PerScopeNode, app: AppState): unknown {
  return async (work: Create, options: RunOptions = {}): Promise<unknown> => {
    if (!isFunction(work))
      throw misused(`The work for perScope()${malformed(work, 'a function')}`, node.module);
    async function withServices(scope: Unit): Promise<unknown> {
      const services: unknown[] = [];
      for (const needed of node.services)
        services.push((await resolveAsync(needed, scope)).service);
      return work(...services);
    }
    return begin(app, { node, work: withServices, options, requireAll: false });
  };
}

export function begin(app: AppState, call: Call): Promise<unknown> {
  if (app.parent) return IN_CHILD.of(app).begin!(call);
  const given = call.options as RunOptions;
  if (!isObject(given as unknown) || !('propagation' in given || 'retry' in given))
    return runJob(call, openJob(app, call));

  const { propagation, retry, ...options } = given;
  conforms({ propagation, retry }, UNIT, (text) => {
    throw badOption('run', text);
  });
  checkScopeOptions(options);
  if (!propagation) return runOutermost({ ...call, options, retry }, (one) => openJob(app, one));
  const propagate = PROPAGATION.of(app).run;
  if (!propagate) throw noCallerKnown();
  return propagate({ ...call, options, retry }, propagation);
}

export function openJob(app: AppState, call: Call, create?: Parameters<typeof openScope>[3]): Unit {
  if (!JOBS.of(app).areTaken) throw jobRefused();
  return openScope(app, call.options, call.requireAll, create);
}

/** Runs the work in a new unit, and in another for as long as `retry` asks for that. */
export async function runOutermost(call: Call, open: (call: Call) => Unit): Promise<unknown> {
  const { retry } = call;
  for (let attempt = 1; ; attempt++) {
    const unit = open(call);
    try {
      return await runJob(call, unit);
    } catch (error) {
      const { app, outcome } = unit;
      const mayRepeat = outcome.failure && !outcome.hasSaved && JOBS.of(app).areTaken;
      if (!mayRepeat || app.root.disposal || !(await retry?.(error as WorkError, attempt)))
        throw error;
    }
  }
}

/** A shutdown waits for it. */
async function runJob({ node, work }: Call, scope: Unit): Promise<unknown> {
  const jobs = JOBS.of(scope.app);
  const job = { node, scope, done: within(scope, () => runToEnd(scope, work)) };
  const place = jobs.join(job);
  try {
    return await job.done;
  } finally {
    jobs.leave(place);
  }
}

/** Runs the work, and commits. If either fails, the unit has ended by the time that this rejects. */
export async function runAndCommit(unit: Unit, work: Work): Promise<unknown> {
  const { app, outcome } = unit;
  try {
    await unit.prerequisite;
    const result = await work(unit);
    if (unit.holds) await whenReleased(unit);
    if (unit.disposal || app.root.disposal || isAbandonment(outcome.failure?.error)) throw jobCut();
    await commitUnit(unit);
    return result;
  } catch (error) {
    // The work's own failure stays the one that is thrown.
    await endUnit(unit, { error }).catch(app.reportError);
    throw error;
  }
}

async function runToEnd(unit: Unit, work: Work): Promise<unknown> {
  const { app, outcome } = unit;
  const result = await runAndCommit(unit, work);
  await excuseOnceSaved(unit, endUnit(unit, undefined)).catch((error: unknown) => {
    if (!outcome.failure) throw error;
    // A lost commit is thrown below, and needs no second report.
    const [first, ...others] = (error as InterbubbleError).errors!;
    if (first !== outcome.failure.error || others.length > 0) app.reportError(error);
  });
  if (outcome.failure && (hasLostWork(unit) || !outcome.hasSaved)) throw outcome.failure.error;
  return result;
}

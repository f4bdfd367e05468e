// Runs one unit of work in a scope of its own: for `app.run`, and for a `perScope` dependency.
import type { LateScopeOptions, Scope } from '../api.js';
import type { Create, Node, PerScopeNode } from '../graph/nodes.js';
import { isFunction } from '../graph/shapes.js';
import { jobCut, jobRefused } from '../messages/ending.js';
import { misused } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { resolveAsync } from './async.js';
import { commitScope } from './commit.js';
import { within } from './context.js';
import { anyWorkOf, endScope, whenReleased } from './ending.js';
import { OpenScope, openScope } from './scopes.js';
import type { AppState, ScopeState } from './state.js';

type Work = (scope: ScopeState) => unknown;

export async function run<R>(
  app: AppState,
  work: (scope: Scope) => R,
  options: LateScopeOptions = {},
): Promise<Awaited<R>> {
  if (!isFunction(work)) throw misused(`The work for run()${malformed(work, 'a function')}`);
  const inScope: Work = (scope) => work(new OpenScope(scope));
  return (await runJob(anyWorkOf(app), openJob(app, options, true), inScope)) as Awaited<R>;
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

function openJob(app: AppState, options: LateScopeOptions, requireAll: boolean): ScopeState {
  if (!app.takesJobs) throw jobRefused();
  return openScope(app, options, requireAll);
}

/** A shutdown waits for it. */
async function runJob(node: Node, scope: ScopeState, work: Work): Promise<unknown> {
  const { jobs } = scope.app;
  const job = { node, scope, done: within(scope, () => runToEnd(scope, work)) };
  const place = jobs.join(job);
  try {
    return await job.done;
  } finally {
    jobs.leave(place);
  }
}

async function runToEnd(scope: ScopeState, work: Work): Promise<unknown> {
  let result: unknown;
  try {
    await scope.arrival?.done;
    result = await work(scope);
    if (scope.holds) await whenReleased(scope);
    if (scope.heldFailure) throw scope.heldFailure.error;
    if (scope.disposal || scope.app.root.disposal) throw jobCut();
    await commitScope(scope);
  } catch (error) {
    // The work's own failure stays the one that is thrown.
    await endScope(scope, { error }).catch(console.error);
    throw error;
  }
  await endScope(scope, undefined).catch((error: unknown) => {
    // Work that has committed has succeeded. If it failed now, a queue would repeat it.
    if (!scope.hasCommitted) throw error;
    console.error(error);
  });
  return result;
}

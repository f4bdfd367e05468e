// The function that a `perScope` dependency gives.
import type { LateScopeOptions } from '../api.js';
import type { Create, PerScopeNode } from '../graph/nodes.js';
import { isFunction } from '../graph/shapes.js';
import { jobCut, jobRefused } from '../messages/ending.js';
import { misused } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { resolveAsync } from './async.js';
import { disposeScope } from './disposal.js';
import { openScope } from './scopes.js';
import type { AppState, ScopeState } from './state.js';

export function scopeOpener(node: PerScopeNode, app: AppState): unknown {
  return async (work: Create, options: LateScopeOptions = {}): Promise<unknown> => {
    if (!isFunction(work))
      throw misused(`The work for perScope()${malformed(work, 'a function')}`, node.module);
    if (!app.takesJobs) throw jobRefused();
    const scope = openScope(app, options, false);
    const job = { node, scope, done: runJob(node, scope, work) };
    const place = app.jobs.join(job);
    try {
      return await job.done;
    } finally {
      app.jobs.leave(place);
    }
  };
}

async function runJob(node: PerScopeNode, scope: ScopeState, work: Create): Promise<unknown> {
  let result: unknown;
  try {
    await scope.arrival?.done;
    const services: unknown[] = [];
    for (const needed of node.services) services.push((await resolveAsync(needed, scope)).service);
    result = await work(...services);
    if (scope.disposal || scope.app.root.disposal) throw jobCut();
  } catch (error) {
    // The work's own failure stays the one that is thrown.
    await disposeScope(scope).catch(console.error);
    throw error;
  }
  await disposeScope(scope);
  return result;
}

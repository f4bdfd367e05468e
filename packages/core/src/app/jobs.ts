// The jobs that are under way when an app ends. Each is either refused or given its time.
import { reachedFrom, usersOf } from '../graph/components.js';
import { NONE } from '../graph/nodes.js';
import { jobCut } from '../messages/ending.js';
import { endOne, endOpenScope } from './disposal.js';
import { usersFirst } from './due.js';
import { ALL_EVIDENCE, Evidence, trusted, usesIn } from './order.js';
import type { Instance, Used } from './records.js';
import type { AppState, ScopeState } from './state.js';

export async function finishJobs(app: AppState): Promise<void> {
  const { deadline, jobs } = app;
  const first = new Set(jobs.all());
  await deadline.grace([...first]);
  if (!jobs.isEmpty) await endWorkers(app);
  app.takesJobs = false;
  await deadline.grace(jobs.all().filter((job) => !first.has(job)));
  // A job that has come to its disposers is not cut, since the app waits for those.
  for (const { node, scope } of jobs.all()) {
    if (scope.disposal || scope.committing) continue;
    deadline.abandon(node, 'job');
    scope.failure ??= { error: jobCut() };
  }
}

/** A worker may wait for its jobs in its disposer, so it goes first, while their scopes still work. */
async function endWorkers(app: AppState): Promise<void> {
  const { root, openScopes, stopFailures, jobs } = app;
  const workers = findWorkers(app);
  if (workers.size === 0) return;

  const ofJobs = new Set(jobs.all().map(({ scope }) => scope));
  for (const scope of openScopes.all().reverse()) {
    if (!ofJobs.has(scope) && usesAny(scope, workers)) await endOpenScope(scope, stopFailures);
  }
  for (const record of usersFirst(root.due!, root)) {
    if (workers.has(record)) await endOne(record, stopFailures);
  }
}

/** The singletons that can start jobs, and that no job needs. */
function findWorkers({ root, graph, jobs }: AppState): Set<Instance> {
  const due = root.due ?? NONE;
  const usesOf = usesIn(root);
  const through =
    (mask: number) =>
    (user: Used): Used[] =>
      trusted(usesOf(user), mask);
  const openers: Used[] = graph.nodes.filter(({ kind }) => kind === 'perScope');
  const atWork = [...new Set<Used>(jobs.all().map(({ node }) => node))];

  const sureUsers = usersOf(openers, due, through(Evidence.sure));
  const surelyNeeded = reachedFrom(
    atWork,
    through(Evidence.sure | Evidence.likely | Evidence.deferred),
  );
  const possibleUsers = usersOf(openers, due, through(ALL_EVIDENCE));
  const possiblyNeeded = reachedFrom(atWork, through(ALL_EVIDENCE));
  const isWorker = (record: Instance): boolean =>
    sureUsers.has(record)
      ? !surelyNeeded.has(record)
      : possibleUsers.has(record) && !possiblyNeeded.has(record);
  return new Set(due.filter(isWorker));
}

function usesAny(scope: ScopeState, records: ReadonlySet<Used>): boolean {
  const usesOf = usesIn(scope);
  const own: Used[] = [...(scope.instances?.all() ?? NONE), ...(scope.due ?? NONE)];
  const reached = reachedFrom(own, (user) => trusted(usesOf(user), ALL_EVIDENCE));
  return [...records].some((record) => reached.has(record));
}

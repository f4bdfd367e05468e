// The jobs that are under way when an app ends. Each is either refused or given its time.
import { BUILD } from '@interbubble/contracts/internal';
import { endOne, endOpenScope, usersFirst } from '../../kernel/disposal.js';
import { HOOKS } from '../../kernel/hook-state.js';
import { allKeptIn } from '../../kernel/instances.js';
import type { AppState, Instance, ScopeState } from '../../kernel/state.js';
import { reachedFrom, usersOf } from '../../model/components.js';
import { NONE } from '../../model/nodes.js';
import { ALL_EVIDENCE, Evidence, trusted, usesIn } from '../order/evidence.js';
import type { Used } from '../order/holders.js';
import { abandon } from './ending.js';
import { JOBS } from './jobs.js';

/** `descendants` end with the app. Each of their jobs is one of the app's too. */
export async function finishJobs(
  app: AppState,
  descendants: readonly AppState[] = NONE,
): Promise<void> {
  const { deadline } = app;
  const jobs = JOBS.of(app);
  if (jobs.areOver) return;
  const first = new Set(jobs.all());
  await deadline.grace([...first]);
  for (const one of [...descendants, app]) {
    if (BUILD.keepsObservation && !jobs.isEmpty && !JOBS.of(one).isEmpty) await endWorkers(one);
  }
  jobs.areTaken = false;
  await deadline.grace(jobs.all().filter((job) => !first.has(job)));
  for (const { node, scope } of jobs.all()) {
    // A job that has come to its disposers is not cut, since the app waits for those.
    const unit = scope?.whole;
    if (unit?.disposal || unit?.round) continue;
    // What a child has in a scope that was merely left open ends as that scope would.
    if (unit !== scope && unit!.owner === 'hand' && !unit!.holds?.size) continue;
    deadline.abandon(node, 'job');
    if (unit) abandon(unit);
  }
  for (const one of descendants) JOBS.of(one).areOver = true;
}

/** A worker may wait for its jobs in its disposer, so it goes first, while their scopes still work. */
async function endWorkers(app: AppState): Promise<void> {
  const { root, openScopes } = app;
  const { failures } = HOOKS.of(app);
  const workers = findWorkers(app);
  if (workers.size === 0) return;

  const ofJobs = new Set<ScopeState | undefined>(
    JOBS.of(app)
      .all()
      .map(({ scope }) => scope),
  );
  for (const scope of openScopes.all().reverse()) {
    if (!ofJobs.has(scope) && usesAny(scope, workers)) await endOpenScope(scope, failures);
  }
  for (const record of usersFirst(root.due!, root)) {
    if (workers.has(record)) await endOne(record, failures);
  }
}

/** The singletons that can start jobs, and that no job needs. */
function findWorkers(app: AppState): Set<Instance> {
  const { root, graph } = app;
  const jobs = JOBS.of(app);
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
  const own: Used[] = [...allKeptIn(scope), ...(scope.due ?? NONE)];
  const reached = reachedFrom(own, (user) => trusted(usesOf(user), ALL_EVIDENCE));
  return [...records].some((record) => reached.has(record));
}

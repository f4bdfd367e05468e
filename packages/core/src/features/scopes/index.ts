// Scopes for units of work: their values, their one outcome, and the jobs that a shutdown waits for.
import { BUILD } from '@interbubble/contracts/internal';
import type { AppState } from '../../kernel/state.js';
import { finishCommits } from './commit.js';
import { abandon } from './ending.js';
import { enlistKept } from './enlist.js';
import { JOBS } from './jobs.js';
import { finishJobs } from './shutdown.js';
import { Unit } from './unit.js';
import { getScopeValue } from './values.js';
import { scopeOpener } from './work.js';

export function withScopes(app: AppState): void {
  app.makers.valueOfScope = (node, _scope, record) => getScopeValue(node, record!);
  if (BUILD.keepsObservation) app.makers.perScope = (node) => scopeOpener(node, app);
  app.scopes = {
    enlist: BUILD.keepsCommits ? enlistKept : () => {},
    settle: (scope, failures) =>
      BUILD.keepsCommits && scope instanceof Unit && scope.uncommitted
        ? finishCommits(scope, failures)
        : undefined,
    cut: (scope) => abandon(scope as Unit),
    hasWork: () => !JOBS.of(app).isEmpty,
    finishWork: () => finishJobs(app),
  };
}

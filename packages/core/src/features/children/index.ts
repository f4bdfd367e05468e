// Apps inside an app. A parent pays for this only from its first child on.
import { has } from '../../kernel/get.js';
import { AppState, ScopeState } from '../../kernel/state.js';
import { isElsewhere } from '../../kernel/within.js';
import { outsideNode } from '../../passes/host.js';
import { Unit } from '../scopes/unit.js';
import { Relatives } from './family.js';
import { getInherited } from './inherited.js';
import { openParts } from './part.js';

/** It comes after all the other features. */
export function withParent(app: AppState, parent: AppState): void {
  const { graph, top } = app;
  app.listener ??= parent.listener;
  app.makers.inherited = getInherited;
  app.beyond = {
    has: (scope, id) => has(scope.above!, id),
    nodeOf: (id) => outsideNode(graph, id),
  };

  // A sibling that comes later may be the first to follow units.
  const inTop = (scope: ScopeState): ScopeState => (scope instanceof Unit ? scope.whole : top.root);
  app.surroundings = {
    isElsewhere: (scope) => isElsewhere(inTop(scope)),
    run: (scope, code, isDisposer) =>
      top.surroundings ? top.surroundings.run(inTop(scope), code, isDisposer) : code(),
  };

  openParts(app);
  Relatives.of(parent).adopt(app);
}

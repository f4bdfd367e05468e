// Follows units of work through the async context, so that a singleton can reach the calling one.
import { atLast, type AppState } from '../../kernel/state.js';
import { Unit } from '../scopes/unit.js';
import { currentHandle } from './handle.js';
import { HERE, InUnit } from './whereabouts.js';

export function withCurrent(app: AppState): void {
  app.makers.current = (node) => currentHandle(node, app);
  if (!app.top.surroundings) followUnits(app.top);
}

function followUnits(app: AppState): void {
  const { root } = app;
  const local = HERE.of(app);
  app.surroundings = {
    isElsewhere(scope) {
      const here = local.get();
      return scope === root ? here !== undefined : here?.opened !== scope;
    },
    run: (scope, code, isDisposer) =>
      local.run(scope instanceof Unit ? new InUnit(scope, isDisposer) : undefined, code),
  };
  atLast(root, () => local.close());
}

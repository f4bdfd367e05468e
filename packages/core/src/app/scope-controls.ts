// What servers and frameworks need of a scope, beyond its public methods.
import type { AppControls, ScopeSource } from '@interbubble/contracts/internal';
import type { Scope } from '../api.js';
import { commitScope } from './commit.js';
import type { Whereabouts } from './context.js';
import { endScope, keepAsJob } from './ending.js';
import { OpenScope } from './scopes.js';
import type { AppState, ScopeState } from './state.js';

const { stateOf } = OpenScope;

type ScopeControls = Omit<AppControls, 'prepare' | 'stop' | 'hostImports'>;

export function scopeControls(app: AppState): ScopeControls {
  const { storage, graph } = app;
  return {
    state: app,
    hasAsync: () => !!app.root.tasks?.size || graph.nodes.some((node) => node.async),
    hasOutcomes: () => graph.nodes.some(({ outcomes }) => outcomes),
    usesCurrent: storage !== undefined,
    placeOf: (source) => new LatePlace(source),
    enter: (place, code) => (storage ? storage.run(place as Whereabouts, code) : code()),
    sourceHere() {
      const here = storage?.getStore();
      return here instanceof LatePlace ? here.source : undefined;
    },
    isInScope() {
      const here = storage?.getStore();
      return here !== undefined && !(here.opened ? here.opened.disposal : here.isOver);
    },
    keep(scope) {
      const state = stateOf(scope);
      return state ? keepAsJob(state) : () => {};
    },
    hasUncommitted(scope) {
      const state = stateOf(scope);
      return !state || state.uncommitted !== undefined;
    },
    commit(scope) {
      const state = stateOf(scope);
      return state ? commitScope(state) : (scope as Partial<Scope>).commit?.();
    },
    end(scope, failure) {
      const state = stateOf(scope);
      return state ? endScope(state, failure) : (scope as Scope).dispose({ ...failure });
    },
    endAtOnce(scope) {
      const state = stateOf(scope);
      if (!state || state.place) return false;
      void endScope(state, undefined);
      return true;
    },
  };
}

class LatePlace implements Whereabouts {
  constructor(readonly source: ScopeSource) {}

  get opened(): ScopeState | undefined {
    const scope = this.source.openedScope;
    return scope && stateOf(scope);
  }

  get isOver(): boolean {
    return this.source.isOver;
  }

  open(): ScopeState {
    return stateOf(this.source.openScope())!;
  }
}

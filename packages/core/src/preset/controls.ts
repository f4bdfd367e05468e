// What servers and frameworks need of an app, beyond its public methods.
import type { ContainerInterface } from '@interbubble/contracts';
import {
  unitByMethods,
  type AppControls,
  type Failure,
  type FirstControls,
  type FirstSource,
  type ScopeSource,
  type UnitControls,
} from '@interbubble/contracts/internal';
import { HERE, InSource } from '../features/current/whereabouts.js';
import { commitUnit } from '../features/scopes/commit.js';
import { endUnit } from '../features/scopes/ending.js';
import { keepAsJob } from '../features/scopes/jobs.js';
import { OpenScope } from '../features/scopes/open-scope.js';
import type { Unit } from '../features/scopes/unit.js';
import { giveBack } from '../features/transactions/opening.js';
import { startAll } from '../kernel/start.js';
import type { AppState } from '../kernel/state.js';
import { outside } from '../kernel/within.js';
import { disposed } from '../messages/failures.js';
import type { Insides } from '../model/insides.js';

export function controlsOver(app: AppState, stop: AppControls['stop']): AppControls {
  const { graph } = app;
  const local = HERE.peek(app);
  return {
    usesCurrent: local !== undefined,
    commits: () => graph.nodes.some(({ outcomes }) => outcomes),
    hostImports: () => [...graph.hostEntries.values()].map(({ local }) => local),
    async tryToStart() {
      if (app.disposal) throw disposed('app');
      await outside(app, () => startAll(app));
    },
    stop,
    report(error) {
      if (app.listener) app.reportError(error);
      return app.listener !== undefined;
    },
    enter: (source, code) => (local ? local.run(source && new InSource(source), code) : code()),
    unitOf(scope) {
      const unit = OpenScope.unitOf(scope);
      return unit ? new ControlledUnit(unit) : unitByMethods(scope);
    },
  };
}

class ControlledUnit implements UnitControls {
  constructor(private readonly unit: Unit) {}

  get failure(): Failure | undefined {
    return this.unit.outcome.failure;
  }

  get hasUncommitted(): boolean {
    return this.unit.uncommitted !== undefined;
  }

  commit(): Promise<void> | undefined {
    return commitUnit(this.unit);
  }

  giveBack(failure: Failure | undefined): Promise<void> | undefined {
    return giveBack(this.unit, failure);
  }

  keep(): () => void {
    return keepAsJob(this.unit);
  }

  end(failure?: Failure): Promise<void> | undefined {
    const hasSteps = this.unit.place !== undefined;
    const ending = endUnit(this.unit, failure);
    return hasSteps ? ending : undefined;
  }
}

export function insidesOver(app: AppState, prepare: Insides['prepare']): Insides {
  const { graph, root } = app;
  const local = HERE.peek(app);
  return {
    graph,
    prepare,
    hasAsync: () => !!root.tasks?.size || graph.nodes.some((node) => node.async),
    rewordWith: (reword) => void (app.reword = reword),
    sourceHere() {
      const here = local?.get();
      return here instanceof InSource ? here.source : undefined;
    },
    isInScope() {
      const here = local?.get();
      return here !== undefined && !(here.opened ? here.opened.disposal : here.isOver);
    },
  };
}

/** For the servers of a copy that knows only version 1, and would take missing controls for "nothing to commit". */
export function asFirstVersion(controls: AppControls, insides: Insides): FirstControls {
  const { usesCurrent, hostImports, stop, unitOf } = controls;
  const { prepare, hasAsync, isInScope } = insides;
  return {
    state: insides,
    prepare,
    stop,
    hostImports,
    hasAsync,
    hasOutcomes: controls.commits,
    usesCurrent,
    placeOf: (source) => new FirstPlace(source),
    enter: (place, code) => controls.enter(place as FirstPlace | undefined, code),
    sourceHere: () => (insides.sourceHere() as FirstPlace | undefined)?.source,
    isInScope,
    keep: (scope) => unitOf(scope).keep(),
    hasUncommitted: (scope) => unitOf(scope).hasUncommitted,
    commit: (scope) => unitOf(scope).commit(),
    end: async (scope, failure) => unitOf(scope).end(failure),
    // Its caller goes on to `end`.
    endAtOnce: () => false,
  };
}

class FirstPlace implements ScopeSource {
  constructor(readonly source: FirstSource) {}

  get openedScope(): ContainerInterface | undefined {
    return this.source.openedScope;
  }

  get isOver(): boolean {
    return this.source.isOver;
  }

  useScope(): ContainerInterface {
    return this.source.openedScope ?? this.source.openScope();
  }
}

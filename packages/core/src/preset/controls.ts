// What servers and frameworks need of an app, beyond its public methods.
import type { ContainerInterface } from '@interbubble/contracts';
import {
  BUILD,
  CONTROLS,
  CONTROLS_VERSION,
  FIRST_CONTROLS,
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
import { Slot } from '../kernel/slots.js';
import { startAll } from '../kernel/start.js';
import type { AppState } from '../kernel/state.js';
import { outside } from '../kernel/within.js';
import { disposed } from '../messages/failures.js';
import type { Insides } from '../model/insides.js';
import type { Graph } from '../model/modules.js';

/** What a server must do for the units of a topmost app. Its children's needs count too, and for good. */
const NEEDS = /* @__PURE__ */ new Slot(({ graph }: AppState) => ({
  commits: hasCommits(graph),
  listeners: [] as (() => void)[],
}));

function hasCommits({ nodes }: Graph): boolean {
  return nodes.some(({ outcomes }) => outcomes);
}

/** Runs a child's `setUp`, and tells the servers if it needs more of them from then on. */
export function widening({ top, graph }: AppState, setUp: () => void): void {
  const needs = NEEDS.of(top);
  const [committed, followed] = [needs.commits, top.surroundings];
  setUp();
  needs.commits ||= hasCommits(graph);
  if (needs.commits !== committed || top.surroundings !== followed)
    needs.listeners.forEach((tell) => tell());
}

/** The members of an app through which the servers of any copy find its controls. */
export function offeredControls(app: AppState, insides: Insides): object {
  const controls = controlsOver(app, insides);
  return {
    [CONTROLS]: (version: number) => (version === CONTROLS_VERSION ? controls : undefined),
    [FIRST_CONTROLS]: asFirstVersion(controls, insides),
  };
}

function controlsOver(app: AppState, { stop, hostImports, report }: Insides): AppControls {
  const { top } = app;
  return {
    get usesCurrent() {
      return top.surroundings !== undefined;
    },
    commits: () => NEEDS.of(top).commits,
    whenWidened: (listener) => void NEEDS.of(top).listeners.push(listener),
    hostImports,
    async tryToStart() {
      if (app.disposal) throw disposed('app');
      await outside(app, () => startAll(app, { mayRetry: true }));
    },
    stop,
    report,
    enter: (source, code) =>
      BUILD.keepsCurrent && top.surroundings
        ? HERE.of(top).run(source && new InSource(source), code)
        : code(),
    unitOf(scope) {
      const unit = OpenScope.unitOf(scope);
      if (!unit) return unitByMethods(scope);
      if (unit.owner === 'hand')
        unit.owner = NEEDS.of(top).commits ? 'server' : 'server without commits';
      return new ControlledUnit(unit);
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
    return BUILD.keepsCurrent ? giveBack(this.unit, failure) : undefined;
  }

  keep(): () => void {
    return keepAsJob(this.unit.app, this.unit);
  }

  end(failure?: Failure): Promise<void> | undefined {
    const hasSteps = this.unit.place !== undefined;
    const ending = endUnit(this.unit, failure);
    return hasSteps ? ending : undefined;
  }
}

/** For the servers of a copy that knows only version 1, and would take missing controls for "nothing to commit". */
function asFirstVersion(controls: AppControls, insides: Insides): FirstControls {
  const { hostImports, stop, unitOf } = controls;
  const { prepare, hasAsync, isInScope } = insides;
  return {
    state: insides,
    prepare,
    stop,
    hostImports,
    hasAsync,
    hasOutcomes: controls.commits,
    get usesCurrent() {
      return controls.usesCurrent;
    },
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

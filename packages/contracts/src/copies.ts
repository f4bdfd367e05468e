// Finds the controls of an app, whichever installed copy has composed it.
import type { ContainerInterface } from './contract.js';
import {
  CONTROLS,
  CONTROLS_VERSION,
  type AppControls,
  type Failure,
  type ScopeSource,
  type UnitControls,
} from './controls.js';
import { InterbubbleError } from './error.js';

/** Where the release before versions kept its controls. Its servers still look there. */
export const FIRST_CONTROLS = Symbol.for('interbubble.controls');

export interface FirstSource extends Omit<ScopeSource, 'useScope'> {
  openScope(): ContainerInterface;
}

/** Version 1, which never changes. */
export interface FirstControls extends Pick<AppControls, 'usesCurrent' | 'hostImports' | 'stop'> {
  readonly state: unknown;
  prepare(): Promise<void>;
  hasAsync(): boolean;
  hasOutcomes(): boolean;
  placeOf(source: FirstSource): object;
  enter<T>(place: object | undefined, code: () => T): T;
  sourceHere(): FirstSource | undefined;
  isInScope(): boolean;
  keep(scope: ContainerInterface): () => void;
  hasUncommitted(scope: ContainerInterface): boolean;
  commit(scope: ContainerInterface): Promise<void> | undefined;
  end(scope: ContainerInterface, failure?: Failure): Promise<void>;
  endAtOnce(scope: ContainerInterface): boolean;
}

interface AnyApp {
  start(): Promise<void>;
  [CONTROLS]?: (version: number) => AppControls | undefined;
  [FIRST_CONTROLS]?: Partial<FirstControls>;
}

type OlderControls = Omit<AppControls, 'tryToStart' | 'whenWidened'>;

interface AnyScope {
  commit?(): Promise<void>;
  dispose(options: { readonly error?: unknown }): Promise<void>;
}

export function controlsOf(app: object): AppControls {
  const { [CONTROLS]: offer, [FIRST_CONTROLS]: first } = app as AnyApp;
  if (!offer) {
    const older = first?.commit ? fromFirstVersion(first as FirstControls) : byMethods(first);
    return { ...older, tryToStart: () => (app as AnyApp).start(), whenWidened() {} };
  }
  const controls = offer(CONTROLS_VERSION);
  if (controls) return controls;
  throw new InterbubbleError(
    'INVALID_MODULE',
    `This app comes from a copy of Interbubble that does not offer version ${CONTROLS_VERSION} of its controls.\nUpgrade the @interbubble packages to one version.`,
  );
}

function fromFirstVersion(first: FirstControls): OlderControls {
  const placeOf = (source: ScopeSource): object =>
    first.placeOf({
      get openedScope() {
        return source.openedScope;
      },
      get isOver() {
        return source.isOver;
      },
      openScope: () => source.useScope(),
    });
  const commits = first.hasOutcomes();
  return {
    usesCurrent: first.usesCurrent,
    commits: () => commits,
    hostImports: first.hostImports,
    stop: first.stop,
    report: () => false,
    enter: (source, code) => first.enter(source && placeOf(source), code),
    unitOf: (scope) => ({
      failure: undefined,
      get hasUncommitted() {
        return first.hasUncommitted(scope);
      },
      commit: () => first.commit(scope),
      giveBack: () => undefined,
      keep: () => first.keep(scope),
      end: (failure) => first.end(scope, failure),
    }),
  };
}

/** For a wrapper of an app, or an app from before `commit`. What cannot be seen may have to commit. */
function byMethods(some: Partial<FirstControls> | undefined): OlderControls {
  return {
    usesCurrent: false,
    commits: () => true,
    hostImports: some?.hostImports ?? (() => []),
    stop: some?.stop ?? (async () => {}),
    report: () => false,
    enter: (_source, code) => code(),
    unitOf: unitByMethods,
  };
}

/** For a scope that is none of ours, such as a test's spy. */
export function unitByMethods(given: ContainerInterface): UnitControls {
  const scope = given as unknown as AnyScope;
  return {
    failure: undefined,
    hasUncommitted: scope.commit !== undefined,
    commit: () => scope.commit?.(),
    giveBack: () => undefined,
    keep: () => () => {},
    end: (failure) => scope.dispose({ ...failure }),
  };
}

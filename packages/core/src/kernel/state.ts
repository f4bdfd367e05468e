// What a running app remembers, and the seams through which features take part.
import type { Id } from '@interbubble/contracts';
import { BUILD, Roster, type Failure, type Place } from '@interbubble/contracts/internal';
import { disposed, type DisposalFailure } from '../messages/failures.js';
import { messageOf } from '../messages/malformed.js';
import type { AppEvent, ReportEvent, ServiceEvent } from '../model/api.js';
import { rootOf, type Graph } from '../model/modules.js';
import type { InheritedNode, Node, NodeOf } from '../model/nodes.js';
import { Deadline, type Pending } from './deadline.js';
import { Frames } from './frames.js';
import type { HasSlots } from './slots.js';

/** Makes the service of a kind of node. `record` is given if the result will be kept. */
export type Makers = {
  [Kind in Node['kind']]?: (node: NodeOf<Kind>, scope: ScopeState, record?: Instance) => unknown;
};

/** Knows which scope the running code belongs to. The root stands for no scope. */
export interface Surroundings {
  isElsewhere(scope: ScopeState): boolean;
  run<T>(scope: ScopeState, code: () => T, isDisposer: boolean): T;
}

/** Corrects the order of building for what services were seen to use. */
export interface Order {
  ofRecords(built: Instance[], scope: ScopeState): Instance[];
  ofHooks(built: readonly Node[]): Node[];
}

/** Answers for the ids that no module exports. */
export interface Beyond {
  has(scope: ScopeState, id: Id): boolean;
  nodeOf(id: Id): Node;
}

/** Hears what the app does, and what it would otherwise log. */
export interface Listener {
  step<T>(type: ServiceEvent['type'], node: Node, run: () => T): T;
  report(event: AppEvent): void;
}

/** Whoever makes scopes besides the root has a say in how they end. */
export interface Scopes {
  /** A service with `commit` or `rollback` has been kept. */
  enlist(record: Instance): void;
  /** The scope's disposers come next. */
  settle(scope: ScopeState, failures: DisposalFailure[]): Promise<void> | undefined;
  /** The app ends, and waits no longer for this scope. */
  cut(scope: ScopeState): void;
  /** Whether a shutdown has work to wait for, which `finishWork` does. */
  hasWork(): boolean;
  finishWork(): Promise<void>;
}

/** For an app that has a parent or a child. */
export interface Family {
  /** Starts the app by `own`, after its parent. With `mayRetry`, a failure leaves the parent open. */
  start(own: () => Promise<void>, mayRetry: boolean): Promise<void>;
  /** The app is about to end. Its `stop` hooks wait for the result. */
  stop(): Promise<void>;
  /** Its work is over, and its disposers come next. */
  dispose(): Promise<void>;
}

/** A service of one scope. */
export interface Placed {
  readonly node: Node;
  readonly owner: ScopeState;
}

/** An async build that is under way. */
export interface Task extends Placed {
  /** What it waits for, beyond what was ready when it began. */
  readonly waitsFor: Placed[];
  done: Promise<unknown>;
  /** False if a synchronous `get` began it, since nobody then waits to try it again. */
  readonly retries: boolean;
}

/** What one app and all its scopes share. */
export class AppState implements HasSlots {
  readonly makers: Makers = {};
  surroundings: Surroundings | undefined = undefined;
  order: Order | undefined = undefined;
  beyond: Beyond | undefined = undefined;
  listener: Listener | undefined = undefined;
  scopes: Scopes | undefined = undefined;
  family: Family | undefined = undefined;
  /** What a start awaits side by side with the async singletons, and what it does after those. */
  readonly startSteps: { readonly isLate: boolean; run(): Promise<unknown> }[] = [];
  slots: unknown[] | undefined = undefined;

  /** Set for a library, whose users get errors that say nothing of us. */
  reword: ((error: unknown) => unknown) | undefined = undefined;
  readonly frames = new Frames();
  scopesMade = 0;
  /** The app's own scope, which owns the singletons. */
  readonly root: ScopeState = new ScopeState(this);
  /** The other scopes that have something to dispose or to wait for. */
  readonly openScopes = new Roster<ScopeState>();
  /** The record that answers for what is read right now: the innermost that will be kept. */
  building: Instance | undefined = undefined;
  buildsFinished = 0;
  /** The task whose factory is running right now. */
  runningTask: Task | undefined;
  /** The cycles that hold or need something async, by member. Worked out on first use. */
  asyncGroups: Map<Node, Node[]> | undefined;
  /** Where, in foreign code, the error that is being thrown right now arose. */
  origin: { readonly error: unknown; readonly path: Node[] } | undefined;
  /** The disposables that were handed out with no record, and so are someone else's. */
  readonly borrowed = new WeakSet<object>();

  /** Takes the exports away. */
  retire: (() => void) | undefined = undefined;
  /** Set when `dispose()` is called. The app goes on working until the root scope's disposal begins. */
  disposal: Promise<void> | undefined;
  /** How the program has failed, if that is why the app ends. */
  failure: Failure | undefined;
  readonly deadline = new Deadline((message) => this.report({ type: 'warning', message }));

  /** Its topmost ancestor, or else itself. All units of work belong to that. */
  readonly top: AppState;

  constructor(
    readonly graph: Graph,
    readonly parent: AppState | undefined,
  ) {
    this.top = parent?.top ?? this;
  }

  /** For a failure that no caller is left to be told of. */
  readonly reportError = (error: unknown): void =>
    this.report({ type: 'error', message: messageOf(error), error });

  report(event: ReportEvent): void {
    if (this.listener) this.listener.report(event);
    else if (event.type === 'warning') console.warn(event.message);
    else console.error(this.reword?.(event.error) ?? event.error);
  }
}

/** What one scope has built. Most scopes need few of these fields, so each is made on demand. */
export class ScopeState implements HasSlots {
  /** Tells it from the app's other scopes. */
  readonly serial: number;
  /** The record that it finished last, which leads to all the others. */
  latest: Instance | undefined;
  size = 0;
  /** Its scoped services, once it has too many records to look through. */
  byNode: Map<Node, Instance> | undefined;
  /** Something in it may use what was built later, so the order of building is not enough. */
  isTangled = false;
  /** The records whose disposer has not run. */
  due: Instance[] | undefined;
  /** The objects that it has taken on to dispose. */
  owned: Set<unknown> | undefined;
  /** The services of its records, as far as `upTo`. */
  seen: { readonly services: Set<unknown>; upTo: Instance | undefined } | undefined;
  /** The builds that others began, and that it must dispose once they are ready. */
  awaited: Set<Pending> | undefined;
  tasks: Map<Node, Task> | undefined;
  /** The async groups that were awaited, or are being. */
  prepared: Map<Node[], Promise<unknown>> | undefined;
  /** `getAsync` waits for this before it builds anything. */
  prerequisite: Promise<unknown> | undefined;
  slots: unknown[] | undefined;
  /** What to call once its disposers have run. */
  lastSteps: (() => void)[] | undefined;
  /** Its place among the app's `openScopes`. */
  place: Place<ScopeState> | undefined;
  /** Set when disposal begins. */
  disposal: Promise<void> | undefined;
  /** Set when disposal has ended. */
  disposed = false;

  constructor(readonly app: AppState) {
    this.serial = app.scopesMade++;
  }

  get mayBuild(): boolean {
    return !this.disposal;
  }

  /** In a child app, the same scope of its parent. */
  get above(): ScopeState | undefined {
    return this.app.parent?.root;
  }

  /** Whether the service of an optional import is `undefined` here. */
  lacks(node: Node): boolean {
    return node.kind === 'absent';
  }
}

/** One thing that is built and kept: whose it is, what it used, and how it ends. */
export class Instance {
  service: unknown = undefined;
  /** Its place among the app's finished builds, and 0 until it has one. */
  order = 0;
  /** The record that its scope finished before it. */
  previous: Instance | undefined = undefined;
  /** It is what its scope gives for its node. */
  isKept = false;
  /** What it was seen to read, besides its node's `deps`. */
  uses: Set<object> | undefined = undefined;
  /** Runs just before its disposer, unless its work is saved by then. */
  undo: (() => unknown) | undefined = undefined;
  /** Its disposer, if its scope is the one to dispose it. */
  end: (() => unknown) | undefined = undefined;
  /** Its scope's disposal has taken it on. */
  isDue = false;
  hasEnded = false;

  constructor(
    readonly node: Node,
    readonly scope: ScopeState,
  ) {}
}

export function isRoot(scope: ScopeState): boolean {
  return scope === scope.app.root;
}

/** The scope, and the same scope of each ancestor app. */
export function withThoseAbove(scope: ScopeState): ScopeState[] {
  const scopes = [scope];
  for (let above = scope.above; above; above = above.above) scopes.push(above);
  return scopes;
}

/** The scope in which an inherited service is built, for one who asks in `asker`. */
export function scopeOfOrigin({ origin }: InheritedNode, asker: ScopeState): ScopeState {
  const home = rootOf(origin.module);
  let scope = asker;
  while (scope.app.graph.root !== home) scope = scope.above!;
  return scope;
}

export function assertOpen(scope: ScopeState, id?: Id): void {
  if (scope.app.root.disposal) throw disposed('app', id);
  if (!scope.mayBuild) throw disposed('scope', id);
}

/** Lets the app find this scope when it is disposed. */
export function rememberScope(scope: ScopeState): void {
  if (BUILD.keepsScopes && !isRoot(scope) && !scope.disposed)
    scope.place ??= scope.app.openScopes.join(scope);
}

export function atLast(scope: ScopeState, step: () => void): void {
  (scope.lastSteps ??= []).push(step);
}

/** Runs one step of a service's life, so that a listener hears of it. */
export function observed<T>(
  { listener }: AppState,
  type: ServiceEvent['type'],
  node: Node,
  run: () => T,
): T {
  return BUILD.keepsEvents && listener ? listener.step(type, node, run) : run();
}

// What a running app and its scopes remember.
import type { FactoryDefinition, Id } from '@interbubble/contracts';
import { Roster, type Failure, type Place } from '@interbubble/contracts/internal';
import type { AnyContainer, Graph, Module } from '../graph/modules.js';
import type { CurrentNode, Node, PerScopeNode } from '../graph/nodes.js';
import { disposed, type DisposalFailure } from '../messages/failures.js';
import type { Storage, Whereabouts } from './context.js';
import { Deadline, type Pending } from './deadline.js';
import { Frames } from './frames.js';
import type { Holder } from './holders.js';
import type { Kept } from './kept.js';
import type { Junction } from './lists.js';
import type { Reach } from './reach.js';
import type { Instance } from './records.js';

/** The one way back into resolving, for containers and for all else that it calls. */
export interface Resolver {
  resolve(node: Node, scope: ScopeState): unknown;
  /** The service of a `perScope` dependency, which opens scopes as the app's own API does. */
  scopeOpener(node: PerScopeNode, app: AppState): unknown;
  currentHandle(node: CurrentNode, app: AppState): unknown;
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

/** Work that has a scope of its own, and that a shutdown waits for. */
export interface Job extends Pending {
  readonly scope: ScopeState;
}

/** What is remembered of a host's child that was linked to a scope. */
export interface Link {
  isOpen: boolean;
  /** How many instances it kept when it was first handed one of the scope's services. */
  instancesBefore: number | undefined;
}

/** What one app and all its scopes share. */
export class AppState {
  /** Set for a library, whose users get errors that say nothing of us. */
  reword: ((error: unknown) => unknown) | undefined;
  readonly frames = new Frames();
  scopesMade = 0;
  /** The app's own scope, which owns the singletons. */
  readonly root: ScopeState = new ScopeState(this, undefined);
  /** The other scopes that have something to dispose or to wait for. */
  readonly openScopes = new Roster<ScopeState>();
  /** The id under which a container's child holds the scope that it is linked to. */
  readonly scopeId = Symbol('interbubble scope');
  /** By the host's child. */
  readonly links = new WeakMap<object, Link>();
  /** The record that answers for what is read right now: the innermost that will be kept. */
  building: Instance | undefined = undefined;
  buildsFinished = 0;
  /** The task whose factory is running right now. */
  runningTask: Task | undefined;
  /** The cycles that hold or need something async, by member. Worked out on first use. */
  asyncGroups: Map<Node, Node[]> | undefined;
  /** Worked out on first use. */
  reach: Reach | undefined;
  /** Where, inside a container, the error that is being thrown right now arose. */
  origin: { readonly error: unknown; readonly path: Node[] } | undefined;

  /** The disposables that a deferred dependency has read, and that have no record. */
  readonly borrowed = new WeakSet<object>();

  /** The container of each module whose `container` has returned. */
  readonly opened = new Map<Module, AnyContainer>();
  /** By local name, the lists that are added to in each module's container, and in the host. */
  readonly junctions = new Map<Module, Map<Id, Junction>>();

  /** The nodes with hooks that have been built, in that order. */
  readonly built = new Set<Node>();
  readonly started = new Set<Node>();
  readonly stopped = new Set<Node>();
  /** The one run of the `start` hooks, and the hook that it has come to. */
  starting: Promise<void> | undefined;
  runningHook: Pending | undefined;
  /** Set when the `stop` hooks begin. */
  stopping: Promise<void> | undefined;
  readonly stopFailures: DisposalFailure[] = [];
  /** The work of `perScope`, `run` and `hold` that is under way. */
  readonly jobs = new Roster<Job>();
  /** False once a shutdown has no time left to give to another. */
  takesJobs = true;
  /** Stands for the work of `run` and `hold`, which may use any export. Made on first use. */
  anyWork: PerScopeNode | undefined;
  readonly deadline = new Deadline();
  /** Set when `dispose()` is called. The app goes on working until the root scope's disposal begins. */
  disposal: Promise<void> | undefined;
  #ending: AbortController | undefined;
  #hasEnded = false;

  constructor(
    readonly graph: Graph,
    readonly resolver: Resolver,
    /** Present if the app uses `current`. */
    readonly storage: Storage | undefined,
  ) {}

  /** For containers and `start` hooks. Most apps never read it, and making one is slow. */
  get signal(): AbortSignal {
    this.#ending ??= new AbortController();
    if (this.#hasEnded) this.#ending.abort();
    return this.#ending.signal;
  }

  fireSignal(reason?: unknown): void {
    this.#hasEnded = true;
    this.#ending?.abort(reason);
  }
}

/** What one scope has built. Most scopes need few of these fields, so each is made on demand. */
export class ScopeState implements Whereabouts {
  /** Tells it from the app's other scopes. */
  readonly serial: number;
  /** Scoped instances. A singleton is kept on its node. */
  instances: Kept | undefined;
  /** The record that it finished last, which leads to all the others. */
  latest: Instance | undefined;
  /** What each module's container holds for it. The root module stands for the host. */
  holders: Map<Module, Holder> | undefined;
  /** Something in it may use what was built later, so the order of building is not enough. */
  isTangled = false;
  /** Scope values that are worked out when first needed. */
  lateValues: Map<Node, FactoryDefinition> | undefined;
  /** Set until async values have arrived, and for good if they fail. */
  arrival: { readonly done: Promise<void>; failure?: { readonly error: unknown } } | undefined;
  /** The records whose disposer has not run. */
  due: Instance[] | undefined;
  /** The records that have yet to commit. */
  uncommitted: Instance[] | undefined;
  /** The containers' entries that have been put among those. */
  claimed: Set<Node> | undefined;
  /** The commits that are running. */
  committing: Promise<void> | undefined;
  /** Its work has succeeded, and all that was built by then has committed. */
  hasSucceeded = false;
  /** Some service's `commit` has run, so the work must not be repeated. */
  hasCommitted = false;
  /** What was built after the first commit could not commit. */
  hasLostCommit = false;
  /** Why it does not end well. The root's is the app's. */
  failure: Failure | undefined;
  /** The promises that keep it open. */
  holds: Set<Promise<unknown>> | undefined;
  /** The first of those that rejected. */
  heldFailure: Failure | undefined;
  /** The objects that it has taken on to dispose. */
  owned: Set<unknown> | undefined;
  /** The services of its records, as far as `upTo`. */
  seen: { readonly services: Set<unknown>; upTo: Instance | undefined } | undefined;
  /** The async entries of containers that it must dispose once they are ready. */
  awaited: Set<Pending> | undefined;
  tasks: Map<Node, Task> | undefined;
  /** The async groups that were awaited, or are being. */
  prepared: Map<Node[], Promise<unknown>> | undefined;
  link: Link | undefined;
  /** Tells the host, or its child, that the scope has ended. */
  unlink: (() => void) | undefined;
  /** Its place among the app's `openScopes`. */
  place: Place<ScopeState> | undefined;
  /** Set when disposal begins. */
  disposal: Promise<void> | undefined;
  /** Set when disposal has ended. */
  disposed = false;

  constructor(
    readonly app: AppState,
    /** The host's own scope, if one is linked. */
    readonly host: AnyContainer | undefined,
  ) {
    this.serial = app.scopesMade++;
  }

  get opened(): this {
    return this;
  }

  open(): this {
    return this;
  }
}

export function isRoot(scope: ScopeState): boolean {
  return scope === scope.app.root;
}

export function isBuilt(node: Node, scope: ScopeState): boolean {
  return node.ready || scope.instances?.get(node) !== undefined;
}

/** Throws once disposal has begun. A commit that it waits for may still build. */
export function assertOpen(scope: ScopeState, id?: Id): void {
  if (scope.app.root.disposal) throw disposed('app', id);
  if (scope.disposal && !scope.committing) throw disposed('scope', id);
}

/** Lets the app find this scope when it is disposed. */
export function rememberScope(scope: ScopeState): void {
  if (!isRoot(scope) && !scope.disposed) scope.place ??= scope.app.openScopes.join(scope);
}

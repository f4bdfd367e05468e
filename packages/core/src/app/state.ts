// What a running app and its scopes remember.
import type { Id } from '@interbubble/contracts';
import type { AnyContainer, Graph, Module } from '../graph/modules.js';
import type { Node } from '../graph/nodes.js';
import { disposed } from '../messages/failures.js';

/** The one way back into resolving, for containers and for all else that it calls. */
export interface Resolver {
  resolve(node: Node, scope: ScopeState): unknown;
}

/** A disposer that is due, and the node that it belongs to. */
export interface Cleanup {
  readonly node: Node;
  readonly run: () => unknown;
}

/** An async build that is under way. */
export interface Task {
  readonly node: Node;
  /** What it waits for, beyond what was ready when it began. */
  readonly waitsFor: Node[];
  done: Promise<unknown>;
  /** False if a synchronous `get` began it, since nobody then waits to try it again. */
  readonly retries: boolean;
}

/** What one app and all its scopes share. */
export class AppState {
  /** The nodes that are being built right now, outermost first. */
  readonly path: Node[] = [];
  /** The app's own scope, which owns the singletons. */
  readonly root: ScopeState = new ScopeState(this, undefined);
  /** The other scopes that have something to dispose or to wait for. */
  readonly openScopes = new Set<ScopeState>();
  /** The id under which a container's child holds the scope that it is linked to. */
  readonly scopeId = Symbol('interbubble scope');
  /** The scope that each module's container, or the host, is being asked for right now. */
  readonly askedFor = new Map<Module, ScopeState | undefined>();
  /** The task whose factory is running right now. */
  runningTask: Task | undefined;
  /** The cycles that hold or need something async, by member. Worked out on first use. */
  asyncGroups: Map<Node, Node[]> | undefined;

  constructor(
    readonly graph: Graph,
    readonly resolver: Resolver,
  ) {}
}

/** What one scope has built. Most scopes need few of these fields, so each is made on demand. */
export class ScopeState {
  /** Scoped instances. A singleton is kept on its node. */
  instances: Map<Node, unknown> | undefined;
  cleanups: Cleanup[] | undefined;
  /** The objects that `cleanups` covers. */
  owned: Set<unknown> | undefined;
  tasks: Map<Node, Task> | undefined;
  /** The async groups that were awaited, or are being. */
  prepared: Map<Node[], Promise<unknown>> | undefined;
  /** Set when disposal begins. */
  disposal: Promise<void> | undefined;
  /** Set when disposal has ended. */
  disposed = false;

  constructor(
    readonly app: AppState,
    /** The host's own scope, if one is linked. */
    readonly host: AnyContainer | undefined,
  ) {}
}

export function isRoot(scope: ScopeState): boolean {
  return scope === scope.app.root;
}

export function isBuilt(node: Node, scope: ScopeState): boolean {
  return node.ready || (scope.instances?.has(node) ?? false);
}

/** Throws once disposal has begun. */
export function assertOpen(scope: ScopeState, id?: Id): void {
  if (scope.app.root.disposal) throw disposed('app', id);
  if (scope.disposal) throw disposed('scope', id);
}

/** Lets the app find this scope when it is disposed. */
export function rememberScope(scope: ScopeState): void {
  if (!isRoot(scope) && !scope.disposed) scope.app.openScopes.add(scope);
}

/** Notes a use that no declaration shows. */
export function noteUse(user: Node, used: Node): void {
  user.alsoUsed ??= new Set();
  user.alsoUsed.add(used);
}

/** Notes that whatever is being built right now has read a node through the app or the host. */
export function noteUseOnPath({ path }: AppState, used: Node): void {
  if (path.length > 0) noteUse(path.at(-1)!, used);
}

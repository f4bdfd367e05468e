import type { ContainerInterface } from '@interbubble/contracts';
import type { Graph, Node } from '../graph/model.js';

/** A cleanup that is due, and the node that it belongs to. */
export type Cleanup = readonly [node: Node, run: () => unknown];

/** An async build that is under way. */
export interface Task {
  readonly node: Node;
  done: Promise<unknown>;
  /** What it waits for, beyond what was ready when it began. */
  readonly waits: Node[];
}

/** What one app and all its scopes share. */
export class Runtime {
  /** The nodes that are being built right now, outermost first. */
  readonly trail: Node[] = [];
  readonly root: Store = new Store(this);
  /** The open scopes that have something to dispose or to wait for. */
  readonly scopes = new Set<Store>();
  /** The id under which a container's child holds the store of its scope. */
  readonly link = Symbol('interbubble scope');
  /** The store that each container or deferred read is working for right now. */
  readonly active = new Map<unknown, Store | undefined>();
  /** The task whose factory is running right now. */
  task?: Task;
  groups?: Map<Node, Node[]>;

  constructor(readonly graph: Graph) {}
}

/** What the app, or one scope, has built. Most scopes need few fields, so they are made on demand. */
export class Store {
  /** Scoped instances. A singleton is kept on its node. */
  instances?: Map<Node, unknown>;
  cleanups?: Cleanup[];
  /** The objects that `cleanups` covers. */
  owned?: Set<unknown>;
  tasks?: Map<Node, Task>;
  prepared?: Map<Node[], Promise<unknown>>;
  /** Set when disposal begins. */
  closing?: Promise<void>;
  /** Set when disposal has ended. */
  closed?: boolean;

  constructor(
    readonly runtime: Runtime,
    readonly host?: ContainerInterface,
  ) {}
}

export const isRoot = (store: Store): boolean => store === store.runtime.root;

export const holds = (store: Store, node: Node): boolean =>
  node.ready || !!store.instances?.has(node);

/** Lets the app find this scope when it is disposed. */
export function enlist(store: Store): void {
  if (!isRoot(store) && !store.closed) store.runtime.scopes.add(store);
}

/** Notes a use that no declaration shows. */
export function noteUse(user: Node | undefined, node: Node): void {
  if (user) (user.used ??= new Set()).add(node);
}

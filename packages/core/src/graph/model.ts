import type {
  ContainerInterface,
  Dependency,
  Id,
  Lifetime,
  Problem,
  ServiceProvider,
} from '@interbubble/contracts';

export type NodeKind =
  | 'value'
  | 'factory'
  | 'construct'
  | 'resource'
  | 'alias'
  | 'extend'
  | 'contribute'
  | 'list' // deps: the contributions
  | 'extended' // deps: the export, then its extensions
  | 'container' // a module's container, or its child for one scope
  | 'entry' // an entry of a container; deps: the container
  | 'inner' // an entry that a container is building by itself
  | 'host'
  | 'given' // a scope value
  | 'absent' // an optional import that nothing supplies
  | 'deferred';

export const NONE: never[] = [];

/** One service. Linking fills in the references; resolving only follows them. */
export interface Node {
  /** True when `value` is the service, in every scope. */
  ready: boolean;
  value: unknown;
  lifetime: Lifetime;
  /** A transient that needs only a call with its `deps`. */
  plain: boolean;
  /** Not 0 while it is being built, when asking for it again is a ring. See `inlinePath`. */
  busy: number;
  /** Absent for the kinds that need more than their `deps`. */
  create: ((...services: unknown[]) => unknown) | undefined;
  deps: Node[];
  readonly kind: NodeKind;
  /** The name in messages: the public id, once it is exported. */
  id: Id;
  readonly local: Id;
  readonly module: Module;
  /** The dependencies as they were declared. */
  wants: readonly Dependency[];
  /** What it may read besides `deps`. These may form rings. */
  reach: Node[];
  /** What it did read besides `deps`, for the order of disposal. */
  used: Set<Node> | undefined;
  dispose: ((service: unknown) => unknown) | undefined;
  async: boolean;
  optional: boolean;
  /** Another container keeps it, so its lifetime is unknown. */
  foreign: boolean;
  exported: boolean;
  /** The length of its longest chain; 0 before the check, and -1 during it. */
  height: number;
}

export function createNode(
  kind: NodeKind,
  id: Id,
  module: Module,
  lifetime: Lifetime = 'singleton',
): Node {
  return {
    ready: kind === 'value' || kind === 'absent',
    value: undefined,
    lifetime,
    plain: false,
    busy: 0,
    create: kind === 'alias' ? identity : undefined,
    deps: NONE,
    kind,
    id,
    local: id,
    module,
    wants: NONE,
    reach: NONE,
    used: undefined,
    dispose: undefined,
    async: kind === 'resource',
    optional: false,
    foreign: false,
    exported: false,
    height: 0,
  };
}

const identity = (service: unknown): unknown => service;

/** Creates a node that the checks will visit. */
export function addNode(
  graph: Graph,
  kind: NodeKind,
  id: Id,
  module: Module,
  lifetime?: Lifetime,
): Node {
  const node = createNode(kind, id, module, lifetime);
  graph.nodes.push(node);
  return node;
}

// Among the offers of one id, the highest rank wins.
export const FALLBACK = 0;
export const PLAIN = 1;
export const REPLACES = 2;
export const OVERRIDE = 3;

/** A candidate to supply a public id. */
export interface Offer {
  readonly id: Id;
  readonly node: Node;
  readonly rank: number;
}

export interface ModuleImport {
  readonly id: Id;
  readonly optional?: boolean;
  node?: Node;
}

export interface Module {
  readonly name: string;
  /** Absent for the root, which stands for the app and holds its overrides. */
  readonly parent?: Module;
  /** Its services, extensions and contributions. */
  readonly definitions: Node[];
  /** By local name. */
  readonly imports: Map<Id, ModuleImport>;
  readonly exports: Offer[];
  /** What each local name means, apart from the entries of its container. */
  readonly view: Map<Id, Node>;
  /** The entries of its container that the graph uses. */
  readonly entries: Map<Id, Node>;
  /** What its nested modules offer, and what each of those ids comes to mean. */
  readonly offers: Map<Id, Offer[]>;
  readonly supplies: Map<Id, Node>;
  bubble?: Bubble;
}

export interface Bubble {
  readonly open: NonNullable<ServiceProvider['container']>;
  readonly container: Node;
  readonly scope: Node;
  /** Ids that `mount` overrides, and that the container must therefore hold. */
  readonly overridden: readonly Id[];
}

export interface Graph {
  readonly root: Module;
  /** Each module before those nested in it; the root first. */
  readonly modules: Module[];
  readonly nodes: Node[];
  readonly problems: Problem[];
  readonly given: Map<Id, Node>;
  host?: ContainerInterface;
}

/** What `mount` cannot say in a provider's public fields. Other copies of core read it too. */
export interface Mounted {
  readonly replaces: readonly Id[];
  readonly overridden: readonly Id[];
  /** Dropped exports, which still describe entries of the container. */
  readonly hidden: NonNullable<ServiceProvider['exports']>;
  readonly problems: readonly Problem[];
}

export type MountedProvider = ServiceProvider & { readonly '~mounted'?: Mounted };

export function createModule(name: string, parent?: Module): Module {
  return {
    name,
    parent,
    definitions: [],
    imports: new Map(),
    exports: [],
    view: new Map(),
    entries: new Map(),
    offers: new Map(),
    supplies: new Map(),
    bubble: undefined,
  };
}

export function append<K, V>(map: Map<K, V[]>, key: K, item: V): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

/** A node for an entry of the module's container. With no lifetime, it is asked for each time. */
export function addEntry(graph: Graph, module: Module, id: Id, lifetime?: Lifetime): Node {
  const { container, scope } = module.bubble!;
  const node = addNode(graph, 'entry', id, module, lifetime ?? 'transient');
  node.foreign = !lifetime;
  node.deps = [container];
  if (lifetime !== 'singleton') node.reach = [scope];
  return node;
}

// The graph of one app, and its modules.
import type {
  ContainerInterface,
  Export,
  Id,
  Lifetime,
  Problem,
  ServiceProvider,
  ServiceRegistry,
} from '@interbubble/contracts';
import type { HostExport } from './api.js';
import {
  createNode,
  NONE,
  type AddedItemsNode,
  type ContainerNode,
  type CurrentNode,
  type DeferredNode,
  type DefinitionNode,
  type EntryNode,
  type FactoryNode,
  type HostNode,
  type InheritedNode,
  type ListNode,
  type Node,
  type NodeOf,
  type ScopeValueNode,
} from './nodes.js';

/** An adapter or a bare container. Only `has` and `get` are sure to be there. */
export type AnyContainer = ContainerInterface & Partial<ServiceRegistry>;

export type ForImporter = NonNullable<Export['forImporter']>;

export interface Graph {
  /** The parent app's. */
  readonly parent: Graph | undefined;
  /** Stands for the app, and holds its overrides. */
  readonly root: Module;
  /** Each module before those nested in it; the root first. */
  readonly modules: Module[];
  readonly nodes: Node[];
  readonly problems: Problem[];
  readonly scopeValues: Map<Id, ScopeValueNode>;
  /** The host's entries that something has asked for. */
  readonly hostEntries: Map<Id, HostNode>;
  /** The same for the parent app's public ids. */
  readonly inherited: Map<Id, InheritedNode>;
  readonly hostExports: Map<Id, HostExport>;
  /** What is added to each of the host's lists. */
  readonly hostLists: Map<Id, AddedItemsNode>;
  /** Every list, for flattening. */
  readonly lists: ListNode[];
  /** The nodes that have hooks. */
  readonly hooked: Node[];
  readonly currents: CurrentNode[];
  readonly transactions: FactoryNode[];
  /** The `live` dependencies, by the public id of their list. */
  readonly lives: Map<Id, DeferredNode[]>;
  /** The names of the modules that the app lists or requires, once a child has asked. */
  moduleNames: Set<string> | undefined;
  /** Most apps have no `forImporter`, and skip all the work for it. */
  hasForImporter: boolean;
  hasMacros: boolean;
  host: AnyContainer | undefined;
}

export interface Module {
  readonly name: string;
  /** Absent for the root. */
  readonly parent: Module | undefined;
  /** Its services, extensions and contributions. */
  readonly definitions: DefinitionNode[];
  /** Those of them that extend, or contribute to, a public id. */
  readonly additions: DefinitionNode[];
  /** By local name. */
  readonly imports: Map<Id, ModuleImport>;
  readonly exports: Offer[];
  /** Its exports with `many`. Each node is a list of the module's own sources. */
  readonly listExports: Offer[];
  /** What each local name means, apart from the entries of its container. */
  readonly visible: Map<Id, Node>;
  /** What the names of its container's entries mean to its definitions. */
  readonly entries: Map<Id, Node>;
  /** What its nested modules export. */
  readonly offers: Map<Id, Offer[]>;
  /** The lists that its nested modules export into. At the root, contributions join them. */
  readonly lists: Map<Id, ListNode>;
  /** The winner among each id's offers, with its extensions. */
  readonly suppliers: Map<Id, Node>;
  /** By local name, what each nested module that imports it gets a service of its own from. */
  forImporters: Map<Id, ForImporter> | undefined;
  bubble: Bubble | undefined;
  mounted: Mounted | undefined;
  /** The names of the modules that it requires. */
  requires: readonly string[];
  /** The scope that its container, or for the root the host, is being asked for right now. */
  askedFor: object | undefined;
}

export interface ModuleImport {
  readonly id: Id;
  readonly optional: boolean;
  readonly many: boolean;
  /** Set by linking. */
  supplier?: Node;
}

/** A module's container. */
export interface Bubble {
  readonly open: NonNullable<ServiceProvider['container']>;
  readonly container: ContainerNode;
  /** The container's child, of which each scope has its own. */
  readonly child: ContainerNode;
  /** Ids that `mount` overrides, and that the container must therefore hold. */
  readonly overridden: readonly Id[];
  /** By local name, the container's own items of each list. */
  readonly ownItems: Map<Id, EntryNode>;
  /** By local name, what is added to those. */
  readonly addedItems: Map<Id, AddedItemsNode>;
  /** By local name, the exported entries that have `commit` or `rollback`. */
  readonly committing: Map<Id, EntryNode>;
}

/** Among the offers of one id, the highest rank wins. */
export const Rank = { fallback: 0, plain: 1, replaces: 2, override: 3 } as const;

/** A candidate to supply a public id. */
export interface Offer {
  readonly id: Id;
  readonly node: Node;
  readonly rank: number;
  readonly forImporter?: ForImporter;
}

/** What `mount` cannot say in a provider's public fields. Other copies of core read it too. */
export interface Mounted {
  readonly replaces: readonly Id[];
  readonly overridden: readonly Id[];
  /** The local names of all overrides, which may hide an import on purpose. */
  readonly redefined?: readonly Id[];
  /** Dropped exports, which still describe entries of the container. */
  readonly hidden: NonNullable<ServiceProvider['exports']>;
  readonly problems: readonly Problem[];
}

export type MountedProvider = ServiceProvider & { readonly '~mounted'?: Mounted };

export function createGraph(parent: Graph | undefined): Graph {
  const root = createModule('the app', undefined);
  return {
    parent,
    root,
    modules: [root],
    inherited: new Map(),
    lives: new Map(),
    moduleNames: undefined,
    nodes: [],
    problems: [],
    scopeValues: new Map(),
    hostEntries: new Map(),
    hostExports: new Map(),
    hostLists: new Map(),
    lists: [],
    hooked: [],
    currents: [],
    transactions: [],
    hasForImporter: parent?.hasForImporter ?? false,
    hasMacros: false,
    host: undefined,
  };
}

export function createModule(name: string, parent: Module | undefined): Module {
  return {
    name,
    parent,
    definitions: [],
    additions: [],
    imports: new Map(),
    exports: [],
    listExports: [],
    lists: new Map(),
    visible: new Map(),
    entries: new Map(),
    offers: new Map(),
    suppliers: new Map(),
    forImporters: undefined,
    bubble: undefined,
    mounted: undefined,
    requires: NONE,
    askedFor: undefined,
  };
}

/** The module that stands for the app which `module` is part of. */
export function rootOf(module: Module): Module {
  return module.parent ? rootOf(module.parent) : module;
}

/** Nearest first. */
export function ancestorsOf<T extends { readonly parent: T | undefined }>({ parent }: T): T[] {
  const ancestors: T[] = [];
  for (let one = parent; one; one = one.parent) ancestors.push(one);
  return ancestors;
}

/** Creates a node that the checks will visit. */
export function addNode<Kind extends Node['kind']>(
  graph: Graph,
  kind: Kind,
  id: Id,
  module: Module,
  lifetime?: Lifetime,
): NodeOf<Kind> {
  const node = createNode(kind, id, module, lifetime);
  graph.nodes.push(node);
  return node;
}

/** A node for an entry of the module's container. With no lifetime, it is asked for each time. */
export function addEntry(graph: Graph, module: Module, id: Id, lifetime?: Lifetime): EntryNode {
  const node = addNode(graph, 'entry', id, module, lifetime ?? 'transient');
  node.keptElsewhere = lifetime === undefined;
  node.deps = [module.bubble!.container];
  return node;
}

export function append<K, V>(map: Map<K, V[]>, key: K, item: V): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

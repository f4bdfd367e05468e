// Which sources each list has. Lists of lists are made first, and flattened when all is linked.
import type { Export, Id } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { addEntry, addNode, append, Rank, type Graph, type Module } from '../model/modules.js';
import {
  createNode,
  type AddedItemsNode,
  type EntryNode,
  type ListNode,
  type Node,
} from '../model/nodes.js';
import { hostHas, hostItemsNode, hostNode, isHostList } from './host.js';
import { isListAbove } from './parent.js';

type Sources = readonly (Node | undefined)[];

/** A list that only groups sources for another, and is no service. */
export function createList(graph: Graph, id: Id, module: Module, sources: Sources): ListNode {
  const node = createNode('list', id, module);
  node.deps = sources.filter((source) => source !== undefined);
  graph.lists.push(node);
  return node;
}

/** Adds a source to a level's list of an id, which competes as a plain export does. */
export function addSource(graph: Graph, level: Module, id: Id, source: Node): void {
  let node = level.lists.get(id);
  if (!node) {
    node = createList(graph, id, source.module, []);
    graph.nodes.push(node);
    level.lists.set(id, node);
    append(level.offers, id, { id, node, rank: Rank.plain });
  }
  node.deps.push(source);
}

/** Adds the host's own items, and all contributions, to the app's lists. */
export function offerLists(graph: Graph, modules: readonly Module[]): void {
  for (const id of graph.hostExports.keys()) {
    if (isHostList(graph, id)) addSource(graph, graph.root, id, hostNode(graph, id));
  }
  for (const module of modules) {
    for (const node of module.additions) {
      if (node.kind === 'contribute') addSource(graph, graph.root, node.id, node);
    }
  }
  for (const id of graph.root.lists.keys()) {
    if (BUILD.keepsChildren && isListAbove(graph, id))
      addSource(graph, graph.root, id, hostItemsNode(graph, id));
  }
}

/** The own items of a list in the module's container, if it has a container. */
export function ownItemsOf(
  graph: Graph,
  module: Module,
  local: Id,
  link?: Export,
): EntryNode | undefined {
  const known = module.bubble?.ownItems.get(local);
  if (known || !module.bubble) return known;
  const node = addEntry(graph, module, local, link?.lifetime ?? 'singleton');
  node.many = true;
  node.mayBeAbsent = true;
  node.async = Boolean(link?.async);
  module.bubble.ownItems.set(local, node);
  return node;
}

/** What a `many` import gives a module: all that its parent sees, and what it nests itself. */
export function importedList(graph: Graph, module: Module, id: Id, local: Id): Node {
  const sources = [...sourcesAt(graph, module.parent!, id), module.suppliers.get(local)];
  const [only, ...more] = sources.filter((source) => source !== undefined);
  if (only?.kind === 'list' && more.length === 0) return only;
  const node = createList(graph, id, module, sources);
  graph.nodes.push(node);
  return node;
}

function sourcesAt(graph: Graph, level: Module, id: Id): Sources {
  const supplier = level.suppliers.get(id);
  if (!level.parent)
    return [supplier ?? (hostHas(graph, id) ? hostItemsNode(graph, id) : undefined)];

  const seen = level.visible.get(id);
  const own = ownItemsOf(graph, level, id);
  // What comes from above holds the contributions already, and perhaps extended.
  if (level.imports.has(id)) return [seen, supplier, own];
  const isInside = (node: Node): boolean => node.kind === 'contribute' && nests(level, node.module);
  return [seen, supplier, own, ...(graph.root.lists.get(id)?.deps.filter(isInside) ?? [])];
}

function nests(level: Module, module: Module | undefined): boolean {
  return module !== undefined && (module === level || nests(level, module.parent));
}

/** Replaces each list's inner lists by their sources, once each, by priority and then in the order of the modules. */
export function flattenLists(graph: Graph): void {
  if (graph.lists.length === 0) return;
  const places = new Map(graph.modules.map((module, index) => [module, index]));
  places.set(graph.root, graph.modules.length);
  const placeOf = (node: Node): number => (node.kind === 'host' ? 0 : places.get(node.module)!);

  // An ancestor's items have priorities of their own, and win each tie.
  const inOrder = (a: Node, b: Node): number =>
    Number(b.kind === 'inherited') - Number(a.kind === 'inherited') ||
    priorityOf(b) - priorityOf(a) ||
    placeOf(a) - placeOf(b);
  const flat = graph.lists.map((list) => leavesOf(list).sort(inOrder));
  for (const [index, list] of graph.lists.entries()) list.deps = flat[index]!;

  for (const module of graph.modules) {
    if (module.bubble) addToContainer(graph, module);
  }
  for (const [id, list] of graph.root.lists) {
    if (isHostList(graph, id))
      graph.hostLists.set(id, addedItems(graph, list, hostNode(graph, id)));
  }
}

export function priorityOf(source: Node): number {
  return source.kind === 'contribute' ? source.priority : 0;
}

function leavesOf(list: Node): Node[] {
  const seen = new Set([list]);
  const leaves: Node[] = [];
  const pending = list.deps.toReversed();
  while (pending.length > 0) {
    const node = pending.pop()!;
    if (seen.has(node) || node.kind === 'absent') continue;
    seen.add(node);
    const standsForList = node.kind === 'alias' && node.deps[0]?.kind === 'list';
    if (node.kind !== 'list' && !standsForList) leaves.push(node);
    else for (const source of node.deps.toReversed()) pending.push(source);
  }
  return leaves;
}

function addToContainer(graph: Graph, module: Module): void {
  const bubble = module.bubble!;
  for (const [local, seen] of module.visible) {
    const imported = module.imports.get(local);
    const isList = imported ? imported.many && imported.supplier === seen : module.lists.has(local);
    if (isList) bubble.addedItems.set(local, addedItems(graph, seen, bubble.ownItems.get(local)));
  }
  bubble.container.mayRead.push(...bubble.addedItems.values());
}

function addedItems(graph: Graph, list: Node, own: Node | undefined): AddedItemsNode {
  const node = addNode(graph, 'addedItems', list.id, list.module);
  node.deps = (list.kind === 'list' ? list.deps : [list]).filter((source) => source !== own);
  if (node.deps.some((source) => source.kind === 'extended')) node.without = own;
  return node;
}

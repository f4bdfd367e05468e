import type { Id } from '@interbubble/contracts';
import { addNode, append, Rank, type Graph, type Module } from './modules.js';
import type { Node } from './nodes.js';

/** Gathers the contributions to each id into one list, which competes as a plain export does. */
export function offerLists(graph: Graph, modules: readonly Module[]): void {
  const contributions = new Map<Id, Node[]>();
  for (const module of modules) {
    for (const node of module.definitions) {
      if (node.kind === 'contribute') append(contributions, node.id, node);
    }
  }
  for (const [id, items] of contributions) {
    const node = addNode(graph, 'list', id, items[0]!.module);
    node.deps = items;
    append(graph.root.offers, id, { id, node, rank: Rank.plain });
  }
}

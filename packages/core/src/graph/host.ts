// The host's entries, as nodes.
import type { Id } from '@interbubble/contracts';
import type { Graph } from './modules.js';
import { createNode, type HostNode } from './nodes.js';

export function hostHas(graph: Graph, id: Id): boolean {
  return graph.host?.has(id) ?? false;
}

/** A node that asks the host for an id each time, or once in each scope if it is scoped there. */
export function hostNode(graph: Graph, id: Id): HostNode {
  const known = graph.hostEntries.get(id);
  if (known) return known;

  const lifetime = graph.host?.lifetimeOf?.(id);
  const node = createNode('host', id, graph.root, lifetime === 'scoped' ? 'scoped' : 'transient');
  node.keptElsewhere = lifetime === undefined || lifetime === 'singleton';
  graph.hostEntries.set(id, node);
  return node;
}

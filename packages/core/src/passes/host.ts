// What an app has from outside, as nodes: the host's entries or, for a child, all that its parent has.
import type { Id, Lifetime } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import * as problem from '../messages/problems.js';
import type { Graph } from '../model/modules.js';
import { createNode, type HostNode, type InheritedNode, type Node } from '../model/nodes.js';
import { inheritedNode, standingFor } from './parent.js';

/** What `hostExports` lists counts as there. If it is not, that is the one problem. */
export function hostHas(graph: Graph, id: Id): boolean {
  const { parent } = graph;
  if (BUILD.keepsChildren && parent) return parent.root.suppliers.has(id) || hostHas(parent, id);
  return graph.hostExports.has(id) || (graph.host?.has(id) ?? false);
}

export function nameInHost(graph: Graph, id: Id): Id {
  return graph.hostExports.get(id)?.local ?? id;
}

/** Whether an export may take the place of the host's entry. */
export function hostGivesWay(graph: Graph, id: Id): boolean {
  const listed = graph.hostExports.get(id);
  return listed ? Boolean(listed.fallback) : (graph.host?.isDefault?.(id) ?? false);
}

export function isHostList(graph: Graph, id: Id): boolean {
  return graph.hostExports.get(id)?.many ?? false;
}

/** The node for an id that `hostHas`. */
export function outsideNode(graph: Graph, id: Id): HostNode | InheritedNode {
  const { parent } = graph;
  return BUILD.keepsChildren && parent
    ? inheritedNode(graph, id, parent.root.suppliers.get(id) ?? outsideNode(parent, id))
    : hostNode(graph, id);
}

/** A node that asks the host for an id each time, or once in each scope if it is scoped there. */
export function hostNode(graph: Graph, id: Id): HostNode {
  const known = graph.hostEntries.get(id);
  if (known) return known;

  const listed = graph.hostExports.get(id);
  const local = nameInHost(graph, id);
  const inHost = graph.host?.lifetimeOf?.(local);
  const awaitedOnce = listed?.async || listed?.many;
  const usual: Lifetime = awaitedOnce ? 'singleton' : 'transient';
  const lifetime = listed?.lifetime ?? (inHost === 'scoped' ? 'scoped' : usual);

  const node = createNode('host', id, graph.root, lifetime, local);
  node.keptElsewhere = lifetime === 'transient' && (inHost === undefined || inHost === 'singleton');
  node.async = Boolean(listed?.async);
  node.many = Boolean(listed?.many);
  graph.hostEntries.set(id, node);
  return node;
}

/** The node of a default of the host's that is extended. The extension lasts as long as the default. */
export function replacedHostNode(graph: Graph, id: Id): HostNode {
  const node = hostNode(graph, id);
  node.isReplaced = true;
  const isKept = graph.host?.lifetimeOf?.(node.local) === 'singleton';
  if (isKept && !graph.hostExports.get(id)?.lifetime) {
    node.lifetime = 'singleton';
    node.keptElsewhere = false;
  }
  return node;
}

/** The host's own items of an id that a module imports as a list. */
export function hostItemsNode(graph: Graph, id: Id): Node {
  const { parent } = graph;
  if (BUILD.keepsChildren && parent)
    return standingFor(graph, parent.root.suppliers.get(id) ?? hostItemsNode(parent, id), id);
  if (graph.hostExports.has(id)) return hostNode(graph, id);
  const isScoped = graph.host?.lifetimeOf?.(id) === 'scoped';
  const node = createNode('host', id, graph.root, isScoped ? 'scoped' : 'singleton');
  node.many = true;
  return node;
}

/** Gives each listed entry that no export replaces a node, and reports those that the host lacks. */
export function linkHostExports(graph: Graph, { mayLackHost }: { mayLackHost: boolean }): void {
  for (const id of graph.hostExports.keys()) {
    if (isHostList(graph, id)) graph.nodes.push(hostNode(graph, id));
    if (graph.root.suppliers.has(id) && !graph.hostEntries.get(id)?.isReplaced) continue;
    const node = hostNode(graph, id);
    graph.nodes.push(node);
    const isThere = graph.host ? graph.host.has(node.local) : mayLackHost;
    if (!isThere) graph.problems.push(problem.missingInHost(graph, node));
  }
}

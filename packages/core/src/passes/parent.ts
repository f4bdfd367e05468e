// What a child app sees of its ancestors. Only the ids that it asks for get nodes, so it costs by its own size.
import type { Id } from '@interbubble/contracts';
import { ancestorsOf, type Graph } from '../model/modules.js';
import { createNode, originalOf, type InheritedNode, type Node } from '../model/nodes.js';

/** A node for a public id of the parent. */
export function inheritedNode(graph: Graph, id: Id, supplier: Node): InheritedNode {
  const known = graph.inherited.get(id);
  if (known) return known;
  const node = standingFor(graph, supplier, id);
  graph.inherited.set(id, node);
  const forImporter = graph.parent!.root.forImporters?.get(id);
  if (forImporter) (graph.root.forImporters ??= new Map()).set(id, forImporter);
  return node;
}

export function standingFor(graph: Graph, supplier: Node, id: Id): InheritedNode {
  const origin = supplier.kind === 'inherited' ? supplier.origin : supplier;
  const node = createNode('inherited', id, graph.root, origin.lifetime);
  node.origin = origin;
  node.keptElsewhere = origin.keptElsewhere;
  return node;
}

/** Whether an ancestor has a module of this name. */
export function runsAbove(graph: Graph, name: string): boolean {
  return ancestorsOf(graph).some((ancestor) => {
    const { modules, root } = ancestor;
    ancestor.moduleNames ??= new Set(
      modules.filter(({ parent }) => parent === root).map((one) => one.name),
    );
    return ancestor.moduleNames.has(name);
  });
}

/** Whether the nearest ancestor that has the id has it as a list, which a child may add to. */
export function isListAbove(graph: Graph, id: Id): boolean {
  for (const { root, hostExports } of ancestorsOf(graph)) {
    const supplier = root.suppliers.get(id);
    if (supplier) return root.lists.has(id) || originalOf(supplier).kind === 'list';
    if (hostExports.has(id)) return Boolean(hostExports.get(id)!.many);
  }
  return false;
}

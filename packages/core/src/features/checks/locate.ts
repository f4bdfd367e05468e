// A problem holds only names, so this finds the nodes that they stand for.
import type { Id, Problem } from '@interbubble/contracts';
import { append, type Graph } from '../../model/modules.js';
import type { Node } from '../../model/nodes.js';

export function problemLocator(graph: Graph, nodes: readonly Node[]): (problem: Problem) => Node[] {
  const byModule = new Map<string | undefined, Map<Id, Node[]>>();
  for (const node of nodes) {
    const name = node.module.parent ? node.module.name : undefined;
    if (!byModule.has(name)) byModule.set(name, new Map());
    for (const id of new Set([node.id, node.local])) append(byModule.get(name)!, id, node);
  }

  return ({ code, id, module, path = [] }) => {
    const named = (name: Id | undefined): Node[] => byModule.get(module)?.get(name!) ?? [];
    const found = named(id);
    if (code === 'DUPLICATE_EXPORT') {
      const level = found[0]?.module.parent ?? graph.root;
      return level.offers.get(id!)?.map(({ node }) => node) ?? found;
    }
    if (code === 'MISSING_DEPENDENCY') {
      const isMissing = (dep: Node): boolean => dep.kind === 'absent' && dep.id === id;
      return named(path[0]).flatMap((user) => [user, ...servicesBelow(user).filter(isMissing)]);
    }
    const along = [...found];
    let step = found;
    for (const next of path.slice(1)) {
      step = [...new Set(step.flatMap(servicesBelow))].filter((node) => node.id === next);
      along.push(...step);
    }
    return along;
  };
}

/** A node's dependencies, with those that only gather others replaced by these. */
function servicesBelow(node: Node): Node[] {
  return node.deps.flatMap((dep) => {
    if (dep.kind === 'deferred') return dep.mayRead;
    if (dep.kind === 'perScope' || dep.kind === 'current') return dep.services;
    return dep.kind === 'extended' || dep.kind === 'list' ? dep.deps : [dep];
  });
}

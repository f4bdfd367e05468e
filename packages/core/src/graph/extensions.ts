import * as problem from '../messages/problems.js';
import { hostHas, isHostList } from './host.js';
import { addNode, type Graph, type Module } from './modules.js';
import type { ExtensionNode } from './nodes.js';

/** Adds an extension to the supplier of its id, at the nearest level that exports it. */
export function applyExtension(graph: Graph, extension: ExtensionNode): void {
  const { id } = extension;
  let level: Module | undefined = extension.module;
  while (level && !level.suppliers.has(id)) level = level.parent;
  if (!level) {
    if (hostHas(graph, id)) graph.problems.push(problem.extendsHost(extension));
    else if (!extension.mayLackTarget) graph.problems.push(problem.missingTarget(graph, extension));
    return;
  }

  if (level === graph.root && isHostList(graph, id)) {
    graph.problems.push(problem.changesHostList(extension, id));
    return;
  }

  const supplier = level.suppliers.get(id)!;
  // One node holds them all, so that many extensions do not make a deep chain.
  if (supplier.kind === 'extended') {
    supplier.deps.push(extension);
  } else {
    const extended = addNode(graph, 'extended', id, supplier.module);
    extended.deps = [supplier, extension];
    level.suppliers.set(id, extended);
  }
}

import type { Id } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { extendsParent } from '../messages/children.js';
import * as problem from '../messages/problems.js';
import { addNode, Rank, type Graph, type Module } from '../model/modules.js';
import type { ExtensionNode } from '../model/nodes.js';
import { hostGivesWay, hostHas, isHostList, replacedHostNode } from './host.js';

/** Adds an extension to the supplier of its id, at the nearest level that exports it. */
export function applyExtension(graph: Graph, extension: ExtensionNode): void {
  const { id } = extension;
  let level: Module | undefined = extension.module;
  while (level && !level.suppliers.has(id)) level = level.parent;
  if (BUILD.keepsChildren && !level?.parent && isTheParents(graph, id))
    return void graph.problems.push(extendsParent(extension));
  if (!level && !takeOverDefault(graph, extension)) return;
  level ??= graph.root;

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

/** What a child overrides is its own. */
function isTheParents(graph: Graph, id: Id): boolean {
  const isOverridden = graph.root.offers.get(id)?.some(({ rank }) => rank === Rank.override);
  return graph.parent !== undefined && hostHas(graph, id) && !isOverridden;
}

/** Makes the app the supplier of the host's default, or reports why the extension has no target. */
function takeOverDefault(graph: Graph, extension: ExtensionNode): boolean {
  const { host, problems } = graph;
  const { id } = extension;
  if (!hostHas(graph, id)) {
    if (!extension.mayLackTarget) problems.push(problem.missingTarget(graph, extension));
    return false;
  }
  if (!hostGivesWay(graph, id)) {
    problems.push(problem.extendsHost(extension));
    return false;
  }
  const node = replacedHostNode(graph, id);
  if (node.lifetime === 'scoped') problems.push(problem.extendsScopedDefault(extension));
  else if (host?.register && !host.getReplaced) problems.push(problem.hostCannotExtend(extension));
  graph.root.suppliers.set(id, node);
  return true;
}

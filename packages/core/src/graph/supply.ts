import type { Id, ServiceRegistry } from '@interbubble/contracts';
import * as problem from '../messages/problems.js';
import {
  addNode,
  append,
  FALLBACK,
  OVERRIDE,
  PLAIN,
  type Graph,
  type Module,
  type Node,
} from './model.js';

/** Decides what each public id means, level by level: who supplies it, and who extends it. */
export function chooseSuppliers(graph: Graph): void {
  const { root, modules } = graph;
  const lists = new Map<Id, Node[]>();
  const extensions: Node[] = [];
  // The app's own definitions come last, as its last word.
  for (const module of [...modules.slice(1), root]) {
    for (const node of module.definitions) {
      if (node.kind === 'contribute') append(lists, node.id, node);
      if (node.kind === 'extend') extensions.push(node);
    }
  }

  const offer = (node: Node, rank: number): void =>
    append(root.offers, node.id, { id: node.id, node, rank });
  for (const [id, items] of lists) {
    const list = addNode(graph, 'list', id, items[0]!.module);
    list.deps = items;
    offer(list, PLAIN);
  }
  for (const node of graph.given.values()) offer(node, PLAIN);
  for (const [id, node] of root.view) {
    if (root.offers.has(id)) offer(node, OVERRIDE);
    else graph.problems.push(problem.missingTarget(graph, node));
  }
  root.view.clear();

  for (const module of modules) chooseAmongOffers(graph, module);
  for (const extension of extensions) attach(graph, extension);
}

function chooseAmongOffers(graph: Graph, level: Module): void {
  for (const [id, offers] of level.offers) {
    let best = offers[0]!;
    for (const offer of offers) if (offer.rank > best.rank) best = offer;

    if (best.rank === FALLBACK) {
      if (suppliedFromAbove(graph, level, id)) continue;
    } else if (!level.parent && graph.host?.has(id)) {
      graph.problems.push(problem.alreadyInHost(best));
    } else if (offers.length > 1) {
      const tied = offers.filter((offer) => offer.rank === best.rank);
      if (tied.length > 1) graph.problems.push(problem.duplicateExport(tied));
    }
    level.supplies.set(id, best.node);

    const refusal = !level.parent && (graph.host as ServiceRegistry | undefined)?.refuses?.(id);
    if (refusal) graph.problems.push(problem.refused(best, refusal));
  }
}

function suppliedFromAbove(graph: Graph, level: Module, id: Id): boolean {
  const { parent } = level;
  if (!parent) return !!graph.host?.has(id);
  if (level.view.has(id)) return true;
  const outer = level.imports.get(id)?.id;
  return !!outer && (parent.supplies.has(outer) || suppliedFromAbove(graph, parent, outer));
}

function attach(graph: Graph, extension: Node): void {
  const { id } = extension;
  let level: Module | undefined = extension.module;
  while (level && !level.supplies.has(id)) level = level.parent;
  if (!level) {
    if (graph.host?.has(id)) graph.problems.push(problem.extendsHost(extension));
    else if (!extension.optional) graph.problems.push(problem.missingTarget(graph, extension));
    return;
  }
  let target = level.supplies.get(id)!;
  if (target.kind !== 'extended') {
    const base = target;
    target = addNode(graph, 'extended', id, base.module);
    target.deps = [base];
    level.supplies.set(id, target);
  }
  // One node holds them all, so that many extensions do not make a deep chain.
  target.deps.push(extension);
}

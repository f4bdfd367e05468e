// Decides what each public id means, level by level: who supplies it, and who extends it.
import type { Id } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { alreadyInParent } from '../messages/children.js';
import * as problem from '../messages/problems.js';
import { append, Rank, type Graph, type Module, type Offer } from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { applyExtension } from './extensions.js';
import { chooseForImporters } from './for-importer.js';
import { hostGivesWay, hostHas, isHostList, nameInHost } from './host.js';
import { offerLists } from './lists.js';
import { isListAbove } from './parent.js';

export function chooseSuppliers(graph: Graph): void {
  const { root, modules } = graph;
  // The app's own definitions come last, as its last word.
  const inOrder = [...modules.slice(1), root];

  if (BUILD.keepsLists) offerLists(graph, inOrder);
  if (BUILD.keepsScopes) {
    for (const [id, node] of graph.scopeValues) {
      append(root.offers, id, { id, node, rank: Rank.plain });
    }
  }
  offerOverrides(graph);

  for (const level of modules) {
    for (const [id, offers] of level.offers) chooseSupplier(graph, level, id, offers);
  }
  if (BUILD.keepsExtensions) applyExtensions(graph, inOrder);
}

function applyExtensions(graph: Graph, modules: readonly Module[]): void {
  if (graph.hasForImporter) chooseForImporters(graph);
  for (const module of modules) {
    for (const node of module.additions) {
      if (node.kind === 'extend') applyExtension(graph, node);
    }
  }
}

function offerOverrides(graph: Graph): void {
  const { root } = graph;
  for (const [id, node] of root.visible) {
    if (root.offers.has(id) || standsIn(graph, id))
      append(root.offers, id, { id, node, rank: Rank.override });
    else graph.problems.push(problem.missingTarget(graph, node));
  }
  // An override's dependencies are public ids.
  root.visible.clear();
}

/** Whether an override may take the place of the host's default, of the parent's service, or of a supplier that is missing. */
function standsIn(graph: Graph, id: Id): boolean {
  if (BUILD.keepsHost && hostHas(graph, id))
    return graph.parent !== undefined || hostGivesWay(graph, id);
  return graph.modules.some(
    ({ parent, imports }) =>
      parent === graph.root && [...imports.values()].some((imported) => imported.id === id),
  );
}

function chooseSupplier(graph: Graph, level: Module, id: Id, offers: readonly Offer[]): void {
  const isPublic = level === graph.root;
  let best = offers[0]!;
  for (const offer of offers) {
    if (offer.rank > best.rank) best = offer;
  }

  if (BUILD.keepsNesting && best.rank === Rank.fallback) {
    if (isSuppliedFromAbove(graph, level, id)) return;
  } else if (BUILD.keepsChildren && isPublic && graph.parent && hostHas(graph, id)) {
    const mayAdd = (node: Node): boolean => node === level.lists.get(id) && isListAbove(graph, id);
    const rival = offers.find(
      ({ node, rank }) => rank > Rank.fallback && rank < Rank.override && !mayAdd(node),
    );
    if (rival) graph.problems.push(alreadyInParent(rival));
  } else if (BUILD.keepsPublishing && isPublic && isHostList(graph, id)) {
    const rival = offers.find(
      ({ node, rank }) => rank > Rank.fallback && node !== level.lists.get(id),
    );
    if (rival) graph.problems.push(problem.changesHostList(rival.node, id));
  } else if (BUILD.keepsHost && isPublic && hostHas(graph, id) && !hostGivesWay(graph, id)) {
    graph.problems.push(problem.alreadyInHost(best));
  } else if (BUILD.keepsChecks && offers.length > 1) {
    const tied = offers.filter((offer) => offer.rank === best.rank);
    if (tied.length > 1) graph.problems.push(problem.duplicateExport(tied));
  }
  level.suppliers.set(id, best.node);

  if (BUILD.keepsPublishing && isPublic) {
    const refusal = graph.host?.refuses?.(nameInHost(graph, id));
    if (refusal) graph.problems.push(problem.refused(best, refusal));
  }
}

function isSuppliedFromAbove(graph: Graph, level: Module, id: Id): boolean {
  const { parent } = level;
  if (!parent) return graph.hostExports.has(id) || (hostHas(graph, id) && !hostGivesWay(graph, id));
  if (level.visible.has(id)) return true;
  const outerId = level.imports.get(id)?.id;
  if (outerId === undefined) return false;
  return parent.suppliers.has(outerId) || isSuppliedFromAbove(graph, parent, outerId);
}

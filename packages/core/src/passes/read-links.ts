// Reads a module's imports and exports.
import type { Export, Id, Import, ServiceProvider } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { didYouMean } from '../messages/hints.js';
import * as text from '../messages/malformed.js';
import * as problem from '../messages/problems.js';
import {
  addEntry,
  addNode,
  append,
  Rank,
  type Graph,
  type Module,
  type MountedProvider,
} from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { isObject, isPlain, listOf } from '../model/values.js';
import { faultIn, type Fault } from './faults.js';
import { readForImporter } from './for-importer.js';
import { hasHooks, hasOutcomes, readHooks } from './hooks.js';
import { addSource, createList, ownItemsOf } from './lists.js';
import * as shape from './shapes.js';
import { conforms, type Shape } from './shapes.js';

export function readImports(graph: Graph, module: Module, provider: MountedProvider): void {
  const report = faultIn(graph, module, 'imports');
  forEachLink<Import>(provider.imports, shape.ofImport, report, (link, fault) => {
    const { id, local = id } = link;
    const earlier = module.imports.get(local);
    if (earlier && earlier.id !== id) return fault(text.localTaken(local, earlier.id));
    const optional = Boolean(link.optional) && (earlier?.optional ?? true);
    module.imports.set(local, { id, optional, many: Boolean(link.many || earlier?.many) });
  });
}

export function readExports(graph: Graph, module: Module, provider: MountedProvider): void {
  const { mounted } = module;
  const report = faultIn(graph, module, 'exports');
  forEachLink<Export>(provider.exports, shape.ofExport, report, (link, fault) => {
    if (!module.bubble && (link.lifetime || link.async)) fault(text.describesNoEntry);
    if (!module.bubble && hasHooks(link)) fault(text.hooksOfNoEntry);
    if (!module.bubble && hasOutcomes(link)) fault(text.outcomesOfNoEntry);
    const { id } = link;
    const forImporter = readForImporter(graph, link, fault);
    const ownRank = link.fallback ? Rank.fallback : Rank.plain;
    const rank = mounted?.replaces.includes(id) ? Rank.replaces : ownRank;

    const node = link.many
      ? exportList(graph, module, link, rank)
      : exportedNode(graph, module, link);
    if (!node) return;
    if (!node.exported) node.id = id;
    node.exported = true;
    if (node.kind === 'entry') readHooks(graph, node, link, fault);
    else if (module.bubble && hasOutcomes(link)) fault(text.outcomesOfNoEntry);
    if (link.many) return;
    const offer = { id, node, rank, forImporter };
    module.exports.push(offer);
    append(module.parent!.offers, id, offer);
  });
  if (!mounted) return;
  const reportHidden = faultIn(graph, module, 'hidden');
  forEachLink<Export>(mounted.hidden, shape.ofExport, reportHidden, (link, fault) => {
    const node = link.many ? ownSource(graph, module, link) : exportedNode(graph, module, link);
    if (node?.kind === 'entry') readHooks(graph, node, link, fault);
  });
}

/** Visits each sound import or export, in its long form. */
export function forEachLink<Link extends Import | Export>(
  links: readonly (Id | Link)[] | undefined,
  shapeOf: (link: Link) => Shape,
  report: Fault,
  visit: (link: Link, fault: Fault) => void,
): void {
  const list = listOf(links);
  let index = 0;
  const fault: Fault = (what) => report(`[${index}]${what}`);
  for (; index < list.length; index++) {
    const link = list[index];
    if (isId(link)) {
      visit({ id: link } as Link, fault);
    } else if (isModule(link)) {
      fault((shapeOf === shape.ofImport ? text.moduleInImports : text.moduleInExports)(link.name));
    } else if (!isObject(link) || isForeignToken(link, shapeOf(link))) {
      fault(text.malformed(link, shape.id.expected));
    } else {
      conforms(link, shapeOf(link), fault);
      if (isId(link.id) && isId(link.local ?? link.id)) visit(link, fault);
    }
  }
}

/** A token of TypeDI has a name too, but none of a module's other keys. */
function isModule(link: unknown): link is ServiceProvider {
  if (!isObject(link) || 'id' in link || !shape.name.test(link.name)) return false;
  return ['exports', 'services', 'container', 'modules'].some((key) => key in link);
}

/** Tells another container's token, which is an object, from a misspelt long form. */
function isForeignToken(link: object, longForm: Shape): boolean {
  if ('id' in link) return false;
  const known = Object.keys(longForm);
  const keys = Object.keys(link);
  const isNearlyKnown = (key: string): boolean =>
    known.includes(key) || didYouMean(key, known) !== '';
  return !isPlain(link) || (keys.length > 0 && !keys.some(isNearlyKnown));
}

/** Offers a module's items, and returns the node of those that are its own, if any are. */
function exportList(graph: Graph, module: Module, link: Export, rank: number): Node | undefined {
  const { id, local = id } = link;
  const own = ownSource(graph, module, link);
  if (!own && !module.imports.has(local) && !module.offers.has(local)) {
    graph.problems.push(problem.missingExport(graph, module, id, local));
  }
  const offer = { id, node: createList(graph, local, module, [own]), rank };
  module.listExports.push(offer);
  if (rank === Rank.plain) {
    addSource(graph, module.parent!, id, offer.node);
  } else {
    // A fallback, or a replacement, competes with the other items as a whole.
    offer.node.id = id;
    graph.nodes.push(offer.node);
    append(module.parent!.offers, id, offer);
  }
  return own;
}

function ownSource(graph: Graph, module: Module, link: Export): Node | undefined {
  const { id, local = id } = link;
  const own = module.visible.get(local) ?? ownItemsOf(graph, module, local, link);
  if (own?.kind === 'entry') module.entries.set(local, own);
  return own;
}

function exportedNode(graph: Graph, module: Module, link: Export): Node {
  const { id, local = id } = link;
  const known = module.visible.get(local) ?? module.entries.get(local);
  if (known) return known;
  if (module.imports.has(local) || module.offers.has(local)) {
    return addNode(graph, 'alias', local, module);
  }
  if (!module.bubble) {
    graph.problems.push(problem.missingExport(graph, module, id, local));
    return addNode(graph, 'value', local, module);
  }
  const entry = addEntry(graph, module, local, link.lifetime ?? 'singleton');
  entry.async = Boolean(link.async);
  entry.onePerApp = link.lifetime === 'singleton';
  module.entries.set(local, entry);
  return entry;
}

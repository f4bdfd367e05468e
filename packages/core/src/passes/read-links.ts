// Reads a module's imports and exports.
import type { Export, Id, Import, ServiceProvider } from '@interbubble/contracts';
import { BUILD, isId, leftOut } from '@interbubble/contracts/internal';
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
  type Mounted,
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
  forEachLink<Import>(provider.imports, 'import', report, (link, fault) => {
    const { id, local = id } = link;
    if (!BUILD.keepsLists && link.many) leftOut('lists');
    const earlier = module.imports.get(local);
    if (BUILD.keepsChecks && earlier && earlier.id !== id)
      return fault(text.localTaken(local, earlier.id));
    const optional = Boolean(link.optional) && (earlier?.optional ?? true);
    module.imports.set(local, { id, optional, many: Boolean(link.many || earlier?.many) });
  });
}

export function readExports(graph: Graph, module: Module, provider: MountedProvider): void {
  const { mounted } = module;
  const report = faultIn(graph, module, 'exports');
  forEachLink<Export>(provider.exports, 'export', report, (link, fault) => {
    if (BUILD.keepsChecks && !module.bubble) refuseOptionsOfEntry(link, fault);
    if (!BUILD.keepsLists && link.many) leftOut('lists');
    if (!BUILD.keepsNesting && link.fallback) leftOut('nesting');
    const { id } = link;
    const forImporter = readForImporter(graph, link, fault);
    const rank = BUILD.keepsNesting ? rankOf(link, mounted) : Rank.plain;

    const node =
      BUILD.keepsLists && link.many
        ? exportList(graph, module, link, rank)
        : exportedNode(graph, module, link);
    if (!node) return;
    if (!node.exported) node.id = id;
    node.exported = true;
    if (BUILD.keepsContainers && node.kind === 'entry') readHooks(graph, node, link, fault);
    else if (BUILD.keepsChecks && module.bubble && hasOutcomes(link)) fault(text.outcomesOfNoEntry);
    if (link.many) return;
    const offer = { id, node, rank, forImporter };
    module.exports.push(offer);
    append(module.parent!.offers, id, offer);
  });
  if (BUILD.keepsNesting && mounted) readHidden(graph, module, mounted);
}

function rankOf({ id, fallback }: Export, mounted: Mounted | undefined): number {
  if (mounted?.replaces.includes(id)) return Rank.replaces;
  return fallback ? Rank.fallback : Rank.plain;
}

function refuseOptionsOfEntry(link: Export, fault: Fault): void {
  if (link.lifetime || link.async) fault(text.describesNoEntry);
  if (hasHooks(link)) fault(text.hooksOfNoEntry);
  if (hasOutcomes(link)) fault(text.outcomesOfNoEntry);
}

function readHidden(graph: Graph, module: Module, mounted: Mounted): void {
  const reportHidden = faultIn(graph, module, 'hidden');
  forEachLink<Export>(mounted.hidden, 'export', reportHidden, (link, fault) => {
    const node =
      BUILD.keepsLists && link.many
        ? ownSource(graph, module, link)
        : exportedNode(graph, module, link);
    if (node?.kind === 'entry') readHooks(graph, node, link, fault);
  });
}

/** Visits each sound import or export, in its long form. */
export function forEachLink<Link extends Import | Export>(
  links: readonly (Id | Link)[] | undefined,
  role: keyof typeof shape.OF_LINK,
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
    } else if (!BUILD.keepsChecks || isSoundLink(link, role, fault)) {
      visit(link as Link, fault);
    }
  }
}

function isSoundLink(link: unknown, role: keyof typeof shape.OF_LINK, fault: Fault): boolean {
  if (isModule(link)) {
    fault((role === 'import' ? text.moduleInImports : text.moduleInExports)(link.name));
    return false;
  }
  const longForm = shape.OF_LINK[role](Object(link) as Export);
  if (!isObject(link) || isForeignToken(link, longForm)) {
    fault(text.malformed(link, shape.id.expected));
    return false;
  }
  conforms(link, longForm, fault);
  return isId(link.id) && isId(link.local ?? link.id);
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
  if (module.imports.has(local) || module.offers.has(local))
    return BUILD.keepsNesting ? addNode(graph, 'alias', local, module) : leftOut('nesting');
  if (BUILD.keepsContainers && module.bubble) return exportedEntry(graph, module, local, link);
  graph.problems.push(problem.missingExport(graph, module, id, local));
  return addNode(graph, 'value', local, module);
}

function exportedEntry(graph: Graph, module: Module, local: Id, link: Export): Node {
  const entry = addEntry(graph, module, local, link.lifetime ?? 'singleton');
  entry.async = Boolean(link.async);
  entry.onePerApp = link.lifetime === 'singleton';
  module.entries.set(local, entry);
  return entry;
}

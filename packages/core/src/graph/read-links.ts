// Reads a module's imports and exports.
import type { Export, Id, Import } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import * as text from '../messages/malformed.js';
import * as problem from '../messages/problems.js';
import { faultIn, type Fault } from './faults.js';
import {
  addEntry,
  addNode,
  append,
  Rank,
  type Graph,
  type Module,
  type MountedProvider,
} from './modules.js';
import type { Node } from './nodes.js';
import * as shape from './shapes.js';
import { conforms, isObject, listOf, type Shape } from './shapes.js';

export function readImports(graph: Graph, module: Module, provider: MountedProvider): void {
  const report = faultIn(graph, module, 'imports');
  forEachLink<Import>(provider.imports, shape.ofImport, report, (link, fault) => {
    const { id, local = id } = link;
    const earlier = module.imports.get(local);
    if (earlier && earlier.id !== id) return fault(text.localTaken(local, earlier.id));
    const optional = Boolean(link.optional) && (earlier?.optional ?? true);
    module.imports.set(local, { id, optional });
  });
}

export function readExports(graph: Graph, module: Module, provider: MountedProvider): void {
  const mounted = provider['~mounted'];
  const report = faultIn(graph, module, 'exports');
  forEachLink<Export>(provider.exports, shape.ofExport, report, (link, fault) => {
    if (!module.bubble && (link.lifetime || link.async)) fault(text.describesNoEntry);
    const { id } = link;
    const node = exportedNode(graph, module, link);
    if (!node.exported) node.id = id;
    node.exported = true;

    const ownRank = link.fallback ? Rank.fallback : Rank.plain;
    const offer = { id, node, rank: mounted?.replaces.includes(id) ? Rank.replaces : ownRank };
    module.exports.push(offer);
    append(module.parent!.offers, id, offer);
  });
  if (!mounted) return;
  forEachLink<Export>(mounted.hidden, shape.ofExport, faultIn(graph, module, 'hidden'), (link) =>
    exportedNode(graph, module, link),
  );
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
    } else if (!isObject(link)) {
      fault(text.malformed(link, shape.id.expected));
    } else {
      conforms(link, shapeOf(link), fault);
      if (isId(link.id) && isId(link.local ?? link.id)) visit(link, fault);
    }
  }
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
  module.entries.set(local, entry);
  return entry;
}

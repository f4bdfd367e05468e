// Gives each importer of an export with `forImporter` an extension that only it sees.
import type { Export, Id } from '@interbubble/contracts';
import { BUILD, leftOut } from '@interbubble/contracts/internal';
import { forImporterOfList } from '../messages/malformed.js';
import {
  addNode,
  type ForImporter,
  type Graph,
  type Module,
  type Offer,
} from '../model/modules.js';
import { createNode, passesOn, type ExtensionNode, type Node } from '../model/nodes.js';
import { isFunction } from '../model/values.js';
import type { Fault } from './faults.js';

export function readForImporter(graph: Graph, link: Export, fault: Fault): ForImporter | undefined {
  if (!isFunction(link.forImporter)) return undefined;
  if (!BUILD.keepsExtensions) leftOut('extensions');
  if (BUILD.keepsChecks && link.many) fault(forImporterOfList);
  graph.hasForImporter = true;
  return link.forImporter;
}

/** Notes each winner's `forImporter`. Call it once the suppliers are chosen, before they are extended. */
export function chooseForImporters({ modules, root, hostExports }: Graph): void {
  // Nested modules come first, since an export that passes one of theirs on keeps its `forImporter`.
  for (const level of modules.toReversed()) {
    for (const [id, supplier] of level.suppliers) {
      const winner = level.offers.get(id)!.find(({ node }) => node === supplier)!;
      setForImporter(level, id, winner.forImporter ?? passedOnBy(winner));
    }
  }
  for (const [id, { forImporter }] of hostExports) {
    if (!root.suppliers.has(id) && isFunction(forImporter)) setForImporter(root, id, forImporter);
  }
}

function passedOnBy({ node }: Offer): ForImporter | undefined {
  const isNested = passesOn(node) && !node.module.imports.has(node.local);
  return isNested ? node.module.forImporters?.get(node.local) : undefined;
}

/** Lets a module's nested modules be importers of what it imports and exports. */
export function inheritForImporters(module: Module, parent: Module): void {
  const { imports, exports, suppliers, visible } = module;
  for (const [local, { id, supplier }] of imports) {
    if (!suppliers.has(local) && visible.get(local) === supplier)
      setForImporter(module, local, parent.forImporters?.get(id));
  }
  for (const { id, node } of exports) {
    const seen =
      suppliers.get(node.local) ?? visible.get(node.local) ?? module.entries.get(node.local);
    const winner = parent.suppliers.get(id);
    if (seen === winner || !winner)
      setForImporter(module, node.local, parent.forImporters?.get(id));
  }
}

function setForImporter(level: Module, id: Id, forImporter: ForImporter | undefined): void {
  if (forImporter) (level.forImporters ??= new Map()).set(id, forImporter);
  else level.forImporters?.delete(id);
}

/** What `importer` sees of `supplier`, which its parent knows as `id`. */
export function ownServiceOf(graph: Graph, importer: Module, id: Id, supplier: Node): Node {
  const forImporter = importer.parent!.forImporters?.get(id);
  if (!forImporter) return supplier;

  const { name } = importer;
  const extension = createNode('extend', id, importer);
  extension.isForImporter = true;
  extension.create = (service) => forImporter(service, { name });
  const node = addNode(graph, 'extended', id, importer);
  // A nested module's is made from the plain service too, and not from its parent's.
  node.deps = [isForImporter(supplier) ? supplier.deps[0]! : supplier, extension];
  return node;
}

export function isForImporter(node: Node): boolean {
  return node.kind === 'extended' && (node.deps[1] as ExtensionNode).isForImporter;
}

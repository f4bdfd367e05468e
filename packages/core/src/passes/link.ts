// Applies the rules of visibility: turns every declared id into a reference to a node.
import type { Deferred, Dependency, Id } from '@interbubble/contracts';
import { BUILD, leftOut } from '@interbubble/contracts/internal';
import * as problem from '../messages/problems.js';
import { addEntry, addNode, type Graph, type Module, type Offer } from '../model/modules.js';
import {
  createNode,
  isOptionalValue,
  originalOf,
  passesOn,
  unextended,
  type DefinitionNode,
  type Node,
} from '../model/nodes.js';
import { inheritForImporters, isForImporter, ownServiceOf } from './for-importer.js';
import { hostHas, outsideNode } from './host.js';
import { importedList } from './lists.js';
import { readLive } from './live.js';

export function link(graph: Graph): void {
  for (const module of graph.modules) {
    const { parent, bubble } = module;
    if (parent) {
      linkImports(graph, module, parent);
      if (BUILD.keepsLists) linkListExports(module, parent);
      if (!module.exports.every((offer) => isUnchanged(offer, parent)))
        linkExports(graph, module, parent);
      if (BUILD.keepsNesting) {
        for (const [id, node] of module.suppliers) {
          if (!module.visible.has(id)) module.visible.set(id, node);
        }
      }
      if (BUILD.keepsExtensions && graph.hasForImporter) inheritForImporters(module, parent);
    }
    module.definitions.forEach((node) => linkDefinition(graph, node));
    if (BUILD.keepsContainers && bubble) {
      bubble.container.mayRead = [...module.visible.values()];
      bubble.child.mayRead = bubble.container.mayRead;
    }
  }
}

/** What an id means inside a module. Any id may be in a container: only opening it tells. */
function lookUp(graph: Graph, module: Module, id: Id): Node | undefined {
  const known = module.visible.get(id) ?? module.suppliers.get(id) ?? module.entries.get(id);
  if (known) return known;
  if (!module.parent)
    return BUILD.keepsHost && hostHas(graph, id) ? outsideNode(graph, id) : undefined;
  if (BUILD.keepsContainers && module.bubble) module.entries.set(id, addEntry(graph, module, id));
  return module.entries.get(id);
}

function linkImports(graph: Graph, module: Module, parent: Module): void {
  // An id that is imported under two names is still one service.
  const own = graph.hasForImporter ? new Map<Id, Node>() : undefined;
  for (const [local, imported] of module.imports) {
    const { id, optional, many } = imported;
    let supplier =
      BUILD.keepsLists && many
        ? importedList(graph, module, id, local)
        : findSupplier(graph, parent, id, optional);
    if (!supplier || supplier.kind === 'absent') {
      if (!optional) graph.problems.push(problem.missingImport(graph, module, id));
      supplier = createNode('absent', id, module);
    } else if (BUILD.keepsExtensions && own && !many) {
      supplier = own.get(id) ?? ownServiceOf(graph, module, id, supplier);
      own.set(id, supplier);
    }
    if (BUILD.keepsScopes && (graph.scopeValues.size > 0 || graph.parent))
      supplier = asImported(graph, module, supplier, optional);
    imported.supplier = supplier;
    if (!module.visible.has(local)) module.visible.set(local, supplier);
  }
}

/** Whether a scope value may be absent is up to each import, whatever the parent's says. */
function asImported(graph: Graph, module: Module, supplier: Node, optional: boolean): Node {
  const required = isOptionalValue(supplier) ? supplier.deps[0]! : supplier;
  const value = originalOf(required);
  if (value.kind !== 'valueOfScope') return supplier;
  // What a scope must be given is not for a child to change.
  if (!graph.parent) value.isOptional = optional && (value.isOptional ?? true);
  if (!optional) return required;

  const node = addNode(graph, 'alias', value.id, module);
  node.mayBeAbsent = true;
  node.deps = [required];
  return node;
}

function findSupplier(graph: Graph, parent: Module, id: Id, optional: boolean): Node | undefined {
  const known = parent.suppliers.get(id) ?? parent.visible.get(id) ?? parent.entries.get(id);
  if (known) return known;
  if (BUILD.keepsContainers && optional && parent.bubble)
    return Object.assign(addEntry(graph, parent, id), { mayBeAbsent: true });
  return lookUp(graph, parent, id);
}

/** Adds to each exported list what the module passes on, and makes its services see the whole list. */
function linkListExports(module: Module, parent: Module): void {
  for (const { id, node } of module.listExports) {
    const [own] = node.deps;
    const imported = module.imports.get(node.local);
    const nested = module.suppliers.get(node.local);
    if (nested) node.deps.push(nested);
    if (imported && imported.id !== id) node.deps.push(imported.supplier!);

    const whole = parent.suppliers.get(id);
    if (own && whole)
      (own.kind === 'entry' ? module.entries : module.visible).set(node.local, whole);
  }
}

/** The usual export, which nothing extends or replaces, and which passes nothing on. */
function isUnchanged({ id, node }: Offer, parent: Module): boolean {
  return node.kind !== 'alias' && parent.suppliers.get(id) === node;
}

/** Makes the module see each of its exports as everyone does: extended, or replaced. */
function linkExports(graph: Graph, module: Module, parent: Module): void {
  const { visible, suppliers, entries } = module;
  const changes = new Map<Id, { names: Map<Id, Node>; winner: Node }>();
  for (const { id, node } of module.exports) {
    const { local } = node;
    let names = node.kind === 'entry' ? entries : visible;
    if (BUILD.keepsNesting && passesOn(node)) {
      node.deps = [visible.get(local) ?? suppliers.get(local)!];
      // An import stays as it is.
      if (visible.has(local)) continue;
      names = suppliers;
    }
    if (id === local || !changes.has(local)) {
      const winner = parent.suppliers.get(id) ?? lookUp(graph, parent, id)!;
      // A module whose default gave way is an importer like any other.
      const imported = module.imports.get(local)?.supplier;
      const isOwn =
        BUILD.keepsExtensions && imported && isForImporter(imported) && unextended(winner) !== node;
      changes.set(local, { names, winner: isOwn && imported.id === id ? imported : winner });
    }
  }
  for (const [local, { names, winner }] of changes) names.set(local, winner);
}

function linkDefinition(graph: Graph, node: DefinitionNode): void {
  if (node.kind === 'value') return;
  const { declaredDeps } = node;
  node.deps = new Array<Node>(declaredDeps.length);
  for (let index = 0; index < declaredDeps.length; index++) {
    node.deps[index] = linkDependency(graph, node, declaredDeps[index]!);
  }
}

function linkDependency(graph: Graph, user: Node, dependency: Dependency): Node {
  if (typeof dependency !== 'object') return linkId(graph, user, dependency);
  if (dependency.perScope || dependency.current)
    return BUILD.keepsScopes ? linkHandle(graph, user, dependency) : leftOut('scopes');
  return BUILD.keepsDeferred ? linkDeferred(graph, user, dependency) : leftOut('deferred');
}

function linkHandle(graph: Graph, user: Node, { current, deferred }: Deferred): Node {
  if (!BUILD.keepsCurrent && current) leftOut('current');
  if (!BUILD.keepsObservation) leftOut('observation');
  const node = addNode(graph, current ? 'current' : 'perScope', user.id, user.module);
  node.services = deferred.map((id) => linkId(graph, user, id));
  if (node.kind === 'current') graph.currents.push(node);
  return node;
}

function linkDeferred(
  graph: Graph,
  user: Node,
  { deferred, conditional = false, live }: Deferred,
): Node {
  const node = addNode(graph, 'deferred', user.id, user.module, 'transient');
  node.mayRead = deferred.map((id) => linkId(graph, user, id));
  node.conditional = conditional;
  if (BUILD.keepsChildren && live) readLive(graph, node, deferred[0]!);
  else if (live) leftOut('children');
  return node;
}

function linkId(graph: Graph, user: Node, id: Id): Node {
  const node = lookUp(graph, user.module, id);
  if (node) return node;
  graph.problems.push(problem.missingDependency(graph, user, id));
  return createNode('absent', id, user.module);
}

import type { Dependency, Id, ServiceRegistry } from '@interbubble/contracts';
import * as problem from '../messages/problems.js';
import { addEntry, addNode, createNode, type Graph, type Module, type Node } from './model.js';
import { chooseSuppliers } from './supply.js';

/** Applies the rules of visibility: turns every declared id into a reference to a node. */
export function link(graph: Graph): void {
  chooseSuppliers(graph);
  for (const module of graph.modules) {
    if (module.parent) {
      linkImports(graph, module, module.parent);
      linkExports(graph, module, module.parent);
    }
    for (const node of module.definitions) linkDefinition(graph, node);
    const { bubble, view } = module;
    if (bubble) bubble.container.reach = bubble.scope.reach = [...view.values()];
  }
}

/** A node that asks the host for an id each time, or once in each scope if it is scoped there. */
export function hostNode(graph: Graph, id: Id): Node {
  const { root, host } = graph;
  let node = root.entries.get(id);
  if (!node) {
    const lifetime = (host as ServiceRegistry | undefined)?.lifetimeOf?.(id);
    node = createNode('host', id, root, lifetime === 'scoped' ? lifetime : 'transient');
    node.foreign = !lifetime || lifetime === 'singleton';
    root.entries.set(id, node);
  }
  return node;
}

/** What an id means inside a module. Any id may be in a container: only opening it tells. */
function see(graph: Graph, module: Module, id: Id): Node | undefined {
  let node = module.view.get(id) ?? module.supplies.get(id) ?? module.entries.get(id);
  if (node) return node;
  if (!module.parent) return graph.host?.has(id) ? hostNode(graph, id) : undefined;
  if (module.bubble) module.entries.set(id, (node = addEntry(graph, module, id)));
  return node;
}

function linkImports(graph: Graph, module: Module, parent: Module): void {
  for (const [local, link] of module.imports) {
    const { id, optional } = link;
    let node = parent.supplies.get(id) ?? parent.view.get(id) ?? parent.entries.get(id);
    if (!node && optional && parent.bubble) {
      node = addEntry(graph, parent, id);
      node.optional = true;
    }
    node ??= see(graph, parent, id);
    if (!node || node.kind === 'absent') {
      if (!optional) graph.problems.push(problem.missingImport(graph, module, id));
      node = createNode('absent', id, module);
    }
    link.node = node;
    if (!module.view.has(local)) module.view.set(local, node);
  }
}

/** Makes the module see each of its exports as everyone does: extended, or replaced. */
function linkExports(graph: Graph, module: Module, parent: Module): void {
  const { view, supplies, entries } = module;
  const seen = new Map<Id, [Map<Id, Node>, Node]>();
  for (const { id, node } of module.exports) {
    const { local } = node;
    let names = node.kind === 'entry' ? entries : view;
    if (node.kind === 'alias' && !node.wants.length) {
      // It passes on an import, which stays as it is, or the export of a nested module.
      node.deps = [view.get(local) ?? supplies.get(local)!];
      if (view.has(local)) continue;
      names = supplies;
    }
    if (id === local || !seen.has(local)) {
      seen.set(local, [names, parent.supplies.get(id) ?? see(graph, parent, id)!]);
    }
  }
  for (const [local, [names, node]] of seen) names.set(local, node);
  for (const [id, node] of supplies) if (!view.has(id)) view.set(id, node);
}

function linkDefinition(graph: Graph, node: Node): void {
  const { wants } = node;
  // An extension's first argument is put into a slot of its own just before each call.
  const first = node.kind === 'extend' ? 1 : 0;
  const deps = (node.deps = new Array<Node>(first + wants.length));
  if (first) deps[0] = createNode('absent', node.id, node.module);
  for (let index = 0; index < wants.length; index++) {
    deps[first + index] = linkDependency(graph, node, wants[index]!);
  }
}

function linkDependency(graph: Graph, user: Node, want: Dependency): Node {
  const { module } = user;
  if (typeof want === 'object') {
    const node = addNode(graph, 'deferred', user.id, module, 'transient');
    node.reach = want.deferred.map((id) => linkDependency(graph, user, id));
    node.optional = !!want.conditional;
    return node;
  }
  const node = see(graph, module, want);
  if (node) return node;
  graph.problems.push(problem.missingDependency(graph, user, want));
  return createNode('absent', want, module);
}

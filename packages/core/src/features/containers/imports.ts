// What a module sees, as its container reads it.
import type { ContainerInterface, RegistryEntry } from '@interbubble/contracts';
import { readForModule } from '../../kernel/get.js';
import { isRoot, type AppState, type ScopeState } from '../../kernel/state.js';
import type { Module } from '../../model/modules.js';
import type { Node } from '../../model/nodes.js';
import { askedFor, askFor, scopeOfAsker } from '../adapters/linking.js';
import { viewOf } from '../deferred/index.js';
import { holderIn } from '../order/holders.js';

/** A node as an entry of the module's container. */
export function importEntry(app: AppState, module: Module, node: Node): RegistryEntry {
  const { lifetime } = node;
  return {
    lifetime,
    resolve: (asker) => lend(module, node, scopeOfAsker(app, module, lifetime, asker)),
  };
}

/** An optional scope value as an entry. A scope that lacks it gets the container's own entry, if any. */
export function optionalValueEntry(
  app: AppState,
  module: Module,
  node: Node,
  getOwn: (scope: ScopeState) => unknown,
): RegistryEntry {
  return {
    lifetime: 'scoped',
    resolve(asker) {
      const scope = scopeOfAsker(app, module, 'scoped', asker);
      return scope.lacks(node)
        ? askFor(app, module, scope, () => getOwn(scope))
        : lend(module, node, scope);
    },
  };
}

/** What a module's `container` is given. It is not shown its own entries. */
export function containerView(app: AppState, module: Module): ContainerInterface {
  return viewOf(
    module,
    (id) => module.bubble!.addedItems.get(id) ?? module.visible.get(id),
    (node) => lend(module, node, askedFor(module) ?? app.root),
  );
}

/** Reads a node for a module's container, which may keep it. */
function lend(module: Module, node: Node, scope: ScopeState): unknown {
  const service = readForModule(node, scope);
  if (node.lifetime !== 'scoped') holderIn(scope.app.root, module)?.lend(node);
  if (!isRoot(scope)) holderIn(scope, module)?.lend(node);
  return service;
}

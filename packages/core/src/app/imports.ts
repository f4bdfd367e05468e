// What a module sees, as its container and its deferred dependencies read it.
import type { ContainerInterface, Id, RegistryEntry } from '@interbubble/contracts';
import type { Module } from '../graph/modules.js';
import type { ContainerNode, DeferredNode, Node } from '../graph/nodes.js';
import { disposed, notVisible } from '../messages/failures.js';
import { scopeOfAsker } from './linking.js';
import { isRoot, noteUse, type AppState, type ScopeState } from './state.js';

/** A node as an entry of the module's container. */
export function importEntry(app: AppState, module: Module, node: Node): RegistryEntry {
  const { lifetime } = node;
  const { container } = module.bubble!;
  return {
    lifetime,
    resolve: (asker) => read(container, node, scopeOfAsker(app, module, lifetime, asker)),
  };
}

/** What the reader's module sees, by local name. A container is not shown its own entries. */
export function moduleView(
  reader: ContainerNode | DeferredNode,
  currentScope: () => ScopeState,
): ContainerInterface {
  const { module } = reader;
  function find(id: Id): Node | undefined {
    const node = module.visible.get(id);
    if (reader.kind === 'container') return module.bubble!.addedItems.get(id) ?? node;
    return node ?? module.suppliers.get(id) ?? module.entries.get(id);
  }
  return {
    has: (id) => find(id) !== undefined,
    get<T>(id: Id<T>): T {
      const node = find(id);
      if (!node) throw notVisible(module, id);
      return read(reader, node, currentScope()) as T;
    },
  };
}

/** A module may read what is built until disposal ends, so that its disposers can do their work. */
function read(reader: Node, node: Node, scope: ScopeState): unknown {
  const { app } = scope;
  if (scope.disposed && !isRoot(scope)) throw disposed('scope', node.id);
  if (app.root.disposed) throw disposed('app', node.id);

  noteUse(reader, node);
  if (reader.kind === 'container' && !isRoot(scope)) noteUse(reader.module.bubble!.child, node);
  return app.resolver.resolve(node, scope);
}

// A module's open container: making its child for a scope, and getting its entries.
import type { ContainerInterface } from '@interbubble/contracts';
import type { AnyContainer } from '../graph/modules.js';
import { createNode, type ContainerNode, type EntryNode } from '../graph/nodes.js';
import { missingEntry, scopedSingleton, scopeRequired } from '../messages/failures.js';
import { contextFor } from './bubble-context.js';
import { disposeContainer, own } from './disposal.js';
import { askFor, isRegistry, linkChild } from './linking.js';
import { joinLists, ownItems } from './lists.js';
import { currentPath } from './path.js';
import { isRoot, noteUse, type AppState, type ScopeState } from './state.js';

/** The container's child for one scope, or the container itself if it has no children. */
export function openChild(node: ContainerNode, scope: ScopeState): ContainerInterface {
  const container = scope.app.resolver.resolve(node.deps[0]!, scope) as ContainerInterface;
  if (!isRegistry(container) || !container.createScope) return container;

  const child = container.createScope(contextFor(node.module, node, scope));
  own(node, scope, () => disposeContainer(child));
  linkChild(child, scope);
  return child;
}

export function getEntry(node: EntryNode, scope: ScopeState): unknown {
  const { module, local } = node;
  const { app } = scope;
  const bubble = module.bubble!;
  if (bubble.addedItems.size > 0) {
    // A child may copy the container's entries, so the lists must be whole before it is made.
    app.resolver.resolve(bubble.container, scope);
    joinLists(app, module);
  }
  const source = isRoot(scope) ? bubble.container : bubble.child;
  noteUse(node, source);
  const container = app.resolver.resolve(source, scope) as AnyContainer;
  // A child knows its scope. Any other container is told for the length of the call.
  const told = container === bubble.container.instance ? scope : undefined;

  if (node.many) return askFor(app, module, told, () => ownItems(node, container, scope));
  if (!container.has(local)) {
    if (node.mayBeAbsent) return undefined;
    throw missingEntry(currentPath(app), node);
  }
  if (isRoot(scope) && !node.onePerApp && container.lifetimeOf?.(local) === 'scoped') {
    throw scopeRequired(currentPath(app, createNode('privateEntry', local, module, 'scoped')));
  }
  refuseSharedInstance(app, node, container);
  return askFor(app, module, told, () =>
    node.async && container.getAsync ? container.getAsync(local) : container.get(local),
  );
}

/** A scoped export of the container's singleton would give every scope the same object. */
export function refuseSharedInstance(
  app: AppState,
  node: EntryNode,
  container: AnyContainer,
): void {
  if (node.lifetime !== 'scoped' || container.lifetimeOf?.(node.local) !== 'singleton') return;
  throw scopedSingleton(app.path.length > 0 ? currentPath(app) : [node], node);
}

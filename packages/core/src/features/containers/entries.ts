// A module's open container: making its child for a scope, and getting its entries.
import type { ContainerInterface } from '@interbubble/contracts';
import { disposerOf } from '@interbubble/contracts/internal';
import { own } from '../../kernel/disposal.js';
import { finish } from '../../kernel/instances.js';
import { currentPath, reserveStack } from '../../kernel/path.js';
import { resolve } from '../../kernel/resolve.js';
import { isRoot, type AppState, type Instance, type ScopeState } from '../../kernel/state.js';
import { missingEntry, scopedSingleton, scopeRequired } from '../../messages/failures.js';
import type { AnyContainer } from '../../model/modules.js';
import { createNode, type EntryNode } from '../../model/nodes.js';
import { isFunction } from '../../model/values.js';
import { Context } from '../adapters/bubble-context.js';
import { isRegistry, linkChild } from '../adapters/linking.js';
import { joinLists, ownItems } from '../lists/junctions.js';
import { addHolder, noteContainerRead } from '../order/holders.js';
import { enlistingAfter, unseenBy } from './unseen.js';

/** The container's child for one scope, or the container itself if it has no children. */
export function openChild(record: Instance): ContainerInterface {
  const { node, scope } = record;
  const container = resolve(node.deps[0]!, scope) as ContainerInterface;
  addHolder(record);
  if (!isRegistry(container) || !container.createScope) return container;

  finish(record, undefined);
  const child = container.createScope(new Context(node.module, scope));
  own(record, () => disposeContainer(child));
  linkChild(child, scope);
  return child;
}

export function getEntry(node: EntryNode, scope: ScopeState): unknown {
  const { module } = node;
  const container = containerFor(node, scope);
  // A child knows its scope. Any other container is told for the length of the call.
  const told = container === module.bubble!.container.instance ? scope : undefined;
  if (!node.many && !holds(container, node, scope)) return undefined;

  // As `askFor`, whose callback would cost as much as a short chain in the container.
  reserveStack(scope.app);
  const outer = module.askedFor;
  module.askedFor = told;
  let service: unknown;
  try {
    const mayCommit = module.bubble!.committing.size > 0 && !isRoot(scope);
    service = mayCommit ? askAndEnlist(node, container, scope) : ask(node, container, scope);
  } finally {
    module.askedFor = outer;
  }
  if (scope.app.building) noteContainerRead(module, scope, service);
  return service;
}

function ask(node: EntryNode, container: AnyContainer, scope: ScopeState): unknown {
  if (node.many) return ownItems(node, container, scope);
  return node.async && container.getAsync
    ? container.getAsync(node.local)
    : container.get(node.local);
}

function askAndEnlist(node: EntryNode, container: AnyContainer, scope: ScopeState): unknown {
  const unseen = unseenBy(node, container, scope);
  const get = (): unknown => ask(node, container, scope);
  return unseen.length > 0 ? enlistingAfter(get, node.async, unseen, container, scope) : get();
}

function containerFor(node: EntryNode, scope: ScopeState): AnyContainer {
  const { app } = scope;
  const { container, child, addedItems } = node.module.bubble!;
  if (addedItems.size > 0) {
    // A child may copy the container's entries, so the lists must be whole before it is made.
    resolve(container, scope);
    joinLists(app, node.module);
  }
  if (isRoot(scope))
    return (container.ready ? container.instance : resolve(container, scope)) as AnyContainer;
  return resolve(child, scope) as AnyContainer;
}

/** False if an entry that may be absent is. It throws if the entry cannot be given in this scope. */
function holds(container: AnyContainer, node: EntryNode, scope: ScopeState): boolean {
  const { app } = scope;
  const { module, local } = node;
  if (!container.has(local)) {
    if (node.mayBeAbsent) return false;
    throw missingEntry(currentPath(app), node);
  }
  if (isRoot(scope) && !node.onePerApp && container.lifetimeOf?.(local) === 'scoped') {
    throw scopeRequired(currentPath(app, createNode('privateEntry', local, module, 'scoped')));
  }
  refuseSharedInstance(app, node, container);
  return true;
}

/** A scoped export of the container's singleton would give every scope the same object. */
export function refuseSharedInstance(
  app: AppState,
  node: EntryNode,
  container: AnyContainer,
): void {
  if (node.lifetime !== 'scoped' || container.lifetimeOf?.(node.local) !== 'singleton') return;
  throw scopedSingleton(app.frames.depth > 0 ? currentPath(app) : [node], node);
}

export function disposeContainer(container: AnyContainer): unknown {
  const dispose = isFunction(container.dispose) ? container.dispose : disposerOf(container);
  return dispose?.call(container);
}

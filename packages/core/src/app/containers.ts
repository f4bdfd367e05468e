// A module's container: opening it, making its child for a scope, and getting its entries.
import type { BubbleContext, ContainerInterface, Id, Lifetime } from '@interbubble/contracts';
import type { AnyContainer } from '../graph/modules.js';
import { createNode, type ContainerNode, type EntryNode } from '../graph/nodes.js';
import { adapter, hasMethod, isContainer, isFunction } from '../graph/shapes.js';
import * as failures from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { nameOf } from '../messages/paths.js';
import { disposerOf, own } from './disposal.js';
import { importEntry, moduleView } from './imports.js';
import { askFor, isRegistry, linkChild } from './linking.js';
import { asStep, currentPath, reserveStack } from './path.js';
import { isRoot, noteUse, type ScopeState } from './state.js';

/** Calls the module's `container`, and registers in it all that the module sees. */
export function openContainer(node: ContainerNode, root: ScopeState): unknown {
  const { module } = node;
  const imports = moduleView(node, () => root.app.askedFor.get(module) ?? root);
  const made = module.bubble!.open(imports);
  if (!hasMethod(made, 'then')) return attach(node, root, made);
  return Promise.resolve(made).then((container) => attach(node, root, container));
}

function attach(node: ContainerNode, root: ScopeState, made: unknown): ContainerInterface {
  const { module } = node;
  if (!isContainer(made)) {
    const what = `the result of container()${malformed(made, adapter.expected)}`;
    throw failures.misused(`In ${nameOf(module)}, ${what}`, module);
  }
  let container: AnyContainer = made;
  own(node, root, () => disposeContainer(container));
  if (isRegistry(container)) container = container.isolate?.(contextFor(node, root)) ?? container;

  for (const id of module.bubble!.overridden) {
    if (!container.has(id)) throw failures.missingOverridden(module, id);
  }
  if (isRegistry(container)) {
    for (const [id, seen] of module.visible) {
      container.register(id, importEntry(root.app, module, seen));
    }
  }
  return container;
}

/** The container's child for one scope, or the container itself if it has no children. */
export function openChild(node: ContainerNode, scope: ScopeState): ContainerInterface {
  const container = scope.app.resolver.resolve(node.deps[0]!, scope) as ContainerInterface;
  if (!isRegistry(container) || !container.createScope) return container;

  const child = container.createScope(contextFor(node, scope));
  own(node, scope, () => disposeContainer(child));
  linkChild(child, scope);
  return child;
}

export function getEntry(node: EntryNode, scope: ScopeState): unknown {
  const { module, local } = node;
  const { app } = scope;
  const bubble = module.bubble!;
  const source = isRoot(scope) ? bubble.container : bubble.child;
  noteUse(node, source);
  const container = app.resolver.resolve(source, scope) as AnyContainer;

  if (!container.has(local)) {
    if (node.mayBeAbsent) return undefined;
    throw failures.missingEntry(currentPath(app), node);
  }
  if (isRoot(scope) && container.lifetimeOf?.(local) === 'scoped') {
    const entry = createNode('privateEntry', local, module, 'scoped');
    throw failures.scopeRequired(currentPath(app, entry));
  }
  // A child knows its scope. Any other container is told for the length of the call.
  const isChild = container !== bubble.container.instance;
  return askFor(app, module, isChild ? undefined : scope, () =>
    node.async && container.getAsync ? container.getAsync(local) : container.get(local),
  );
}

function disposeContainer(container: AnyContainer): unknown {
  const dispose = isFunction(container.dispose) ? container.dispose : disposerOf(container);
  return dispose?.call(container);
}

function contextFor(container: ContainerNode, scope: ScopeState): BubbleContext {
  const { module } = container;
  const { app } = scope;
  return {
    host: app.graph.host,
    own: (dispose, instance) => own(container, scope, dispose, instance),
    build<T>(id: Id, lifetime: Lifetime, create: () => T, key: unknown = id): T {
      reserveStack(app);
      const node = createNode('privateEntry', id, module, lifetime);
      node.key = key;
      if (lifetime === 'scoped' && isRoot(scope)) {
        throw failures.scopeRequired(currentPath(app, node));
      }
      const isBeingBuilt = app.path.some(
        (step) => step.kind === 'privateEntry' && step.module === module && step.key === key,
      );
      if (isBeingBuilt) throw failures.cycle(currentPath(app, node));
      return asStep(app, node, create);
    },
  };
}

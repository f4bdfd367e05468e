import type { BubbleContext, ContainerInterface, ServiceRegistry } from '@interbubble/contracts';
import { createNode, type Node } from '../graph/model.js';
import { adapter, isContainer, isFunction, type Fields } from '../graph/shapes.js';
import { missingEntry, missingOverridden, misused, scopeRequired } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { nameOf } from '../messages/paths.js';
import { disposerOf, own } from './dispose.js';
import { entryFor, isRegistry, linkScope, viewOf, workingFor } from './doors.js';
import { build, resolve } from './resolve.js';
import { isRoot, noteUse, type Store } from './store.js';
import { pathTo, reserveStack } from './trail.js';

/** Calls the module's `container`, and registers in it all that the module sees. */
export function openContainer(node: Node, store: Store): unknown {
  const { module } = node;
  const { runtime } = store;
  const { open, overridden } = module.bubble!;

  function attach(made: unknown): ContainerInterface {
    if (!isContainer(made)) {
      throw misused(
        `In ${nameOf(module)}, the result of container()${malformed(made, adapter[1])}`,
        module,
      );
    }
    let container = made;
    own(node, store, () => disposeContainer(container));
    if (isRegistry(container))
      container = container.isolate?.(contextFor(node, store)) ?? container;
    for (const id of overridden) if (!container.has(id)) throw missingOverridden(module, id);
    if (isRegistry(container)) {
      for (const [id, seen] of module.view) container.register(id, entryFor(runtime, module, seen));
    }
    return container;
  }

  const made = open(viewOf(node, () => runtime.active.get(module) ?? store));
  return isFunction((made as unknown as Fields | undefined)?.then)
    ? Promise.resolve(made).then(attach)
    : attach(made);
}

/** The container's child for one scope, or the container itself if it has no children. */
export function openScope(node: Node, store: Store): ContainerInterface {
  const container = resolve(node.deps[0]!, store) as ContainerInterface;
  if (!isRegistry(container) || !container.createScope) return container;
  const child = container.createScope(contextFor(node, store));
  own(node, store, () => disposeContainer(child));
  linkScope(child, store);
  return child;
}

export function getEntry(node: Node, store: Store): unknown {
  const { module, local } = node;
  const { runtime } = store;
  const bubble = module.bubble!;
  const source = isRoot(store) ? bubble.container : bubble.scope;
  noteUse(node, source);
  const container = resolve(source, store) as ServiceRegistry;

  if (!container.has(local)) {
    if (node.optional) return undefined;
    throw missingEntry(pathTo(store), node);
  }
  if (isRoot(store) && container.lifetimeOf?.(local) === 'scoped') {
    throw scopeRequired(pathTo(store, createNode('inner', local, module, 'scoped')));
  }
  // A child knows its scope. Any other container is told for the length of the call.
  const isChild = container !== bubble.container.value;
  return workingFor(runtime, module, isChild ? undefined : store, () =>
    node.async && container.getAsync ? container.getAsync(local) : container.get(local),
  );
}

function disposeContainer(container: ContainerInterface): unknown {
  const { dispose } = container as ServiceRegistry;
  return (isFunction(dispose) ? dispose : disposerOf(container))?.call(container);
}

function contextFor(owner: Node, store: Store): BubbleContext {
  const { module } = owner;
  const { trail, graph } = store.runtime;
  return {
    host: graph.host,
    own: (dispose, instance) => own(owner, store, dispose, instance),
    build<T>(...[id, lifetime, create, key = id]: Parameters<BubbleContext['build']>): T {
      reserveStack(trail);
      const node = createNode('inner', id, module, lifetime);
      if (lifetime === 'scoped' && isRoot(store)) throw scopeRequired(pathTo(store, node));
      node.value = key;
      node.busy = +trail.some(
        (step) => step.kind === 'inner' && step.module === module && step.value === key,
      );
      node.plain = true;
      node.create = create;
      return build(node, store) as T;
    },
  };
}

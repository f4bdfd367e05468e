// The ways in for code outside the graph: hosts, bubbles' containers and deferred reads.
import type {
  ContainerInterface,
  Id,
  RegistryEntry,
  ServiceRegistry,
} from '@interbubble/contracts';
import type { Module, Node } from '../graph/model.js';
import { isFunction } from '../graph/shapes.js';
import { disposed, notVisible } from '../messages/failures.js';
import { assertOpen } from './dispose.js';
import { resolve } from './resolve.js';
import { isRoot, noteUse, type Runtime, type Store } from './store.js';
import { reserveStack } from './trail.js';

export const isRegistry = (container: unknown): container is ServiceRegistry =>
  isFunction((container as ServiceRegistry | undefined)?.register);

/** Runs `work`, during which the module's container, or the host, reads from `store`. */
export function workingFor<T>(
  runtime: Runtime,
  module: Module,
  store: Store | undefined,
  work: () => T,
): T {
  const { active, trail } = runtime;
  reserveStack(trail);
  const outer = active.get(module);
  active.set(module, store);
  try {
    return work();
  } finally {
    active.set(module, outer);
  }
}

/** Marks a container's child as belonging to a scope. */
export function linkScope(child: ServiceRegistry, store: Store): void {
  child.register(store.runtime.link, { lifetime: 'transient', resolve: () => store });
}

/** A module may read what is built until disposal ends, so that its disposers can do their work. */
function readFor(user: Node, node: Node, store: Store): unknown {
  if (store.closed || store.runtime.root.closed) {
    throw disposed(store.closed && !isRoot(store) ? 'scope' : 'app', node.id);
  }
  noteUse(user, node);
  if (user.kind === 'container' && !isRoot(store)) noteUse(user.module.bubble!.scope, node);
  return resolve(node, store);
}

/** A node as an entry of a module's container or, for the root module, of the host. */
export function entryFor(runtime: Runtime, module: Module, node: Node): RegistryEntry {
  const { root, link, active, trail } = runtime;
  const { lifetime } = node;
  return {
    lifetime,
    resolve(asker) {
      let store = root;
      if (lifetime !== 'singleton') {
        store = active.get(module) ?? (asker?.has(link) ? asker.get<Store>(link) : root);
      }
      if (module.bubble) return readFor(module.bubble.container, node, store);
      assertOpen(store, node.id);
      if (trail.length) noteUse(trail.at(-1), node);
      return resolve(node, store);
    },
  };
}

/** What the user's module sees, by local name. */
export function viewOf(user: Node, currentStore: () => Store): ContainerInterface {
  const { module } = user;
  const find = (id: Id): Node | undefined =>
    module.view.get(id) ??
    (user.kind === 'deferred' ? (module.supplies.get(id) ?? module.entries.get(id)) : undefined);
  return {
    has: (id) => !!find(id),
    get<T>(id: Id<T>): T {
      const node = find(id);
      if (!node) throw notVisible(module, id);
      return readFor(user, node, currentStore()) as T;
    },
  };
}

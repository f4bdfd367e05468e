// What a module sees, as its container and its deferred dependencies read it.
import type { ContainerInterface, Id, RegistryEntry } from '@interbubble/contracts';
import { disposerOf, type DeferredView } from '@interbubble/contracts/internal';
import type { Module } from '../graph/modules.js';
import type { DeferredNode, Node } from '../graph/nodes.js';
import { disposed, notVisible } from '../messages/failures.js';
import { isAbsent } from './absence.js';
import { within } from './context.js';
import { askFor, scopeOfAsker } from './linking.js';
import { enlist, isLazy } from './outcomes.js';
import { isPassedOn } from './ownership.js';
import { noteRead, onBehalfOf } from './records.js';
import { isRoot, type AppState, type ScopeState } from './state.js';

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
      return isAbsent(node, scope)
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
    (node) => lend(module, node, module.askedFor ?? app.root),
  );
}

/** What it reads counts as used by the service that it was made for, however late the read comes. */
export function deferredView(deferred: DeferredNode, scope: ScopeState): DeferredView {
  const { module } = deferred;
  const { building, borrowed } = scope.app;
  const user = building?.scope === scope ? building : undefined;
  scope.isTangled = true;

  function readLater(node: Node): unknown {
    if (!user) return read(node, scope);
    noteRead(node, scope);
    return within(scope, () => onBehalfOf(user, () => read(node, scope)));
  }
  function buildLater(create: () => unknown): unknown {
    if (!user) return create();
    const service = within(scope, () => onBehalfOf(user, create));
    const { node } = user;
    if (node.outcomes && isLazy(node) && node.deps.includes(deferred) && !user.outcome)
      enlist(user, node.outcomes);
    return service;
  }
  const view = viewOf(
    module,
    (id) => module.visible.get(id) ?? module.suppliers.get(id) ?? module.entries.get(id),
    (node) => {
      const service = readLater(node);
      // What is kept is known from its record.
      if (node.lifetime === 'transient' && disposerOf(service)) borrowed.add(service as object);
      return service;
    },
  );
  return {
    ...view,
    '~build': buildLater,
    '~isPassedOn': (service, services) => isPassedOn(service, services, deferred, scope),
  };
}

function viewOf(
  module: Module,
  find: (id: Id) => Node | undefined,
  get: (node: Node) => unknown,
): ContainerInterface {
  return {
    has: (id) => find(id) !== undefined,
    get<T>(id: Id<T>): T {
      const node = find(id);
      if (!node) throw notVisible(module, id);
      return get(node) as T;
    },
  };
}

/** Reads a node for a module's container, which may keep it. */
function lend(module: Module, node: Node, scope: ScopeState): unknown {
  const service = read(node, scope);
  if (node.lifetime !== 'scoped') scope.app.root.holders?.get(module)?.lend(node);
  if (!isRoot(scope)) scope.holders?.get(module)?.lend(node);
  return service;
}

/** A module may read what is built until disposal ends, so that its disposers can do their work. */
function read(node: Node, scope: ScopeState): unknown {
  const { app } = scope;
  if (scope.disposed && !isRoot(scope)) throw disposed('scope', node.id);
  if (app.root.disposed) throw disposed('app', node.id);
  noteRead(node, scope);
  return app.resolver.resolve(node, scope);
}

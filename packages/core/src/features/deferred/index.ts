// Dependencies that are read later, of which `lazy` and the other conveniences are made.
import type { ContainerInterface, Id } from '@interbubble/contracts';
import { disposerOf, type DeferredView } from '@interbubble/contracts/internal';
import { readForModule } from '../../kernel/get.js';
import { noteRead, onBehalfOf } from '../../kernel/instances.js';
import { isPassedOn } from '../../kernel/ownership.js';
import { observed, type AppState, type ScopeState } from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import { notVisible } from '../../messages/failures.js';
import type { Module } from '../../model/modules.js';
import { isLazy, type DeferredNode, type Node } from '../../model/nodes.js';
import { enlist } from '../scopes/enlist.js';

export function withDeferred(app: AppState): void {
  app.makers.deferred = deferredView;
}

/** What it reads counts as used by the service that it was made for, however late the read comes. */
function deferredView(deferred: DeferredNode, scope: ScopeState): DeferredView {
  const { module } = deferred;
  const { building, borrowed } = scope.app;
  const user = building?.scope === scope ? building : undefined;
  scope.isTangled = true;

  function readLater(node: Node): unknown {
    if (!user) return readForModule(node, scope);
    noteRead(node, scope);
    return within(scope, () => onBehalfOf(user, () => readForModule(node, scope)));
  }
  function buildLater(create: () => unknown): unknown {
    if (!user) return create();
    const { node } = user;
    const isOwnBuild = isLazy(node) && node.deps.includes(deferred);
    const build = isOwnBuild ? (): unknown => observed(scope.app, 'built', node, create) : create;
    const service = within(scope, () => onBehalfOf(user, build));
    if (isOwnBuild && node.outcomes) enlist(user, node.outcomes);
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
    '~reword': (error) => scope.app.reword?.(error) ?? error,
    '~isPassedOn': (service, services) => isPassedOn(service, services, deferred, scope),
  };
}

export function viewOf(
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

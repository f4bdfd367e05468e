// How a container that calls back tells which scope it is working for.
import type { ContainerInterface, Lifetime, ServiceRegistry } from '@interbubble/contracts';
import { reserveStack } from '../../kernel/path.js';
import { Slot } from '../../kernel/slots.js';
import type { AppState, ScopeState } from '../../kernel/state.js';
import type { AnyContainer, Module } from '../../model/modules.js';
import { hasMethod } from '../../model/values.js';

/** The id under which a container's child holds the scope that it is linked to. */
const SCOPE_ID = /* @__PURE__ */ new Slot(() => Symbol('interbubble scope'));

/** The container of each module whose `container` has returned. */
export const OPENED = /* @__PURE__ */ new Slot(() => new Map<Module, AnyContainer>());

export function askedFor(module: Module): ScopeState | undefined {
  return module.askedFor as ScopeState | undefined;
}

export function isRegistry(container: unknown): container is ServiceRegistry {
  return hasMethod(container, 'register');
}

/** Marks a container's child as belonging to a scope. */
export function linkChild(child: ServiceRegistry, scope: ScopeState): void {
  const scopeId = SCOPE_ID.of(scope.app);
  if (child.setScope) child.setScope(scopeId, scope);
  else child.register(scopeId, { lifetime: 'transient', resolve: () => scope });
}

/** The same for all adapters of one container. */
export function identityOf(container: AnyContainer): object {
  return Object(container.container ?? container) as object;
}

/**
 * Runs `ask`, during which what the module's container reads, or the host for the root module, comes
 * from `scope`. With no scope, the container must say which of its children was asked.
 */
export function askFor<T>(
  app: AppState,
  module: Module,
  scope: ScopeState | undefined,
  ask: () => T,
): T {
  reserveStack(app);
  const outer = module.askedFor;
  module.askedFor = scope;
  try {
    return ask();
  } finally {
    module.askedFor = outer;
  }
}

/** The scope from which a container's read of a service with this lifetime is answered. */
export function scopeOfAsker(
  app: AppState,
  module: Module,
  lifetime: Lifetime,
  asker: ContainerInterface | undefined,
): ScopeState {
  if (lifetime === 'singleton') return app.root;
  if (module.askedFor) return askedFor(module)!;
  const scopeId = SCOPE_ID.of(app);
  return asker?.has(scopeId) ? asker.get<ScopeState>(scopeId) : app.root;
}

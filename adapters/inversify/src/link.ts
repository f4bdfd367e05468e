// Inversify builds a singleton from whichever child asks first, with that child's bindings.
import { lifetimeOf, type Binding } from './dialect.js';
import type { Overlay, Role } from './overlay.js';

/** Runs the build of a singleton, away from any scope. */
export type BuildSingleton = (binding: Binding, build: () => void) => void;

/** Has `owner` build one of its singletons now. An async one is left in its cache as a promise. */
export function buildIn(owner: Overlay, binding: Binding, like?: unknown): void {
  try {
    owner.resolveOnly([binding], {
      id: binding.serviceIdentifier,
      method: 'get',
      key: binding.id,
      like,
    });
  } catch (error) {
    if (!owner.dialect.isCached(binding)) throw error;
  }
}

export function isBuiltOnce(binding: Binding): boolean {
  return lifetimeOf(binding) === 'singleton' && binding.type !== 'ConstantValue';
}

/** A view of a singleton's binding that, when it is not built yet, has `owner` build it. */
export function builtIn(owner: Overlay, binding: Binding, around: BuildSingleton): Binding {
  let lastRequest: unknown;
  function condition(request: unknown): boolean {
    const isAccepted = owner.dialect.accepts(binding, request);
    if (isAccepted) lastRequest = request;
    return isAccepted;
  }
  const missed = (): void => around(binding, () => buildIn(owner, binding, lastRequest));
  return owner.dialect.viewOf(binding, condition, missed);
}

/** The role of a child that takes from `owner` the singletons that it does not bind itself. */
export function leaveSingletonsTo(owner: Overlay, around: BuildSingleton): Role {
  const views = new WeakMap<Binding, Binding>();
  return {
    adjust(binding, isOwn) {
      if (isOwn || !isBuiltOnce(binding)) return binding;
      // A container between the child and the owner keeps its singletons as it always did.
      const owners = owner
        .bindingsOf(binding.serviceIdentifier)
        .find(({ id }) => id === binding.id);
      if (!owners) return binding;
      if (!views.has(owners)) views.set(owners, builtIn(owner, owners, around));
      return views.get(owners)!;
    },
  };
}

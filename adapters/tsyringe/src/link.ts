// tsyringe builds a singleton from whichever child asks first, and disposes it with that child.
import type { AdapterContext, Id } from '@interbubble/contracts';
import { patch, type Undo } from '@interbubble/contracts/adapter';
import { guarded } from './errors.js';
import { isBuilt, keptAs, type Internals, type Registration } from './internals.js';

type Around = (registration: Registration, build: () => unknown) => unknown;

/** The methods with which a child, or a child of that, has `owner` build the singletons that it only inherits. */
export function leavingSingletonsTo(
  owner: Internals,
  child: Internals,
  around: Around,
): Pick<Internals, 'resolveRegistration' | 'createChildContainer'> {
  const { resolveRegistration, createChildContainer } = child;
  return {
    resolveRegistration(registration, resolution) {
      const isUnbuiltSingleton = !isBuilt(registration) && keptAs(registration) === 'singleton';
      if (!isUnbuiltSingleton || idIn(owner, registration) === undefined) {
        return resolveRegistration.call(child, registration, resolution);
      }
      // What the scope's resolution has built so far must not reach the singleton either.
      const fresh = new ((resolution as object).constructor as new () => object)();
      return around(registration, () => owner.resolveRegistration(registration, fresh));
    },
    createChildContainer() {
      const grandchild = createChildContainer.call(child);
      return Object.assign(grandchild, leavingSingletonsTo(owner, grandchild, around));
    },
  };
}

export function link(child: Internals, host: Internals, context: AdapterContext): Undo {
  const around: Around = (registration, build) =>
    context.build(idIn(host, registration)!, 'singleton', () => guarded(host, build), registration);
  return patch(child, leavingSingletonsTo(host, child, around));
}

const knownIds = new WeakMap<Internals, WeakMap<Registration, Id>>();

/** The id under which a container, or an ancestor of it, holds a registration. */
export function idIn(container: Internals, registration: Registration): Id | undefined {
  const known = knownIds.get(container) ?? new WeakMap<Registration, Id>();
  knownIds.set(container, known);
  for (
    let holder: Internals | undefined = container;
    holder && !known.has(registration);
    holder = holder.parent
  ) {
    for (const [id, registrations] of holder._registry.entries()) {
      for (const one of registrations) known.set(one, id);
    }
  }
  return known.get(registration);
}

/** Whether a container holds a registration itself, and does not share it with its parent. */
export function isOwnedBy(container: Internals, registration: Registration, id: Id): boolean {
  const isShared = container.parent?._registry.getAll(id).includes(registration);
  return !isShared && container._registry.getAll(id).includes(registration);
}

// tsyringe builds a singleton from whichever child asks first, and disposes it with that child.
import type { BubbleContext, Id } from '@interbubble/contracts';
import { guarded } from './errors.js';
import { isBuilt, keptAs, type Internals, type Registration } from './internals.js';

type Around = (registration: Registration, build: () => unknown) => unknown;

/** Has `owner` build the singletons that a child, or a child of that, only inherits. */
export function leaveSingletonsTo(owner: Internals, child: Internals, around: Around): void {
  const { resolveRegistration, createChildContainer } = child;
  child.resolveRegistration = (registration, resolution) => {
    const isUnbuiltSingleton = !isBuilt(registration) && keptAs(registration) === 'singleton';
    if (!isUnbuiltSingleton || idIn(owner, registration) === undefined) {
      return resolveRegistration.call(child, registration, resolution);
    }
    // What the scope's resolution has built so far must not reach the singleton either.
    const fresh = new ((resolution as object).constructor as new () => object)();
    return around(registration, () => owner.resolveRegistration(registration, fresh));
  };
  child.createChildContainer = () => {
    const grandchild = createChildContainer.call(child);
    leaveSingletonsTo(owner, grandchild, around);
    return grandchild;
  };
}

export function link(child: Internals, host: Internals, context: BubbleContext): void {
  leaveSingletonsTo(host, child, (registration, build) =>
    context.build(idIn(host, registration)!, 'singleton', () => guarded(host, build), registration),
  );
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

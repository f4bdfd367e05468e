// tsyringe builds a singleton from whichever child asks first, and disposes it with that child.
import { formatId, InterbubbleError, type AdapterContext, type Id } from '@interbubble/contracts';
import { ENTRY, patch, type Undo } from '@interbubble/contracts/adapter';
import { guarded } from './errors.js';
import { isBuilt, keptAs, lifetimeOf, type Internals, type Registration } from './internals.js';

type Around = (registration: Registration, build: () => unknown) => unknown;

/** The methods with which a child, or a child of that, has `owner` build the singletons that it only inherits. */
export function leavingSingletonsTo(
  owner: Internals,
  child: Internals,
  around: Around,
): Pick<Internals, 'resolveRegistration' | 'createChildContainer'> {
  const { resolveRegistration, createChildContainer } = child;
  // A service may outlive the child, and must not keep it.
  const childMark = {};
  return {
    resolveRegistration(registration, resolution) {
      if (running && !running.readsScope && isOfScope(child, registration))
        running.readsScope = true;
      if (registration.provider.useFactory && !lifetimeOf(registration)) {
        const call = (): unknown => resolveRegistration.call(child, registration, resolution);
        return refusingToShare(owner, childMark, registration, call);
      }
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

/** The factory of unknown lifetime that is being called. */
let running: { readsScope: boolean } | undefined;
/** What such factories have built from a scope's services, and for which child. */
const builtFor = new WeakMap<object, { readonly childMark: object; readonly from: Registration }>();

function isOfScope(child: Internals, registration: Registration): boolean {
  const entry = registration.provider[ENTRY];
  if (entry) return entry.lifetime === 'scoped';
  return [...child._registry.entries()].some(([, own]) => own.includes(registration));
}

/** A factory may cache in a way that we do not know. Then it must not give one scope's services to the next. */
function refusingToShare(
  owner: Internals,
  childMark: object,
  registration: Registration,
  call: () => unknown,
): unknown {
  const [outer, own] = [running, { readsScope: false }];
  running = own;
  let service: unknown;
  try {
    service = call();
  } finally {
    running = outer;
    if (outer) outer.readsScope ||= own.readsScope;
  }
  if (Object(service) !== service) return service;
  const first = builtFor.get(service as object);
  if (own.readsScope) {
    builtFor.set(service as object, { childMark, from: registration });
  } else if (first?.from === registration && first.childMark !== childMark) {
    const id = idIn(owner, registration)!;
    throw new InterbubbleError(
      'CAPTIVE_DEPENDENCY',
      `The factory of ${formatId(id)} has kept what it built from another scope's services.\nRegister it as a singleton or with instanceCachingFactory, or have it build anew each time.`,
      { id },
    );
  }
  return service;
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

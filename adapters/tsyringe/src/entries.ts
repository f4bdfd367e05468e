// An id's registrations, as the place of Interbubble's entries.
import type { BindingList, ContainerInterface, Id } from '@interbubble/contracts';
import { ENTRY, patch, shelvedList, type Shelf, type Undo } from '@interbubble/contracts/adapter';
import { marksOf, nativeOf, TRANSIENT, type Internals, type Registration } from './internals.js';

export type AskerOf = (asked: Internals) => ContainerInterface;

export function shelfOf(container: Internals, id: Id, askerOf: AskerOf): Shelf<Registration> {
  const { _registry: registry } = container;
  function own(): Registration[] {
    // A bubble copies what it inherits when it is first asked.
    if (Object.hasOwn(container, 'getAllRegistrations')) container.getAllRegistrations(id);
    return registry.getAll(id);
  }
  return {
    own,
    inherited: () =>
      Object.hasOwn(container, 'getAllRegistrations')
        ? []
        : (container.parent?.getAllRegistrations(id) ?? []),
    // Registering only adds, and `resolveAll` would still find the old entry.
    replace: (registrations) => registry.setAll(id, [...registrations]),
    marksOf,
    // tsyringe rejects `useValue: undefined`, so every entry goes in as a factory.
    make(marks) {
      const entry = marks[ENTRY];
      const useFactory =
        entry.lifetime === 'singleton'
          ? () => entry.resolve()
          : (asked: Internals) => entry.resolve(askerOf(asked));
      return { provider: { useFactory, ...marks }, options: { lifecycle: TRANSIENT } };
    },
  };
}

export function listOf(
  container: Internals,
  id: Id,
  askerOf: AskerOf,
  read: (lookUp: () => unknown[]) => unknown[],
): BindingList {
  return shelvedList(shelfOf(container, id, askerOf), {
    all: (registrations) => read(() => resolveOnly(container, id, registrations)),
  });
}

/** `resolveAll`, with its interceptors, over some of an id's registrations. */
function resolveOnly(container: Internals, id: Id, registrations: Registration[]): unknown[] {
  const restore: Undo = patch(container, { getAllRegistrations: () => (restore(), registrations) });
  try {
    return nativeOf(container).resolveAll.call(container, id);
  } finally {
    restore();
  }
}

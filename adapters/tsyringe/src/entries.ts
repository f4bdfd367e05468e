// Puts Interbubble's entries into a container, and takes them out again.
import type { BindingList, ContainerInterface, Id, RegistryEntry } from '@interbubble/contracts';
import { ENTRY } from '@interbubble/contracts/internal';
import {
  IS_ITEM,
  isOurs,
  nativeOf,
  REPLACED,
  TRANSIENT,
  type Internals,
  type Registration,
} from './internals.js';

export type AskerOf = (asked: Internals) => ContainerInterface;

// tsyringe rejects `useValue: undefined`, so every entry goes in as a factory.
function registrationOf(entry: RegistryEntry, askerOf: AskerOf, marks: object): Registration {
  const useFactory =
    entry.lifetime === 'singleton'
      ? () => entry.resolve()
      : (asked: Internals) => entry.resolve(askerOf(asked));
  return { provider: { useFactory, [ENTRY]: entry, ...marks }, options: { lifecycle: TRANSIENT } };
}

/** The registrations as they would be without ours. */
export function withoutOurs(registrations: readonly Registration[]): Registration[] {
  return registrations.flatMap((one) => (isOurs(one) ? (one.provider[REPLACED] ?? []) : [one]));
}

// Registering only adds, and `resolveAll` would still find the old entry.
export function addEntry(
  container: Internals,
  id: Id,
  entry: RegistryEntry,
  askerOf: AskerOf,
): void {
  const replaced = withoutOurs(container._registry.getAll(id));
  container._registry.setAll(id, [registrationOf(entry, askerOf, { [REPLACED]: replaced })]);
}

/** Brings back what ours had replaced, or else leaves `last` in its place, even under a test's mock. */
export function removeEntry(
  container: Internals,
  id: Id,
  last: RegistryEntry,
  askerOf: AskerOf,
): void {
  const inherited = container.parent?.getRegistration(id);
  const isInherited = inherited && !inherited.provider[ENTRY]?.retired;
  const registrations = container._registry.getAll(id).flatMap((one) => {
    if (!isOurs(one)) return [one];
    const replaced = one.provider[REPLACED] ?? [];
    return replaced.length > 0 || isInherited ? replaced : [registrationOf(last, askerOf, {})];
  });
  container._registry.setAll(id, registrations);
}

export function listOf(
  container: Internals,
  id: Id,
  askerOf: AskerOf,
  read: (lookUp: () => unknown[]) => unknown[],
): BindingList {
  const isOwn = ({ provider }: Registration): boolean =>
    !provider[IS_ITEM] && !provider[ENTRY]?.retired;
  const own = (): Registration[] => container.getAllRegistrations(id)?.filter(isOwn) ?? [];
  const resolveOwn = (): unknown[] => read(() => resolveOnly(container, id, own()));
  return {
    kind: 'bindings',
    count: () => own().length,
    own: resolveOwn,
    ownAsync: async () => Promise.all(resolveOwn()),
    add(entries) {
      const { _registry: registry } = container;
      // A child's list hides its parent's, so it gets a copy of that first.
      const inherited = registry.has(id) ? [] : own();
      const items = entries.map((entry) => registrationOf(entry, askerOf, { [IS_ITEM]: true }));
      const kept = registry.getAll(id).filter(({ provider }) => !provider[ENTRY]?.retired);
      registry.setAll(id, [...inherited, ...kept, ...items]);
      return () => {
        const added = new Set([...inherited, ...items]);
        registry.setAll(
          id,
          registry.getAll(id).filter((one) => !added.has(one)),
        );
      };
    },
  };
}

/** `resolveAll`, with its interceptors, over some of an id's registrations. */
function resolveOnly(container: Internals, id: Id, registrations: Registration[]): unknown[] {
  const hooked = Object.hasOwn(container, 'getAllRegistrations')
    ? container.getAllRegistrations
    : undefined;
  function restore(): void {
    if (hooked) container.getAllRegistrations = hooked;
    else Reflect.deleteProperty(container, 'getAllRegistrations');
  }
  container.getAllRegistrations = () => (restore(), registrations);
  try {
    return nativeOf(container).resolveAll.call(container, id);
  } finally {
    restore();
  }
}

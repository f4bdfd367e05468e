// A container through its public methods alone. A library needs no more, and must patch nothing.
import type { Id, RegistryEntry, ServiceRegistry } from '@interbubble/contracts';
import { unsupported } from '@interbubble/contracts/adapter';

interface Syntax {
  toDynamicValue(build: () => unknown): { inTransientScope(): unknown; getIdentifier?(): unknown };
}

export interface PlainContainer {
  bind(id: Id): Syntax;
  get(id: Id): never;
  getAll(id: Id): unknown[];
  isBound(id: Id): boolean;
  isCurrentBound(id: Id): boolean;
  unbind(binding: unknown): unknown;
  /** In Inversify 7, where `unbind` is async. */
  unbindSync?(binding: unknown): void;
}

export function plainRegistry(container: PlainContainer): ServiceRegistry {
  if (typeof container.isCurrentBound !== 'function') throw unsupported('Inversify', '6 to 8');
  const bindings = new Map<RegistryEntry, unknown>();
  const itemsOf = (id: Id): unknown[] => (container.isBound(id) ? container.getAll(id) : []);
  return {
    container,
    has: (id) => container.isBound(id),
    get: (id) => container.get(id),
    listOf: (id) => ({ kind: 'array', own: () => itemsOf(id), add: () => () => {} }),
    register(id, entry) {
      const syntax = container.bind(id).toDynamicValue(() => entry.resolve());
      syntax.inTransientScope();
      // Inversify 6 can only unbind a whole id.
      bindings.set(entry, syntax.getIdentifier?.() ?? id);
    },
    remove(id, entry) {
      if (container.isCurrentBound(id))
        (container.unbindSync ?? container.unbind).call(container, bindings.get(entry));
      return true;
    },
  };
}

import { formatId, InterbubbleError } from '@interbubble/contracts';
import type { Id, RegistryEntry, ServiceRegistry } from '@interbubble/contracts';
import { createContainer, token, type Container, type Token } from 'ditox';

const classKeys = new WeakMap<object, symbol>();

/** Ditox keys are symbols. To use a token that you already have as an id, pass its `symbol`. */
export function ditoxToken<T>(id: Id<T>): Token<T> {
  if (typeof id === 'symbol') return { symbol: id };
  if (typeof id === 'string') return { symbol: Symbol.for(`interbubble:${id}`) };
  if (!classKeys.has(id)) classKeys.set(id, Symbol(id.name));
  return { symbol: classKeys.get(id)! };
}

// Kept in the container, so that its children and later adapters see what is retired.
type Entries = Record<symbol, RegistryEntry | undefined>;
const ENTRIES = token<Entries>('interbubble entries');

/** Adapts a Ditox container, as a host or as a bubble. */
export function fromDitox(container: Container): ServiceRegistry {
  let entries: Entries | undefined;
  const entryOf = (id: Id): RegistryEntry | undefined =>
    container.get(ENTRIES)?.[ditoxToken(id).symbol];

  return {
    container,
    has: (id) => container.hasToken(ditoxToken(id)) && !entryOf(id)?.retired,

    get(id) {
      // Not `has`: a retired entry must be asked, so that it throws DISPOSED.
      if (container.hasToken(ditoxToken(id))) return container.resolve(ditoxToken(id));
      throw new InterbubbleError('NOT_FOUND', `Ditox has no ${formatId(id)}.`, { id });
    },

    register(id, entry) {
      if (!entries) {
        entries = Object.create(container.get(ENTRIES) ?? null) as Entries;
        container.bindValue(ENTRIES, entries);
      }
      const key = ditoxToken(id);
      entries[key.symbol] = entry;
      // Binding again would keep the old instance.
      container.remove(key);
      // Interbubble keeps the instances. A transient factory is also told which child was asked.
      container.bindFactory(key, (asked) => entry.resolve(fromDitox(asked)), {
        scope: 'transient',
      });
    },

    createScope: () => fromDitox(createContainer(container)),
    dispose: () => container.removeAll(),
  };
}

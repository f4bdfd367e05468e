import { formatId, type Id } from '@interbubble/contracts';

// Every installed copy of this package must give a class the same key.
const CLASS_KEYS = Symbol.for('interbubble.awilixKeys');
const shared = globalThis as { [CLASS_KEYS]?: WeakMap<object, symbol> };

/**
 * The key that an id has in Awilix, which takes no classes: a class gets a symbol of its own, and
 * any other id is its own key.
 * @example container.resolve(awilixKey(Mailer))
 */
export function awilixKey(id: Id): string | symbol {
  if (typeof id !== 'function') return id;
  const classKeys = (shared[CLASS_KEYS] ??= new WeakMap());
  let key = classKeys.get(id);
  if (!key) classKeys.set(id, (key = Symbol(formatId(id))));
  return key;
}

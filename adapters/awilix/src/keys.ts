import { formatId, type Id } from '@interbubble/contracts';

const classKeys = new WeakMap<object, symbol>();

/**
 * The key that an id has in Awilix, which takes no classes: a class gets a symbol of its own, and
 * any other id is its own key.
 * @example container.resolve(awilixKey(Mailer))
 */
export function awilixKey(id: Id): string | symbol {
  if (typeof id !== 'function') return id;
  let key = classKeys.get(id);
  if (!key) classKeys.set(id, (key = Symbol(formatId(id))));
  return key;
}

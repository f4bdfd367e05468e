// Stands in for a library's transaction, whose connection may be someone else's by the time of a call.
import { isFunction, isObject, isReference } from '../../model/values.js';

type Callable = (...args: unknown[]) => unknown;

/** `check` throws if no call may be made now. It covers what is reached by properties, and not what calls return. */
export function guarded(transaction: unknown, check: () => void): unknown {
  // They go with the transaction. Weak ones would make each collection slower.
  const standIns = new Map<object, object>();
  const originals = new Map<object, object>();

  function standInFor(original: object): object {
    let standIn = standIns.get(original);
    if (standIn) return standIn;
    // The target is a blank, since a proxy may not wrap the frozen members of its own.
    standIn = new Proxy(isFunction(original) ? (): void => {} : {}, {
      get: (_blank, key) => memberOf(original, key),
      set: (_blank, key, value) => Reflect.set(original, key, value),
      has: (_blank, key) => key in original,
      deleteProperty: (_blank, key) => Reflect.deleteProperty(original, key),
      ownKeys: () => Reflect.ownKeys(original),
      getPrototypeOf: () => Reflect.getPrototypeOf(original),
      getOwnPropertyDescriptor(_blank, key) {
        const own = Reflect.getOwnPropertyDescriptor(original, key);
        return (
          own && {
            value: memberOf(original, key),
            enumerable: own.enumerable,
            configurable: true,
            writable: true,
          }
        );
      },
      apply(_blank, self, args) {
        check();
        // Private fields are found only on the original.
        const result = Reflect.apply(
          original as Callable,
          originals.get(self as object) ?? self,
          args,
        );
        return result === transaction ? standInFor(result as object) : result;
      },
    });
    standIns.set(original, standIn);
    originals.set(standIn, original);
    return standIn;
  }

  function memberOf(original: object, key: string | symbol): unknown {
    // It is handed out through promises, which would call this.
    if (key === 'then' && original === transaction) return undefined;
    const member = (original as Record<PropertyKey, unknown>)[key];
    return canRunQueries(member, key) ? standInFor(member as object) : member;
  }

  return isReference(transaction) ? standInFor(transaction as object) : transaction;
}

/** Built-in data does not, and nor do the methods that every object or function has, such as `bind`. */
function canRunQueries(member: unknown, key: string | symbol): boolean {
  if (!isFunction(member)) return isObject(member) && !isBuiltInData(member as object);
  const isGeneral =
    member === Object.getOwnPropertyDescriptor(Function.prototype, key)?.value ||
    member === Reflect.get({}, key);
  return !isGeneral && !isClass(member as object);
}

function isBuiltInData(object: object): boolean {
  const kinds = [Array, Date, Map, Set, WeakMap, RegExp, Promise];
  return ArrayBuffer.isView(object) || kinds.some((Kind) => object instanceof Kind);
}

/** Only a class has a `prototype` that cannot be replaced. */
function isClass(member: object): boolean {
  return Object.getOwnPropertyDescriptor(member, 'prototype')?.writable === false;
}

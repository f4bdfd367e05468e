import { IS_UNBUILT } from '../controls.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
// What an `await`, a logger or a container looks for on any value.
const PROBES = new Set<PropertyKey>([
  'then',
  Symbol.asyncDispose,
  Symbol.dispose,
  Symbol.toStringTag,
]);

/** An object that calls `real` on first use and forwards all to its result. */
export function standIn(
  real: () => object,
  isBuilt: () => boolean,
  Class?: { prototype: object },
): object {
  const methods = new WeakMap<object, unknown>();
  // Node inspects a proxy's target, and passes no trap.
  const shell = Object.create({
    [INSPECT]: () => (isBuilt() ? real() : '[lazy service, not built]'),
  }) as object;

  const proxy: object = new Proxy(shell, {
    get(_, key) {
      if (key === INSPECT) return Reflect.get(shell, key);
      if (!isBuilt() && PROBES.has(key)) return undefined;
      if (!isBuilt() && Class && key === 'constructor') return Class;
      const target = real();
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      // A method must get the real object as `this`, or its #private members would throw.
      if (!methods.has(member)) {
        const apply = (_: unknown, self: unknown, args: unknown[]): unknown =>
          Reflect.apply(member, self === proxy ? target : self, args);
        methods.set(member, new Proxy(member, { apply }));
      }
      return methods.get(member);
    },
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => (key === IS_UNBUILT ? !isBuilt() : Reflect.has(real(), key)),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
      // A proxy may not call a property fixed that its own target lacks.
      return descriptor && { ...descriptor, configurable: true };
    },
    getPrototypeOf: () => (!isBuilt() && Class ? Class.prototype : Reflect.getPrototypeOf(real())),
    // Freezing the empty target would break every other trap.
    preventExtensions: () => false,
  });
  return proxy;
}

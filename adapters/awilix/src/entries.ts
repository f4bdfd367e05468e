// Puts Interbubble's entries into a container, and takes them out again.
import type { ArrayList, ContainerInterface, Id, RegistryEntry } from '@interbubble/contracts';
import { asItems, changeOnce, ENTRY, patch, type Undo } from '@interbubble/contracts/adapter';
import type { AwilixContainer } from 'awilix';
import {
  familyOf,
  MOVED_TO,
  resolverOf,
  rootOf,
  type Key,
  type KnownResolver,
} from './internals.js';

export type AskerOf = (scope: AwilixContainer) => ContainerInterface;

const NATIVE_REGISTER = Symbol.for('interbubble.register');
const IS_LIST = Symbol.for('interbubble.list');
type Hooked = AwilixContainer & { [NATIVE_REGISTER]?: AwilixContainer['register'] };

/** Registers without any hook of ours. */
export function register(container: Hooked, key: Key, resolver: KnownResolver): void {
  (container[NATIVE_REGISTER] ?? container.register).call(container, { [key]: resolver });
}

/** Has all that the container's users register from now on go through `add`. */
export function hookRegister(
  container: Hooked,
  add: (key: Key, resolver: KnownResolver) => void,
): Undo {
  changeOnce(container, 'native register', () => {
    container[NATIVE_REGISTER] ??= container.register;
    return () => delete container[NATIVE_REGISTER];
  });
  const hooked = ((first: Key | object, second?: KnownResolver) => {
    const resolvers = (typeof first === 'object' ? first : { [first]: second }) as Record<
      Key,
      KnownResolver
    >;
    for (const key of [...Object.keys(resolvers), ...Object.getOwnPropertySymbols(resolvers)]) {
      add(key, resolvers[key]!);
    }
    return container;
  }) as AwilixContainer['register'];
  return patch(container, { register: hooked });
}

/** The container's registration, leaving out one that it only inherits. */
function ownResolver(container: AwilixContainer, key: Key): KnownResolver | undefined {
  const resolver = resolverOf(container, key);
  const parent = resolver && familyOf(container)[1];
  return parent && resolverOf(parent, key) === resolver ? undefined : resolver;
}

/** Where the container's own entry is kept, which is elsewhere while items are added to it. */
export function ownKeyOf(container: AwilixContainer, key: Key): Key {
  const resolver = resolverOf(container, key);
  return resolver && IS_LIST in resolver ? resolver[MOVED_TO]! : key;
}

const asides = new WeakMap<AwilixContainer, Map<Key, symbol>>();

/** Moves the container's own entry and its instance to a private key, where it is still disposed. */
export function moveAside(container: AwilixContainer, key: Key): symbol {
  const resolver = ownResolver(container, key);
  if (resolver?.[MOVED_TO]) return resolver[MOVED_TO];
  // Awilix cannot remove a registration, so each key has one such place for good.
  const places = asides.get(container) ?? new Map<Key, symbol>();
  const aside = places.get(key) ?? Symbol(String(key));
  asides.set(container, places.set(key, aside));
  if (resolver && !resolver[ENTRY]?.retired) move(container, key, aside, resolver);
  return aside;
}

function move(container: AwilixContainer, from: Key, to: Key, resolver: KnownResolver): void {
  register(container, to, resolver);
  const cached = container.cache.get(from);
  container.cache.delete(from);
  container.cache.delete(to);
  if (cached) container.cache.set(to, cached);
}

/** How many of our entries are being resolved right now. */
export const inEntry = { depth: 0 };

export function addEntry(
  container: AwilixContainer,
  key: Key,
  entry: RegistryEntry,
  askerOf: AskerOf,
): KnownResolver {
  // A scope's singleton would be cached in the root, where it does not belong.
  const isCached = entry.lifetime === 'singleton' && familyOf(container).length === 1;
  const resolver: KnownResolver = {
    [ENTRY]: entry,
    [MOVED_TO]: moveAside(container, key),
    // Strict mode would judge what a singleton uses. Interbubble checks its own lifetimes.
    lifetime: 'TRANSIENT',
    isLeakSafe: true,
    resolve(scope: AwilixContainer) {
      inEntry.depth++;
      try {
        const value = entry.resolve(askerOf(scope));
        if (isCached && resolverOf(container, key) === resolver) {
          resolver.lifetime = 'SINGLETON';
          container.cache.set(key, { resolver, value });
        }
        return value;
      } finally {
        inEntry.depth--;
      }
    },
  };
  register(container, key, resolver);
  // Registering again does not drop the old instance.
  container.cache.delete(key);
  return resolver;
}

/** Brings back the container's own entry that ours had replaced. False if there is none. */
export function moveBack(container: AwilixContainer, key: Key): boolean {
  const aside = resolverOf(container, key)?.[MOVED_TO];
  const own = aside && resolverOf(container, aside);
  if (own) move(container, aside, key, own);
  return Boolean(own);
}

/** Brings back the entry that ours had replaced or hidden, or else has `last` answer for it. */
export function removeEntry(
  container: AwilixContainer,
  key: Key,
  last: RegistryEntry['resolve'],
  askerOf: AskerOf,
): void {
  if (!resolverOf(container, key)?.[ENTRY] || moveBack(container, key)) return;
  const parent = familyOf(container)[1];
  const inherited = parent && resolverOf(parent, key);
  if (inherited && !inherited[ENTRY]?.retired) {
    // Awilix cannot remove a registration, and in strict mode it checks that a scope gets no singleton.
    const copy: KnownResolver = { ...inherited, lifetime: 'TRANSIENT' };
    register(container, key, copy);
    copy.lifetime = inherited.lifetime;
  } else {
    addEntry(container, key, { lifetime: 'transient', retired: true, resolve: last }, askerOf);
  }
}

/** What the nearest entry hides. A parent's `resolve` would take the scope's entry of that name for a cycle. */
export function inheritedBy(scope: AwilixContainer, key: Key, otherwise: unknown): unknown {
  const holder = familyOf(scope).find((member) => ownResolver(member, key));
  const parent = holder && familyOf(holder)[1];
  const resolver = parent && resolverOf(parent, key);
  if (!resolver || resolver[ENTRY]?.retired) return otherwise;
  if (resolver.lifetime !== 'SINGLETON' && resolver.lifetime !== 'SCOPED')
    return resolver.resolve(scope);
  const isSingleton = resolver.lifetime === 'SINGLETON';
  const { cache } = isSingleton ? rootOf(parent) : scope;
  if (!cache.has(key))
    cache.set(key, { resolver, value: resolver.resolve(isSingleton ? parent : scope) });
  return cache.get(key)!.value;
}

export function listOf(container: Hooked, id: Id, key: Key, askerOf: AskerOf): ArrayList {
  function ownOf(scope: AwilixContainer): unknown {
    const ownKey = ownKeyOf(scope, key);
    const resolver = resolverOf(scope, ownKey);
    if (resolver) return resolver[ENTRY]?.retired ? [] : askerOf(scope).get(ownKey);
    return inheritedBy(scope, key, []);
  }

  return {
    kind: 'array',
    own: () => ownOf(container),
    add(added) {
      let last: { own: unknown; more: unknown; all: unknown[] } | undefined;
      const resolver = addEntry(
        container,
        key,
        { lifetime: 'transient', resolve: () => [] },
        askerOf,
      );
      Object.assign(resolver, { [IS_LIST]: true });
      resolver.resolve = (scope: AwilixContainer) => {
        const [own, more] = [ownOf(scope), added.resolve(askerOf(scope)) as unknown[]];
        if (!last || last.own !== own || last.more !== more) {
          last = { own, more, all: [...asItems(id, own), ...more] };
        }
        return last.all;
      };
      // A library adds to its list by registering it again.
      if (!container[NATIVE_REGISTER]) {
        const add = (name: Key, later: KnownResolver): void =>
          register(container, ownKeyOf(container, name), later);
        changeOnce(container, 'register', () => hookRegister(container, add));
      }
      return () => removeEntry(container, key, () => [], askerOf);
    },
  };
}

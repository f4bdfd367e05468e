// What Awilix keeps, but has no API to tell.
import type { Lifetime, RegistryEntry } from '@interbubble/contracts';
import { ENTRY, unsupported } from '@interbubble/contracts/internal';
import type { AwilixContainer, DisposableResolver, Resolver } from 'awilix';

export type Key = string | symbol;

export const RANGE = '8 to 14';

/** On a resolver of ours: the key to which the container's own entry of that name has moved. */
export const MOVED_TO = Symbol.for('interbubble.movedTo');
/** On a watched resolver: the one that it wraps. */
export const UNWATCHED = Symbol.for('interbubble.unwatched');

export type KnownResolver = Resolver<unknown> &
  Pick<Partial<DisposableResolver<unknown>>, 'dispose'> & {
    [ENTRY]?: RegistryEntry;
    [MOVED_TO]?: symbol;
    [UNWATCHED]?: KnownResolver;
  };

export function resolverOf(container: AwilixContainer, key: Key): KnownResolver | undefined {
  if (key === 'constructor' || key === 'toJSON') return undefined;
  const resolver = container.getRegistration(key);
  return typeof resolver?.resolve === 'function' ? resolver : undefined;
}

let familyKey: symbol | undefined;

/** The container, then its parent, and so on. Awilix keeps them under a symbol that it does not export. */
export function familyOf(container: AwilixContainer): readonly AwilixContainer[] {
  const members = container as unknown as Record<symbol, AwilixContainer[] | undefined>;
  const holdsFamily = (key: symbol): boolean => members[key]?.[0] === container;
  if (!familyKey || !holdsFamily(familyKey)) {
    familyKey = Object.getOwnPropertySymbols(container).find(holdsFamily);
  }
  if (!familyKey) throw unsupported('Awilix', RANGE);
  return members[familyKey]!;
}

export const rootOf = (container: AwilixContainer): AwilixContainer => familyOf(container).at(-1)!;

/** An alias lasts as long as its target. Awilix counts a value as transient, and so does a host. */
export function lifetimeOf(
  container: AwilixContainer,
  key: Key,
  ofValue: Lifetime,
): Lifetime | undefined {
  const seen = new Set<Key>();
  let next: Key | undefined = key;
  while (next !== undefined && !seen.has(next)) {
    const resolver = resolverOf(container, next);
    if (!resolver) return undefined;
    if (resolver[ENTRY]) return resolver[ENTRY].lifetime;
    if (resolver.lifetime) return resolver.lifetime.toLowerCase() as Lifetime;
    if (isValue(resolver)) return ofValue;
    seen.add(next);
    next = targetOf(resolver);
  }
  return 'transient';
}

export function isValue({ lifetime, isLeakSafe, resolve }: Resolver<unknown>): boolean {
  return !lifetime && isLeakSafe === true && resolve.length === 0;
}

/** An alias hides its target in a closure, so it is run on a container that gives back the name. */
function targetOf(watched: KnownResolver): Key | undefined {
  const resolver = watched[UNWATCHED] ?? watched;
  const isAlias = /^resolve\((\w+)\)\s*\{\s*return \1\.resolve\(\w+\);?\s*\}$/.test(
    String(resolver.resolve),
  );
  return isAlias
    ? (resolver.resolve({ resolve: (name: Key) => name } as AwilixContainer) as Key)
    : undefined;
}

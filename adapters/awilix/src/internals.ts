// What Awilix keeps, but has no API to tell.
import type { Lifetime, RegistryEntry } from '@interbubble/contracts';
import { ENTRY, unsupported } from '@interbubble/contracts/adapter';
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

const LIFETIMES = { SINGLETON: 'singleton', SCOPED: 'scoped', TRANSIENT: 'transient' } as const;

export const lifetimeOfResolver = ({ lifetime = 'TRANSIENT' }: Resolver<unknown>): Lifetime =>
  LIFETIMES[lifetime];

/** An alias lasts as long as its target. Awilix counts a value as transient, and so does a host. */
export function lifetimeOf(
  container: AwilixContainer,
  key: Key,
  ofValue: Lifetime,
  aliases?: Set<Key>,
): Lifetime | undefined {
  const resolver = resolverOf(container, key);
  if (!resolver) return undefined;
  if (resolver[ENTRY]) return resolver[ENTRY].lifetime;
  if (resolver.lifetime) return lifetimeOfResolver(resolver);
  if (isValue(resolver)) return ofValue;
  const target = targetOf(resolver);
  if (target === undefined || aliases?.has(target)) return 'transient';
  return lifetimeOf(container, target, ofValue, (aliases ?? new Set<Key>()).add(key));
}

export function isValue({ lifetime, isLeakSafe, resolve }: Resolver<unknown>): boolean {
  return !lifetime && isLeakSafe === true && resolve.length === 0;
}

const ALIAS = /^resolve\((\w+)\)\s*\{\s*return \1\.resolve\(\w+\);?\s*\}$/;
const targets = new WeakMap<object, { readonly key: Key | undefined }>();

/** An alias hides its target in a closure, so it is run on a container that gives back the name. */
function targetOf(watched: KnownResolver): Key | undefined {
  const { resolve } = watched[UNWATCHED] ?? watched;
  let target = targets.get(resolve);
  if (!target) {
    const echo = { resolve: (name: Key) => name } as AwilixContainer;
    target = { key: ALIAS.test(String(resolve)) ? (resolve(echo) as Key) : undefined };
    targets.set(resolve, target);
  }
  return target.key;
}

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

/** The text of `aliasTo`'s function, with no white space, as any minifier writes it. */
const ALIAS =
  /^(?:resolve|function)?\(?([\w$]+)\)?(?:=>)?\{?(?:return)?\1\.resolve\([^()]+\);?\}?$/;

/** From Awilix 10 on, an alias has a shape of its own. Before that, only its text tells it from a user's resolver. */
function seemsAlias(resolver: KnownResolver): boolean {
  const { resolve, isLeakSafe, ...rest } = resolver;
  if (isLeakSafe && resolve.length === 1 && Object.keys(rest).length === 0) return true;
  return ALIAS.test(String(resolve).replace(/\s/g, ''));
}

const targets = new WeakMap<object, { readonly key: Key | undefined }>();

/** An alias hides its target in a closure, so it is run on a container that gives back the name. */
export function targetOf(watched: KnownResolver): Key | undefined {
  const plain = watched[UNWATCHED] ?? watched;
  if (plain.lifetime || plain[ENTRY]) return undefined;
  if (!targets.has(plain)) targets.set(plain, { key: seemsAlias(plain) ? echo(plain) : undefined });
  return targets.get(plain)!.key;
}

/** The name that a resolver asks for, if it gives back the answer unchanged. */
function echo(resolver: KnownResolver): Key | undefined {
  const answer = {};
  let asked: Key | undefined;
  const container = { resolve: (name: Key) => ((asked = name), answer) } as AwilixContainer;
  try {
    return resolver.resolve(container) === answer ? asked : undefined;
  } catch {
    return undefined;
  }
}

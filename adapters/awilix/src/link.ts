// Outside strict mode, Awilix builds a singleton from whichever scope asks first.
import type { AdapterContext } from '@interbubble/contracts';
import { changeOnce, patch, type Undo } from '@interbubble/contracts/adapter';
import type { AwilixContainer, Resolver } from 'awilix';
import { familyOf, type Key } from './internals.js';

const linked = new WeakMap<AwilixContainer, AdapterContext>();

/** Has the host build its own singletons, when a scope that is linked to a request asks first. */
export function link(scope: AwilixContainer, host: AwilixContainer, context: AdapterContext): Undo {
  linked.set(scope, context);
  changeOnce(host, guardName, () => guardSingletons(host));
  return () => linked.get(scope) === context && linked.delete(scope);
}

/** Each installed copy knows only the scopes that it has linked, and so needs a guard of its own. */
const guardName = Symbol('guard');

function guardSingletons(host: AwilixContainer): Undo {
  const guarded = new WeakMap<object, Resolver<unknown>>();
  const inherited = host.getRegistration as (key: Key) => Resolver<unknown> | null;
  // A scope reads what it inherits through this method, and the host's own `resolve` does not.
  const getRegistration = ((key: Key) => {
    const resolver = inherited(key);
    if (resolver?.lifetime !== 'SINGLETON' || familyOf(host).at(-1)!.cache.has(key))
      return resolver;
    if (!guarded.has(resolver)) guarded.set(resolver, guard(host, key, resolver));
    return guarded.get(resolver);
  }) as AwilixContainer['getRegistration'];
  return patch(host, { getRegistration });
}

function guard(host: AwilixContainer, key: Key, resolver: Resolver<unknown>): Resolver<unknown> {
  return {
    ...resolver,
    resolve(asked: AwilixContainer) {
      const scope = familyOf(asked).find((member) => linked.has(member));
      if (!scope) return resolver.resolve(asked);
      return linked.get(scope)!.build(key, 'singleton', () => resolver.resolve(host));
    },
  };
}

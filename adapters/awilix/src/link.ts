// Outside strict mode, Awilix builds a singleton from whichever scope asks first.
import type { BubbleContext } from '@interbubble/contracts';
import type { AwilixContainer, Resolver } from 'awilix';
import { familyOf, type Key } from './internals.js';

const linked = new WeakMap<AwilixContainer, BubbleContext>();
const guardedHosts = new WeakSet<AwilixContainer>();

/** Has the host build its own singletons, when a scope that is linked to a request asks first. */
export function link(scope: AwilixContainer, host: AwilixContainer, context: BubbleContext): void {
  linked.set(scope, context);
  if (guardedHosts.has(host)) return;
  guardedHosts.add(host);

  const guarded = new WeakMap<object, Resolver<unknown>>();
  const getRegistration = host.getRegistration as (key: Key) => Resolver<unknown> | null;
  // A scope reads what it inherits through this method, and the host's own `resolve` does not.
  host.getRegistration = ((key: Key) => {
    const resolver = getRegistration(key);
    if (resolver?.lifetime !== 'SINGLETON' || familyOf(host).at(-1)!.cache.has(key))
      return resolver;
    if (!guarded.has(resolver)) guarded.set(resolver, guard(host, key, resolver));
    return guarded.get(resolver);
  }) as AwilixContainer['getRegistration'];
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

// A service belongs to one Nest. No other calls its hooks, or finds its `@Cron` and `@OnEvent` methods.
import { DiscoverableMetaHostCollection } from '@nestjs/core/discovery/discoverable-meta-host-collection.js';
import { containerOf, type Module, type Wrapper } from './wrappers.js';

const ownedByBubbles = new WeakSet<object>();

export function claim(instance: unknown): void {
  if (Object(instance) === instance) ownedByBubbles.add(instance as object);
}

/** An extension may have made an object that inherits from the service. */
export function isClaimed(instance: unknown): boolean {
  if (Object(instance) !== instance) return false;
  return ownedByBubbles.has(instance as object) || isClaimed(Object.getPrototypeOf(instance));
}

export function hideFromHooks(module: Module, foreign: ReadonlySet<Wrapper>): void {
  const list = module.getNonAliasProviders.bind(module);
  module.getNonAliasProviders = () => list().filter(([, wrapper]) => !foreign.has(wrapper));
}

/** Call it once the providers are built. Discovery lists them with `values`, and injection does not. */
export function hideFromDiscovery(module: Module, foreign: ReadonlySet<Wrapper>): void {
  if (foreign.size === 0) return;
  const { providers } = module;
  const values = providers.values.bind(providers);
  providers.values = () => [...values()].filter((wrapper) => !foreign.has(wrapper)).values();

  const { providersByMetaKey } = DiscoverableMetaHostCollection as unknown as {
    providersByMetaKey: WeakMap<object, Map<string, Set<Wrapper>>>;
  };
  for (const found of providersByMetaKey.get(containerOf(module).getModules())?.values() ?? []) {
    for (const wrapper of foreign) found.delete(wrapper);
  }
}

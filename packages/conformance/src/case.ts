import {
  compose,
  type App,
  type Definition,
  type Export,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceProvider,
  type ServiceRegistry,
} from '@interbubble/core';
import type { Own } from './driver.js';

/** The optional methods of a registry that some cases need. */
export type Ability =
  'createScope' | 'lifetimeOf' | 'getAsync' | 'dispose' | 'isolate' | 'listOf' | 'link';

export interface Case {
  readonly name: string;
  readonly needs?: readonly Ability[];
  /** `registry` is new and empty. */
  run(registry: ServiceRegistry, create: () => ServiceRegistry): unknown;
}

/** A case that goes through the container's own API. */
export interface DrivenCase extends Pick<Case, 'name' | 'needs'> {
  /** The optional methods of the driver that it needs. */
  readonly drives?: readonly ('addItem' | 'createChild' | 'dispose' | 'transient')[];
  /** An id that the container's own API must take. */
  readonly binds?: string;
  /** It builds none of the container's own entries, so they may be async only. */
  readonly buildsNothingOwn?: boolean;
  run(registry: ServiceRegistry, own: Own): unknown;
}

export const constant = (service: unknown, lifetime: Lifetime = 'singleton'): RegistryEntry => ({
  lifetime,
  resolve: () => service,
});

/** An entry that gives 1, then 2, and so on. */
export function counter(lifetime: Lifetime): RegistryEntry & { count: number } {
  const entry = { lifetime, count: 0, resolve: () => ++entry.count };
  return entry;
}

/** An entry that reads another from the container that was asked, as a container's own would. */
export const reading = (
  registry: ServiceRegistry,
  id: Id,
  lifetime: Lifetime = 'transient',
): RegistryEntry => ({
  lifetime,
  resolve: (asker) => ({ read: (asker ?? registry).get(id) }),
});

/** A module with no container, which exports all that it defines. */
export const exporting = (
  services: readonly Definition[],
  imports: readonly Id[] = [],
): ServiceProvider => ({
  name: 'plain',
  imports,
  exports: services.flatMap((service) => ('id' in service ? [service.id] : [])),
  services,
});

/** A module that lives in the registry. */
export const bubbleOn = (
  registry: ServiceRegistry,
  exports: readonly (Id | Export)[],
  more?: Partial<ServiceProvider>,
): ServiceProvider => ({ name: 'bubble', exports, container: () => registry, ...more });

export const appOf = (...modules: ServiceProvider[]): App => compose({ modules });
export const hostedBy = (host: ServiceRegistry, ...modules: ServiceProvider[]): App =>
  compose({ host, modules });

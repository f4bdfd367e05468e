import type { ContainerInterface, Id, Lifetime } from './contract.js';

/** A service that Interbubble puts into a container: an export in a host, an import in a bubble. */
export interface RegistryEntry {
  /** The container may cache a `singleton`. It must ask for any other each time. */
  readonly lifetime: Lifetime;
  /**
   * Marks the export of a disposed app. `has` is false for it, and the container's own lookup
   * calls `resolve`, which throws. It replaces only an entry that `register` made.
   */
  readonly retired?: boolean;
  /** `asker` is the container or child scope that was asked; it tells which scope is meant. */
  resolve(asker?: ContainerInterface): unknown;
}

/** Lets an adapter report what a bubble's container, or one of its scopes, does by itself. */
export interface BubbleContext {
  /** The app's host, whose entries the bubble must not see unless it imports them. */
  readonly host?: ContainerInterface | ServiceRegistry;
  /**
   * Runs the build of one of the container's own entries, so that it shows in paths and rings.
   * `key` tells apart several entries of one id.
   */
  build<T>(id: Id, lifetime: Lifetime, create: () => T, key?: unknown): T;
  /** Hands over a built entry's cleanup, to run in order with all others, once per `instance`. */
  own(dispose: () => unknown, instance?: unknown): void;
}

/** An adapter: one container, usable as a host and as a bubble. Only `register` is required. */
export interface ServiceRegistry extends ContainerInterface {
  /** The container that this adapts. */
  readonly container?: unknown;
  /** Adds an entry, replacing any of that id together with its cached instance. */
  register(id: Id, entry: RegistryEntry): void;
  /** Says why the container cannot hold this id, if it cannot. */
  refuses?(id: Id): string | undefined;
  /** An entry's lifetime, where the container can tell. */
  lifetimeOf?(id: Id): Lifetime | undefined;
  /** Awaits an entry. A rejection is not cached. */
  getAsync?<T>(id: Id<T>): Promise<T>;
  /** A child that sees this container's entries and keeps its own scoped instances. */
  createScope?(context?: BubbleContext): ServiceRegistry;
  /** Called once when the container becomes a bubble. Returns the registry to use from then on. */
  isolate?(context: BubbleContext): ServiceRegistry;
  /** Disposes what the container built and has not handed to `BubbleContext.own`. */
  dispose?(): unknown;
}

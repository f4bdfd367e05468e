import type { ContainerInterface, Id, Lifetime } from './contract.js';

/** A service that Interbubble puts into a container: an export in a host, an import in a bubble. */
export interface RegistryEntry {
  /** The container may cache a `singleton`. It must ask for any other each time. */
  readonly lifetime: Lifetime;
  /**
   * Marks the export of a disposed app. `has` is false for it, and the container's own lookup
   * calls `resolve`, which throws. An entry becomes retired, so read this each time. A registry with
   * no `remove` is given one to register: it replaces only an entry that `register` made, and gives
   * way to what that one had replaced.
   */
  readonly retired?: boolean;
  /** It stands for an absent import, and gives way to whatever the container registers later. */
  readonly fallback?: boolean;
  /** `asker` is the container or child scope that was asked; it tells which scope is meant. */
  resolve(asker?: ContainerInterface): unknown;
}

/** A list in a container that can bind one id many times. */
export interface BindingList {
  readonly kind: 'bindings';
  /** The container's own items, without those that `add` made. */
  own(): readonly unknown[];
  ownAsync?(): Promise<readonly unknown[]>;
  /** How many items `own` would give. It builds nothing. */
  count(): number;
  /** Binds one entry for each item, after the container's own. The result removes them. */
  add(items: readonly RegistryEntry[]): () => void;
}

/** A list in a container that has one entry for each id. */
export interface ArrayList {
  readonly kind: 'array';
  /** The container's own array, or a promise of it; empty if it has none. */
  own(): unknown;
  ownAsync?(): Promise<readonly unknown[]>;
  /** Makes the entry its own items, then those of the array that `added` gives. The result undoes it. */
  add(added: RegistryEntry): () => void;
}

/** One of a container's own entries, as a step of a path. Call `leave` once for each `enter` that returned. */
export interface BuildStep {
  enter(): void;
  /** Notes where an error arose. Call it before `leave`, and throw the error on. */
  failed(error: unknown): void;
  leave(): void;
}

/** Lets an adapter report what a bubble's container, or one of its scopes, does by itself. */
export interface BubbleContext {
  /** The app's host, whose entries the bubble must not see unless it imports them. */
  readonly host?: ContainerInterface | ServiceRegistry;
  /**
   * Runs the build of one of the container's own entries, so that it shows in paths and cycles.
   * `key` tells apart several entries of one id.
   */
  build<T>(id: Id, lifetime: Lifetime, create: () => T, key?: unknown): T;
  /** Hands over a built entry's cleanup, to run in order with all others, once per `instance`. */
  own(dispose: () => unknown, instance?: unknown): void;
  /** As `build`, with no callback. Keep a transient's step, and each build costs almost nothing. */
  track?(id: Id, lifetime: Lifetime, key?: unknown): BuildStep;
  /** Tells that a singleton is built, so that its export's `stop` hook runs. */
  built?(id: Id): void;
  /** As `own`, for an entry that is a promise. Disposal waits for it, and skips it if it rejects. */
  ownWhenReady?<T>(opening: PromiseLike<T>, dispose: (service: T) => unknown): void;
  /** Waits for a disposal that the container began itself, for as long as the shutdown allows. It never rejects. */
  waitFor?(running: unknown): Promise<void>;
  /** Whether the entry is exported with `commit` or `rollback`. Each of its builds must then be reported. */
  commits?(id: Id): boolean;
  /** True until the module's `container` has returned. What it registers then must not replace an import. */
  readonly opening?: boolean;
}

/** The context that an app gives: a `BubbleContext` with all its methods. */
export type AdapterContext = BubbleContext & Required<Omit<BubbleContext, 'host'>>;

/** An adapter: one container, usable as a host and as a bubble. Only `register` is required. */
export interface ServiceRegistry extends ContainerInterface {
  /** The container that this adapts. */
  readonly container?: unknown;
  /** The container takes no entries of its own once it is made, so `attach` can check overrides. */
  readonly sealed?: boolean;
  /** Adds an entry, replacing any of that id together with its cached instance. */
  register(id: Id, entry: RegistryEntry): void;
  /**
   * Takes out this very entry, which is retired by now, and brings back what it had replaced. With
   * nothing to bring back, the container's own lookup still calls it. False if another had taken its place.
   */
  remove?(id: Id, entry: RegistryEntry): boolean;
  /**
   * What the container would give if `register` had not replaced its own entry, and `undefined` if
   * it had none. With `async`, it is as `getAsync`. Without this, a default cannot be extended.
   */
  getReplaced?(id: Id, options?: { readonly async?: boolean }): unknown;
  /**
   * Says which scope a child works for. From then on `get(id)` gives `scope`, in that child's own
   * children too. Without this, an entry is registered.
   */
  setScope?(id: symbol, scope: object): void;
  /** Called when an app takes the container as its host. The result is called once that app is disposed. */
  serve?(): () => void;
  /** How many instances a host's child keeps itself. One that may hold a scope's services is not linked again. */
  countInstances?(): number;
  /** Says why the container cannot hold this id, if it cannot. */
  refuses?(id: Id): string | undefined;
  /** An entry's lifetime, where the container can tell. */
  lifetimeOf?(id: Id): Lifetime | undefined;
  /**
   * For a bubble's entry that is exported with `commit` or `rollback`: whether to get `asked` may build it
   * with no report, as behind an alias. If so it is built too, so that it can commit. Without this, it may.
   */
  mayBuildUnseen?(id: Id, asked: Id): boolean;
  /** Whether an entry is only there because its class was loaded, so that an export may replace it. */
  isDefault?(id: Id): boolean;
  /** An id as a list. Without this, it is one array, which is built when items are added. */
  listOf?(id: Id): BindingList | ArrayList;
  /**
   * Called on a host's child when it is linked to a scope. It must leave singletons to `context.host`.
   * A function that it returns is called when the scope has ended.
   */
  link?(context: BubbleContext): void;
  /** Awaits an entry. A rejection is not cached. */
  getAsync?<T>(id: Id<T>): Promise<T>;
  /** A child that sees this container's entries and keeps its own scoped instances. */
  createScope?(context?: BubbleContext): ServiceRegistry;
  /** Called once when the container becomes a bubble. Returns the registry to use from then on. */
  isolate?(context: BubbleContext): ServiceRegistry;
  /** Disposes what the container built and has not handed to `BubbleContext.own`. */
  dispose?(): unknown;
}

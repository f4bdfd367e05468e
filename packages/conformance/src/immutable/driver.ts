import type { ComposeOptions, Id, ServiceProvider } from '@interbubble/core';

/** One of a container's own singletons. A list is one whose service is an array. */
export interface OwnEntry {
  readonly id: string;
  readonly deps: readonly Id[];
  readonly create: (...services: unknown[]) => object;
  /** To be called by the container's own means of disposal. */
  readonly dispose?: () => void;
}

/** A host that an `ImmutableDriver` has started. */
export interface RunningHost {
  /** The container's own `get`. */
  resolve(id: Id): unknown;
  /** Ends the container by its own means, and waits for the app's disposal. */
  dispose(): Promise<void>;
}

/** The API of a container that is made whole, and takes no entries later. */
export interface ImmutableDriver {
  /** A module's `container` that holds these entries. */
  bubble(entries: readonly OwnEntry[]): NonNullable<ServiceProvider['container']>;
  /** Starts a host that holds these entries, and the modules. */
  host(entries: readonly OwnEntry[], options: Omit<ComposeOptions, 'host'>): Promise<RunningHost>;
}

export type ImmutableCases = Record<string, (driver: ImmutableDriver) => Promise<unknown>>;

export interface Reader {
  readonly read: unknown;
}

export const reader = (id: string, dep: Id, dispose?: () => void): OwnEntry => ({
  id,
  deps: [dep],
  create: (read) => ({ read }),
  dispose,
});

export const holding = (id: string, service: object, dispose?: () => void): OwnEntry => ({
  id,
  deps: [],
  create: () => service,
  dispose,
});

export const RULES = { id: 'rules', many: true };
export const IDS: Id[] = ['acme/text', Symbol('symbol'), class Class {}];
export const VALUES: unknown[] = [0, false, '', () => 'called', [1, 2]];

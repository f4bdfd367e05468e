// tsyringe's public API cannot replace, inspect or order entries. These are the members that can.
import type { Id, Lifetime, RegistryEntry } from '@interbubble/contracts';

// A registered symbol, so that another copy of this package knows these providers too.
export const ENTRY = Symbol.for('interbubble.entry');

export interface Registration {
  readonly provider: {
    readonly useClass?: unknown;
    readonly useToken?: unknown;
    readonly useValue?: unknown;
    readonly useFactory?: (asked: Internals) => unknown;
    readonly [ENTRY]?: RegistryEntry;
  };
  readonly options: { readonly lifecycle: number };
  instance?: unknown;
}

export interface Disposable {
  dispose(): unknown;
}

export interface Internals {
  readonly parent?: Internals;
  readonly _registry: {
    has(id: Id): boolean;
    getAll(id: Id): Registration[];
    setAll(id: Id, registrations: Registration[]): void;
    entries(): Iterable<[Id, Registration[]]>;
  };
  disposables: Set<Disposable>;
  getRegistration(id: Id): Registration | null;
  getAllRegistrations(id: Id): Registration[] | null;
  isRegistered(id: Id, recursive?: boolean): boolean;
  register(id: Id, provider: Registration['provider']): unknown;
  resolve(id: Id, ...rest: unknown[]): unknown;
  createChildContainer(): Internals;
  dispose(): unknown;
}

// The values of tsyringe's Lifecycle. Importing it would need the Reflect polyfill to load first.
export const TRANSIENT = 0;
const SINGLETON = 1;
const CONTAINER_SCOPED = 3;

/** A factory may cache and an alias may point anywhere, so their lifetimes are unknown. */
export function lifetimeOf({ provider, options }: Registration): Lifetime | undefined {
  if (provider[ENTRY]) return provider[ENTRY].lifetime;
  if (options.lifecycle === SINGLETON || 'useValue' in provider) return 'singleton';
  if (options.lifecycle === CONTAINER_SCOPED) return 'scoped';
  return provider.useClass ? 'transient' : undefined;
}

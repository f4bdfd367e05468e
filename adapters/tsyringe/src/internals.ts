// tsyringe's public API cannot replace, inspect or order entries. These are the members that can.
import type { Id, Lifetime } from '@interbubble/contracts';
import { ENTRY, type Marks } from '@interbubble/contracts/adapter';
import { cachingOf } from './caching.js';

export const LINK = Symbol('interbubble scope');

export interface Registration {
  readonly provider: {
    readonly useClass?: unknown;
    readonly useToken?: Id;
    readonly useValue?: unknown;
    readonly useFactory?: (asked: Internals) => unknown;
  } & Partial<Marks<Registration>>;
  readonly options: { readonly lifecycle: number };
  instance?: unknown;
}

export interface Disposable {
  dispose(): unknown;
}

export interface Internals {
  readonly parent?: Internals;
  readonly _registry: {
    readonly _registryMap?: ReadonlyMap<Id, Registration[]>;
    has(id: Id): boolean;
    getAll(id: Id): Registration[];
    setAll(id: Id, registrations: Registration[]): void;
    entries(): Iterable<[Id, Registration[]]>;
  };
  disposables: Set<Disposable>;
  disposed: boolean;
  interceptors: unknown;
  getRegistration(id: Id): Registration | null;
  getAllRegistrations(id: Id): Registration[] | null;
  isRegistered(id: Id, recursive?: boolean): boolean;
  register(id: Id, provider: Registration['provider'], options?: Registration['options']): unknown;
  resolve(id: Id, context?: unknown, isOptional?: boolean): unknown;
  resolveAll(id: Id, context?: unknown, isOptional?: boolean): unknown[];
  resolveRegistration(registration: Registration, context: unknown): unknown;
  createChildContainer(): Internals;
  /** On a bubble's child: which scope it is. tsyringe need not hold it. */
  [LINK]?: { readonly id: Id; readonly scope: object };
  dispose?(): unknown;
}

// The values of tsyringe's Lifecycle. Importing it would need the Reflect polyfill to load first.
export const TRANSIENT = 0;
export const SINGLETON = 1;
export const CONTAINER_SCOPED = 3;

export const marksOf = ({ provider }: Registration): Registration['provider'] => provider;
export const isOurs = ({ provider }: Registration): boolean => ENTRY in provider;

/** What the container's class does, whatever has been hooked on the container itself. */
export const nativeOf = (container: Internals): Internals =>
  Object.getPrototypeOf(container) as Internals;

/** Any other factory may cache as it likes, and an alias may point anywhere. */
export function lifetimeOf({ provider, options }: Registration): Lifetime | undefined {
  if (provider[ENTRY]) return provider[ENTRY].lifetime;
  if (options.lifecycle === SINGLETON || 'useValue' in provider) return 'singleton';
  if (options.lifecycle === CONTAINER_SCOPED) return 'scoped';
  if (provider.useFactory)
    return cachingOf(provider.useFactory) === 'once' ? 'singleton' : undefined;
  return provider.useClass ? 'transient' : undefined;
}

export const isBuildable = (registration: Registration): boolean =>
  !isOurs(registration) && !('useValue' in registration.provider);

/** The lifetime of what tsyringe builds once, and else `undefined`. */
export function keptAs(registration: Registration): Lifetime | undefined {
  const lifetime = isBuildable(registration) ? lifetimeOf(registration) : undefined;
  return lifetime === 'transient' ? undefined : lifetime;
}

/** The caching factories that have been seen to give their instance. */
const filled = new WeakSet<object>();

export function noteBuilt(registration: Registration, service: unknown): void {
  const { provider } = registration;
  if (
    provider.useFactory &&
    lifetimeOf(registration) === 'singleton' &&
    service !== undefined &&
    service !== null
  )
    filled.add(provider.useFactory);
}

export function isBuilt({ instance, provider }: Registration): boolean {
  return !!instance || (!!provider.useFactory && filled.has(provider.useFactory));
}

/** As `@singleton()` and `@scoped()` register their class. */
export function isDecorated(id: Id, { provider, options }: Registration): boolean {
  return provider.useClass === id && options.lifecycle !== TRANSIENT;
}

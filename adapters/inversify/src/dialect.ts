import type { Id, Lifetime, RegistryEntry } from '@interbubble/contracts';

/** A container of Inversify 6, 7 or 8. Described by shape, so that one app can mix majors. */
export interface InversifyContainer {
  bind(id: never): unknown;
  get(id: never): unknown;
  getAsync(id: never): Promise<unknown>;
  isBound(id: never): boolean;
  isCurrentBound(id: never): boolean;
}

// A registered symbol, so that another copy of this package knows these bindings too.
export const ENTRY = Symbol.for('interbubble.entry');

/** The function of a dynamic value. */
export type Builder = ((context: object) => unknown) & { [ENTRY]?: RegistryEntry };

/** What the bindings of all majors have in common. */
export interface Binding {
  readonly id: number;
  readonly serviceIdentifier: Id;
  readonly type: string;
  readonly scope?: string;
}

export interface CacheWatcher {
  /** The container found no instance, and is about to build one. */
  missed(): void;
  /** It has cached an instance, or a promise of one. */
  filled(service: unknown): void;
}

/** All that differs between majors. */
export interface Dialect {
  /** The bindings that a plain `get` would choose among, leaving out what autobinding would add. */
  bindingsOf(id: Id): Binding[];
  /** The container's own bindings, of one id or of all, named and conditional ones included. */
  ownBindings(id?: Id): Binding[];
  /** Whether a binding's condition holds for what Inversify passes to `when`. */
  accepts(binding: Binding, request: unknown): boolean;
  builderOf(binding: Binding): Builder | undefined;
  setBuilder(binding: Binding, builder: Builder): void;
  constantOf(binding: Binding): unknown;
  /** Reads an id from the container that a dynamic value's context stands for. */
  lookUp(context: object, id: Id): unknown;
  /** A copy of a context whose every lookup runs inside `around`. */
  wrapContext(context: object, around: (lookUp: () => unknown) => unknown): object;
  watchCache(binding: Binding, watcher: CacheWatcher): void;
  forget(binding: Binding): void;
  /** Runs a built singleton's deactivation handlers and `@preDestroy` methods. */
  deactivate(binding: Binding): unknown;
  unbind(binding: Binding): void;
  unbindAsync(id: Id): Promise<void>;
  /** Whether the container would take this value for an async one. */
  awaits(value: unknown): boolean;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  Object(value) === value && typeof (value as PromiseLike<unknown>).then === 'function';

/** Inversify has no lifetime for a child: `Request` lasts for one call of `get`. */
export const lifetimeOf = ({ scope }: Binding): Lifetime | undefined =>
  scope === undefined ? undefined : scope === 'Singleton' ? 'singleton' : 'transient';

/** A view of `target` whose lookups, the methods named `get…`, run inside `around`. */
export function wrapLookups<T extends object>(
  target: T,
  around: (lookUp: () => unknown) => unknown,
): T {
  return new Proxy(target, {
    get(_, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || !/^(get|tryGet)/.test(String(key))) return member;
      return (...args: unknown[]) => around(member.bind(target, ...args));
    },
  });
}

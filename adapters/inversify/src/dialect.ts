import type { Id, Lifetime } from '@interbubble/contracts';
import type { Marks, Undo } from '@interbubble/contracts/adapter';

/** A container of Inversify 6, 7 or 8. Described by shape, so that one app can mix majors. */
export interface InversifyContainer {
  bind(id: never): unknown;
  get(id: never): unknown;
  getAsync(id: never): Promise<unknown>;
  isBound(id: never): boolean;
  isCurrentBound(id: never): boolean;
}

/** The function of a dynamic value. */
export type Builder = ((context: object) => unknown) &
  Partial<Marks<Binding>> & { [UNWATCHED]?: Builder };

/** On a watched builder: the one that it wraps. */
export const UNWATCHED = Symbol.for('interbubble.unwatched');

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

/** How an overlay takes part in the container's own lookups. */
export interface Interceptor {
  /** What a lookup of the id is to find, or `undefined` to leave it to the container. */
  lookUp(id: Id): Binding[] | undefined;
  /** Whether `lookUp` would answer. It changes nothing. */
  answers(id: Id): boolean;
  /** What to use in place of a binding that the container has found or made by itself. */
  adjust(binding: Binding): Binding;
  /** The container has taken a binding, which may not have its scope yet. */
  added(binding: Binding): void;
  /** Whether a change must drop all plans, so that each binding is looked up before it is used. */
  readonly replans: boolean;
  /** Some binding has come or gone, perhaps in a parent. */
  changed(): void;
}

/** How to resolve the bindings that an interceptor is about to give for an id. */
export interface Lookup {
  readonly id: Id;
  readonly method: 'get' | 'getAll' | 'getAllAsync';
  /** Tells this lookup's plan from others. */
  readonly key: unknown;
  /** A request whose name the dependencies' conditions should see. */
  readonly like?: unknown;
}

/** All that differs between majors. */
export interface Dialect {
  /** The container's own bindings, of one id or of all, named and conditional ones included. */
  ownBindings(id?: Id): Binding[];
  /** The binding of an id that `bind` has just made. */
  latestBinding(id: Id): Binding;
  /** What the container would find in its parents, leaving out what autobinding would add. */
  inheritedBindings(id: Id): Binding[];
  /** Whether a binding's condition holds for what Inversify passes to `when`. */
  accepts(binding: Binding, request: unknown): boolean;
  /** What `when` is passed for a `get` with no name and no tag. */
  plainRequest(binding: Binding): unknown;
  /** These two run no handler. */
  add(binding: Binding): void;
  remove(bindings: readonly Binding[]): void;
  intercept(interceptor: Interceptor): Undo;
  /** Whether an interceptor is told of every change. */
  readonly tellsChanges: boolean;
  /** `willPlan` is called first, unless the container has kept the plan of an earlier call. */
  resolve(lookup: Lookup, willPlan: () => void): unknown;
  /** The same binding, with the same cache, under another condition. */
  viewOf(binding: Binding, condition: (request: unknown) => boolean, missed?: () => void): Binding;

  builderOf(binding: Binding): Builder | undefined;
  setBuilder(binding: Binding, builder: Builder): void;
  /** The builder, or one that does the same and lets a failure be caught. */
  soundBuilderOf(binding: Binding, builder: Builder): Builder;
  constantOf(binding: Binding): unknown;
  /** The id that a `toService` binding stands for. */
  targetOf(binding: Binding): Id | undefined;
  /** Reads an id from the container that a dynamic value's context stands for. */
  lookUp(context: object, id: Id): unknown;
  /** A copy of a context whose every lookup runs inside `around`. */
  wrapContext(context: object, around: (lookUp: () => unknown) => unknown): object;
  watchCache(binding: Binding, watcher: CacheWatcher): void;
  isCached(binding: Binding): boolean;
  forget(binding: Binding): void;
  /** Runs a built singleton's deactivation handlers and `@preDestroy` methods, and leaves it bound. */
  deactivate(binding: Binding): unknown;
  unbindAsync(id: Id): Promise<void>;
  /** With `shortLived`, the parent keeps no record of it, and does not tell it of new bindings. */
  createChild(shortLived: boolean): InversifyContainer;
  /** Whether the container would take this value for an async one. */
  awaits(value: unknown): boolean;
}

/** Inversify's own class, under any subclass, whose constructor may do anything. */
export function classOf(container: object): new (options?: object) => InversifyContainer {
  let base = container;
  for (let next: object | null = base; next; next = Object.getPrototypeOf(next) as object | null) {
    if (Object.hasOwn(next, 'isCurrentBound')) base = next;
  }
  return base.constructor as new (options?: object) => InversifyContainer;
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

// Has a bubble's container report each build, and hand over each disposer.
import type { AdapterContext, Lifetime } from '@interbubble/contracts';
import {
  changeOnce,
  ENTRY,
  keepChanges,
  SharedDisposer,
  type Undo,
} from '@interbubble/contracts/adapter';
import type { AwilixContainer } from 'awilix';
import { hookRegister, moveAside, moveBack, ownKeyOf, register } from './entries.js';
import {
  familyOf,
  isValue,
  lifetimeOfResolver,
  resolverOf,
  UNWATCHED,
  type Key,
  type KnownResolver,
} from './internals.js';
import { Member, memberOf } from './member.js';

/** Awilix keeps a promise even when it rejects, and then no second try could succeed. */
export function forgetIfRejected(scope: AwilixContainer, key: Key, service: unknown): void {
  if (!(service instanceof Promise)) return;
  service.catch(() => {
    if (scope.cache.get(key)?.value === service) scope.cache.delete(key);
  });
}

/** By the service that Awilix will pass. Several scopes may have built the same primitive. */
type Disposers = Map<unknown, Set<SharedDisposer>>;

export class Watcher {
  readonly member: Member;
  /** Leaves the container as it was given. */
  readonly stop: Undo;

  constructor(
    private readonly root: AwilixContainer,
    private readonly context: AdapterContext,
  ) {
    this.member = new Member(root, context, this);
    const leave = keepChanges(root);
    changeOnce(root, 'resolvers', () => () => restoreResolvers(root));
    const unhook = hookRegister(root, (key, resolver) => this.#register(key, resolver));
    this.stop = () => {
      unhook();
      this.member.restore!();
      leave();
    };
    const registrations = root.registrations as Record<Key, KnownResolver>;
    for (const key of Reflect.ownKeys(registrations)) {
      register(root, key, this.#watch(key, registrations[key]!).resolver);
    }
    for (const [key, { resolver, value }] of root.cache) {
      const watched = this.#watch(key, resolver);
      root.cache.set(key, { resolver: watched.resolver, value });
      watched.keep(root, value);
    }
  }

  /** Registers what the library adds later. While it opens, that must not replace an import. */
  #register(key: Key, given: KnownResolver): void {
    const { root } = this;
    const { resolver } = this.#watch(key, given);
    const entry = resolverOf(root, key)?.[ENTRY];
    const isImport = this.context.opening && entry && !entry.fallback;
    register(root, isImport ? moveAside(root, key) : ownKeyOf(root, key), resolver);
  }

  #watch(
    key: Key,
    given: KnownResolver,
  ): { resolver: KnownResolver; keep(scope: AwilixContainer, service: unknown): void } {
    const plain = unwatched(given);
    const disposers: Disposers = new Map();
    const keep = (scope: AwilixContainer, service: unknown): void =>
      this.#keep(scope, key, service, plain, disposers);
    if (plain[ENTRY] || isValue(plain)) return { resolver: plain, keep };

    const lifetime = lifetimeOfResolver(plain);
    const resolver: KnownResolver = {
      ...plain,
      [UNWATCHED]: plain,
      resolve:
        lifetime === 'transient'
          ? this.#transient(key, plain)
          : this.#kept(key, plain, lifetime, keep),
    };
    if (plain.dispose) {
      resolver.dispose = (service) => {
        const due = disposers.get(service);
        return due ? takeOne(due)?.runOrSkip() : plain.dispose!(service);
      };
    }
    originals.set(resolver.resolve, plain).set(resolver.dispose ?? resolver.resolve, plain);
    return { resolver, keep };
  }

  #transient(key: Key, resolver: KnownResolver): KnownResolver['resolve'] {
    const step = this.context.track(key, 'transient');
    return (asked) => {
      step.enter();
      try {
        return resolver.resolve(asked);
      } catch (error) {
        step.failed(error);
        throw error;
      } finally {
        step.leave();
      }
    };
  }

  #kept(
    key: Key,
    resolver: KnownResolver,
    lifetime: Lifetime,
    keep: (scope: AwilixContainer, service: unknown) => void,
  ): KnownResolver['resolve'] {
    return (asked: AwilixContainer) => {
      // Outside strict mode, Awilix would build a singleton from whichever scope asked first.
      const scope = lifetime === 'singleton' && this.#isInOurScope(asked) ? this.root : asked;
      const owner = lifetime === 'singleton' ? this.root : asked;
      const context = this.#memberOf(owner)?.context;
      // A scope that the library made for itself is the library's to manage.
      if (!context) return resolver.resolve(scope);
      const service = context.build(key, lifetime, () => resolver.resolve(scope));
      keep(owner, service);
      return service;
    };
  }

  #isInOurScope(asked: AwilixContainer): boolean {
    return familyOf(asked).some((member) => member !== this.root && this.#memberOf(member));
  }

  #memberOf(scope: AwilixContainer): Member | undefined {
    if (scope === this.root) return this.member;
    const member = memberOf(scope);
    return member?.watcher === this ? member : undefined;
  }

  #keep(
    scope: AwilixContainer,
    key: Key,
    service: unknown,
    plain: KnownResolver,
    disposers: Disposers,
  ): void {
    const { context, withdrawals } = this.#memberOf(scope)!;
    forgetIfRejected(scope, key, service);
    if (scope === this.root) context.built(key);
    if (!plain.dispose) return;

    // As in Awilix itself, the disposer of a promise receives the promise.
    const disposer = new SharedDisposer(() => plain.dispose!(service));
    const due = disposers.get(service) ?? new Set();
    disposers.set(service, due.add(disposer));
    withdrawals.push(() => {
      due.delete(disposer);
      if (due.size === 0) disposers.delete(service);
      return service;
    });
    const dispose = (): unknown => disposer.runOrWait(context);
    if (service instanceof Promise) context.ownWhenReady(service, dispose);
    else context.own(dispose, service);
  }
}

function restoreResolvers(root: AwilixContainer): void {
  const registrations = root.registrations as Record<Key, KnownResolver>;
  for (const key of Reflect.ownKeys(registrations)) {
    const plain = registrations[key]![UNWATCHED];
    if (plain) register(root, key, plain);
  }
  for (const key of Reflect.ownKeys(registrations)) moveBack(root, key);
}

function takeOne(due: Set<SharedDisposer>): SharedDisposer | undefined {
  const [first] = due;
  if (due.size > 1) due.delete(first!);
  return first;
}

/** The resolver that each of our functions wraps. */
const originals = new WeakMap<object, KnownResolver>();

/** A library may register a copy of a watched resolver, with some of its options changed. */
function unwatched(given: KnownResolver): KnownResolver {
  if (!given[UNWATCHED]) return given;
  const { [UNWATCHED]: _, ...copy } = given;
  return {
    ...copy,
    resolve: originals.get(copy.resolve)?.resolve ?? copy.resolve,
    dispose: copy.dispose && (originals.get(copy.dispose)?.dispose ?? copy.dispose),
  };
}

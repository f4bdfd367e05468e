import {
  formatId,
  InterbubbleError,
  type BindingList,
  type BubbleContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import {
  ENTRY,
  putEntry,
  readReplaced,
  takeEntry,
  withDefaults,
  type Undo,
} from '@interbubble/contracts/adapter';
import type { DependencyContainer } from 'tsyringe';
import { listOf, shelfOf } from './entries.js';
import { guarded, takeOriginal } from './errors.js';
import { isDecorated, lifetimeOf, LINK, type Internals } from './internals.js';
import { shieldFromAncestors } from './isolate.js';
import { isOwnedBy, link } from './link.js';
import { verifyBubble, verifyHost } from './verify.js';
import { Watcher } from './watch.js';

const askerOf = (asked: Internals): ServiceRegistry => new TsyringeRegistry(asked);

class TsyringeRegistry implements ServiceRegistry {
  constructor(
    readonly container: Internals,
    private readonly watcher?: Watcher,
    /** Only the bubble itself has one. Its children are ours, and need nothing put back. */
    private readonly restore?: Undo,
  ) {}

  has(id: Id): boolean {
    if (scopeOf(this.container, id)) return true;
    const registration = this.container.getRegistration(id);
    return !!registration && !registration.provider[ENTRY]?.retired;
  }

  get<T>(id: Id<T>): T {
    const scope = scopeOf(this.container, id);
    if (scope) return scope as T;
    const registration = this.container.getRegistration(id);
    // tsyringe would construct any class, registered or not.
    if (!registration) {
      throw new InterbubbleError(
        'NOT_FOUND',
        `The tsyringe container has no ${formatId(id)}.\nRegister it.`,
        { id },
      );
    }
    const { useFactory, [ENTRY]: entry } = registration.provider;
    // A scope is looked up for each of our entries that a child resolves, so that is kept short.
    if (entry && typeof id === 'symbol' && entry.lifetime === 'transient')
      return useFactory!(this.container) as T;
    return this.#read(() => this.container.resolve(id)) as T;
  }

  #read<T>(lookUp: () => T): T {
    try {
      return this.watcher ? lookUp() : guarded(this.container, lookUp);
    } catch (error) {
      throw takeOriginal(error);
    }
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    const service = this.get(id);
    try {
      return await service;
    } catch (error) {
      const registration = this.container.getRegistration(id);
      if (registration && registration.instance === service) registration.instance = undefined;
      throw error;
    }
  }

  register(id: Id, entry: RegistryEntry): void {
    // As tsyringe's own `register` does, this throws for a disposed container.
    this.container.isRegistered(id);
    putEntry(shelfOf(this.container, id, askerOf), entry);
  }

  remove(id: Id, entry: RegistryEntry): boolean {
    return takeEntry(shelfOf(this.container, id, askerOf), entry);
  }

  getReplaced(id: Id, options?: { readonly async?: boolean }): unknown {
    return readReplaced(shelfOf(holderOf(this.container, id), id, askerOf), this, id, options);
  }

  mayBuildUnseen(id: Id): boolean {
    const registration = this.container.getRegistration(id);
    return registration?.provider.useToken !== undefined && !lifetimeOf(registration);
  }

  setScope(id: symbol, scope: object): void {
    if (this.watcher) this.container[LINK] = { id, scope };
    else this.register(id, { lifetime: 'transient', resolve: () => scope });
  }

  countInstances(): number {
    const { container } = this;
    return [...container._registry.entries()].flatMap(([id, registrations]) =>
      registrations.filter((one) => one.instance && isOwnedBy(container, one, id)),
    ).length;
  }

  listOf(id: Id): BindingList {
    return listOf(this.container, id, askerOf, (lookUp) => this.#read(lookUp));
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.#lifetimeOf(id);
  }

  #lifetimeOf(id: Id, aliases?: Set<Id>): Lifetime | undefined {
    const registration = this.container.getRegistration(id);
    if (!registration) return undefined;
    const lifetime = lifetimeOf(registration);
    // An alias lasts as long as its target.
    const target = registration.provider.useToken;
    if (lifetime || target === undefined || aliases?.has(target)) return lifetime;
    return this.#lifetimeOf(target, (aliases ?? new Set<Id>()).add(id));
  }

  isDefault(id: Id): boolean {
    const registration = this.container.getRegistration(id);
    if (!registration || !isDecorated(id, registration)) return false;
    // A child has its own copy of a scoped registration, with the same provider.
    return globalOf(this.container)
      ._registry.getAll(id)
      .some(({ provider }) => provider === registration.provider);
  }

  createScope(context?: BubbleContext): ServiceRegistry {
    if (!context || !this.watcher)
      return new TsyringeRegistry(this.container.createChildContainer());
    return new TsyringeRegistry(this.watcher.createScope(withDefaults(context)), this.watcher);
  }

  link(context: BubbleContext): Undo | undefined {
    const { container } = this;
    const host = (context.host as ServiceRegistry | undefined)?.container;
    let owner = container.parent;
    while (owner && owner !== host) owner = owner.parent;
    owner ??= container.parent;
    return owner && link(container, owner, withDefaults(context));
  }

  isolate(given: BubbleContext): ServiceRegistry {
    verifyBubble(this.container);
    const context = withDefaults(given);
    let bubble = this.container;
    if (!bubble.parent) {
      // The global container belongs to everyone, so the bubble gets a child of it instead.
      bubble = bubble.createChildContainer();
      bubble.interceptors = this.container.interceptors;
    }
    const unshield = shieldFromAncestors(bubble, context);
    const watcher = new Watcher(bubble, context);
    return new TsyringeRegistry(bubble, watcher, () => (watcher.stop(), unshield()));
  }

  dispose(): unknown {
    // A bubble has handed over all its disposables. tsyringe would run them on each call.
    if (this.watcher) this.container.disposables.clear();
    // That leaves a child's own `dispose()` nothing to do but this.
    if (this.watcher && !this.restore) this.container.disposed = true;
    this.restore?.();
    // A fork that was refused as a bubble may have no `dispose`.
    return this.container.disposed ? undefined : this.container.dispose?.();
  }
}

/** A child that a library makes inside one of ours belongs to that one's scope. */
function scopeOf(container: Internals | undefined, id: Id): object | undefined {
  if (!container || typeof id !== 'symbol') return undefined;
  return container[LINK]?.id === id ? container[LINK].scope : scopeOf(container.parent, id);
}

/** The container that has Interbubble's entry for an id, which its children only inherit. */
function holderOf(container: Internals, id: Id): Internals {
  const { parent, _registry: registry } = container;
  return parent && !registry.has(id) && parent.getRegistration(id)?.provider[ENTRY]
    ? holderOf(parent, id)
    : container;
}

function globalOf(container: Internals): Internals {
  return container.parent ? globalOf(container.parent) : container;
}

/**
 * Adapts a tsyringe container, as a host or as a bubble.
 * @example compose({ host: fromTsyringe(container), modules })
 */
export function fromTsyringe(container: DependencyContainer): ServiceRegistry {
  if (typeof container?.createChildContainer !== 'function') {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'fromTsyringe() needs a tsyringe container.\nPass the result of container.createChildContainer().',
    );
  }
  const internals = container as unknown as Internals;
  verifyHost(internals);
  return new TsyringeRegistry(internals);
}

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
import { ENTRY } from '@interbubble/contracts/internal';
import type { DependencyContainer } from 'tsyringe';
import { addEntry, listOf, removeEntry } from './entries.js';
import { guarded, takeOriginal } from './errors.js';
import { isDecorated, lifetimeOf, LINK, type Internals } from './internals.js';
import { shieldFromAncestors } from './isolate.js';
import { link } from './link.js';
import { verify } from './verify.js';
import { Watcher } from './watch.js';

const askerOf = (asked: Internals): ServiceRegistry => new TsyringeRegistry(asked);

class TsyringeRegistry implements ServiceRegistry {
  constructor(
    readonly container: Internals,
    private readonly watcher?: Watcher,
    private readonly isBubbleChild = false,
  ) {}

  has(id: Id): boolean {
    if (linkOf(this.container, id)) return true;
    const registration = this.container.getRegistration(id);
    return !!registration && !registration.provider[ENTRY]?.retired;
  }

  get<T>(id: Id<T>): T {
    const link = linkOf(this.container, id);
    if (link) return link.resolve(this) as T;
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
    if (this.isBubbleChild && !this.container[LINK]) {
      this.container[LINK] = { id, entry };
      return;
    }
    // As tsyringe's own `register` does, this throws for a disposed container.
    this.container.isRegistered(id);
    (entry.retired ? removeEntry : addEntry)(this.container, id, entry, askerOf);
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
    return new TsyringeRegistry(this.watcher.createScope(context), this.watcher, true);
  }

  link(context: BubbleContext): void {
    const { container } = this;
    const host = (context.host as ServiceRegistry | undefined)?.container;
    let owner = container.parent;
    while (owner && owner !== host) owner = owner.parent;
    owner ??= container.parent;
    if (owner) link(container, owner, context);
  }

  isolate(context: BubbleContext): ServiceRegistry {
    let bubble = this.container;
    if (!bubble.parent) {
      // The global container belongs to everyone, so the bubble gets a child of it instead.
      bubble = bubble.createChildContainer();
      bubble.interceptors = this.container.interceptors;
    }
    shieldFromAncestors(bubble, context);
    return new TsyringeRegistry(bubble, new Watcher(bubble, context));
  }

  dispose(): unknown {
    // A bubble has handed over all its disposables. tsyringe would run them on each call.
    if (this.watcher) this.container.disposables.clear();
    // That leaves a child's own `dispose()` nothing to do but this.
    if (this.isBubbleChild) this.container.disposed = true;
    return this.container.disposed ? undefined : this.container.dispose();
  }
}

/** A child that a library makes inside one of ours belongs to that one's scope. */
function linkOf(container: Internals | undefined, id: Id): RegistryEntry | undefined {
  if (!container || typeof id !== 'symbol') return undefined;
  return container[LINK]?.id === id ? container[LINK].entry : linkOf(container.parent, id);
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
  verify(internals);
  return new TsyringeRegistry(internals);
}

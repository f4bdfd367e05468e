import {
  formatId,
  InterbubbleError,
  type BubbleContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import type { DependencyContainer } from 'tsyringe';
import { guarded } from './errors.js';
import { ENTRY, lifetimeOf, type Internals } from './internals.js';
import { shieldFromAncestors, watch } from './isolate.js';

class TsyringeRegistry implements ServiceRegistry {
  #guarded?: Internals;

  /** `bubble` is the root container of the bubble that this one belongs to, if any. */
  constructor(
    readonly container: Internals,
    private readonly bubble?: Internals,
  ) {}

  has(id: Id): boolean {
    const registration = this.container.getRegistration(id);
    return !!registration && !registration.provider[ENTRY]?.retired;
  }

  get<T>(id: Id<T>): T {
    const registration = this.container.getRegistration(id);
    // tsyringe would construct any class, registered or not.
    if (!registration) {
      throw new InterbubbleError(
        'NOT_FOUND',
        `The tsyringe container has no ${formatId(id)}.\nRegister it.`,
        { id },
      );
    }
    const source = this.bubble ? this.container : (this.#guarded ??= guarded(this.container));
    return source.resolve(id) as T;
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
    const { container } = this;
    if (entry.retired && !container.getRegistration(id)?.provider[ENTRY]) return;
    // Registering only adds, and `resolveAll` would still find the old entry.
    container._registry.setAll(id, []);
    // tsyringe rejects `useValue: undefined`, so every entry goes in as a factory.
    container.register(id, {
      useFactory:
        entry.lifetime === 'singleton'
          ? () => entry.resolve()
          : (asked) => entry.resolve(new TsyringeRegistry(asked, asked)),
      [ENTRY]: entry,
    });
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    const registration = this.container.getRegistration(id);
    return registration ? lifetimeOf(registration) : undefined;
  }

  createScope(context?: BubbleContext): ServiceRegistry {
    const child = this.container.createChildContainer();
    if (!context || !this.bubble) return new TsyringeRegistry(child);
    watch(child, context, this.bubble);
    return new TsyringeRegistry(child, this.bubble);
  }

  isolate(context: BubbleContext): ServiceRegistry {
    // The global container belongs to everyone, so the bubble gets a child of it instead.
    const bubble = this.container.parent ? this.container : this.container.createChildContainer();
    shieldFromAncestors(bubble, (context.host as ServiceRegistry | undefined)?.container);
    watch(bubble, context, bubble);
    return new TsyringeRegistry(bubble, bubble);
  }

  dispose(): unknown {
    return this.container.dispose();
  }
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
  return new TsyringeRegistry(container as unknown as Internals);
}

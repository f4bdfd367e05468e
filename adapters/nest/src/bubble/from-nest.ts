import {
  formatId,
  InterbubbleError,
  type ArrayList,
  type ContainerInterface,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceProvider,
  type ServiceRegistry,
} from '@interbubble/core';
import { asItems } from '@interbubble/core/internal';
import type { DynamicModule, Type } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, type ContextId } from '@nestjs/core';
import { moduleRefOf, providerIn, tokensOf, withDependencies, type Wrapper } from '../wrappers.js';
import { boot, type Booted } from './boot.js';
import { ASKER } from './imports.js';
import { shutDown } from './shut-down.js';

/** A running Nest module or, with a parent, one context of it. */
class NestRegistry implements ServiceRegistry {
  readonly #entries = new Map<Id, RegistryEntry>();
  readonly #addedItems = new Map<Id, RegistryEntry>();
  #contextId?: ContextId;

  constructor(
    private readonly nest: Booted,
    private readonly parent?: NestRegistry,
  ) {}

  has(id: Id): boolean {
    return !!(this.#entryOf(id) ?? this.#wrapperOf(id));
  }

  get<T>(id: Id<T>): T {
    const entry = this.#entryOf(id);
    if (entry) return entry.resolve(this) as T;
    const wrapper = this.#wrapperOf(id);
    if (!wrapper) {
      throw new InterbubbleError(
        'NOT_FOUND',
        `The Nest module has no ${formatId(id)}.\nAdd it to its providers.`,
        { id },
      );
    }
    const lifetime = this.lifetimeOf(id);
    if (lifetime === 'singleton') return wrapper.instance as T;
    const fix = lifetime === 'scoped' ? 'lifetime: "scoped", async: true' : 'async: true';
    throw new Error(
      `Nest builds a ${lifetime} provider asynchronously. Export ${formatId(id)} with { ${fix} }.`,
    );
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    const wrapper = this.#wrapperOf(id);
    if (this.#entryOf(id) || !wrapper || this.lifetimeOf(id) === 'singleton') return this.get(id);
    return moduleRefOf(wrapper).resolve(id, this.#context());
  }

  /** Nest read what it injects as it started. These entries serve the scoped imports. */
  register(id: Id, entry: RegistryEntry): void {
    this.#entries.set(id, entry);
  }

  getReplaced(id: Id): unknown {
    const provider = this.#wrapperOf(id);
    const own = provider && this.nest.added.get(provider);
    return own && this.get(own.token as Id);
  }

  listOf(id: Id): ArrayList {
    const provider = this.#wrapperOf(id);
    const own =
      provider && this.nest.added.has(provider) ? this.nest.added.get(provider) : provider;
    const token = own?.token as Id;
    const isStatic = !own || (own.isDependencyTreeStatic() && !own.isTransient);
    return {
      kind: 'array',
      own: () => (isStatic ? (own?.instance ?? []) : this.get(token)),
      ownAsync: async () =>
        asItems(id, isStatic ? (own?.instance ?? []) : await this.getAsync(token)),
      // Nest joined the items as it started.
      add: (added) => (this.#addedItems.set(id, added), () => {}),
    };
  }

  /** A scoped list's provider asks its scope for the added items. */
  #asAsker(): ContainerInterface {
    const root = this.parent ?? this;
    return {
      has: (id) => this.has(id),
      get: <T>(id: Id<T>) =>
        root.#addedItems.has(id) ? (root.#addedItems.get(id)!.resolve(this) as T) : this.get(id),
    };
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    const wrapper = this.#wrapperOf(id);
    if (this.#entryOf(id) || !wrapper) return this.#entryOf(id)?.lifetime;
    if (!wrapper.isDependencyTreeStatic()) return 'scoped';
    return wrapper.isTransient ? 'transient' : 'singleton';
  }

  /** Nest reports no builds, but its providers declare what they inject. */
  mayBuildUnseen(id: Id, asked: Id): boolean {
    const [wanted, user] = [this.#wrapperOf(id), this.#wrapperOf(asked)];
    return withDependencies(user ? [user] : []).some(
      (one) => one === wanted || tokensOf(one).includes(ModuleRef as never),
    );
  }

  createScope(): ServiceRegistry {
    return new NestRegistry(this.nest, this);
  }

  dispose(): unknown {
    return this.parent ? undefined : shutDown(this.nest.modules);
  }

  #entryOf(id: Id): RegistryEntry | undefined {
    return this.#entries.get(id) ?? (this.parent && this.parent.#entryOf(id));
  }

  #wrapperOf(id: Id): Wrapper | undefined {
    const { modules, root } = this.nest;
    return (
      providerIn(root, id) ?? modules.find(({ providers }) => providers.has(id))?.providers.get(id)
    );
  }

  #context(): ContextId {
    if (this.#contextId) return this.#contextId;
    const contextId = (this.#contextId = ContextIdFactory.create());
    for (const { providers } of this.nest.modules) {
      providers
        .get(ASKER)
        ?.setInstanceByContextId(contextId, { instance: this.#asAsker(), isResolved: true });
    }
    return contextId;
  }
}

/**
 * Runs a Nest module, unchanged, as a module's container. It opens at `start()`, with its
 * lifecycle hooks, and its providers inject the imports by their local names.
 * @example defineModule({ name: 'acme/users', imports: [Logger], exports: [Users], container: fromNest(UsersModule) })
 */
export function fromNest(
  nestModule: Type | DynamicModule | Promise<DynamicModule>,
): NonNullable<ServiceProvider['container']> {
  const { module = nestModule, then } = Object(nestModule) as Partial<
    DynamicModule & Promise<unknown>
  >;
  if (typeof module !== 'function' && !then) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'fromNest() needs a Nest module.\nIf it is undefined, look for a circular import.',
    );
  }
  return async (imports, context) =>
    new NestRegistry(await boot(nestModule, imports, context?.imports ?? []));
}

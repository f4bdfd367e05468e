import type { Id, Lifetime, RegistryEntry, ServiceRegistry } from '@interbubble/contracts';
import type { Watcher } from './watch.js';

/**
 * A bubble's container, as one scope sees it. It is no child container: Inversify keeps no
 * instances for a child, and in 7 and 8 each child is slow to make and stays listed in its parent.
 */
export class BubbleScope implements ServiceRegistry {
  readonly #entries = new Map<Id, RegistryEntry>();

  constructor(
    private readonly parent: ServiceRegistry,
    private readonly watcher: Watcher,
    private readonly read: (id: Id) => unknown,
    private readonly readAsync: (id: Id) => Promise<unknown>,
  ) {}

  has(id: Id): boolean {
    return this.#entries.has(id) || this.parent.has(id);
  }

  get<T>(id: Id<T>): T {
    const entry = this.#entries.get(id);
    return (entry ? entry.resolve(this) : this.watcher.within(this, () => this.read(id))) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return this.watcher.within(this, () => this.readAsync(id)) as Promise<T>;
  }

  register(id: Id, entry: RegistryEntry): void {
    this.#entries.set(id, entry);
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.#entries.get(id)?.lifetime ?? this.parent.lifetimeOf?.(id);
  }
}

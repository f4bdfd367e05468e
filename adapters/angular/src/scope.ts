import type { Id, Lifetime, RegistryEntry, ServiceRegistry } from '@interbubble/core';

interface Parent extends Required<Pick<ServiceRegistry, 'has' | 'get' | 'lifetimeOf' | 'listOf'>> {
  entryOf(id: Id): RegistryEntry | undefined;
}

/** Angular keeps all that it builds, so the injector builds for no scope. Only imports see this one. */
export class AngularScope implements ServiceRegistry {
  readonly #entries = new Map<Id, RegistryEntry>();

  constructor(private readonly parent: Parent) {}

  has(id: Id): boolean {
    return this.#entries.has(id) || this.parent.has(id);
  }

  get<T>(id: Id<T>): T {
    const entry = this.#entries.get(id) ?? this.parent.entryOf(id);
    return entry ? (entry.resolve(this) as T) : this.parent.get(id);
  }

  register(id: Id, entry: RegistryEntry): void {
    this.#entries.set(id, entry);
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.#entries.get(id)?.lifetime ?? this.parent.lifetimeOf(id);
  }

  listOf(id: Id): ReturnType<Parent['listOf']> {
    return this.parent.listOf(id);
  }
}

import type {
  BindingList,
  Id,
  Lifetime,
  RegistryEntry,
  ServiceRegistry,
} from '@interbubble/contracts';
import type { Watcher } from './watch.js';

/** A bubble's registry, as its scopes need it. */
export interface Bubble extends ServiceRegistry {
  readonly watcher: Watcher | undefined;
  getIn(scope: ServiceRegistry, id: Id): unknown;
  listIn(scope: ServiceRegistry, id: Id): BindingList;
  /** A real child, which leaves the singletons to the bubble. */
  createChild(): Required<Pick<ServiceRegistry, 'register' | 'getAsync' | 'listOf'>>;
}

/**
 * A bubble's container, as one scope sees it. Inversify keeps no instances for a child, and in 7 and
 * 8 each is slow to make. So only an async lookup gets one, which knows its scope after an `await`.
 */
export class BubbleScope implements ServiceRegistry {
  readonly #entries = new Map<Id, RegistryEntry>();
  #child: ReturnType<Bubble['createChild']> | undefined;

  constructor(private readonly parent: Bubble) {}

  has(id: Id): boolean {
    return this.#entries.has(id) || this.parent.has(id);
  }

  get<T>(id: Id<T>): T {
    const entry = this.#entries.get(id);
    return (entry ? entry.resolve(this) : this.parent.getIn(this, id)) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return this.#awaiting((source) => source.getAsync!(id));
  }

  listOf(id: Id): BindingList {
    const ownAsync = (): Promise<readonly unknown[]> =>
      this.#awaiting((source) => source.listOf!(id).ownAsync!());
    return { ...this.parent.listIn(this, id), ownAsync };
  }

  register(id: Id, entry: RegistryEntry): void {
    this.#entries.set(id, entry);
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.#entries.get(id)?.lifetime ?? this.parent.lifetimeOf?.(id);
  }

  #awaiting<T>(lookUp: (source: Pick<ServiceRegistry, 'getAsync' | 'listOf'>) => T): T {
    const watcher = this.parent.watcher!;
    if (!watcher.followsScopes) return lookUp(this.parent);
    if (!this.#child) {
      this.#child = this.parent.createChild();
      for (const [id, entry] of this.#entries) this.#child.register(id, entry);
    }
    const child = this.#child;
    return watcher.within(undefined, () => lookUp(child));
  }
}

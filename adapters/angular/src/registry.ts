import {
  formatId,
  InterbubbleError,
  type ArrayList,
  type BubbleContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/core';
import { asItems, ENTRY, tokenOf } from '@interbubble/core/internal';
import { Watcher } from './bubble/watch.js';
import { addEntry, removeEntry, retriable, takeEntries, withoutEntry } from './entries.js';
import { isTestOverride } from './host/test-bed.js';
import { defaultIn, holderOf, type Internals } from './internals.js';
import { AngularScope } from './scope.js';

/** The code of NG0200. */
const CYCLIC = -200;

export class AngularRegistry implements ServiceRegistry {
  readonly sealed = true;
  #watcher: Watcher | undefined;

  constructor(readonly container: Internals) {
    takeEntries(container);
  }

  has(id: Id): boolean {
    return this.#holderOf(tokenOf(id)) !== undefined && !this.entryOf(id)?.retired;
  }

  get<T>(id: Id<T>): T {
    const token = tokenOf(id);
    if (!this.container.destroyed && !this.#holderOf(token)) {
      throw new InterbubbleError(
        'NOT_FOUND',
        `The Angular injector has no ${formatId(id)}.\nAdd it to the providers.`,
        { id },
      );
    }
    return this.#read(id, () => this.container.get(token)) as T;
  }

  #read(id: Id, lookUp: () => unknown): unknown {
    try {
      return retriable(lookUp);
    } catch (cause) {
      if ((cause as { code?: unknown } | undefined)?.code !== CYCLIC) throw cause;
      throw new InterbubbleError('CYCLE', (cause as Error).message, { id, cause });
    }
  }

  register(id: Id, entry: RegistryEntry): void {
    const { container } = this;
    const token = tokenOf(id);
    if (entry.retired) {
      removeEntry(container, token);
      if (container.destroyed || this.#holderOf(token)) return;
    }
    addEntry(container, token, entry);
  }

  getReplaced(id: Id): unknown {
    const { container } = this;
    const token = tokenOf(id);
    return withoutEntry(container, token, () => (this.has(id) ? this.get(id) : undefined));
  }

  /** Interbubble's entry for an id, if that is what the injector would answer with. */
  entryOf(id: Id): RegistryEntry | undefined {
    const token = tokenOf(id);
    return this.#holderOf(token)?.records.get(token)?.[ENTRY];
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.has(id) ? (this.entryOf(id)?.lifetime ?? 'singleton') : undefined;
  }

  isDefault(id: Id): boolean {
    const token = tokenOf(id);
    if (isTestOverride(this.container, token)) return true;
    const holder = this.#holderOf(token);
    const definition = holder && defaultIn(holder, token);
    const record = holder?.records.get(token);
    return !!definition && (!record || record.factory === definition.factory);
  }

  /** A multi-provider is one array, so the added items follow its own in a longer one. */
  listOf(id: Id): ArrayList {
    const { container } = this;
    const token = tokenOf(id);
    const own = (): unknown =>
      this.#read(id, () => withoutEntry(container, token, () => container.get(token, NO_ITEMS)));
    return {
      kind: 'array',
      own,
      add(added) {
        let last: { readonly more: unknown; readonly all: unknown[] } | undefined;
        function resolve(): unknown[] {
          const [items, more] = [asItems(id, own()), added.resolve() as unknown[]];
          if (last?.more !== more) last = { more, all: [...items, ...more] };
          return last.all;
        }
        addEntry(container, token, { lifetime: added.lifetime, resolve });
        return () => removeEntry(container, token);
      },
    };
  }

  createScope(): ServiceRegistry {
    return new AngularScope(this);
  }

  /** The token that the bubble is building. */
  get building(): unknown {
    return this.#watcher?.building;
  }

  isolate(context: BubbleContext): ServiceRegistry {
    this.#watcher = new Watcher(this.container, context);
    return this;
  }

  dispose(): void {
    if (this.container.destroyed) return;
    if (this.#watcher) this.#watcher.destroyInjector();
    else this.container.destroy();
  }

  #holderOf(token: unknown): Internals | undefined {
    return holderOf(this.container, token);
  }
}

const NO_ITEMS: readonly unknown[] = [];

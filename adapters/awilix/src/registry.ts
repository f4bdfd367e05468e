import {
  formatId,
  InterbubbleError,
  type ArrayList,
  type BubbleContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import { ENTRY, waitBriefly } from '@interbubble/contracts/internal';
import type { AwilixContainer } from 'awilix';
import { addEntry, hookRegister, inEntry, listOf, removeEntry } from './entries.js';
import { blamesOuterEntry, translateCycle } from './errors.js';
import { familyOf, lifetimeOf, resolverOf, rootOf, type Key } from './internals.js';
import { awilixKey } from './keys.js';
import { link } from './link.js';
import { forgetIfRejected, Watcher } from './watch.js';

const askerOf = (scope: AwilixContainer): ServiceRegistry => new AwilixRegistry(scope);

/** The disposal of each bubble's container or scope, whoever began it. */
const disposals = new WeakMap<AwilixContainer, Promise<void>>();

class AwilixRegistry implements ServiceRegistry {
  constructor(
    readonly container: AwilixContainer,
    private readonly watcher?: Watcher,
  ) {}

  has(id: Id): boolean {
    const resolver = resolverOf(this.container, awilixKey(id));
    return !!resolver && !resolver[ENTRY]?.retired;
  }

  get<T>(id: Id<T>): T {
    const key = awilixKey(id);
    // Awilix answers for `then`, `toString` and a few more without any registration.
    if (!resolverOf(this.container, key)) {
      throw new InterbubbleError(
        'NOT_FOUND',
        `The Awilix container has no ${formatId(id)}.\nRegister it.`,
        { id },
      );
    }
    try {
      return this.container.resolve(key) as T;
    } catch (error) {
      if (inEntry.depth > 0 && blamesOuterEntry(error, key)) return this.#getLeniently(key) as T;
      throw translateCycle(error);
    }
  }

  /** What a module imports is no dependency of the entry that happened to ask for its export first. */
  #getLeniently(key: Key): unknown {
    const strict = familyOf(this.container).filter(({ options }) => options.strict);
    for (const { options } of strict) options.strict = false;
    try {
      return this.get(key);
    } finally {
      for (const { options } of strict) options.strict = true;
    }
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    const service = this.get(id);
    forgetIfRejected(this.container, awilixKey(id), service);
    return service;
  }

  register(id: Id, entry: RegistryEntry): void {
    const refusal = this.refuses(id);
    if (refusal) {
      throw new InterbubbleError('INVALID_MODULE', `${refusal}\nGive it another name.`, { id });
    }
    (entry.retired ? removeEntry : addEntry)(this.container, awilixKey(id), entry, askerOf);
  }

  listOf(id: Id): ArrayList {
    return listOf(this.container, id, awilixKey(id), askerOf);
  }

  refuses(id: Id): string | undefined {
    const reserved =
      id === 'constructor' ||
      id === 'toJSON' ||
      // Older versions keep registrations in an ordinary object.
      (id === '__proto__' &&
        (this.container.getRegistration('valueOf') as unknown) === Object.prototype.valueOf);
    return reserved ? `Awilix reserves the name ${formatId(id)}.` : undefined;
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return lifetimeOf(this.container, awilixKey(id), this.watcher ? 'singleton' : 'transient');
  }

  createScope(context?: BubbleContext): ServiceRegistry {
    const scope = this.container.createScope();
    if (context && this.watcher) {
      this.watcher.addScope(scope, context);
      noteDisposal(scope);
    }
    return new AwilixRegistry(scope, this.watcher);
  }

  link(context: BubbleContext): void {
    const { container } = this;
    const host = (context.host as ServiceRegistry | undefined)?.container as AwilixContainer;
    link(container, familyOf(container).includes(host) ? host : rootOf(container), context);
  }

  isolate(context: BubbleContext): ServiceRegistry {
    const { container } = this;
    // A scope shares its parent's registrations and singletons, which are not the bubble's to touch.
    if (rootOf(container) !== container) return this;
    const watcher = new Watcher(container, context);
    hookRegister(container, (key, resolver) => watcher.register(key, resolver));
    noteDisposal(container);
    return new AwilixRegistry(container, watcher);
  }

  dispose(): Promise<void> {
    const running = disposals.get(this.container);
    this.watcher?.withdraw(this.container);
    if (running) return waitBriefly(running);
    // Awilix 14 would run the disposers side by side; earlier versions ignore the option.
    return (this.container.dispose as (options: object) => Promise<void>)({ mode: 'SERIAL' });
  }
}

/** Awilix 14 refuses a second `dispose()` while the first runs, and a library may have begun one. */
function noteDisposal(container: AwilixContainer): void {
  const { dispose } = container;
  container.dispose = (...options) => {
    const running = disposals.get(container);
    if (running) return waitBriefly(running);
    const disposal = dispose(...options).finally(() => disposals.delete(container));
    disposals.set(container, disposal);
    return disposal;
  };
}

/**
 * Adapts an Awilix container or scope, as a host or as a bubble.
 * @example compose({ host: fromAwilix(container), modules })
 */
export function fromAwilix<Cradle extends object>(
  container: AwilixContainer<Cradle>,
): ServiceRegistry {
  if (typeof container?.getRegistration !== 'function') {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'fromAwilix() needs an Awilix container.\nPass the result of createContainer().',
    );
  }
  // This refuses a version whose scopes cannot be told from their root.
  familyOf(container as AwilixContainer);
  return new AwilixRegistry(container as AwilixContainer);
}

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
import { ENTRY, keepChanges, withDefaults, type Undo } from '@interbubble/contracts/adapter';
import type { AwilixContainer } from 'awilix';
import { addEntry, inEntry, inheritedBy, listOf, removeEntry } from './entries.js';
import { blamesOuterEntry, translateCycle } from './errors.js';
import {
  familyOf,
  lifetimeOf,
  MOVED_TO,
  resolverOf,
  rootOf,
  targetOf,
  type Key,
} from './internals.js';
import { awilixKey } from './keys.js';
import { link } from './link.js';
import { Member, scopeOf, SERIALLY } from './member.js';
import { forgetIfRejected, Watcher } from './watch.js';

const askerOf = (scope: AwilixContainer): ServiceRegistry => new AwilixRegistry(scope);

class AwilixRegistry implements ServiceRegistry {
  constructor(
    readonly container: AwilixContainer,
    private readonly member?: Member,
    private readonly watcher?: Watcher,
  ) {}

  has(id: Id): boolean {
    if (scopeOf(this.container, id)) return true;
    const resolver = resolverOf(this.container, awilixKey(id));
    return !!resolver && !resolver[ENTRY]?.retired;
  }

  get<T>(id: Id<T>): T {
    const scope = scopeOf(this.container, id);
    if (scope) return scope as T;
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
    if (entry.retired) removeEntry(this.container, awilixKey(id), () => entry.resolve(), askerOf);
    else addEntry(this.container, awilixKey(id), entry, askerOf);
  }

  remove(id: Id, entry: RegistryEntry): boolean {
    const key = awilixKey(id);
    if (resolverOf(this.container, key)?.[ENTRY] !== entry) return false;
    removeEntry(this.container, key, () => entry.resolve(), askerOf);
    return true;
  }

  getReplaced(id: Id, options?: { readonly async?: boolean }): unknown {
    const key = awilixKey(id);
    const ownKey = resolverOf(this.container, key)?.[MOVED_TO] ?? key;
    if (!this.has(ownKey)) return inheritedBy(this.container, key, undefined);
    return options?.async ? this.getAsync(ownKey) : this.get(ownKey);
  }

  mayBuildUnseen(id: Id): boolean {
    const resolver = resolverOf(this.container, awilixKey(id));
    // A scope of another container is not watched.
    return !this.member || (!!resolver && targetOf(resolver) !== undefined);
  }

  setScope(id: symbol, scope: object): void {
    if (this.member) this.member.link = { id, scope };
    else this.register(id, { lifetime: 'transient', resolve: () => scope });
  }

  serve(): Undo {
    return keepChanges(this.container);
  }

  countInstances(): number {
    return this.container.cache.size;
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
    return lifetimeOf(this.container, awilixKey(id), this.member ? 'singleton' : 'transient');
  }

  createScope(context?: BubbleContext): ServiceRegistry {
    const scope = this.container.createScope();
    const { member } = this;
    return new AwilixRegistry(
      scope,
      context && member && new Member(scope, withDefaults(context), member.watcher),
    );
  }

  link(context: BubbleContext): Undo {
    const { container } = this;
    const host = (context.host as ServiceRegistry | undefined)?.container as AwilixContainer;
    const owner = familyOf(container).includes(host) ? host : rootOf(container);
    return link(container, owner, withDefaults(context));
  }

  isolate(context: BubbleContext): ServiceRegistry {
    const { container } = this;
    // A scope shares its parent's registrations and singletons, which are not the bubble's to touch.
    if (rootOf(container) !== container) return this;
    const watcher = new Watcher(container, withDefaults(context));
    return new AwilixRegistry(container, watcher.member, watcher);
  }

  dispose(): unknown {
    const { member, watcher } = this;
    if (watcher) return (async () => watcher.member.dispose())().finally(watcher.stop);
    if (member) return member.dispose();
    return (this.container.dispose as (options: object) => Promise<void>)(SERIALLY);
  }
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

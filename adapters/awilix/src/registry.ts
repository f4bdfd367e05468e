import {
  formatId,
  InterbubbleError,
  type BubbleContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import type { AwilixContainer, Resolver } from 'awilix';
import { translateCycle } from './cycles.js';
import { awilixKey } from './keys.js';
import { dropHandedOver, forgetIfRejected, lifetimeOf, watch, type Contexts } from './watch.js';

// A registered symbol, so that another copy of this package knows these resolvers too.
const ENTRY = Symbol.for('interbubble.entry');
type KnownResolver = Resolver<unknown> & { [ENTRY]?: RegistryEntry };

class AwilixRegistry implements ServiceRegistry {
  #root?: boolean;

  constructor(
    readonly container: AwilixContainer,
    private readonly contexts?: Contexts,
  ) {}

  has(id: Id): boolean {
    const resolver = this.#resolverOf(id);
    return !!resolver && !resolver[ENTRY]?.retired;
  }

  get<T>(id: Id<T>): T {
    // Awilix answers for `then`, `toString` and a few more without any registration.
    if (!this.#resolverOf(id)) {
      throw new InterbubbleError(
        'NOT_FOUND',
        `The Awilix container has no ${formatId(id)}.\nRegister it.`,
        { id },
      );
    }
    try {
      return this.container.resolve(awilixKey(id)) as T;
    } catch (error) {
      throw translateCycle(error);
    }
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    const service = this.get(id);
    forgetIfRejected(this.container, awilixKey(id), service);
    return service;
  }

  register(id: Id, entry: RegistryEntry): void {
    const refusal = this.refuses(id);
    if (refusal)
      throw new InterbubbleError('INVALID_MODULE', `${refusal}\nGive it another name.`, { id });
    if (entry.retired && !this.#resolverOf(id)?.[ENTRY]) return;

    const resolver: KnownResolver = {
      [ENTRY]: entry,
      // A scope's singleton would be cached in the root, where it does not belong.
      lifetime: entry.lifetime === 'singleton' && this.#isRoot() ? 'SINGLETON' : 'TRANSIENT',
      // Interbubble checks the lifetimes of its own entries.
      isLeakSafe: true,
      resolve: (scope: AwilixContainer) => entry.resolve(new AwilixRegistry(scope)),
    };
    const key = awilixKey(id);
    this.container.register(key, resolver);
    // Registering again does not drop the old instance.
    this.container.cache.delete(key);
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
    const resolver = this.#resolverOf(id);
    if (!resolver) return undefined;
    return resolver[ENTRY]?.lifetime ?? lifetimeOf(resolver);
  }

  createScope(context?: BubbleContext): ServiceRegistry {
    const scope = this.container.createScope();
    if (context) this.contexts?.set(scope, context);
    return new AwilixRegistry(scope, this.contexts);
  }

  isolate(context: BubbleContext): ServiceRegistry {
    // A scope shares its parent's registrations and singletons, which are not the bubble's to touch.
    if (!this.#isRoot()) return this;
    const contexts: Contexts = new WeakMap([[this.container, context]]);
    watch(this.container, contexts);
    return new AwilixRegistry(this.container, contexts);
  }

  dispose(): Promise<void> {
    dropHandedOver(this.container);
    // Awilix 14 would run the disposers side by side; earlier versions ignore the option.
    return (this.container.dispose as (options: object) => Promise<void>)({ mode: 'SERIAL' });
  }

  #resolverOf(id: Id): KnownResolver | undefined {
    if (id === 'constructor' || id === 'toJSON') return undefined;
    const resolver = this.container.getRegistration(awilixKey(id));
    return typeof resolver?.resolve === 'function' ? resolver : undefined;
  }

  // Only its description tells a scope from a root.
  #isRoot(): boolean {
    return (this.#root ??= !this.container.inspect(0).includes('scoped'));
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
  return new AwilixRegistry(container as AwilixContainer);
}

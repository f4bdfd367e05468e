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
import {
  patch,
  putEntry,
  readReplaced,
  REPLACED,
  takeEntry,
  tokenOf,
  withDefaults,
  type Undo,
} from '@interbubble/contracts/adapter';
import { Container, ContainerInstance } from 'typedi';
import { Bubble } from './bubble.js';
import { childOf, leaveGlobalSingletons } from './child.js';
import { listOf, refuseRetired, shelfOf } from './entries.js';
import {
  entryOf,
  globalContainer,
  isBuildable,
  marksOf,
  native,
  unbuilt,
  type Internals,
  type Service,
} from './internals.js';

const askerOf = (asked: Internals): ServiceRegistry => new TypeDIRegistry(asked);

/** The named host of each container that is linked to a scope. */
const linkedHosts = new WeakMap<Internals, Internals>();

class TypeDIRegistry implements ServiceRegistry {
  constructor(
    readonly container: Internals,
    private readonly bubble?: Bubble,
  ) {}

  has(id: Id): boolean {
    const service = this.#find(tokenOf(id));
    return !!service && !entryOf(service)?.retired;
  }

  get<T>(id: Id<T>): T {
    const key = tokenOf(id);
    const service = this.#find(key);
    if (service) {
      // A named container's own `get` fails on a value that was set globally.
      const isValue = !isBuildable(service) && service.value !== unbuilt();
      return (isValue ? service.value : this.container.get(key)) as T;
    }
    refuseRetired(this.container, key);
    throw new InterbubbleError(
      'NOT_FOUND',
      `The TypeDI container has no ${formatId(id)}.\nAdd @Service() to it, or set it.`,
      { id },
    );
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    const value = this.get(id);
    try {
      return await value;
    } catch (error) {
      const service = this.#find(tokenOf(id));
      if (service?.value === value && isBuildable(service!)) service!.value = unbuilt();
      throw error;
    }
  }

  register(id: Id, entry: RegistryEntry): void {
    putEntry(shelfOf(this.container, tokenOf(id), askerOf), entry);
  }

  remove(id: Id, entry: RegistryEntry): boolean {
    return takeEntry(shelfOf(this.container, tokenOf(id), askerOf), entry);
  }

  getReplaced(id: Id, options?: { readonly async?: boolean }): unknown {
    const { container, bubble } = this;
    // A bubble's child has only a copy of the entry.
    if (bubble && container !== bubble.container)
      return new TypeDIRegistry(bubble.container, bubble).getReplaced(id, options);
    const key = tokenOf(id);
    const own = native.findService.call(container, key) ? undefined : this.#find(key);
    const replaced = own && marksOf(own)?.[REPLACED]?.at(-1);
    // A child's `get` would keep a copy of it, which would hide our entry from then on.
    if (replaced?.transient) return container.getServiceValue(replaced);
    const isInherited = !container.findService(key) && this.#inherited(key);
    const holder = isInherited ? (linkedHosts.get(container) ?? globalContainer()) : container;
    return readReplaced(
      shelfOf(holder, key, askerOf),
      new TypeDIRegistry(holder, bubble),
      id,
      options,
    );
  }

  mayBuildUnseen(): boolean {
    return false;
  }

  /** A host that ends before its app must still destroy the defaults that we have set aside. */
  serve(): Undo {
    const { container } = this;
    const { destroyServiceInstance } = container;
    return patch(container, {
      destroyServiceInstance(service, ...rest) {
        for (const one of [service, ...(marksOf(service)?.[REPLACED] ?? [])])
          destroyServiceInstance.call(container, one, ...rest);
      },
    });
  }

  countInstances(): number {
    return this.container.services.filter((one) => isBuildable(one) && one.value !== unbuilt())
      .length;
  }

  listOf(id: Id): BindingList {
    this.bubble?.noteList(tokenOf(id));
    return listOf(this.container, tokenOf(id), askerOf);
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    const key = tokenOf(id);
    const service = this.#find(key);
    if (!service || entryOf(service)) return entryOf(service)?.lifetime;
    if (service.transient) return 'transient';
    // A named container copies a global service, and may be the app's or one request's.
    const isCopied = !this.bubble && !service.global && !this.container.findService(key);
    return isCopied ? undefined : 'singleton';
  }

  isDefault(id: Id): boolean {
    const key = tokenOf(id);
    const service = this.#find(key);
    const isDecorated = !!service?.type && service === globalContainer().findService(key);
    return isDecorated && service.value === unbuilt();
  }

  createScope(): ServiceRegistry {
    const { container, bubble } = this;
    const isBubble = container === bubble?.container;
    const child = childOf(container, (key) =>
      isBubble ? bubble.take(key) : container.findService(key),
    );
    return new TypeDIRegistry(child, bubble);
  }

  link(context: BubbleContext): Undo {
    const { container } = this;
    const host = (context.host as ServiceRegistry | undefined)?.container as Internals | undefined;
    const undo = leaveGlobalSingletons(container, withDefaults(context));
    if (!(host instanceof ContainerInstance) || host === globalContainer()) return undo;

    // A named container falls back on the global one alone, and the exports are in the host.
    const { get } = container;
    linkedHosts.set(container, host);
    const unpatch = patch(container, {
      get: (key) => {
        const exported = container.findService(key) ? undefined : this.#inherited(key);
        return exported ? container.getServiceValue(exported) : get.call(container, key);
      },
    });
    return () => (unpatch(), linkedHosts.delete(container), undo());
  }

  /** An entry of ours in the container that this one falls back on. */
  #inherited(key: unknown): Service | undefined {
    const service = (linkedHosts.get(this.container) ?? globalContainer()).findService(key);
    return service && entryOf(service) ? service : undefined;
  }

  isolate(context: BubbleContext): ServiceRegistry {
    const bubble = new Bubble(this.container, withDefaults(context));
    return new TypeDIRegistry(bubble.container, bubble);
  }

  dispose(): void {
    const { container, bubble } = this;
    if (container === bubble?.container) return bubble.close();
    // As `reset()`, which throws if a factory gave `undefined`.
    for (const service of container.services) {
      if (service.value !== undefined && service.value !== null)
        container.destroyServiceInstance(service);
    }
  }

  /** TypeDI's own `has` ignores the global container, on which its `get` falls back. */
  #find(key: unknown): Service | undefined {
    const { container, bubble } = this;
    if (bubble)
      return container === bubble.container ? bubble.find(key) : container.findService(key);
    const [own, shared] = [container.findService(key), globalContainer().findService(key)];
    return shared?.global && !entryOf(shared) ? shared : (own ?? this.#inherited(key) ?? shared);
  }
}

/**
 * Adapts a TypeDI container, as a host or as a bubble. `Container` stands for the global one.
 * @example compose({ host: fromTypeDI(Container), modules })
 */
export function fromTypeDI(container: ContainerInstance | typeof Container): ServiceRegistry {
  unbuilt();
  const instance = container === Container ? Container.of() : container;
  if (instance instanceof ContainerInstance)
    return new TypeDIRegistry(instance as unknown as Internals);
  throw new InterbubbleError(
    'INVALID_MODULE',
    typeof instance?.getMany === 'function'
      ? 'This container comes from another installed copy of TypeDI than the adapter does.\nInstall one copy, as npm dedupe does.'
      : 'fromTypeDI() needs a TypeDI container.\nPass Container, or the result of Container.of(name).',
  );
}

// Stands between a bubble and the global container, on which every TypeDI container falls back.
import type { AdapterContext, ServiceRegistry } from '@interbubble/contracts';
import { IS_ITEM, withoutOurs } from '@interbubble/contracts/adapter';
import { ServiceNotFoundError } from 'typedi';
import {
  entryOf,
  globalContainer,
  isBuildable,
  marksOf,
  native,
  removeFromGlobalList,
  unbuilt,
  unlisted,
  type Internals,
  type Service,
} from './internals.js';
import { isGivenInstance } from './given.js';
import { Watcher } from './watch.js';

export class Bubble {
  readonly container: Internals;
  readonly #watcher: Watcher;
  readonly #hostIsGlobal: boolean;
  /** The bubble's own copy of each global service that it has used. */
  readonly #copies = new Map<Service, Service>();
  readonly #lists = new Set<unknown>();

  constructor(given: Internals, context: AdapterContext) {
    const isGlobal = given === globalContainer();
    // The global container belongs to everyone, so the bubble gets a stand-in for it.
    const container = isGlobal ? unlisted('bubble') : given;
    this.container = container;
    this.#hostIsGlobal =
      (context.host as ServiceRegistry | undefined)?.container === globalContainer();
    this.#watcher = new Watcher(container, context);

    container.get = (key) => {
      const service = this.take(key);
      if (!service) throw new ServiceNotFoundError(key as string);
      return container.getServiceValue(service);
    };
    container.set = (first, ...rest) => {
      // What a library sets while it opens must not replace an import.
      const present = container.findService((first as Partial<Service> | undefined)?.id);
      const entry = present?.factory?.[IS_ITEM] ? undefined : entryOf(present);
      const isImport = context.opening && entry && !entry.fallback;
      return isImport ? container : native.set.call(container, first, ...rest);
    };
    container.findAllServices = (key) => {
      if (isGlobal || this.#takesGlobalItems(key))
        for (const service of this.#inheritable(key))
          if (isGlobal || service.multiple) this.#copy(service);
      return native.findAllServices.call(container, key);
    };
    if (!isGlobal) return;
    Object.assign(container, { has: (key: unknown) => this.find(key) !== undefined });
  }

  /** Tells that the app's items are added to this list, or that the app takes its items. */
  noteList(key: unknown): void {
    this.#lists.add(key);
  }

  /** `@Service({ multiple: true })` registers globally. A global host has those in the app's list already. */
  #takesGlobalItems(key: unknown): boolean {
    if (this.#hostIsGlobal && this.#lists.has(key)) return false;
    const copies = new Set(this.#copies.values());
    return native.findAllServices
      .call(this.container, key)
      .every((own) => own.factory?.[IS_ITEM] || copies.has(own));
  }

  /** What `get` would build from, in the bubble or in the global container. */
  find(key: unknown, own = this.container.findService(key)): Service | undefined {
    if (!globalContainer().findService(key) || entryOf(own)) return own;
    const [shared] = this.#inheritable(key);
    // As in TypeDI, a `global` service comes before the container's own.
    return own && !shared?.global ? own : shared;
  }

  /** As `find`, and a global service is copied, so that the bubble builds its own instance. */
  take(key: unknown): Service | undefined {
    const own = this.container.findService(key);
    const service = this.find(key, own);
    return service && service !== own ? this.#copy(service) : service;
  }

  /** Leaves the container as it was given, and TypeDI's global lists without it. */
  close(): void {
    const { container } = this;
    const copies = new Set(this.#copies.values());
    container.services = withoutOurs(container.services, marksOf).filter((one) => !copies.has(one));
    Reflect.deleteProperty(container, 'get');
    Reflect.deleteProperty(container, 'set');
    Reflect.deleteProperty(container, 'findAllServices');
    removeFromGlobalList(container);
    this.#watcher.close();
  }

  /** Of a global host's entries, only classes are seen: `@Service()` has nowhere else to put them. */
  #inheritable(key: unknown): Service[] {
    const shared = globalContainer();
    if (!shared.findService(key)) return [];
    const services = withoutOurs(shared.findAllServices(key), marksOf);
    return this.#hostIsGlobal ? services.filter(({ type }) => type) : services;
  }

  #copy(service: Service): Service {
    let copy = this.#copies.get(service);
    if (!copy) {
      copy = isGivenInstance(service, globalContainer())
        ? { ...service, type: null }
        : { ...service, value: isBuildable(service) ? unbuilt() : service.value };
      this.#copies.set(service, copy);
      this.container.services.push(copy);
    }
    return copy;
  }
}

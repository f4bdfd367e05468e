import type { ServiceRegistry } from '@interbubble/core';

/** Builds one of the container's own services. `get` is the container's own way to a dependency. */
export type OwnFactory = (get: (id: string) => unknown) => object;

/** The container's own API, as its users call it. No method may go through the adapter. */
export interface AdapterDriver<Container = unknown> {
  /** `dispose` is to be called by the container's own means of disposal, which is to get its result. */
  singleton(container: Container, id: string, create: OwnFactory, dispose?: () => void): void;
  /** As `singleton`, with one instance for each child. Leave it out if the container has no such lifetime. */
  scoped?(container: Container, id: string, create: OwnFactory, dispose?: () => void): void;
  transient(container: Container, id: string, create: OwnFactory): void;
  /** It may give a promise, in a container that resolves only asynchronously. */
  resolve(container: Container, id: string): unknown;
  /** Adds an item to a list: one more binding, or one more element of its array. */
  addItem?(container: Container, id: string, item: object): void;
  /** All items of a list. By default, `resolve` gives them. */
  resolveList?(container: Container, id: string): readonly unknown[];
  /** A new child of the container, adapted. */
  createChild?(container: Container): ServiceRegistry;
  dispose?(container: Container): unknown;
}

/** As `AdapterDriver`, for a container that has no transients, or that gives its lists asynchronously. */
export interface LimitedDriver<Container = unknown> extends Omit<
  AdapterDriver<Container>,
  'transient' | 'resolveList'
> {
  transient?(container: Container, id: string, create: OwnFactory): void;
  resolveList?(container: Container, id: string): readonly unknown[] | Promise<readonly unknown[]>;
}

/** A driver, bound to the container of one registry. */
export interface Own {
  readonly hasScoped: boolean;
  singleton(id: string, create: OwnFactory, dispose?: () => void): void;
  scoped(id: string, create: OwnFactory, dispose?: () => void): void;
  transient(id: string, create: OwnFactory): void;
  resolve<T = unknown>(id: string): T | Promise<T>;
  addItem(id: string, item: object): void;
  resolveList(id: string): readonly unknown[] | Promise<readonly unknown[]>;
  createChild(): { readonly registry: ServiceRegistry; readonly own: Own };
  dispose(): unknown;
  /** A new container that no app will use, if the driver can dispose one. */
  alone(): Own | undefined;
}

export function ownApiOf(
  { container }: ServiceRegistry,
  driver: LimitedDriver,
  createRegistry: () => ServiceRegistry,
): Own {
  return {
    hasScoped: driver.scoped !== undefined,
    alone: () => driver.dispose && ownApiOf(createRegistry(), driver, createRegistry),
    scoped: (id, create, dispose) => driver.scoped!(container, id, create, dispose),
    singleton: (id, create, dispose) => driver.singleton(container, id, create, dispose),
    transient: (id, create) => driver.transient!(container, id, create),
    resolve: <T>(id: string) => driver.resolve(container, id) as T,
    addItem: (id, item) => driver.addItem!(container, id, item),
    resolveList: (id) =>
      (driver.resolveList ?? driver.resolve).call(driver, container, id) as unknown[],
    createChild() {
      const registry = driver.createChild!(container);
      return { registry, own: ownApiOf(registry, driver, createRegistry) };
    },
    dispose: () => driver.dispose!(container),
  };
}

// TypeDI's public API cannot inspect, order or restore entries. These are the members that can.
import type { RegistryEntry } from '@interbubble/contracts';
import { ENTRY, unsupported, type Marks } from '@interbubble/contracts/adapter';
import { Container, ContainerInstance } from 'typedi';

/** Our marks are on the factory, since `set` copies a new entry's fields over the old one. */
export type Factory = ((asked: Internals) => unknown) & Partial<Marks<Service>>;

export interface Service {
  readonly id: unknown;
  readonly type: unknown;
  readonly factory: Factory | undefined;
  readonly global: boolean;
  readonly transient: boolean;
  readonly multiple: boolean;
  value: unknown;
}

export interface Internals {
  readonly id: string;
  services: Service[];
  get(key: unknown): unknown;
  set(key: unknown, value?: unknown): unknown;
  findService(key: unknown): Service | undefined;
  findAllServices(key: unknown): Service[];
  getServiceValue(service: Service): unknown;
  destroyServiceInstance(service: Service, force?: boolean): void;
}

export const native = ContainerInstance.prototype as unknown as Internals;
export const globalContainer = (): Internals => Container.of() as unknown as Internals;
export const marksOf = ({ factory }: Service): Factory | undefined => factory;
export const entryOf = (service?: Service): RegistryEntry | undefined => service?.factory?.[ENTRY];

/** TypeDI builds and destroys such a service. Any other is a value that it was given. */
export const isBuildable = ({ type, factory }: Service): boolean => Boolean(type || factory);

/** A container that `Container.of` does not list. */
export function unlisted(id: string): Internals {
  return new ContainerInstance(id) as unknown as Internals;
}

export function removeFromGlobalList(container: Internals): void {
  const { instances } = Container as unknown as { instances: Internals[] };
  if (instances.includes(container)) instances.splice(instances.indexOf(container), 1);
}

let probed: { readonly unbuilt: unknown } | undefined;

/** The value of a service that is not built yet. The first call checks all that we rely on. */
export function unbuilt(): unknown {
  try {
    probed ??= probe();
  } catch (error) {
    throw unsupported('TypeDI', '0.10', error);
  }
  return probed.unbuilt;
}

function probe(): { readonly unbuilt: unknown } {
  const container = unlisted('probe');
  const id = Symbol('probe');
  container.set({ id, factory: (asked: Internals) => asked });
  const [service] = container.findAllServices(id);
  const { value } = service!;
  let builds = 0;
  container.getServiceValue = (found) => (builds++, native.getServiceValue.call(container, found));
  const wasBuilt = container.get(id) === container && service!.value === container;
  container.destroyServiceInstance(service!);
  const works =
    wasBuilt &&
    builds === 1 &&
    service!.value === value &&
    container.services[0] === container.findService(id) &&
    Array.isArray((Container as unknown as { instances: unknown }).instances);
  if (!works) throw new Error('It keeps its services in another way.');
  return { unbuilt: value };
}

// An id's services, as the place of Interbubble's entries.
import type { BindingList, ContainerInterface, RegistryEntry } from '@interbubble/contracts';
import { ENTRY, IS_ITEM, shelvedList, type Shelf } from '@interbubble/contracts/adapter';
import {
  globalContainer,
  marksOf,
  native,
  unbuilt,
  type Internals,
  type Service,
} from './internals.js';

export type AskerOf = (asked: Internals) => ContainerInterface;

export function shelfOf(container: Internals, key: unknown, askerOf: AskerOf): Shelf<Service> {
  const own = (): Service[] => native.findAllServices.call(container, key);
  return {
    own,
    inherited: () => (own().length === 0 ? container.findAllServices(key) : []),
    marksOf,
    retire: (entry) => retire(container, key, entry),
    replace(services) {
      if (native.findService.call(container, key))
        container.services = container.services.filter(({ id }) => id !== key);
      for (const service of services) container.services.push(service);
    },
    make(marks) {
      const multiple = marks[IS_ITEM] ?? false;
      function resolve(asked: Internals): unknown {
        // TypeDI prefers a `global` entry even to a named container's own.
        const shadow =
          multiple || asked === container ? undefined : native.findService.call(asked, key);
        return shadow ? asked.getServiceValue(shadow) : marks[ENTRY].resolve(askerOf(asked));
      }
      const factory = Object.assign(resolve, marks);
      // A named container would copy, keep and destroy a global entry, unless that is `global`.
      return {
        id: key,
        type: null,
        factory,
        global: true,
        transient: true,
        multiple,
        value: unbuilt(),
      };
    },
  };
}

/** The exports of disposed apps. They are kept here, so that TypeDI's own lists are rid of them. */
const retired = new WeakMap<Internals, Map<unknown, RegistryEntry>>();

function retire(container: Internals, key: unknown, entry: RegistryEntry): void {
  if (!retired.has(container)) {
    retired.set(container, new Map());
    const { get } = container;
    container.get = (asked) => (refuseRetired(container, asked), get.call(container, asked));
  }
  retired.get(container)!.set(key, entry);
}

export function refuseRetired(container: Internals, key: unknown): void {
  const entry = retired.get(container)?.get(key);
  if (entry && !container.findService(key) && !globalContainer().findService(key)) entry.resolve();
}

export function listOf(container: Internals, key: unknown, askerOf: AskerOf): BindingList {
  const shelf = shelfOf(container, key, askerOf);
  // A bubble on the global container copies that one's items when it is asked for all.
  const own = (): readonly Service[] => (container.findAllServices(key), shelf.own());
  return shelvedList(
    { ...shelf, own },
    { all: (services) => services.map((service) => container.getServiceValue(service)) },
  );
}

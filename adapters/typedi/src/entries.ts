// Puts Interbubble's entries into a container, and takes them out again.
import type { BindingList, ContainerInterface, RegistryEntry } from '@interbubble/contracts';
import { ENTRY } from '@interbubble/contracts/internal';
import {
  entryOf,
  globalContainer,
  IS_ITEM,
  native,
  REPLACED,
  unbuilt,
  type Internals,
  type Service,
} from './internals.js';

export type AskerOf = (asked: Internals) => ContainerInterface;

/** A named container would copy, keep and destroy a global entry, unless that is `global`. */
function serviceOf(
  key: unknown,
  resolve: (asked: Internals) => unknown,
  marks: { readonly [ENTRY]: RegistryEntry; [REPLACED]?: Service[]; [IS_ITEM]?: true },
): Service {
  return {
    id: key,
    type: null,
    factory: Object.assign(resolve, marks),
    global: true,
    transient: true,
    multiple: IS_ITEM in marks,
    value: unbuilt(),
  };
}

/** The services as they would be without ours. */
export function withoutOurs(services: readonly Service[]): Service[] {
  return services.flatMap((one) => (entryOf(one) ? (one.factory![REPLACED] ?? []) : [one]));
}

export function addEntry(
  container: Internals,
  key: unknown,
  entry: RegistryEntry,
  askerOf: AskerOf,
): void {
  function resolve(asked: Internals): unknown {
    // TypeDI prefers a `global` entry even to a named container's own.
    const shadow = asked === container ? undefined : native.findService.call(asked, key);
    return shadow ? asked.getServiceValue(shadow) : entry.resolve(askerOf(asked));
  }
  const present = native.findAllServices.call(container, key);
  if (present.length > 0) container.services = container.services.filter(({ id }) => id !== key);
  const marks = { [ENTRY]: entry, [REPLACED]: withoutOurs(present) };
  container.services.push(serviceOf(key, resolve, marks));
}

/** The exports of disposed apps. They are kept here, so that TypeDI's own lists are rid of them. */
const retired = new WeakMap<Internals, Map<unknown, RegistryEntry>>();

/** Brings back what ours had replaced, or else has `last` answer for it. */
export function removeEntry(container: Internals, key: unknown, last: RegistryEntry): void {
  const present = native.findAllServices.call(container, key);
  if (!present.some(entryOf)) return;
  container.services = container.services
    .filter(({ id }) => id !== key)
    .concat(withoutOurs(present));
  if (!retired.has(container)) {
    retired.set(container, new Map());
    const { get } = container;
    container.get = (asked) => (refuseRetired(container, asked), get.call(container, asked));
  }
  retired.get(container)!.set(key, last);
}

export function refuseRetired(container: Internals, key: unknown): void {
  const entry = retired.get(container)?.get(key);
  if (entry && !container.findService(key) && !globalContainer().findService(key)) entry.resolve();
}

export function listOf(container: Internals, key: unknown, askerOf: AskerOf): BindingList {
  const ownServices = (): Service[] =>
    container.findAllServices(key).filter(({ factory }) => !factory?.[IS_ITEM]);
  const own = (): unknown[] => ownServices().map((service) => container.getServiceValue(service));
  const itemOf = (entry: RegistryEntry): Service =>
    serviceOf(key, (asked) => entry.resolve(askerOf(asked)), { [ENTRY]: entry, [IS_ITEM]: true });
  return {
    kind: 'bindings',
    count: () => ownServices().length,
    own,
    ownAsync: async () => Promise.all(own()),
    add(entries) {
      // A child's list hides its parent's, so it gets that one's items first.
      const own = ownServices();
      const inherited = native.findService.call(container, key) ? [] : own;
      const items = new Set([...inherited, ...entries.map(itemOf)]);
      container.services = [...container.services, ...items];
      return () => {
        container.services = container.services.filter((service) => !items.has(service));
      };
    },
  };
}

// What each app has put into a host. Apps on one host, of any installed copy, may go in any order.
import type {
  ArrayList,
  Id,
  Lifetime,
  RegistryEntry,
  ServiceRegistry,
} from '@interbubble/contracts';
import { processWide } from '@interbubble/contracts/internal';
import type { AnyContainer } from '../../model/modules.js';
import { identityOf } from './linking.js';

interface Ledger {
  /** The live exports of each id. The last is the one that the host holds. */
  readonly exports: Map<Id, Added[]>;
  readonly arrays: Map<Id, SharedArray>;
}

interface Added {
  readonly host: ServiceRegistry;
  readonly entry: RegistryEntry;
  readonly app: object;
}

/** The items that one app has added to a list of the host. */
interface AddedItems {
  readonly app: object;
  readonly entry: RegistryEntry;
}

interface SharedArray {
  /** The first app's, which has seen the host's own items alone. */
  readonly list: ArrayList;
  parts: readonly RegistryEntry[];
  undo: (() => void) | undefined;
}

function ledgerOf(host: ServiceRegistry): Ledger {
  const ledgers = processWide('ledgers', () => new WeakMap<object, Ledger>());
  const key = identityOf(host);
  if (!ledgers.has(key)) ledgers.set(key, { exports: new Map(), arrays: new Map() });
  return ledgers.get(key)!;
}

/** Registers an export. The result takes it out once it is retired, and leaves other apps' in place. */
export function addExport(
  host: ServiceRegistry,
  id: Id,
  entry: RegistryEntry,
  app: object,
): () => void {
  host.register(id, entry);
  const { exports } = ledgerOf(host);
  const stack = exports.get(id) ?? [];
  const ours = { host, entry, app };
  stack.push(ours);
  exports.set(id, stack);
  return () => {
    const wasHeld = stack.at(-1) === ours;
    stack.splice(stack.indexOf(ours), 1);
    const below = stack.at(-1);
    if (!below) exports.delete(id);
    if (wasHeld && removeEntry(host, id, entry)) below?.host.register(id, below.entry);
  };
}

/** The live export that this app's has taken the place of. */
export function entryBelow(host: ServiceRegistry, id: Id, app: object): RegistryEntry | undefined {
  const stack = ledgerOf(host).exports.get(id) ?? [];
  return stack[stack.findIndex((added) => added.app === app) - 1]?.entry;
}

export function removeEntry(host: ServiceRegistry, id: Id, entry: RegistryEntry): boolean {
  if (host.remove) return host.remove(id, entry);
  host.register(id, { lifetime: 'transient', retired: true, resolve: () => entry.resolve() });
  return true;
}

function addedItemsOf(host: AnyContainer, id: Id): AddedItems[] {
  const all = processWide('addedItems', () => new WeakMap<object, Map<Id, AddedItems[]>>());
  const key = identityOf(host);
  if (!all.has(key)) all.set(key, new Map());
  const lists = all.get(key)!;
  if (!lists.has(id)) lists.set(id, []);
  return lists.get(id)!;
}

/** Lets later apps find this one's items, which are not the host's own. The result takes that back. */
export function noteAddedItems(host: AnyContainer, id: Id, items: AddedItems): () => void {
  const added = addedItemsOf(host, id);
  added.push(items);
  return () => void added.splice(added.indexOf(items), 1);
}

/** A host's list as an app finds it: its `own` items, and those of the apps that came before. */
export function withEarlierApps(
  host: ServiceRegistry,
  id: Id,
  app: object,
  own: readonly unknown[],
): readonly unknown[] {
  const added = addedItemsOf(host, id);
  const place = added.findIndex((one) => one.app === app);
  const earlier = place < 0 ? added : added.slice(0, place);
  // In a host with a binding for each item, another app's export of a whole list is one binding.
  const isOneBinding = ledgerOf(host).exports.has(id) && host.listOf?.(id).kind === 'bindings';
  if (earlier.length === 0 && !isOneBinding) return own;
  const items = earlier.flatMap(({ entry }) => entry.resolve(host) as unknown[]);
  return [...(isOneBinding ? own.flat() : own), ...items];
}

/** A host's array has room for one addition, so the items of all its apps go in as one. */
export function sharedArray(host: ServiceRegistry, id: Id, listOf: () => ArrayList): ArrayList {
  const { arrays } = ledgerOf(host);
  const shared = arrays.get(id) ?? { list: listOf(), parts: [], undo: undefined };
  const { list } = shared;
  function setParts(parts: readonly RegistryEntry[]): void {
    shared.undo?.();
    shared.undo = undefined;
    shared.parts = parts;
    arrays.delete(id);
    if (parts.length === 0) return;
    shared.undo = list.add(parts.length === 1 ? parts[0]! : joined(parts));
    arrays.set(id, shared);
  }
  return {
    kind: 'array',
    own: () => list.own(),
    ownAsync: list.ownAsync?.bind(list),
    add(added) {
      setParts([...shared.parts, added]);
      return () => setParts(shared.parts.filter((part) => part !== added));
    },
  };
}

/** It gives the same array for as long as each part does. */
function joined(parts: readonly RegistryEntry[]): RegistryEntry {
  const lifetimes: Lifetime[] = ['scoped', 'transient', 'singleton'];
  let last: { readonly arrays: unknown[]; readonly items: unknown[] } | undefined;
  return {
    lifetime: lifetimes.find((one) => parts.some(({ lifetime }) => lifetime === one))!,
    resolve(asker) {
      const arrays = parts.map((part) => part.resolve(asker));
      if (!last?.arrays.every((array, index) => array === arrays[index]))
        last = { arrays, items: arrays.flat() };
      return last.items;
    },
  };
}

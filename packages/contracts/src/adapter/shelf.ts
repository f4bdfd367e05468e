// Adding and removing entries and list items, for any container that keeps several slots for an id.
import type { Id } from '../contract.js';
import type { BindingList, RegistryEntry, ServiceRegistry } from '../registry.js';

// They are registered, so that other installed copies know them.
/** Marks what an adapter has put into a container. */
export const ENTRY = Symbol.for('interbubble.entry');
/** The container's own slots that an entry has replaced. */
export const REPLACED = Symbol.for('interbubble.replaced');
/** The entry is one item of a list. */
export const IS_ITEM = Symbol.for('interbubble.item');
/** On an entry: once it is taken out, the container is to know nothing of it. */
export const LEAVES_NO_TRACE = Symbol.for('interbubble.leavesNoTrace');
/** On an item: the inherited slots that were copied so that it would not hide them. */
const COPIED = Symbol.for('interbubble.copied');

/** What a slot of ours carries. Keep these on an object inside the slot, where any adapter finds them. */
export interface Marks<Slot> {
  readonly [ENTRY]: RegistryEntry;
  readonly [REPLACED]?: Slot[];
  readonly [IS_ITEM]?: boolean;
}

/** One id's place in a container. A slot is a binding, a registration, or whatever it keeps there. */
export interface Shelf<Slot> {
  /** The container's own slots, in order. */
  own(): readonly Slot[];
  /** The slots that it would inherit if it had none. */
  inherited(): readonly Slot[];
  /** Makes these its own slots. It runs no disposer. */
  replace(slots: readonly Slot[]): void;
  /** A new slot that resolves `marks[ENTRY]`, and carries all the marks. */
  make(marks: Marks<Slot>): Slot;
  /** The object on which a slot would carry marks. */
  marksOf(slot: Slot): Partial<Marks<Slot>> | undefined;
  /** True if own slots do not hide the inherited ones from a list. */
  readonly joinsInherited?: boolean;
  /** For a container that must hold no slot for a retired entry: answers for it in another way. */
  retire?(entry: RegistryEntry): void;
}

/** The slots as they would be without ours. */
export function withoutOurs<Slot>(slots: readonly Slot[], marksOf: Shelf<Slot>['marksOf']): Slot[] {
  return slots.flatMap((slot) => {
    const marks = marksOf(slot);
    return marks?.[ENTRY] ? (marks[REPLACED] ?? []) : [slot];
  });
}

/** Implements an adapter's `register`: puts an entry in place of the container's own bindings. */
export function putEntry<Slot>(shelf: Shelf<Slot>, entry: RegistryEntry): void {
  if (entry.retired) return void takeOut(shelf, entry, () => true);
  const replaced = withoutOurs(shelf.own(), shelf.marksOf);
  shelf.replace([shelf.make({ [ENTRY]: entry, [REPLACED]: replaced })]);
}

/** Implements an adapter's `remove`: takes an entry out, and brings back what it had replaced. */
export function takeEntry<Slot>(shelf: Shelf<Slot>, entry: RegistryEntry): boolean {
  return takeOut(shelf, entry, (held) => held === entry);
}

function takeOut<Slot>(
  shelf: Shelf<Slot>,
  entry: RegistryEntry,
  isMeant: (held: RegistryEntry) => boolean,
): boolean {
  const slots = shelf.own();
  const ours = slots.find((slot) => {
    const marks = shelf.marksOf(slot);
    return marks?.[ENTRY] && !marks[IS_ITEM] && isMeant(marks[ENTRY]);
  });
  if (!ours) return false;

  const restored = [...(shelf.marksOf(ours)![REPLACED] ?? [])];
  if (
    restored.length === 0 &&
    !(LEAVES_NO_TRACE in entry) &&
    !shelf.inherited().some((slot) => isLive(shelf, slot))
  ) {
    const last: RegistryEntry = {
      lifetime: 'transient',
      retired: true,
      resolve: () => entry.resolve(),
    };
    if (shelf.retire) shelf.retire(last);
    else restored.push(shelf.make({ [ENTRY]: last, [REPLACED]: [] }));
  }
  shelf.replace(slots.flatMap((slot) => (slot === ours ? restored : [slot])));
  return slots.at(-1) === ours;
}

function isLive<Slot>(shelf: Shelf<Slot>, slot: Slot): boolean {
  return !shelf.marksOf(slot)?.[ENTRY]?.retired;
}

/** A registry's `getReplaced`. The container's own slots are back for as long as its ordinary lookup runs. */
export function readReplaced<Slot>(
  shelf: Shelf<Slot>,
  registry: ServiceRegistry,
  id: Id,
  options?: { readonly async?: boolean },
): unknown {
  const slots = shelf.own();
  shelf.replace(withoutOurs(slots, shelf.marksOf));
  try {
    if (!registry.has(id)) return undefined;
    return options?.async && registry.getAsync ? registry.getAsync(id) : registry.get(id);
  } finally {
    // The lookup may have added a slot, such as a copy of an inherited one that holds the instance.
    const own = [...shelf.own()];
    shelf.replace(slots);
    for (const slot of slots) {
      const replaced = shelf.marksOf(slot)?.[REPLACED];
      if (replaced?.length === 0) replaced.push(...own.filter((one) => !slots.includes(one)));
    }
  }
}

/** A registry's `listOf`. `resolver` builds the items of some slots, with the container's own means. */
export function shelvedList<Slot>(
  shelf: Shelf<Slot>,
  resolver: {
    all(slots: Slot[]): readonly unknown[];
    allAsync?(slots: Slot[]): Promise<readonly unknown[]>;
  },
): BindingList {
  const isItem = (slot: Slot): boolean => shelf.marksOf(slot)?.[IS_ITEM] ?? false;
  function ownSlots(): Slot[] {
    const held = shelf.own();
    const isInherited = shelf.joinsInherited ? held.every(isItem) : held.length === 0;
    const slots = isInherited ? shelf.inherited() : held;
    return slots.filter((slot) => !isItem(slot) && isLive(shelf, slot));
  }
  return {
    kind: 'bindings',
    count: () => ownSlots().length,
    own: () => resolver.all(ownSlots()),
    ownAsync: async () => resolver.allAsync?.(ownSlots()) ?? Promise.all(resolver.all(ownSlots())),
    add: (entries) => addItems(shelf, entries),
  };
}

function addItems<Slot>(shelf: Shelf<Slot>, entries: readonly RegistryEntry[]): () => void {
  if (entries.length === 0) return () => {};
  const copiedFor = (slot: Slot): Slot[] | undefined =>
    (shelf.marksOf(slot) as { [COPIED]?: Slot[] } | undefined)?.[COPIED];
  const held = shelf.own();
  const hidesInherited = held.length === 0 && !shelf.joinsInherited;
  const inherited = hidesInherited ? shelf.inherited().filter((slot) => isLive(shelf, slot)) : [];
  const copied = held.map(copiedFor).find(Boolean) ?? inherited;
  const marks = { [IS_ITEM]: true, [COPIED]: copied };
  // An item is retired a moment before its app takes it out.
  const kept = held.filter((slot) => isLive(shelf, slot) || shelf.marksOf(slot)![IS_ITEM]);
  const items = entries.map((entry) => shelf.make({ ...marks, [ENTRY]: entry }));
  shelf.replace([...inherited, ...kept, ...items]);

  const added = new Set<unknown>(entries);
  return () => {
    const rest = shelf.own().filter((slot) => !added.has(shelf.marksOf(slot)?.[ENTRY]));
    const unneeded = new Set(rest.some(copiedFor) ? [] : copied);
    shelf.replace(rest.filter((slot) => !unneeded.has(slot)));
  };
}

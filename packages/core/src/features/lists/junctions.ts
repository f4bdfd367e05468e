// Joins the app's items to the lists that a container or the host keeps itself.
import type {
  ArrayList,
  BindingList,
  Id,
  RegistryEntry,
  ServiceRegistry,
} from '@interbubble/contracts';
import { asItems } from '@interbubble/contracts/internal';
import { resolve } from '../../kernel/resolve.js';
import { Slot } from '../../kernel/slots.js';
import type { AppState, ScopeState } from '../../kernel/state.js';
import { listChangedLength, listNotJoined } from '../../messages/failures.js';
import type { AnyContainer, Module } from '../../model/modules.js';
import type { AddedItemsNode, EntryNode, HostNode, Node } from '../../model/nodes.js';
import { sharedArray } from '../adapters/ledger.js';
import { OPENED } from '../adapters/linking.js';

/** By local name, the lists that are added to in each module's container, and in the host. */
export const JUNCTIONS = /* @__PURE__ */ new Slot(() => new Map<Module, Map<Id, Junction>>());

export function without(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  const known = new Set(others);
  return items.filter((item) => !known.has(item));
}

/** The items of a list that are a container's own, or the host's. For an async node, a promise. */
export function ownItems(
  node: EntryNode | HostNode,
  container: AnyContainer,
  scope: ScopeState,
): unknown {
  const { app } = scope;
  const { module, local } = node;
  const list = container.listOf?.(local) ?? JUNCTIONS.of(app).get(module)?.get(local)?.list;
  if (node.async && list?.ownAsync) return list.ownAsync();

  // A bare container can only have read the added items itself.
  const added = list ? undefined : module.bubble?.addedItems.get(local);
  function check(service: unknown): readonly unknown[] {
    const items = asItems(local, service);
    return added?.ready ? without(items, added.instance as unknown[]) : items;
  }
  const service = list ? list.own() : entryOrEmpty(container, local);
  return node.async ? Promise.resolve(service).then(check) : check(service);
}

function entryOrEmpty(container: AnyContainer, id: Id): unknown {
  return container.has(id) ? container.get(id) : [];
}

/** For an adapter that knows no lists. Its entry is lost once it is replaced, so it is read now. */
function plainList(registry: ServiceRegistry, id: Id): ArrayList {
  const own = asItems(id, entryOrEmpty(registry, id));
  return {
    kind: 'array',
    own: () => own,
    add(added) {
      const resolve: RegistryEntry['resolve'] = (asker) => [
        ...own,
        ...(added.resolve(asker) as []),
      ];
      registry.register(id, { lifetime: added.lifetime, resolve });
      return () => registry.register(id, { lifetime: 'singleton', resolve: () => own });
    },
  };
}

function listIn(module: Module, registry: ServiceRegistry, id: Id): BindingList | ArrayList {
  const list = registry.listOf?.(id);
  if (list?.kind === 'bindings') return list;
  const array = (): ArrayList => list ?? plainList(registry, id);
  return module.parent ? array() : sharedArray(registry, id, array);
}

/** Adds items to a list of a module's container or, for the root module, of the host. */
export function addJunction(
  app: AppState,
  module: Module,
  registry: ServiceRegistry,
  id: Id,
  added: AddedItemsNode,
  entryOf: (node: Node) => RegistryEntry,
): Junction {
  const junctions = JUNCTIONS.of(app).get(module) ?? new Map<Id, Junction>();
  JUNCTIONS.of(app).set(module, junctions);
  const junction =
    junctions.get(id) ?? new Junction(app, listIn(module, registry, id), added, entryOf);
  junctions.set(id, junction);
  junction.open();
  return junction;
}

/** Completes the lists of a module's container, or of the host, opening and building what that takes. */
export function joinLists(app: AppState, module: Module): void {
  for (const junction of JUNCTIONS.of(app).get(module)?.values() ?? []) junction.join();
}

/** Where the app's items meet a container's own. Each is one binding, so they must be counted first. */
export class Junction {
  #remove: (() => void) | undefined;
  #state: 'waiting' | 'counting' | 'joined' = 'waiting';

  constructor(
    private readonly app: AppState,
    readonly list: BindingList | ArrayList,
    private readonly added: AddedItemsNode,
    private readonly entryOf: (node: Node) => RegistryEntry,
  ) {}

  /** Adds the items if that opens and builds nothing, and else one that says to start the app. */
  open(): void {
    const { list, added } = this;
    this.close();
    this.#state = 'waiting';
    if (list.kind === 'array') {
      this.#remove = list.add(this.entryOf(added));
      this.#state = 'joined';
    } else if (this.#sources().every((source) => this.#knownCount(source) !== undefined)) {
      this.join();
    } else {
      const resolve = (): never => {
        throw listNotJoined(added.id);
      };
      this.#remove = list.add([{ lifetime: 'transient', resolve }]);
    }
  }

  join(): void {
    const { list } = this;
    if (this.#state !== 'waiting' || list.kind === 'array') return;
    this.#state = 'counting';
    try {
      const entries = this.#sources().flatMap((source) => this.#entriesOf(source));
      this.close();
      this.#remove = list.add(entries);
    } catch (error) {
      this.#state = 'waiting';
      throw error;
    }
    this.#state = 'joined';
  }

  tryToJoin(): void {
    try {
      this.join();
    } catch {
      // A source is not open yet. The next `join` meets the error again, if it lasts.
    }
  }

  close(): void {
    this.#remove?.();
    this.#remove = undefined;
  }

  #sources(): readonly Node[] {
    const { added } = this;
    // An ancestor's items are merged with the others by priority.
    const isOneArray = added.without || added.deps.some(({ kind }) => kind === 'inherited');
    return isOneArray ? [added] : added.deps;
  }

  #knownCount(source: Node): number | undefined {
    if (source.kind === 'contribute') return 1;
    if (source.ready) return Array.isArray(source.instance) ? source.instance.length : undefined;
    if ((source.kind !== 'entry' && source.kind !== 'host') || !source.many) return undefined;
    const { graph } = this.app;
    const opened = OPENED.of(this.app);
    const container = source.kind === 'host' ? graph.host : opened.get(source.module);
    const list = container?.listOf?.(source.local);
    return list?.kind === 'bindings' ? list.count() : undefined;
  }

  #entriesOf(source: Node): RegistryEntry[] {
    const entry = this.entryOf(source);
    if (source.kind === 'contribute') return [entry];

    const { root } = this.app;
    const opened = OPENED.of(this.app);
    if (source.kind === 'entry' && !opened.has(source.module)) resolve(source.deps[0]!, root);
    const length = this.#knownCount(source) ?? asItems(source.id, resolve(source, root)).length;
    return itemsOf(source.id, entry, length);
  }
}

/** One entry for each item of an array. A container asks for them in order, and one build serves that pass. */
function itemsOf(id: Id, array: RegistryEntry, length: number): RegistryEntry[] {
  const { lifetime } = array;
  let pass: { readonly items: unknown[]; next: number } | undefined;
  return Array.from({ length }, (_, index) => ({
    lifetime,
    resolve(asker) {
      const items = pass?.next === index ? pass.items : (array.resolve(asker) as unknown[]);
      if (items.length !== length) throw listChangedLength(id, length, items.length);
      pass =
        lifetime === 'transient' && index + 1 < length ? { items, next: index + 1 } : undefined;
      return items[index];
    },
  }));
}

// Puts the app's exports into its host, and takes them out again.
import type { ContainerInterface, Id, Lifetime, RegistryEntry } from '@interbubble/contracts';
import { noteRead } from '../../kernel/instances.js';
import { resolve } from '../../kernel/resolve.js';
import { assertOpen, atLast, type AppState, type ScopeState } from '../../kernel/state.js';
import { disposed } from '../../messages/failures.js';
import { unextended, type Node } from '../../model/nodes.js';
import { nameInHost } from '../../passes/host.js';
import { addExport, noteAddedItems } from '../adapters/ledger.js';
import { isRegistry, scopeOfAsker } from '../adapters/linking.js';
import { addJunction } from '../lists/junctions.js';
import { hostHolder } from '../order/holders.js';
import { linkedHostOf } from '../scopes/unit.js';
import { askedBy } from './entries.js';
import { LINK } from './scopes.js';

/** Returns the function that retires the exports. */
export function publish(app: AppState): () => void {
  const { host, root, scopeValues, hostLists } = app.graph;
  if (!isRegistry(host)) return () => {};

  const entries: ExportEntry[] = [];
  const removals: (() => void)[] = [];
  function entryOf(node: Node): ExportEntry {
    const entry = new ExportEntry(app, node);
    entries.push(entry);
    return entry;
  }
  function retireAll(): void {
    for (const entry of entries.splice(0)) entry.retire();
    for (const remove of removals.splice(0)) ifHostIsOpen(remove);
  }
  const leave = host.serve?.();
  try {
    for (const [id, node] of root.suppliers) {
      if (scopeValues.has(id)) continue;
      const name = nameInHost(app.graph, id);
      const added = hostLists.get(id);
      if (added) {
        const junction = addJunction(app, root, host, name, added, entryOf);
        removals.push(noteAddedItems(host, name, { app, entry: entryOf(added) }));
        removals.push(() => junction.close());
      } else {
        removals.push(addExport(host, name, entryOf(node), app));
      }
    }
  } catch (error) {
    retireAll();
    leave?.();
    throw error;
  }
  // Disposers may still read the host, so its adapter stays at work until they have run.
  if (leave) atLast(app.root, () => ifHostIsOpen(leave));
  return retireAll;
}

class ExportEntry implements RegistryEntry {
  readonly lifetime: Lifetime;
  readonly #id: Id;
  /** A retired entry may stay in the host, and must not keep its app alive. */
  #source: { readonly app: AppState; readonly node: Node } | undefined;
  #isLentToRoot = false;

  constructor(app: AppState, node: Node) {
    this.lifetime = node.lifetime;
    this.#id = node.id;
    this.#source = { app, node };
  }

  /** A test may have swapped this entry for a mock, and put it back after the app was disposed. */
  get retired(): boolean {
    return this.#source === undefined;
  }

  retire(): void {
    this.#source = undefined;
  }

  // An arrow function, since an adapter may take it off the entry.
  readonly resolve = (asker?: ContainerInterface): unknown => {
    if (!this.#source) throw disposed('app', this.#id);
    const { app, node } = this.#source;
    const scope = scopeOfAsker(app, app.graph.root, this.lifetime, asker);
    assertOpen(scope, node.id);
    noteRead(node, scope);
    let service = node.instance;
    if (this.lifetime === 'transient') service = resolveTransient(node, scope, asker);
    else if (!node.ready) service = resolve(node, scope);
    if (!this.#isLentToRoot && this.lifetime !== 'scoped') {
      this.#isLentToRoot = true;
      hostHolder(app.root).lend(node);
    }
    const link = LINK.peek(scope);
    if (link) {
      link.instancesBefore ??= linkedHostOf(scope)!.countInstances?.();
      hostHolder(scope).lend(node);
    }
    return service;
  };
}

function resolveTransient(
  node: Node,
  scope: ScopeState,
  asker: ContainerInterface | undefined,
): unknown {
  const before = scope.latest;
  const isExtendedDefault = node.kind === 'extended' && unextended(node).kind === 'host';
  const service = isExtendedDefault
    ? askedBy(scope.app, asker, () => resolve(node, scope))
    : resolve(node, scope);
  // Whoever reads the host may use the disposables that this has made.
  for (let record = scope.latest; record && record !== before; record = record.previous)
    if (record.node.lifetime === 'transient') hostHolder(scope).hold(record);
  return service;
}

function ifHostIsOpen(change: () => void): void {
  try {
    change();
  } catch {
    // A host that was disposed first takes no entries, and hands none out.
  }
}

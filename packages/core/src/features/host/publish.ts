// Puts the app's exports into its host, and takes them out again.
import type { ContainerInterface, Id, Lifetime, RegistryEntry } from '@interbubble/contracts';
import { noteRead } from '../../kernel/instances.js';
import { resolve } from '../../kernel/resolve.js';
import { assertOpen, atLast, type AppState } from '../../kernel/state.js';
import { disposed } from '../../messages/failures.js';
import type { Node } from '../../model/nodes.js';
import { nameInHost } from '../../passes/host.js';
import { addExport } from '../adapters/ledger.js';
import { isRegistry, scopeOfAsker } from '../adapters/linking.js';
import { addJunction } from '../lists/junctions.js';
import { hostHolder } from '../order/holders.js';
import { linkedHostOf } from '../scopes/unit.js';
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
      const junction = added && addJunction(app, root, host, name, added, entryOf);
      removals.push(junction ? () => junction.close() : addExport(host, name, entryOf(node), app));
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
    const service = node.ready ? node.instance : resolve(node, scope);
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

function ifHostIsOpen(change: () => void): void {
  try {
    change();
  } catch {
    // A host that was disposed first takes no entries, and hands none out.
  }
}

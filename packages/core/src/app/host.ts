// The app's two dealings with its host: it reads the host's entries, and publishes its exports.
import type { Id, Lifetime, RegistryEntry, ServiceRegistry } from '@interbubble/contracts';
import { nameInHost } from '../graph/host.js';
import { createNode, type HostNode, type Node, type ScopeValueNode } from '../graph/nodes.js';
import { disposed, scopeRequired } from '../messages/failures.js';
import { hostHolder, noteContainerRead } from './holders.js';
import { askFor, isRegistry, scopeOfAsker } from './linking.js';
import { addJunction, ownItems } from './lists.js';
import { asStep, currentPath } from './path.js';
import { noteRead } from './records.js';
import { assertOpen, type AppState, type ScopeState } from './state.js';

export function getFromHost(node: HostNode | ScopeValueNode, scope: ScopeState): unknown {
  const { app } = scope;
  const { root } = app.graph;
  if (node.lifetime === 'scoped' && !scope.host) throw scopeRequired(currentPath(app));

  const host = scope.host ?? app.graph.host;
  function get(): unknown {
    try {
      if (node.kind === 'host' && node.many) return host ? ownItems(node, host, scope) : [];
      return node.async && host!.getAsync ? host!.getAsync(node.local) : host!.get(node.local);
    } finally {
      if (app.building) noteContainerRead(root, scope);
    }
  }
  if (scope.host?.lifetimeOf?.(node.local) !== 'singleton')
    return askFor(app, root, undefined, get);

  // The host's singleton must not be handed this scope's services, whichever scope is asked.
  const singleton = createNode('privateEntry', node.local, root, 'singleton');
  return askFor(app, root, app.root, () => asStep(singleton, app.root, get));
}

/** Registers the exports in the host, and returns a function that retires them. */
export function publish(app: AppState): () => void {
  const { host, root, scopeValues, hostLists } = app.graph;
  if (!isRegistry(host)) return () => {};

  const published: Id[] = [];
  const retireAll = (): void => {
    for (const id of published.splice(0)) retire(host, id);
    for (const junction of app.junctions.get(root)?.values() ?? [])
      ifHostIsOpen(() => junction.close());
  };
  try {
    for (const [id, node] of root.suppliers) {
      if (scopeValues.has(id)) continue;
      const name = nameInHost(app.graph, id);
      const added = hostLists.get(id);
      if (added) {
        addJunction(app, root, host, name, added, (source) => new ExportEntry(app, source));
      } else {
        host.register(name, new ExportEntry(app, node));
        published.push(name);
      }
    }
  } catch (error) {
    retireAll();
    throw error;
  }
  return retireAll;
}

class ExportEntry implements RegistryEntry {
  readonly lifetime: Lifetime;
  readonly resolve: RegistryEntry['resolve'];
  readonly #app: AppState;

  constructor(app: AppState, node: Node) {
    const { lifetime } = node;
    this.#app = app;
    this.lifetime = lifetime;
    let isLentToRoot = false;
    this.resolve = (asker) => {
      const scope = scopeOfAsker(app, app.graph.root, lifetime, asker);
      assertOpen(scope, node.id);
      noteRead(node, scope);
      const service = node.ready ? node.instance : app.resolver.resolve(node, scope);
      if (!isLentToRoot && lifetime !== 'scoped') {
        isLentToRoot = true;
        hostHolder(app.root).lend(node);
      }
      if (scope.host) hostHolder(scope).lend(node);
      return service;
    };
  }

  /** A test may have swapped this entry for a mock, and put it back after the app was disposed. */
  get retired(): boolean {
    return this.#app.root.disposal !== undefined;
  }
}

function retire(host: ServiceRegistry, id: Id): void {
  const resolve = (): never => {
    throw disposed('app', id);
  };
  ifHostIsOpen(() => host.register(id, { lifetime: 'transient', retired: true, resolve }));
}

function ifHostIsOpen(change: () => void): void {
  try {
    change();
  } catch {
    // A host that was disposed first takes no entries, and hands none out.
  }
}

// The app's two dealings with its host: it reads the host's entries, and publishes its exports.
import type { Id, RegistryEntry, ServiceRegistry } from '@interbubble/contracts';
import { createNode, type HostNode, type Node, type ScopeValueNode } from '../graph/nodes.js';
import { disposed, scopeRequired } from '../messages/failures.js';
import { askFor, isRegistry, scopeOfAsker } from './linking.js';
import { asStep, currentPath } from './path.js';
import { assertOpen, noteUseOnPath, type AppState, type ScopeState } from './state.js';

export function getFromHost(node: HostNode | ScopeValueNode, scope: ScopeState): unknown {
  const { app } = scope;
  const { root } = app.graph;
  if (node.lifetime === 'scoped' && !scope.host) throw scopeRequired(currentPath(app));

  const host = scope.host ?? app.graph.host!;
  const get = (): unknown => host.get(node.id);
  if (scope.host?.lifetimeOf?.(node.id) !== 'singleton') return askFor(app, root, undefined, get);

  // The host's singleton must not be handed this scope's services, whichever scope is asked.
  const singleton = createNode('privateEntry', node.id, root, 'singleton');
  return askFor(app, root, app.root, () => asStep(app, singleton, get));
}

/** Registers the exports in the host, and returns a function that retires them. */
export function publish(app: AppState): () => void {
  const { host, root, scopeValues } = app.graph;
  if (!isRegistry(host)) return () => {};

  const published: Id[] = [];
  const retireAll = (): void => {
    for (const id of published.splice(0)) retire(host, id);
  };
  try {
    for (const [id, node] of root.suppliers) {
      if (scopeValues.has(id)) continue;
      host.register(id, exportEntry(app, node));
      published.push(id);
    }
  } catch (error) {
    retireAll();
    throw error;
  }
  return retireAll;
}

function exportEntry(app: AppState, node: Node): RegistryEntry {
  const { lifetime } = node;
  return {
    lifetime,
    resolve(asker) {
      const scope = scopeOfAsker(app, app.graph.root, lifetime, asker);
      assertOpen(scope, node.id);
      noteUseOnPath(app, node);
      return node.ready ? node.instance : app.resolver.resolve(node, scope);
    },
  };
}

function retire(host: ServiceRegistry, id: Id): void {
  try {
    host.register(id, {
      lifetime: 'transient',
      retired: true,
      resolve() {
        throw disposed('app', id);
      },
    });
  } catch {
    // A host that was disposed first takes no entries, and hands none out.
  }
}

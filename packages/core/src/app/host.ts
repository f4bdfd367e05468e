// Reads the host's entries.
import { createNode, type HostNode, type ScopeValueNode } from '../graph/nodes.js';
import { scopeRequired } from '../messages/failures.js';
import { outside } from './context.js';
import { noteContainerRead } from './holders.js';
import { askFor } from './linking.js';
import { ownItems } from './lists.js';
import { asStep, currentPath } from './path.js';
import type { ScopeState } from './state.js';

export function getFromHost(node: HostNode | ScopeValueNode, scope: ScopeState): unknown {
  const { app } = scope;
  const { root } = app.graph;
  if (node.lifetime === 'scoped' && !scope.host) throw scopeRequired(currentPath(app));

  const host = scope.host ?? app.graph.host;
  function get(): unknown {
    let service: unknown;
    if (node.kind === 'host' && node.many) service = host ? ownItems(node, host, scope) : [];
    else
      service = node.async && host!.getAsync ? host!.getAsync(node.local) : host!.get(node.local);
    if (app.building) noteContainerRead(root, scope, service);
    return service;
  }
  if (scope.host?.lifetimeOf?.(node.local) !== 'singleton') {
    const outlivesScope = app.storage && host?.lifetimeOf?.(node.local) === 'singleton';
    return askFor(app, root, undefined, outlivesScope ? () => outside(app, get) : get);
  }

  // The host's singleton must not be handed this scope's services, whichever scope is asked.
  const singleton = createNode('privateEntry', node.local, root, 'singleton');
  return askFor(app, root, app.root, () => asStep(singleton, app.root, () => outside(app, get)));
}

// Reads the host's entries.
import { asStep, currentPath } from '../../kernel/path.js';
import type { AppState, ScopeState } from '../../kernel/state.js';
import { outside } from '../../kernel/within.js';
import { scopeRequired } from '../../messages/failures.js';
import { createNode, type HostNode, type ScopeValueNode } from '../../model/nodes.js';
import { entryBelow } from '../adapters/ledger.js';
import { askFor, isRegistry } from '../adapters/linking.js';
import { ownItems } from '../lists/junctions.js';
import { noteContainerRead } from '../order/holders.js';
import { linkedHostOf } from '../scopes/unit.js';

export function getFromHost(node: HostNode | ScopeValueNode, scope: ScopeState): unknown {
  const { app } = scope;
  const { root } = app.graph;
  const linked = linkedHostOf(scope);
  if (node.lifetime === 'scoped' && !linked) throw scopeRequired(currentPath(app));

  const host = linked ?? app.graph.host;
  function get(): unknown {
    let service: unknown;
    if (node.kind === 'host' && node.many) service = host ? ownItems(node, host, scope) : [];
    else if (node.kind === 'host' && node.isReplaced) service = getReplaced(node, app);
    else
      service = node.async && host!.getAsync ? host!.getAsync(node.local) : host!.get(node.local);
    if (app.building) noteContainerRead(root, scope, service);
    return service;
  }
  if (linked?.lifetimeOf?.(node.local) !== 'singleton') {
    const outlivesScope = app.surroundings && host?.lifetimeOf?.(node.local) === 'singleton';
    return askFor(app, root, undefined, outlivesScope ? () => outside(app, get) : get);
  }

  // The host's singleton must not be handed this scope's services, whichever scope is asked.
  const singleton = createNode('privateEntry', node.local, root, 'singleton');
  return askFor(app, root, app.root, () => asStep(singleton, app.root, () => outside(app, get)));
}

/** What the host gave before this app came: an earlier app's export, or else its own entry. */
function getReplaced({ local, async }: HostNode, app: AppState): unknown {
  const host = app.graph.host!;
  if (!isRegistry(host)) return async && host.getAsync ? host.getAsync(local) : host.get(local);
  const below = entryBelow(host, local, app);
  return below ? below.resolve() : host.getReplaced!(local, { async });
}

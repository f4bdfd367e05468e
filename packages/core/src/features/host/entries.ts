// Reads the host's entries.
import type { ContainerInterface, ServiceRegistry } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { asStep, currentPath } from '../../kernel/path.js';
import { Slot } from '../../kernel/slots.js';
import type { AppState, ScopeState } from '../../kernel/state.js';
import { outside } from '../../kernel/within.js';
import { scopeRequired } from '../../messages/failures.js';
import type { AnyContainer } from '../../model/modules.js';
import { createNode, NONE, type HostNode, type ScopeValueNode } from '../../model/nodes.js';
import { entryBelow, withEarlierApps } from '../adapters/ledger.js';
import { askFor, isRegistry } from '../adapters/linking.js';
import { ownItems } from '../lists/junctions.js';
import { noteContainerRead } from '../order/holders.js';
import { linkedHostOf } from '../scopes/unit.js';

/** The container, or the child of it, whose own lookup has reached an extended default. */
const ASKER = /* @__PURE__ */ new Slot((): { asker?: Partial<ServiceRegistry> } => ({}));

export function askedBy<T>(app: AppState, asker: ContainerInterface | undefined, code: () => T): T {
  const state = ASKER.of(app);
  const outer = state.asker;
  state.asker = asker;
  try {
    return code();
  } finally {
    state.asker = outer;
  }
}

export function getFromHost(node: HostNode | ScopeValueNode, scope: ScopeState): unknown {
  const { app } = scope;
  const { root } = app.graph;
  const linked = linkedHostOf(scope);
  if (node.lifetime === 'scoped' && !linked) throw scopeRequired(currentPath(app));

  const host = linked ?? app.graph.host;
  function get(): unknown {
    let service: unknown;
    if (BUILD.keepsLists && node.kind === 'host' && node.many)
      service = host ? itemsOf(node, host, scope) : [];
    else if (BUILD.keepsExtensions && node.kind === 'host' && node.isReplaced)
      service = getReplaced(node, scope);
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

function itemsOf(node: HostNode, container: AnyContainer, scope: ScopeState): unknown {
  const { app } = scope;
  const { host } = app.graph;
  const own = ownItems(node, container, scope);
  // An adapter that knows no lists has them all in its one entry, unless this app has added to that.
  const isWhole = !container.listOf && !app.graph.hostLists.has(node.id);
  if (!isRegistry(host) || isWhole) return own;
  const complete = (items: unknown): unknown =>
    withEarlierApps(host, node.local, app, items as unknown[]);
  return node.async ? Promise.resolve(own).then(complete) : complete(own);
}

/** What the host gave before this app came: an earlier app's export, or else its own entry. */
function getReplaced({ local, async, lifetime }: HostNode, scope: ScopeState): unknown {
  const { app } = scope;
  const host = app.graph.host!;
  if (!isRegistry(host)) return async && host.getAsync ? host.getAsync(local) : host.get(local);
  const below = entryBelow(host, local, app);
  // A transient is built by the child that asks, as it would be if nothing extended it.
  const children = lifetime === 'transient' ? [ASKER.of(app).asker, linkedHostOf(scope)] : NONE;
  const builder = (children.find((child) => child?.getReplaced) ?? host) as ServiceRegistry;
  return below ? below.resolve(builder) : builder.getReplaced!(local, { async });
}

// The app's own container: reading its entries, linking its scopes, and publishing into it.
import { BUILD, leftOut } from '@interbubble/contracts/internal';
import type { AppState } from '../../kernel/state.js';
import type { AnyContainer } from '../../model/modules.js';
import { hostNode } from '../../passes/host.js';
import { isRegistry } from '../adapters/linking.js';
import { HOST_LINK } from '../scopes/open-scope.js';
import { linkedHostOf } from '../scopes/unit.js';
import { getFromHost } from './entries.js';
import { linkHost } from './scopes.js';

export function withHost(app: AppState): void {
  const { graph } = app;
  app.makers.host = getFromHost;
  app.beyond = {
    has: (scope, id) =>
      graph.hostExports.has(id) || ((linkedHostOf(scope) ?? graph.host)?.has(id) ?? false),
    nodeOf: (id) => hostNode(graph, id),
  };
  if (BUILD.keepsScopes) HOST_LINK.of(app).link = BUILD.keepsPublishing ? linkHost : refuseRegistry;
}

/** A host that takes no entries is only read, and needs no link. */
function refuseRegistry(_scope: unknown, child: AnyContainer): void {
  if (isRegistry(child)) leftOut('publishing');
}

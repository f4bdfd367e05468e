// The app's own container: reading its entries, linking its scopes, and publishing into it.
import type { AppState } from '../../kernel/state.js';
import { hostNode } from '../../passes/host.js';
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
  HOST_LINK.of(app).link = linkHost;
}

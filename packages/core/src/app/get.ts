// `has`, `get` and `getAsync`, which the app and its scopes share.
import type { Id } from '@interbubble/contracts';
import { hostNode } from '../graph/host.js';
import type { Node } from '../graph/nodes.js';
import { notFound } from '../messages/failures.js';
import { resolveAsync } from './async.js';
import { noteRead } from './records.js';
import { resolve } from './resolve.js';
import { assertOpen, type ScopeState } from './state.js';

export function has(scope: ScopeState, id: Id): boolean {
  const { graph } = scope.app;
  const host = scope.host ?? graph.host;
  return graph.root.suppliers.has(id) || graph.hostExports.has(id) || (host?.has(id) ?? false);
}

export function get(scope: ScopeState, id: Id, node: Node = find(scope, id)): unknown {
  noteRead(node, scope);
  return resolve(node, scope);
}

export async function getAsync(scope: ScopeState, id: Id): Promise<unknown> {
  const { service } = await resolveAsync(find(scope, id), scope);
  return service;
}

function find(scope: ScopeState, id: Id): Node {
  assertOpen(scope, id);
  const { graph } = scope.app;
  const supplier = graph.root.suppliers.get(id);
  if (supplier) return supplier;
  if (!has(scope, id)) throw notFound(graph, id);
  return hostNode(graph, id);
}

// `has`, `get` and `getAsync`, which the app and its scopes share.
import type { Id } from '@interbubble/contracts';
import { disposed, notFound } from '../messages/failures.js';
import type { Node } from '../model/nodes.js';
import { resolveAsync } from './async.js';
import { noteRead } from './instances.js';
import { resolve } from './resolve.js';
import { assertOpen, isRoot, type ScopeState } from './state.js';

export function has(scope: ScopeState, id: Id): boolean {
  const { graph, beyond } = scope.app;
  return graph.root.suppliers.has(id) || (beyond?.has(scope, id) ?? false);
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
  return scope.app.beyond!.nodeOf(id);
}

/** A module may read what is built until disposal ends, so that its disposers can do their work. */
export function readForModule(node: Node, scope: ScopeState): unknown {
  if (scope.disposed && !isRoot(scope)) throw disposed('scope', node.id);
  if (scope.app.root.disposed) throw disposed('app', node.id);
  noteRead(node, scope);
  return resolve(node, scope);
}

// Stops and disposes each service before all that it was seen to use.
import { isRoot, type AppState, type Instance, type ScopeState } from '../../kernel/state.js';
import { append } from '../../model/modules.js';
import { NONE, type Node } from '../../model/nodes.js';
import { Evidence, usedFirst, usesIn, usesWithin, type Use } from './evidence.js';
import type { Used } from './holders.js';

export function withObservedOrder(app: AppState): void {
  app.order = { ofRecords, ofHooks: (nodes) => ofHooks(app, nodes) };
}

function ofRecords(built: Instance[], scope: ScopeState): Instance[] {
  const needsSorting = isRoot(scope) || scope.isTangled || scope.app.surroundings;
  return needsSorting ? usedFirst(built, usesWithin(scope)) : built;
}

/** `nodes` are in the order of building, which decides where declarations do not. */
function ofHooks(app: AppState, nodes: readonly Node[]): Node[] {
  // No declaration shows which of a container's entries use each other, so each may use any earlier one.
  const assumed = new Map<Used, Use[]>();
  const latestEntries = new Map<Node, Node>();
  for (const node of nodes) {
    if (node.kind !== 'entry') continue;
    const container = node.deps[0]!;
    const earlier = latestEntries.get(container);
    if (earlier) append(assumed, node, { used: earlier, evidence: Evidence.held });
    append(assumed, container, { used: node, evidence: Evidence.possible });
    latestEntries.set(container, node);
  }
  const usesOf = usesIn(app.root);
  return usedFirst(nodes, (user) => [...usesOf(user), ...(assumed.get(user) ?? NONE)]);
}

// Lists of contributions, and of containers' items.
import { retryWhileBlocked } from '../../kernel/async.js';
import { resolve } from '../../kernel/resolve.js';
import { assertOpen, type AppState, type ScopeState } from '../../kernel/state.js';
import type { AddedItemsNode, ListNode } from '../../model/nodes.js';
import { joinLists, JUNCTIONS, without } from './junctions.js';
import { rankedItems } from './ranking.js';

export function withLists(app: AppState): void {
  app.makers.list = app.makers.addedItems = buildList;
  app.startSteps.push({ isLate: true, run: () => joinAll(app) });
}

function buildList(node: ListNode | AddedItemsNode, scope: ScopeState): unknown[] {
  const items = rankedItems(node.id, node.deps, scope).map(({ item }) => item);
  if (node.kind === 'list' || !node.without) return items;
  return without(items, resolve(node.without, scope) as unknown[]);
}

async function joinAll(app: AppState): Promise<void> {
  for (const module of JUNCTIONS.of(app).keys()) {
    await retryWhileBlocked(app.root, undefined, () => {
      assertOpen(app.root);
      joinLists(app, module);
    });
  }
}

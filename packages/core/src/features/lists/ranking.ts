// A list's items with their priorities, by which the lists of several apps are merged.
import type { Id } from '@interbubble/contracts';
import { asItems } from '@interbubble/contracts/internal';
import { resolve } from '../../kernel/resolve.js';
import { scopeOfOrigin, ScopeState } from '../../kernel/state.js';
import type { Node } from '../../model/nodes.js';
import { priorityOf } from '../../passes/lists.js';

export interface Ranked {
  readonly item: unknown;
  readonly priority: number;
}

/** Ties keep their order. */
export function byPriority(items: Ranked[]): Ranked[] {
  return items.sort((one, other) => other.priority - one.priority);
}

export function rankedItems(id: Id, sources: readonly Node[], scope: ScopeState): Ranked[] {
  return byPriority(sources.flatMap((source) => itemsOf(id, source, scope)));
}

function itemsOf(id: Id, source: Node, scope: ScopeState): Ranked[] {
  if (source.kind === 'inherited') return itemsOf(id, source.origin, scopeOfOrigin(source, scope));
  if (source.kind === 'list') return rankedItems(id, source.deps, scope);
  const service = resolve(source, scope);
  const items = source.kind === 'contribute' ? [service] : asItems(id, service);
  return items.map((item) => ({ item, priority: priorityOf(source) }));
}

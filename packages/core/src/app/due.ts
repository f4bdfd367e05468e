// What a scope's disposal has to do, and in which order.
import { usedFirst, usesWithin } from './order.js';
import type { Instance } from './records.js';
import { isRoot, rememberScope, type ScopeState } from './state.js';

export function markDue(record: Instance): void {
  if (record.isDue) return;
  record.isDue = true;
  const { scope } = record;
  scope.due ??= [];
  scope.due.push(record);
  rememberScope(scope);
}

/** The reverse of the order of building, corrected for what is used later or through `current`. */
export function usersFirst(records: readonly Instance[], scope: ScopeState): readonly Instance[] {
  if (records.length === 1) return records;
  const built = records.toSorted((one, other) => one.order - other.order);
  const needsSorting = isRoot(scope) || scope.isTangled || scope.app.storage;
  return (needsSorting ? usedFirst(built, usesWithin(scope)) : built).reverse();
}

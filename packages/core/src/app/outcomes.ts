// Notes which of a scope's services are to commit or roll back.
import { IS_LAZY } from '@interbubble/contracts/internal';
import { isFactory, type EntryNode, type Node, type Outcomes } from '../graph/nodes.js';
import { hasMethod } from '../graph/shapes.js';
import { takeOn } from './disposal.js';
import type { Instance } from './records.js';
import { rememberScope, type ScopeState } from './state.js';

/** A lazy service is built before its record has it, so `service` is a function. */
export function enlist(
  record: Instance,
  { commit, rollback }: Outcomes,
  service: () => unknown = () => record.service,
): void {
  const { scope } = record;
  record.outcome = { commit, rollback, service };
  scope.uncommitted ??= [];
  scope.uncommitted.push(record);
  takeOn(record);
}

export function isLazy(node: Node): boolean {
  return isFactory(node) && IS_LAZY in node.create;
}

/** For a record that has just been kept. */
export function enlistKept(record: Instance): void {
  const { node, scope } = record;
  if (isLazy(node) || (node.kind === 'entry' && !claim(node, scope))) return;
  enlist(record, node.outcomes!);
}

/** A container may build an export for another of its entries, and then the app is never asked for it. */
export function enlistEntry(record: Instance, entry: EntryNode): void {
  const { scope, service } = record;
  if (!claim(entry, scope)) return;
  if (!entry.async || !hasMethod(service, 'then')) return enlist(record, entry.outcomes!);

  const forget = (): unknown => scope.awaited!.delete(build);
  const done = Promise.resolve(service).then((ready) => {
    forget();
    enlist(record, entry.outcomes!, () => ready);
  }, forget);
  const build = { node: entry, done };
  (scope.awaited ??= new Set()).add(build);
  rememberScope(scope);
}

/** True the first time for each entry, whether its container or the app has kept it. */
function claim(entry: EntryNode, scope: ScopeState): boolean {
  scope.claimed ??= new Set();
  if (scope.claimed.has(entry)) return false;
  scope.claimed.add(entry);
  return true;
}

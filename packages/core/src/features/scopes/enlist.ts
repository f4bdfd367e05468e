// Notes which of a unit's services are to commit or roll back.
import { takeOn } from '../../kernel/disposal.js';
import { Slot } from '../../kernel/slots.js';
import { rememberScope, type Instance, type ScopeState } from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import { isLazy, type EntryNode, type Node, type Outcomes } from '../../model/nodes.js';
import { hasMethod } from '../../model/values.js';
import { keepOpenFor } from './ending.js';
import type { Unit } from './unit.js';

/** The containers' entries that a unit has enlisted. */
const CLAIMED = /* @__PURE__ */ new Slot(() => new Set<Node>());

export function enlist(
  record: Instance,
  outcomes: Outcomes,
  service: () => unknown = () => record.service,
): void {
  const unit = (record.scope as Unit).whole;
  const { commit, rollback, afterCommit } = outcomes;
  if (rollback) record.undo = () => rollback(service(), unit.outcome.failure?.error);
  (unit.uncommitted ??= new Map()).set(record, { commit, rollback, service });
  if (afterCommit)
    (unit.onSaved ??= []).push((outermost) => follow(outermost, () => afterCommit(service())));
  takeOn(record);
  (record.scope as Unit).admit?.(record, outcomes);
}

/** The work is saved, so a failure of `hook` is only reported. */
function follow(unit: Unit, hook: () => unknown): void {
  const running = new Promise((done) => done(within(unit, hook)));
  keepOpenFor(unit, running.catch(unit.app.reportError));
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

export function isEnlisted(entry: EntryNode, scope: ScopeState): boolean {
  return CLAIMED.peek(scope)?.has(entry) ?? false;
}

/** True the first time for each entry, whether its container or the app has kept it. */
function claim(entry: EntryNode, scope: ScopeState): boolean {
  const claimed = CLAIMED.of(scope);
  if (claimed.has(entry)) return false;
  claimed.add(entry);
  return true;
}

// Begins a unit's transactions, or savepoints in those of its caller, and enlists them.
import { disposerOf, type Failure } from '@interbubble/contracts/internal';
import { resolveAsync } from '../../kernel/async.js';
import { allKeptIn, keptIn, remember, setAside } from '../../kernel/instances.js';
import { Slot } from '../../kernel/slots.js';
import type { AppState, Instance, ScopeState } from '../../kernel/state.js';
import { addTask } from '../../kernel/tasks.js';
import { within } from '../../kernel/within.js';
import { answeredAsFailed, hasNoSavepoints } from '../../messages/transactions.js';
import { NONE, type Create, type FactoryNode, type Node } from '../../model/nodes.js';
import { enlist } from '../scopes/enlist.js';
import { partOf, type Unit } from '../scopes/unit.js';
import { NestedUnit } from './nested-unit.js';
import { Transaction, type Begin } from './transaction.js';

/** A unit's transactions, by their records. */
const BEGUN = /* @__PURE__ */ new Slot(() => new Map<Instance, Transaction>());

export function openIn(scope: ScopeState): Transaction[] {
  return [...(BEGUN.peek(scope)?.values() ?? NONE)].filter(({ isOpen }) => isOpen);
}

/** The factory of a `transaction`. It is called while its record is being built. */
export function factoryOf(node: FactoryNode, app: AppState): Create {
  const { create } = node;
  return (...services) => {
    const record = app.building!;
    const { whole } = record.scope as Unit;
    if (whole instanceof NestedUnit) return beginSavepoint(record, partOf(whole.caller, app));
    return begin(record, create(...services) as Begin).opening;
  };
}

function begin(record: Instance, how: Begin): Transaction {
  const unit = (record.scope as Unit).whole;
  const transaction = new Transaction(record.node, how, {
    finished: () => recordsFor(record).forEach(setAside),
    broken: (error) => unit.outcome.fail(error),
  });
  // The library made it, and ends it.
  transaction.opening.then(
    (service) => disposerOf(service) && unit.app.borrowed.add(service as object),
    () => {},
  );
  BEGUN.of(unit).set(record, transaction);
  return transaction;
}

/** For the record of a transaction, once it is kept. */
export function enlistTransaction(record: Instance): void {
  const unit = (record.scope as Unit).whole;
  const transaction = BEGUN.of(unit).get(record)!;
  const nested = unit instanceof NestedUnit ? unit : undefined;
  if (!transaction.isOpen) {
    // It has ended before anyone could get it, and that has failed the unit.
    setAside(record);
    throw unit.outcome.failure!.error;
  }
  enlist(record, {
    async commit() {
      await transaction.commit();
      if (nested) nested.hasReleased = true;
    },
    rollback: (_service, error) =>
      transaction.rollBack(error).catch((failure: unknown) => {
        // The savepoint's writes may still be there.
        nested?.caller.outcome.fail(failure);
        throw failure;
      }),
  });
}

/** The kept records that give a transaction: its own, and those of its aliases and extensions. */
function recordsFor({ node, scope }: Instance): Instance[] {
  const gives = (other: Node): boolean =>
    other === node ||
    ((other.kind === 'alias' || other.kind === 'extended') && gives(other.deps[0]!));
  const kept = allKeptIn(scope);
  const nodes = kept.map((one) => one.node).filter(gives);
  const layers = new Set(
    nodes.flatMap((one) => (one.kind === 'extended' ? [one, ...one.deps] : [one])),
  );
  return kept.filter((one) => layers.has(one.node));
}

async function beginSavepoint(record: Instance, caller: Unit): Promise<unknown> {
  const { node } = record;
  const { nested } = node.outcomes!.transaction!;
  if (!nested) throw hasNoSavepoints(node);

  let outer: Instance | undefined;
  // The caller may commit meanwhile, and then begins another.
  while (!outer) {
    await within(caller, () => resolveAsync(node, caller));
    await letQueriesLeave();
    outer = keptIn(caller, node);
  }
  const transaction = BEGUN.of(caller.whole).get(outer)!;
  const savepoint = begin(record, (use) => nested(transaction.original, use));
  lend(outer, transaction, savepoint);
  return savepoint.opening;
}

/** A query that the caller has just made is sent some promise steps later, and must come before the savepoint. */
function letQueriesLeave(): Promise<void> {
  const { setImmediate: soon = setTimeout } = globalThis as {
    setImmediate?: (code: () => void) => unknown;
  };
  return new Promise((done) => soon(() => done()));
}

/** While the savepoint is open, the caller's transaction counts as being built, so that `getAsync` waits. */
function lend(outer: Instance, transaction: Transaction, savepoint: Transaction): void {
  const records = recordsFor(outer);
  records.forEach(setAside);
  transaction.savepoint = savepoint;
  const returned = savepoint.ending.then(() => {
    transaction.savepoint = undefined;
    if (transaction.isOpen) records.forEach(remember);
  });
  void addTask(outer.scope, outer.node, { retries: true }, () => returned);
}

/** Fails a unit that has transactions, and gives their connections back before anything else ends. */
export function giveBack(unit: Unit, failure: Failure | undefined): Promise<void> | undefined {
  const open = openIn(unit);
  if (open.length === 0) return undefined;
  unit.outcome.fail(failure ? failure.error : answeredAsFailed());
  const { error } = unit.outcome.failure!;
  return Promise.all(open.map((one) => one.rollBack(error).catch(unit.app.reportError))).then(
    () => {},
  );
}

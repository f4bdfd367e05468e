import type { Id, Token } from './contract.js';
import type {
  Dependency,
  ResourceDefinition,
  TransactionOptions,
  UseTransaction,
} from './definition.js';
import type { Callback, ServiceOf } from './inference.js';
import type { Defined, Scoped } from './wiring/facts.js';

/**
 * A scoped service from a library's callback form of a transaction. It begins when it is first needed, and
 * commits or rolls back with its unit of work.
 * @example transaction(Tx, [Db], (db, use) => db.transaction(use), { nested: (tx, use) => tx.transaction(use) })
 */
export function transaction<I extends Id, const D extends readonly Dependency[]>(
  id: I,
  deps: D,
  begin: NoInfer<Callback<[...D, Token<UseTransaction<ServiceOf<I>>>], PromiseLike<unknown>>>,
  options?: NoInfer<TransactionOptions<ServiceOf<I>>>,
): Defined<ResourceDefinition, I, D[number], Scoped> {
  const open = begin as (...services: unknown[]) => unknown;
  // `use` comes apart from the services, so that a macro can add to those.
  const create =
    (...services: unknown[]) =>
    (use: unknown): unknown =>
      open(...services, use);
  return {
    kind: 'resource',
    id,
    deps,
    // What is no function is kept, so that `compose` can name it.
    create: typeof begin === 'function' ? create : begin,
    lifetime: 'scoped',
    transaction: options ?? {},
  } as never;
}

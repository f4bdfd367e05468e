// Turns a library's callback form of a transaction into one that is begun now and ended later.
import type { UseTransaction } from '@interbubble/contracts';
import type { Failure } from '@interbubble/contracts/internal';
import {
  endedEarly,
  notSaved,
  savepointOpen,
  transactionFinished,
  usedAgain,
} from '../../messages/transactions.js';
import type { Node } from '../../model/nodes.js';
import { guarded } from './guard.js';

export type Begin = (use: UseTransaction<unknown>) => unknown;

/** What a transaction tells the unit that it belongs to. */
export interface TransactionOwner {
  /** It is over, and must not be handed out again. */
  finished(): void;
  /** The library has ended it, or has tried to repeat it, by itself. */
  broken(error: unknown): void;
}

export class Transaction {
  /** Gives what stands in for the library's object. */
  readonly opening: Promise<unknown>;
  /** The savepoint that is open in it. */
  savepoint: Transaction | undefined;
  /** The library's own object. */
  original: unknown;
  /** Resolves once the library's promise has settled, to its failure if it has one. */
  readonly ending: Promise<Failure | undefined>;
  #stage: 'opening' | 'open' | 'finished' = 'opening';
  #leave: { succeed(): void; fail(error: unknown): void } | undefined;
  #repeated: Failure | undefined;

  constructor(
    private readonly node: Node,
    begin: Begin,
    private readonly owner: TransactionOwner,
  ) {
    let opened!: (standIn: unknown) => void;
    let refused!: (error: unknown) => void;
    this.opening = new Promise((resolve, reject) => ([opened, refused] = [resolve, reject]));
    const use: UseTransaction<unknown> = (original) => {
      if (this.#stage !== 'opening') return this.#refuseRepeat();
      this.#stage = 'open';
      this.original = original;
      opened(guarded(original, () => this.#assertUsable()));
      const using = new Promise<void>((succeed, fail) => (this.#leave = { succeed, fail }));
      // A callback that does not await it must not end the process.
      using.catch(() => {});
      return using;
    };
    const settled = (failure: Failure | undefined): Failure | undefined => {
      if (this.#stage === 'finished') return failure;
      const error = failure ? failure.error : endedEarly(node);
      if (this.#stage === 'open') this.#break(error);
      this.#stage = 'finished';
      refused(error);
      return { error };
    };
    this.ending = new Promise((done) => done(begin(use))).then(
      () => settled(undefined),
      (error: unknown) => settled({ error }),
    );
  }

  get isOpen(): boolean {
    return this.#stage === 'open';
  }

  async commit(): Promise<void> {
    while (this.savepoint) await this.savepoint.ending;
    this.#finish()?.succeed();
    const failure = await this.ending;
    const lost = this.#repeated ?? failure;
    if (lost) throw lost.error;
  }

  /** It rejects only if the library fails in another way than it was told to. */
  async rollBack(error: unknown = notSaved(this.node)): Promise<void> {
    const leave = this.#finish();
    if (this.savepoint) {
      this.savepoint.owner.broken(error);
      await this.savepoint.rollBack(error).catch(() => {});
    }
    leave?.fail(error);
    const failure = await this.ending;
    if (leave && failure && !this.#repeated && !isCausedBy(failure.error, error))
      throw failure.error;
  }

  /** Gives the way to settle the promise of `use`, the first time. */
  #finish(): { succeed(): void; fail(error: unknown): void } | undefined {
    if (this.#stage !== 'open') return undefined;
    this.#stage = 'finished';
    this.owner.finished();
    return this.#leave;
  }

  #break(error: unknown): void {
    this.#finish()?.fail(error);
    this.savepoint?.owner.broken(error);
    this.owner.broken(error);
  }

  /** The work cannot be run again from here, and an empty transaction would pass for it. */
  #refuseRepeat(): Promise<void> {
    const { error } = (this.#repeated ??= { error: usedAgain(this.node) });
    this.#break(error);
    return Promise.reject(error);
  }

  #assertUsable(): void {
    if (this.#stage === 'finished') throw transactionFinished(this.node);
    if (this.savepoint) throw savepointOpen(this.node);
  }
}

function isCausedBy(error: unknown, cause: unknown): boolean {
  return error === cause || (error as Error | undefined)?.cause === cause;
}

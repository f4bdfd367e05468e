// The one rule that makes a request's answer agree with its outcome, on Node's servers and for Fetch.
// A server's code only tells what it saw: an error, something else answering, the answer's start and its end.
import type { Failure } from '@interbubble/core/internal';
import { takenOver } from './messages.js';

/** One app's stake in a request's outcome. A request may pass through several apps. */
export interface Stake {
  /** Whether its work can fail after the handler has succeeded, as by a commit. */
  readonly commits: boolean;
  hasUncommitted(): boolean;
  /** What the app's own test says of the response, if it has one. */
  succeeded(): boolean | undefined;
  /** The result is `undefined` if there is nothing to wait for. */
  commit(): Promise<void> | undefined;
  /** Rolls its transactions back, so that what sends the answer finds their connections in the pool. */
  giveBack(failure: Failure | undefined): Promise<void> | undefined;
  /** For a failure that comes too late for the framework's error handling. */
  report(error: unknown): void;
}

/** For an answer that tells of failures in its body, whatever its status, as GraphQL's does. */
export interface Reviewer {
  failureIn(body: unknown): Failure | undefined;
  /** The body without the results of the work, or `undefined` if it cannot be read. */
  redact(body: unknown): unknown;
}

/** Where a method gives a promise, the answer waits for it, and must not be sent if it rejects. */
export class Verdict {
  failure: Failure | undefined;
  reviewer: Reviewer | undefined;
  /** Set while the answer waits for the commits. */
  committing: Promise<void> | undefined;
  /** The answer that is under way takes the place of one that was refused. */
  hasRefused = false;
  /** True while an error handler is being called, which may give its answer any status. */
  isHandlingError = false;
  /** The status that the response had when it began. */
  #status: number | undefined;
  /** The stakes whose work the answer calls a success. */
  #winners: Stake[] = [];
  #isTakenOver = false;
  #isDoomed = false;
  #isRedacted = false;

  constructor(private readonly stakes: readonly Stake[]) {}

  get isDecided(): boolean {
    return this.#status !== undefined;
  }

  get hasUncommitted(): boolean {
    return this.stakes.some((stake) => stake.hasUncommitted());
  }

  fail(error: unknown): void {
    this.failure ??= { error };
  }

  /** The handler's work is half done, so no test of the response can make it a success. */
  takeOver(error: unknown = takenOver()): void {
    this.fail(error);
    this.#isTakenOver = true;
  }

  /** As `takeOver`, where the handler does not know, and may yet answer with a success. */
  doom(error: unknown): void {
    this.takeOver(error);
    this.#isDoomed = true;
  }

  /** The body to send in place of this one. */
  review(body: unknown, status: number): unknown {
    if (!this.reviewer || this.isDecided || !this.hasUncommitted) return body;
    this.failure ??= this.reviewer.failureIn(body);
    if (!this.#losesWork(status)) return body;
    const redacted = this.reviewer.redact(body);
    this.#isRedacted = redacted !== undefined;
    return redacted ?? body;
  }

  /** An answer is about to begin. What has been built so far commits, if that answer is a success. */
  decide(status: number): Promise<void> | undefined {
    if (this.isDecided) return this.committing;
    this.#status = status;
    return this.#await(() => {
      if (this.#isUntrue(status)) throw this.failure!.error;
      this.#winners = this.stakes.filter((stake) => this.#hasSucceeded(stake, status));
      const commits = commitInTurn([...this.#winners]);
      // A handler that something has answered for may be in a query, which a rollback would wait for.
      if (this.#isTakenOver || this.#winners.length === this.stakes.length) return commits;
      const losers = this.stakes.filter((stake) => !this.#winners.includes(stake));
      return commits ? commits.then(() => this.#giveBack(losers)) : this.#giveBack(losers);
    });
  }

  /** A scope that opens after the answer has begun shares its outcome. */
  admit(stake: Stake): void {
    if (!this.#hasSucceeded(stake, this.#status!)) return;
    this.#winners.push(stake);
    // It has built nothing yet. If its values fail, so does whatever it goes on to build.
    stake.commit()?.catch(() => {});
  }

  /** A streamed answer is about to end. What it has built commits first. */
  finish(): Promise<void> | undefined {
    const late = this.#winners.splice(0).filter((stake) => stake.hasUncommitted());
    if (late.length === 0) return undefined;
    const { failure } = this;
    if (failure) return this.#await(() => Promise.reject(failure.error));
    return this.#await(() => commitInTurn([...late]))?.catch((error: unknown) => {
      late[0]!.report(error);
      throw error;
    });
  }

  #await(commit: () => Promise<void> | undefined): Promise<void> | undefined {
    let commits: Promise<void> | undefined;
    try {
      commits = commit();
    } catch (error) {
      commits = Promise.reject(error);
    }
    return (this.committing = commits?.then(
      () => (this.committing = undefined),
      async (error: unknown) => {
        this.#winners = [];
        const givingBack = !this.#isTakenOver && this.#giveBack(this.stakes, { error });
        if (givingBack) await givingBack;
        this.committing = undefined;
        this.hasRefused = true;
        this.takeOver(error);
        throw error;
      },
    ));
  }

  #giveBack(
    stakes: readonly Stake[],
    failure: Failure | undefined = this.failure,
  ): Promise<void> | undefined {
    const running = stakes.flatMap((stake) => stake.giveBack(failure) ?? []);
    return running.length > 0 ? Promise.all(running).then(() => {}) : undefined;
  }

  /** Whether the answer would call lost work a success. */
  #isUntrue(status: number): boolean {
    const isLateSuccess = this.#isDoomed && !this.isHandlingError;
    const hidesFailure = isLateSuccess || (this.reviewer && !this.#isRedacted);
    return !!hidesFailure && !!this.failure && status < 400 && this.#losesWork(status);
  }

  #losesWork(status: number): boolean {
    return this.stakes.some(
      (stake) => stake.hasUncommitted() && !this.#hasSucceeded(stake, status),
    );
  }

  #hasSucceeded(stake: Stake, status: number): boolean {
    if (!stake.commits || this.#isTakenOver) return false;
    return stake.succeeded() ?? (status < 400 && !this.failure);
  }
}

/** A later stake may use an earlier one, and so commits first. */
function commitInTurn(stakes: Stake[]): Promise<void> | undefined {
  for (let stake = stakes.pop(); stake; stake = stakes.pop()) {
    const running = stake.commit();
    if (running) return running.then(() => commitInTurn(stakes));
  }
  return undefined;
}

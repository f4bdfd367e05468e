// Decides, as a response begins, whether its request has succeeded, and commits if it has.
import type { Failure } from '@interbubble/core/internal';
import { takenOver } from '../messages.js';
import type { Party } from './party.js';

/** For an answer that tells of failures in its body, whatever its status, as GraphQL's does. */
export interface Reviewer {
  failureIn(body: unknown): Failure | undefined;
  /** The body without the results of the work, or `undefined` if it cannot be read. */
  redact(body: unknown): unknown;
}

export class Verdict {
  failure: Failure | undefined;
  reviewer: Reviewer | undefined;
  /** Set while the answer waits for the commits. */
  committing: Promise<void> | undefined;
  /** The answer that is under way takes the place of one whose commit failed. */
  hasRefused = false;
  /** The status that the response had when it began. */
  #status: number | undefined;
  #mayCommit = true;
  #isRedacted = false;

  constructor(private readonly parties: readonly Party[]) {}

  get isDecided(): boolean {
    return this.#status !== undefined;
  }

  get hasUncommitted(): boolean {
    return this.parties.some((party) => party.hasUncommitted());
  }

  fail(error: unknown): void {
    this.failure ??= { error };
  }

  /** The handler's work is half done, so no test of the response can make it a success. */
  takeOver(error: unknown = takenOver()): void {
    this.fail(error);
    this.#mayCommit = false;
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

  /** The result is `undefined` if the answer need not wait, and rejects if it must not be sent. */
  decide(status: number): Promise<void> | undefined {
    if (this.isDecided) return this.committing;
    this.#status = status;
    const commits = this.#begin(status);
    if (!commits) return undefined;
    return (this.committing = commits.then(
      () => (this.committing = undefined),
      (error: unknown) => {
        this.committing = undefined;
        this.hasRefused = true;
        this.takeOver(error);
        throw error;
      },
    ));
  }

  /** A scope that opens after the commit shares the outcome of its request. */
  admit(party: Party): void {
    if (this.#hasSucceeded(party, this.#status!)) party.commit()?.catch(() => {});
  }

  #begin(status: number): Promise<void> | undefined {
    try {
      if (
        this.reviewer &&
        !this.#isRedacted &&
        this.failure &&
        status < 400 &&
        this.#losesWork(status)
      )
        throw this.failure.error;
      return commitInTurn(this.parties.filter((party) => this.#hasSucceeded(party, status)));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #losesWork(status: number): boolean {
    return this.parties.some(
      (party) => party.hasUncommitted() && !this.#hasSucceeded(party, status),
    );
  }

  #hasSucceeded(party: Party, status: number): boolean {
    if (!party.commits || !this.#mayCommit) return false;
    return party.succeeded() ?? (status < 400 && !this.failure);
  }
}

/** A later party may use an earlier one, and so commits first. */
function commitInTurn(parties: Party[]): Promise<void> | undefined {
  for (let party = parties.pop(); party; party = parties.pop()) {
    const running = party.commit();
    if (running) return running.then(() => commitInTurn(parties));
  }
  return undefined;
}

import { isAbandonment, type Failure } from '@interbubble/contracts/internal';

/**
 * - `working`: nothing is decided, and to end now is to roll back.
 * - `committing`: a round of commits is under way.
 * - `succeeded`: all that was built has committed. What is built from now on commits at the end.
 * - `failed`: nothing commits any more. No state follows it.
 */
export type Stage = 'working' | 'committing' | 'succeeded' | 'failed';

/** Whether a unit's work has succeeded. Only these methods change that. */
export class Outcome {
  #stage: Stage = 'working';
  #failure: Failure | undefined = undefined;
  #hasSaved = false;

  get stage(): Stage {
    return this.#stage;
  }

  get failure(): Failure | undefined {
    return this.#failure;
  }

  /** Some service's `commit` has run, so the work must not be repeated. */
  get hasSaved(): boolean {
    return this.#hasSaved;
  }

  /** The first failure stands, except that a rollback must learn that the code may still be running. */
  fail(error: unknown): void {
    const known = this.#failure;
    if (!known || (isAbandonment(error) && !isAbandonment(known.error))) this.#failure = { error };
    this.#stage = 'failed';
  }

  /** A failure is final, also one that came during the commits. */
  advance(stage: 'committing' | 'succeeded'): void {
    if (this.#stage !== 'failed') this.#stage = stage;
  }

  noteSaved(): void {
    this.#hasSaved = true;
  }
}

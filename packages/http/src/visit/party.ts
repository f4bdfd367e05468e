import type { Failure } from '@interbubble/core/internal';

/** One app's part in a request. A request may pass through several. */
export interface Party {
  readonly abandonAfter: number | undefined;
  readonly usesCurrent: boolean;
  /** Some service of its app has `commit` or `rollback`. */
  readonly commits: boolean;
  /** Runs code so that `current` reaches this request. */
  enter<T>(code: () => T): T;
  /** Tells when the first handler has begun, and when the last has ended. */
  noteHandlers(areRunning: boolean): void;
  hasUncommitted(): boolean;
  /** What the app's own test says of the response, if it has one. */
  succeeded(): boolean | undefined;
  /** The result is `undefined` if there is nothing to wait for. */
  commit(): Promise<void> | undefined;
  /** The server has finished with the request. */
  end(failure: Failure | undefined): void;
}

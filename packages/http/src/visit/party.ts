import type { Failure } from '@interbubble/core/internal';
import type { Stake } from '../verdict.js';

/** One app's part in a request on one of Node's servers. */
export interface Party extends Stake {
  readonly abandonAfter: number | undefined;
  readonly usesCurrent: boolean;
  /** Runs code so that `current` reaches this request. */
  enter<T>(code: () => T): T;
  /** Tells when the first handler has begun, and when the last has ended. */
  noteHandlers(areRunning: boolean): void;
  /** The server has finished with the request. */
  end(failure: Failure | undefined): void;
}

import type { Id } from './contract.js';
import { NEEDS_NAME } from './needs-name.js';

/** Says what kind of fault an error or a problem is. A code never changes its meaning. */
export type ErrorCode =
  | 'INVALID_COMPOSITION'
  | 'INVALID_MODULE'
  | 'DUPLICATE_MODULE'
  | 'DUPLICATE_EXPORT'
  | 'MISSING_IMPORT'
  | 'MISSING_DEPENDENCY'
  | 'MISSING_EXPORT'
  | 'MISSING_TARGET'
  | 'CYCLE'
  | 'CAPTIVE_DEPENDENCY'
  | 'SCOPE_REQUIRED'
  | 'NOT_FOUND'
  | 'FACTORY_FAILED'
  | 'NOT_STARTED'
  | 'START_ABORTED'
  | 'DISPOSED'
  | 'DISPOSE_FAILED'
  | 'ABANDONED'
  | 'LIMIT_EXCEEDED';

/** One fault, and where it lies. */
export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly id?: Id;
  /** The name of the module at fault. */
  readonly module?: string;
  /** The ids from the one that was asked for to the one at fault. */
  readonly path?: readonly Id[];
}

/** Any error of Interbubble. Test its `code`, never `instanceof`: an app may hold two copies of Interbubble. */
export class InterbubbleError extends Error implements Problem {
  declare readonly code: ErrorCode;
  declare readonly id?: Id;
  declare readonly module?: string;
  declare readonly path?: readonly Id[];
  /** Every problem of an `INVALID_COMPOSITION`, however many the message shows. */
  declare readonly problems?: readonly Problem[];
  /** Every failure of a `DISPOSE_FAILED`, as it was thrown. */
  declare readonly errors?: readonly unknown[];

  constructor(
    code: ErrorCode,
    message: string,
    details?: Partial<
      Pick<InterbubbleError, 'id' | 'module' | 'path' | 'problems' | 'errors' | 'cause'>
    >,
  ) {
    super(message);
    Object.assign(this, { name: 'InterbubbleError', code }, details);
  }
}

/**
 * Recognises the errors of any installed copy of Interbubble.
 * @example if (isInterbubbleError(error) && error.code === 'NOT_STARTED') await app.start();
 */
export function isInterbubbleError(error: unknown): error is InterbubbleError {
  return (error as Error | undefined)?.name === 'InterbubbleError';
}

/** An id as messages show it: `"acme/mailer"`, `Symbol(cache)` or `class Mailer`. */
export function formatId(id: Id): string {
  if (typeof id === 'function' && NEEDS_NAME in id) return 'a token() that needs its name';
  if (typeof id === 'function') return `class ${id.name || '(anonymous)'}`;
  return typeof id === 'string' ? JSON.stringify(id) : String(id);
}

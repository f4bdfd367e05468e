import type { Id } from './contract.js';
import { formatId } from './error.js';
import { NEEDS_NAME } from './needs-name.js';

/** Whether a value can name a service. */
export function isId(value: unknown): value is Id {
  if (typeof value === 'string') return value !== '';
  return typeof value === 'symbol' || (typeof value === 'function' && !(NEEDS_NAME in value));
}

/** An id as plain text: a string as it is, and any other as `formatId` shows it. */
export function idAsText(id: Id): string {
  return typeof id === 'string' ? id : formatId(id);
}

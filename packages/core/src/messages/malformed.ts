// The words for malformed input. Each text follows the place that it speaks of.
import { formatId, type Id } from '@interbubble/contracts';

/** Suggests a name that differs only in case, in two letters, or in its `vendor/` prefix. */
export function didYouMean(wanted: Id, known: Iterable<Id>): string {
  if (typeof wanted !== 'string') return '';
  const a = wanted.toLowerCase();
  let best = Math.min(3, a.length / 2 + 0.5);
  let hint = '';
  for (const candidate of known) {
    if (typeof candidate !== 'string' || candidate === wanted) continue;
    const b = candidate.toLowerCase();
    const shorter = Math.min(a.length, b.length);
    let head = 0;
    let tail = 0;
    while (head < shorter && a[head] === b[head]) head++;
    while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
    const distance = b.endsWith(`/${a}`) ? 1 : Math.max(a.length, b.length) - head - tail;
    if (distance < best) {
      best = distance;
      hint = `Did you mean ${formatId(candidate)}? `;
    }
  }
  return hint;
}

function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return formatId(value as Id);
  return Array.isArray(value) ? 'an array' : 'then' in value ? 'a promise' : 'an object';
}

export const messageOf = (error: unknown): string => {
  const message = (error as Error | undefined)?.message ?? error;
  return typeof message === 'string' ? message : describe(message);
};

export const malformed = (value: unknown, expected: string): string =>
  ` is ${describe(value)}, but must be ${expected}.` +
  (value === undefined ? '\nIf it comes from another file, look for a circular import.' : '');

export const notAModule = (value: unknown): string =>
  malformed(value, 'a module') +
  (typeof value === 'function' ? '\nIf it makes one, call it; if it is a class, use new.' : '');

export const unknownKey = (key: string, keys: string[]): string =>
  ` has the unknown key ${formatId(key)}.\n` +
  (
    didYouMean(key, keys) || `Its keys are ${keys.filter((known) => known[0] !== '~').join(', ')}.`
  ).trim();

export const nestedInItself = (name: string): string =>
  ` nests ${formatId(name)} in itself.\nList modules side by side to let them import from each other.`;

export const localTaken = (local: Id, other: Id): string =>
  ` is named ${formatId(local)}, as the import ${formatId(other)} is.\nGive one another local name.`;

export const definedTwice = ' defines its id a second time.\nRemove or rename one.';

export const describesNoEntry =
  ' has lifetime or async, which describe an entry of a container.\nPut the lifetime on the definition, or use resource().';

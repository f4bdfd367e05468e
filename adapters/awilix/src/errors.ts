// Awilix's errors have no fields for what went wrong, only a message.
import { InterbubbleError } from '@interbubble/contracts';
import type { Key } from './internals.js';

function messageOf(error: unknown): string {
  const { name, message } = Object(error) as Error;
  return name === 'AwilixResolutionError' ? message : '';
}

/** Gives Awilix's report of a cycle the code `CYCLE`. */
export function translateCycle(error: unknown): unknown {
  const message = messageOf(error);
  const id =
    message && /^Could not resolve '(.*)'\. Cyclic dependencies detected\./s.exec(message)?.[1];
  return id ? new InterbubbleError('CYCLE', message, { id, cause: error }) : error;
}

/** Whether strict mode blames an entry that was being built before `key` was asked for. */
export function blamesOuterEntry(error: unknown, key: Key): boolean {
  const message = messageOf(error);
  const ancestor = /shorter lifetime than its ancestor: '(.*)'/.exec(message)?.[1];
  const path = /Resolution path: (.*)/.exec(message)?.[1]?.split(' -> ');
  return !!ancestor && !!path && path.indexOf(ancestor) < path.lastIndexOf(String(key));
}

// Why a request's work is rolled back, where no error of its own says so.
import { InterbubbleError } from '@interbubble/core';

export const ABANDON_AFTER = 10_000;

/** With no query, which may hold a secret. */
export const describeRoute = (method: string | undefined, url: string): string =>
  `${method} ${JSON.stringify(url.split('?')[0])}`;

export const abandoned = (what: string, reason: string, after: number): InterbubbleError =>
  new InterbubbleError(
    'ABANDONED',
    `The scope of ${what} was given up on after ${after} ms: ${reason}.\n` +
      'Make that code end when the request does, or raise the option abandonAfter.',
  );

export const cutShort = (): Error => new Error('The response was not sent to its end.');

export const takenOver = (): Error =>
  new Error('Something else answered while the handler was still running.');

export const leftUnseen = (what: string): InterbubbleError =>
  new InterbubbleError(
    'ABANDONED',
    `The client of ${what} left in the middle of a stream, and the code that wrote it may still be running.\n` +
      'Await that code in the handler, or give its promise to scope.hold().',
  );

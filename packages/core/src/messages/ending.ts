// What a shutdown says of the work that it could not wait for.
import type { InterbubbleError } from '@interbubble/contracts';
import { GRACE } from '@interbubble/contracts/internal';
import { MAX_SHOWN } from '../model/limits.js';
import type { Node } from '../model/nodes.js';
import { label } from './paths.js';
import { errorOf, prose } from './prose.js';

const ALLOW_MORE = prose(
  'To allow more time, pass one: dispose({ signal: AbortSignal.timeout(30_000) }).',
);

export const cutBySignal = (what: string, cause: unknown): Error =>
  new Error(`Its ${what} had not finished when the signal fired.`, { cause });

export const cutByDefault = (what: string): Error =>
  new Error(
    `Its ${what} had not finished after ${GRACE} ms, the limit with no signal. ${ALLOW_MORE}`,
  );

export const notWaitedFor = (what: string, nodes: readonly Node[]): string =>
  `Disposal went on without the ${what} of ${nodes.slice(0, MAX_SHOWN).map(label).join(', ')}, ` +
  `which had not finished after ${GRACE} ms, the limit with no signal.\n${ALLOW_MORE}`;

export const jobRefused = (): InterbubbleError =>
  errorOf(
    'DISPOSED',
    prose('The app is being disposed, and takes no more jobs.\nStop their source in a stop hook.'),
    { path: [] },
  );

export const jobCut = (): InterbubbleError =>
  errorOf(
    'DISPOSED',
    prose(
      'The scope was disposed before its work had finished, so the work has failed.\nWait for it before disposing, or give dispose() a signal that allows more time.',
    ),
    { path: [] },
  );

/** What a rollback is told when the app ends under its scope. `cause` is what had failed before, if anything. */
export const scopeAbandoned = (cause: unknown): InterbubbleError =>
  errorOf(
    'ABANDONED',
    prose(
      'The app was disposed while this scope was open, so its code may still be running.\nEnd the work first, or give dispose() a signal that allows more time.',
    ),
    cause === undefined ? {} : { cause },
  );

// Finds the end of a response that has gone out untouched, for a scope that is first used after that.
import type { Failure } from '@interbubble/core/internal';
import { cutShort } from '../messages.js';
import { whenClosed, type Bindings } from './platform.js';

const IS_CLOSED = Symbol.for('nodejs.webstream.isClosedPromise');

/** Node and Deno tell when a stream has ended that someone else reads. */
function whenStreamCloses(stream: ReadableStream): Promise<unknown> | undefined {
  return (stream as unknown as Record<symbol, { promise?: Promise<unknown> } | undefined>)[
    IS_CLOSED
  ]?.promise;
}

let canWatch: boolean | undefined;
export const canWatchStreams = (): boolean =>
  (canWatch ??= !!whenStreamCloses(new ReadableStream()));

const failureUnless = (isWhole: boolean): Failure | undefined =>
  isWhole ? undefined : { error: cutShort() };

/** The result is `undefined` where the platform does not tell. */
export function whenSent(
  request: Request,
  response: Response,
  bindings: Bindings | undefined,
  unread: { readonly after: number; error(): Error },
): Promise<Failure | undefined> | undefined {
  const closed = whenClosed(bindings?.outgoing);
  if (closed) return closed.then(failureUnless);
  const { body } = response;
  const read = body && whenStreamCloses(body);
  if (!read) return undefined;
  // Deno aborts the signal of a request that has succeeded too.
  const isWhole = (): Promise<boolean> | boolean =>
    bindings?.completed?.then(() => true) ?? !request.signal.aborted;
  return new Promise((ended) => {
    const timer = setTimeout(() => body.locked || ended({ error: unread.error() }), unread.after);
    void read
      .then(isWhole)
      .then(failureUnless, (error: unknown) => ({ error }))
      .then((failure) => (clearTimeout(timer), ended(failure)));
  });
}

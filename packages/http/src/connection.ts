import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

// A pipelined response that waits for its turn is never told that the connection is gone. So each
// connection knows its last waiting response, and each of those the one before it.
const LAST = Symbol('interbubble last waiting');
type Connection = Socket & { [LAST]?: Waiting };
interface Waiting {
  listener: (() => void) | undefined;
  before: Waiting | undefined;
}

export function isClosed(response: ServerResponse): boolean {
  // An HTTP/2 response has a stream of its own.
  const { stream } = response as { stream?: { destroyed: boolean } };
  return stream ? stream.destroyed : response.destroyed || !!response.req.socket?.destroyed;
}

/** Calls `listener` once the response has been sent, or can no longer be. It may call it twice. */
export function onClose(response: ServerResponse, listener: () => void): void {
  if (response.socket) return void response.on('close', listener);

  const connection: Connection = response.req.socket;
  if (!connection[LAST]) connection.once('close', closeWaiting);
  const waiting: Waiting = (connection[LAST] = { listener, before: connection[LAST] });
  response.on('close', () => {
    waiting.listener = waiting.before = undefined;
    listener();
  });
}

function closeWaiting(this: Connection): void {
  for (let waiting = this[LAST]; waiting; waiting = waiting.before) waiting.listener?.();
}

/** Calls `listener` when the server ends the response. No event tells that once the client has gone. */
export function onEnd(response: ServerResponse, listener: () => void): void {
  const { end } = response;
  response.end = function (this: ServerResponse, ...args: unknown[]) {
    queueMicrotask(listener);
    return end.apply(this, args as never);
  };
}

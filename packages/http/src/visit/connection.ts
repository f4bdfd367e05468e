import type { ServerResponse } from 'node:http';
import { Socket } from 'node:net';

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
  return stream
    ? stream.destroyed
    : response.destroyed ||
        !!response.req?.socket?.destroyed ||
        (response.writableEnded && isSimulated(response));
}

/** `headersSent` is true from `writeHead` on, which sends nothing yet. Node's own flag tells the two apart. */
export function hasBegun(response: ServerResponse): boolean {
  const { _headerSent: isFlushed = true } = response as { _headerSent?: boolean };
  return response.writableEnded || (response.headersSent && isFlushed);
}

export function isSimulated(response: ServerResponse): boolean {
  return !((response.socket ?? response.req?.socket) instanceof Socket) && !('stream' in response);
}

/** Whether some code listens for what a closed connection will never bring. */
export function isAwaitedInVain(response: ServerResponse): boolean {
  const { req: request } = response;
  const { 'content-length': length = '0', 'transfer-encoding': encoding } = request.headers;
  const hasBody = length !== '0' || encoding !== undefined || !request.complete;
  const isRead = ['data', 'readable', 'end'].some((event) => request.listenerCount(event) > 0);
  if (hasBody && isRead && !request.readableEnded) return true;
  // Compression keeps the listeners of `drain` to itself.
  const isCompressing = !response.writableEnded && response.hasHeader('content-encoding');
  return isCompressing || response.listenerCount('drain') > 0;
}

/** Calls `listener` once the response has been sent, or can no longer be. It may call it twice. */
export function onClose(response: ServerResponse, listener: () => void): void {
  // An adapter for a function platform has no real connection, and may emit nothing but `finish`.
  if (isSimulated(response)) return void response.on('finish', listener).on('close', listener);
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
    listener();
    return end.apply(this, args as never);
  };
}

// Reads the raw bytes of a Node request, and puts them back for its handler.
import type { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { readOnce, tooLarge, withStatus } from './body.js';

/** `native` is the framework's own request, on which a parser may have left the bytes. */
export function nodeBody(
  raw: IncomingMessage,
  native: unknown,
  limit: number,
): Promise<Uint8Array> {
  return readOnce(raw, limit, async () => {
    const kept = [native, raw]
      .map((one) => (one as { rawBody?: unknown }).rawBody)
      .find((one) => one !== undefined);
    if (kept instanceof Uint8Array) return kept;
    if (typeof kept === 'string') return Buffer.from(kept);
    if (hasNoBody(raw)) return Buffer.alloc(0);
    if (Number(raw.headers['content-length']) > limit) throw tooLarge(limit);
    if (raw.readableEnded || raw.readableFlowing)
      throw new Error(
        'The body has been read by a parser already.\nAdd this library before the body parser, or let that keep the bytes as "rawBody".',
      );
    return readAndPutBack(raw, limit);
  });
}

function hasNoBody({ headers, httpVersionMajor, socket }: IncomingMessage): boolean {
  const length = headers['content-length'];
  // HTTP/2, and a request that is injected, need not announce a body.
  const mustAnnounce = httpVersionMajor < 2 && socket instanceof Socket;
  return length === '0' || (mustAnnounce && length === undefined && !headers['transfer-encoding']);
}

function readAndPutBack(raw: IncomingMessage, limit: number): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  // `complete` means another thing in HTTP/2, and an injected request lacks it.
  const hasArrived = (): boolean =>
    (raw as { _readableState?: { ended: boolean } })._readableState?.ended ?? raw.complete;
  return new Promise((done, fail) => {
    const stop = (): unknown => raw.off('readable', take).off('close', cut).off('error', cut);
    function cut(): void {
      stop();
      fail(withStatus(400, 'The client left before its body had arrived.'));
    }
    function take(): void {
      // To read an empty stream that has ended would emit its `end`.
      while (size <= limit && (raw.readableLength > 0 || !hasArrived())) {
        const piece = raw.read() as Buffer | null;
        if (piece === null) break;
        pieces.push(piece);
        size += piece.length;
      }
      if (size <= limit && !hasArrived()) return;
      stop();
      // In this same tick, before the stream can end. The handler gets a copy, which the hook cannot change.
      if (size > 0) raw.unshift(Buffer.concat(pieces));
      if (size > limit) fail(tooLarge(limit));
      else done(Buffer.concat(pieces));
    }
    if (raw.destroyed) return cut();
    if (hasArrived()) take();
    else raw.on('readable', take).on('close', cut).on('error', cut);
  });
}

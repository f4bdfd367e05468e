// Follows a response's body to its end.
import type { Failure } from '@interbubble/core/internal';
import { cutShort } from '../messages.js';

type Reader = ReadableStreamDefaultReader<Uint8Array>;
type Step = Awaited<ReturnType<Reader['read']>>;

/** A ready body comes at once, and in few pieces unless it is large. */
const MAX_AHEAD = 4 * 2 ** 20;

/** A body, of which the first pieces may have been read already. */
export class Source {
  readonly #reader: Reader;
  readonly #isBytes: boolean;
  readonly #ahead: Promise<Step>[] = [];

  constructor(body: ReadableStream<Uint8Array>) {
    this.#isBytes = isByteStream(body);
    this.#reader = body.getReader();
  }

  read(): Promise<Step> {
    return this.#ahead.shift() ?? this.#reader.read();
  }

  cancel(reason: unknown): Promise<void> {
    return this.#reader.cancel(reason).catch(() => {});
  }

  /** The whole body, if it is there for the taking. Otherwise nothing of it is lost. */
  async takeIfReady(): Promise<Uint8Array | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<undefined>((done) => (timer = setTimeout(done, 0, undefined)));
    const pieces: Uint8Array[] = [];
    let size = 0;
    try {
      // A platform's own body is a stream of bytes, or one piece. A user's must not be drawn dry.
      while (pieces.length < 2 || (this.#isBytes && size < MAX_AHEAD)) {
        const next = this.#reader.read();
        this.#ahead.push(next);
        const step = await Promise.race([next.catch(() => undefined), late]);
        if (step?.done) return joined(pieces, size);
        if (!(step?.value instanceof Uint8Array)) return undefined;
        pieces.push(step.value);
        size += step.value.byteLength;
      }
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}

function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

export function joined(pieces: readonly Uint8Array[], size: number): Uint8Array {
  if (pieces.length === 1) return pieces[0]!;
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.byteLength;
  }
  return whole;
}

export interface BodyOwner {
  readonly abandonAfter: number;
  /** How many bytes the response announces. */
  readonly length: number | undefined;
  enter<T>(code: () => T): T;
  /** Somebody has asked for bytes. */
  begun(): void;
  /** The error for a body that nobody reads. */
  unread(): Error;
  /** Gives the source up, since nobody wants the rest. */
  cancel(reason: unknown): Promise<void>;
  /** The source is at its end. If the result rejects, the body is broken off. */
  finish(): Promise<void> | undefined;
  /** The body's end waits for the result. */
  ended(failure: Failure | undefined): Promise<void> | undefined;
}

/** The same bytes, read no sooner than they are asked for. */
export function followed(source: Source, owner: BodyOwner): ReadableStream<Uint8Array> {
  let sent = 0;
  let isOver = false;
  let giveUp: (error: Error) => void;
  const timer = setTimeout(() => giveUp(owner.unread()), owner.abandonAfter);
  // A test that never reads a body must not be kept alive by it.
  (timer as { unref?(): void }).unref?.();

  async function stop(error: unknown): Promise<void> {
    isOver = true;
    clearTimeout(timer);
    await owner.enter(() => owner.cancel(error));
    await owner.ended({ error });
  }

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    clearTimeout(timer);
    owner.begun();
    const read = (): Promise<Step> => owner.enter(() => source.read());
    const pieces: Uint8Array[] = [];
    let step: Step;
    try {
      // A client that knows the length has finished with the last byte, so that waits for the end.
      do {
        step = await read();
        if (step.done) break;
        pieces.push(step.value);
        sent += step.value.byteLength;
      } while (sent === owner.length);
      if (step.done && !isOver) await owner.finish();
    } catch (error) {
      if (!isOver) await owner.ended({ error });
      throw error;
    }
    if (isOver) return;
    if (step.done) await owner.ended(undefined);
    if (isOver) return;
    for (const piece of pieces) controller.enqueue(piece);
    if (step.done) controller.close();
  }

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        giveUp = (error) => (controller.error(error), void stop(error));
      },
      pull,
      cancel: () => stop(cutShort()),
    },
    { highWaterMark: 0 },
  );
}

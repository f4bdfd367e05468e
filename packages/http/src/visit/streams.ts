// The sources of a response, which may still be drained or cleaned up after it has closed.
import type { Readable } from 'node:stream';
import { override } from './overrides.js';

export class Sources {
  readonly #streams = new Set<Readable>();
  readonly #webStreams = new WeakSet<object>();
  /** The cancellations of web streams that have not settled. */
  #pending = 0;

  constructor(private readonly changed: () => void) {}

  get areAtWork(): boolean {
    return this.#pending > 0 || [...this.#streams].some(isAtWork);
  }

  follow(payload: object): void {
    const { pipe, once, getReader, body } = payload as Record<string, unknown>;
    if (typeof pipe === 'function') {
      if (typeof once !== 'function' || this.#streams.has(payload as Readable)) return;
      this.#streams.add(payload as Readable);
      (payload as Readable).once('close', this.changed);
    } else if (typeof getReader === 'function') {
      this.#followWebStream(payload as ReadableStream);
    } else if (body && isResponse(payload)) {
      this.follow(body);
    }
  }

  /** For an answer that will never be sent. */
  destroy(): void {
    for (const stream of this.#streams) stream.destroy?.();
  }

  /** A web stream has no events. Its cancellation settles when its source has cleaned up. */
  #followWebStream(stream: ReadableStream): void {
    if (this.#webStreams.has(stream) || !Object.isExtensible(stream)) return;
    this.#webStreams.add(stream);
    const getReader = stream.getReader.bind(stream) as (...args: unknown[]) => object;
    override(stream, {
      cancel: this.#counted(stream, 'cancel'),
      getReader: (...args: unknown[]) => {
        const reader = getReader(...args);
        override(reader, { cancel: this.#counted(reader, 'cancel') });
        return reader;
      },
    });
  }

  #counted(owner: object, name: string): (...args: unknown[]) => unknown {
    const method = (owner as Record<string, (...args: unknown[]) => unknown>)[name]!;
    return (...args) => {
      const result = method.apply(owner, args);
      this.#pending++;
      return Promise.resolve(result).finally(() => (this.#pending--, this.changed()));
    };
  }
}

export function isResponse(payload: unknown): payload is Response {
  return Object.prototype.toString.call(payload) === '[object Response]';
}

export function isStreamed(payload: unknown): payload is object {
  if (typeof payload !== 'object' || payload === null) return false;
  const { pipe, getReader, body } = payload as Record<string, unknown>;
  if (typeof pipe === 'function' || typeof getReader === 'function') return true;
  return body !== undefined && isResponse(payload);
}

/** A stream that is paused for a dead connection runs no code, and a transform only waits for its source. */
function isAtWork(stream: Readable): boolean {
  if (stream.closed !== false) return false;
  const isDrained = stream.readableFlowing === true && !stream.readableEnded;
  return stream.destroyed || (isDrained && !('_transform' in stream));
}

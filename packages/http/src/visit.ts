import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { isClosed, onClose, onEnd } from './connection.js';

export const ABANDON_AFTER = 10_000;

/** Tells when a request is over: its response has closed, and none of its code is running. */
export class Visit {
  #handlers = 0;
  /** Hooks and middleware. A dropped request waits for them only so long. */
  #hooks = 0;
  /** A hook or middleware that takes a callback may be at work, which cannot be seen from here. */
  #passingOn = true;
  #streams: Readable[] | undefined;
  #closed = false;
  #gaveUp = false;
  #timer: NodeJS.Timeout | undefined;
  #listeners: (() => void)[] | undefined;

  constructor(
    readonly response: ServerResponse,
    private readonly abandonAfter = ABANDON_AFTER,
  ) {}

  /** Calls `listener` once, and never at once. */
  whenOver(listener: () => void): void {
    if (this.#listeners) return void this.#listeners.push(listener);
    this.#listeners = [listener];
    const close = (): void => {
      this.#closed = true;
      // A stream is told of the close in the same turn.
      if (this.#streams) setImmediate(() => this.#consider());
      else this.#consider();
    };
    this.#closed = false;
    if (isClosed(this.response)) setImmediate(close);
    else onClose(this.response, close);
  }

  enterHandler(): void {
    this.#handlers++;
    this.#passingOn = false;
  }

  /** After a failure, an error handler is next. */
  leaveHandler(failed: boolean): void {
    this.#handlers--;
    this.#passingOn ||= failed;
    this.#consider();
  }

  /** Tells that the running handler may hand the request on, also after it has returned. */
  mayPassOn(): void {
    this.#passingOn = true;
  }

  /** Waits for a hook or middleware. Call the result when it has ended. */
  enterHook(): () => void {
    let hasEnded = false;
    this.#hooks++;
    return () => {
      if (hasEnded) return;
      hasEnded = true;
      this.#hooks--;
      // The next hook begins only after this one's promise has settled.
      if (this.#closed) setImmediate(() => this.#consider());
    };
  }

  /** Waits for the source of the response, if that is still drained or cleaned up after the close. */
  follow(stream: Readable): void {
    this.#streams ??= [];
    this.#streams.push(stream);
    stream.once('close', () => this.#consider());
  }

  /** Tells that the request's code is waiting for something that will never come. */
  stall(): void {
    this.#handlers = this.#hooks = -Infinity;
    this.#passingOn = false;
    this.#consider();
  }

  #consider(): void {
    if (!this.#closed || this.#handlers > 0 || !this.#listeners) return;
    const { writableEnded, headersSent } = this.response;
    const isWorking = this.#hooks > 0 || (this.#streams?.some(isAtWork) ?? false);
    const mayBeWorking = this.#passingOn && !writableEnded && !headersSent;
    if (this.#gaveUp || !(isWorking || mayBeWorking)) return this.#end();
    // Hooks that follow a whole response are waited for as a handler is.
    if (this.#timer || (writableEnded && this.#hooks > 0)) return;
    this.#timer = setTimeout(() => {
      this.#gaveUp = true;
      this.#consider();
    }, this.abandonAfter);
    onEnd(this.response, () => this.#consider());
  }

  #end(): void {
    const listeners = this.#listeners!;
    this.#listeners = undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const listener of listeners) listener();
  }
}

function isAtWork(stream: Readable): boolean {
  return (
    stream.closed === false &&
    (stream.destroyed || (stream.readableFlowing === true && !stream.readableEnded))
  );
}

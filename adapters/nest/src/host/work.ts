// Runs a handler in its unit. Outside a request, it commits before the handler's caller is answered.
import { finished, type Readable } from 'node:stream';
import { patch } from '@interbubble/contracts/adapter';
import { abandoned, cutShort, isThenable } from '@interbubble/http/internal';
import { concat, concatMap, defer, EMPTY, from, isObservable, Observable, of } from 'rxjs';
import { forNest } from './errors.js';
import type { Unit } from './unit.js';

/** Keeps the unit open while `call` runs, and leaves its outcome alone. */
export function runAsGuest(unit: Unit, call: () => unknown): unknown {
  const release = unit.keep();
  return settle(
    () => unit.enter(call),
    (result) => (release(), result),
    (error) => {
      release();
      throw error;
    },
  );
}

/** `isExcused` tells that the result stands in for the handler's own, and says nothing of its work. */
export function runWork(unit: Unit, call: () => unknown, isExcused?: () => boolean): unknown {
  const work = new Work(unit, isExcused);
  return settle(() => unit.enter(call), work.succeed, work.fail);
}

/** A query builder runs once for each call of `then`, so it is called once. */
function settle(
  call: () => unknown,
  succeed: (result: unknown) => unknown,
  fail: (error: unknown) => never,
): unknown {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    fail(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
}

class Work {
  readonly #release: () => void;
  readonly #done: Promise<void> | undefined;
  #leave: (() => void) | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly isExcused: (() => boolean) | undefined,
  ) {
    unit.meetExpectation();
    this.#release = unit.keep();
    if (unit.arrival) return;
    const leaveRunning = unit.nest.running.add(unit);
    this.#done = new Promise((done) => (this.#leave = () => (leaveRunning(), done())));
    unit.handlers.push(this.#done);
  }

  readonly fail = (thrown: unknown): never => {
    const error = forNest(thrown);
    this.unit.fail(error);
    this.#end();
    throw error;
  };

  readonly succeed = (result: unknown): unknown => {
    if (this.unit.arrival) return (this.#end(), result);
    if (isObservable(result) && !('next' in result)) return this.#follow(result);
    const handOver = (): unknown => {
      this.#stepDown();
      whenConsumed(result, this.unit, this.#release);
      return result;
    };
    return this.#commit()?.then(handOver, this.fail) ?? handOver();
  };

  /** Handlers may share a context. The first to have begun commits for all, once they have ended. */
  #commit(): Promise<void> | undefined {
    const { unit } = this;
    if (!unit.commits || unit.handlers[0] !== this.#done || this.isExcused?.()) return undefined;
    if (unit.handlers.length > 1 && unit.hasUncommitted())
      return Promise.all(unit.handlers.slice(1)).then(() => this.#commit());
    if (!unit.failure) return unit.commit();
    return unit.hasUncommitted() ? Promise.reject(unit.failure.error) : undefined;
  }

  /** It no longer has a say in the outcome. */
  #stepDown(): void {
    const index = this.unit.handlers.indexOf(this.#done!);
    if (index < 0) return;
    void this.unit.handlers.splice(index, 1);
    this.#leave!();
  }

  #end(): void {
    this.#stepDown();
    this.#release();
  }

  /** The first value is the answer, and what follows it is as a streamed response. */
  #follow(source: Observable<unknown>): Observable<unknown> {
    const { unit } = this;
    let isAnswered = false;
    const commitThen = (next: Observable<unknown>): Observable<unknown> => {
      if (isAnswered) return next;
      isAnswered = true;
      const committing = this.#commit();
      if (!committing) return (this.#stepDown(), next);
      return from(committing).pipe(concatMap(() => (this.#stepDown(), next)));
    };
    const committed = concat(
      source.pipe(concatMap((value) => commitThen(of(value)))),
      defer(() => commitThen(EMPTY)),
    );
    const timer = giveUpUnread(unit, () => this.#end());
    return new Observable((subscriber) => {
      clearTimeout(timer);
      let isOver = false;
      const subscription = unit.enter(() =>
        committed.subscribe({
          next: (value) => subscriber.next(value),
          complete: () => ((isOver = true), subscriber.complete()),
          error(thrown: unknown) {
            const error = forNest(thrown);
            unit.fail(error);
            subscriber.error(error);
          },
        }),
      );
      return () => {
        subscription.unsubscribe();
        if (!isOver && !isAnswered) unit.fail(cutShort());
        this.#end();
      };
    });
  }
}

function giveUpUnread(unit: Unit, release: () => void, isRead?: () => boolean): NodeJS.Timeout {
  return setTimeout(() => {
    if (isRead?.()) return;
    if (unit.scopes.areOpen)
      unit.fail(
        abandoned('a handler', 'nothing has read the stream that it returned', unit.abandonAfter),
      );
    release();
  }, unit.abandonAfter).unref();
}

/** Calls `release` at once, or when the stream or iterator that a handler has returned is at its end. */
function whenConsumed(result: unknown, unit: Unit, release: () => void): void {
  if (!(Symbol.asyncIterator in Object(result))) return release();
  const { next, pipe, getReader } = result as Record<string, unknown>;
  let isRead = (): boolean => true;
  const end = (error?: unknown): void => {
    clearTimeout(timer);
    if (error) unit.fail(error);
    release();
  };
  const timer = giveUpUnread(unit, release, () => isRead());

  if (typeof pipe === 'function' || typeof getReader === 'function') {
    const stream = result as Readable & { locked?: boolean };
    isRead = () => stream.locked ?? (stream.readableDidRead || stream.readableFlowing !== null);
    // A generator behind the stream cleans up before that closes.
    if (pipe)
      finished(stream, { writable: false }, (error) =>
        stream.closed || !stream.destroyed ? end(error) : stream.once('close', () => end(error)),
      );
    else finished(stream, end);
  } else if (typeof next === 'function' && Object.isExtensible(result)) {
    let hasBegun = false;
    isRead = () => hasBegun;
    followIterator(result as AsyncIterator<unknown>, unit, () => (hasBegun = true), end);
  }
}

function followIterator(
  iterator: AsyncIterator<unknown>,
  unit: Unit,
  begun: () => void,
  end: (error?: unknown) => void,
): void {
  for (const name of ['next', 'return', 'throw'] as const) {
    const method = iterator[name]?.bind(iterator);
    if (!method) continue;
    patch(iterator, {
      async [name](value?: unknown) {
        begun();
        try {
          const step = await unit.enter(() => method(value));
          if (step.done) end();
          return step;
        } catch (error) {
          end(error);
          throw error;
        }
      },
    });
  }
}

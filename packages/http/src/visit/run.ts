// Calls one piece of a request's code, and tells its visit when that has ended.
import type { AnyHandler } from '../handlers.js';
import { forFramework } from '../status.js';
import { isThenable } from '../thenable.js';
import type { Kind, Visit } from './visit.js';

/** The piece has begun when this returns, unless it throws. */
export function start(
  visit: Visit,
  kind: Kind,
  piece: AnyHandler,
  self: unknown,
  args: unknown[],
): unknown {
  visit.begin(kind);
  try {
    return visit.usesCurrent ? visit.enter(() => piece.apply(self, args)) : piece.apply(self, args);
  } catch (error) {
    visit.noteThrown?.(error);
    visit.finish(kind);
    throw forFramework(error);
  }
}

/**
 * Stands in for a result that the framework is about to await. It calls `then` only when the
 * framework does, since a query builder runs once for each call.
 */
export class Awaited {
  constructor(
    private readonly visit: Visit,
    private readonly kind: Kind,
    private readonly result: PromiseLike<unknown>,
    /** Is told of the value, after the framework has been. */
    private readonly afterwards?: (visit: Visit, value: unknown) => void,
  ) {}

  then(fulfilled: (value: unknown) => unknown, rejected: (error: unknown) => unknown): void {
    const { visit, kind } = this;
    this.result.then(
      (value) => {
        visit.finish(kind);
        fulfilled(value);
        this.afterwards?.(visit, value);
      },
      (error: unknown) => {
        visit.noteThrown?.(error);
        visit.finish(kind);
        rejected(forFramework(error));
      },
    );
  }
}

const { then: nativeThen } = (async (): Promise<void> => {})();

/** Such a promise can be listened to twice with no effect. */
export function isPlainPromise(result: unknown): result is Promise<unknown> {
  return (
    isThenable(result) && (result.then === nativeThen || result.then === Promise.prototype.then)
  );
}

/** Frameworks and tracers read a function's name and its number of parameters. */
export function lookingLike(original: AnyHandler, wrapper: AnyHandler): AnyHandler {
  return Object.defineProperties(wrapper, {
    length: { value: original.length },
    name: { value: original.name },
  });
}

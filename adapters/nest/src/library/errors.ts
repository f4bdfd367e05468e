// A hook's errors on their way to Nest's filters, and a handler's errors on their way to `onEnd`.
import type { Failure } from '@interbubble/core/internal';
import { asThrown, publicMessageOf, statusOf } from '@interbubble/http/internal';
import { HttpException, NotFoundException, type ArgumentsHost } from '@nestjs/common';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';

/** Nest takes a status only from its own exception, or from an error that has a `statusCode`. */
export function forFilters(error: unknown): Error {
  const status = statusOf(error);
  if (!status || error instanceof HttpException) return asThrown(error);
  return new HttpException(publicMessageOf(error), status, { cause: error });
}

const failures = new WeakMap<object, Failure>();
let isWatching = false;

/** Nest has no way to hear of an error without handling it. This patch is made only if some hook listens for the end. */
export function seeErrorsOf(request: object): () => Failure | undefined {
  if (!isWatching) {
    const { next } = ExceptionsHandler.prototype;
    const watched = function (this: ExceptionsHandler, error: Error, host: ArgumentsHost): void {
      const failed: unknown = host?.getArgByIndex?.(0);
      const isUnrouted =
        error instanceof NotFoundException && /^Cannot [A-Z-]+ /.test(error.message);
      if (Object(failed) === failed && !isUnrouted && !failures.has(failed as object))
        failures.set(failed as object, { error });
      return next.call(this, error, host);
    };
    Object.defineProperty(ExceptionsHandler.prototype, 'next', { value: watched });
    isWatching = true;
  }
  return () => failures.get(request);
}

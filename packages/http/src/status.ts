import { isInterbubbleError } from '@interbubble/core';

interface WithStatus {
  readonly status?: unknown;
  readonly statusCode?: unknown;
}

const hasStatus = (error: unknown): boolean => statusOf(error) !== undefined;

/** The status that an error asks for. */
export function statusOf(error: unknown): number | undefined {
  const { status, statusCode } = Object(error) as WithStatus;
  return [status, statusCode].find(
    (code) => typeof code === 'number' && code >= 300 && code < 600,
  ) as number | undefined;
}

/** What a client may be told of such an error. A server's own fault may name its insides. */
export function publicMessageOf(error: unknown): string {
  return statusOf(error)! < 500 ? String((error as Error).message ?? '') : 'Internal Server Error';
}

/** The error that a build threw, if it is meant for the framework, and else the failure itself. */
export function forFramework(
  failure: unknown,
  isMeant: (error: unknown) => boolean = hasStatus,
): unknown {
  let error = failure;
  while (isInterbubbleError(error) && error.code === 'FACTORY_FAILED') error = error.cause;
  return hasStatus(error) || isMeant(error) ? error : failure;
}

export function throwForFramework(failure: unknown): never {
  throw forFramework(failure);
}

/** Servers take what is no `Error` for an answer, or for no failure at all. */
export function asThrown(cause: unknown): Error {
  if (cause instanceof Error) return cause;
  const status = statusOf(cause);
  return Object.assign(
    new Error('The request failed.', { cause }),
    status && { status, statusCode: status },
  );
}

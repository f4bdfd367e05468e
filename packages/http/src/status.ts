import { isInterbubbleError } from '@interbubble/core';

interface WithStatus {
  readonly status?: unknown;
  readonly statusCode?: unknown;
}

function hasStatus(error: unknown): boolean {
  const { status, statusCode } = Object(error) as WithStatus;
  return [status, statusCode].some((code) => typeof code === 'number' && code >= 300 && code < 600);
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

import type { Id } from '../contract.js';
import { formatId, InterbubbleError } from '../error.js';

/** The error for a version of a container that does not behave as its adapter needs. */
export function unsupported(library: string, range: string, cause?: unknown): InterbubbleError {
  return new InterbubbleError(
    'INVALID_MODULE',
    `This version of ${library} does not work as its adapter expects.\nInstall ${library} ${range}.`,
    { cause },
  );
}

/** The container's own items of a list that is one entry. */
export function asItems(id: Id, service: unknown): readonly unknown[] {
  if (Array.isArray(service)) return service;
  throw new InterbubbleError(
    'INVALID_MODULE',
    `${formatId(id)} is declared with many: true, but its service is no array.\nMake it an array, add async: true if it is a promise of one, or remove many.`,
    { id },
  );
}

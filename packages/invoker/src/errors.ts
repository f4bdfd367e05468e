import { formatId, InterbubbleError, type Id } from '@interbubble/contracts';

export const misuse = (message: string): InterbubbleError =>
  new InterbubbleError('INVALID_MODULE', message);

export const notFound = (id: Id): InterbubbleError =>
  new InterbubbleError(
    'NOT_FOUND',
    `Nothing supplies ${formatId(id)}.\nExport it from a module, or register it in a container.`,
    { id },
  );

export function assertContainer(container: unknown, caller: string): void {
  const { has, get } = Object(container) as Record<string, unknown>;
  if (typeof has === 'function' && typeof get === 'function') return;
  throw misuse(
    `${caller}() needs a container with has() and get().\nPass an app, a scope, or an adapter such as fromAwilix(container).`,
  );
}

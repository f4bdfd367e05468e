// A library's users get its own errors as they are, and ours in words that they know.
import {
  formatId,
  isInterbubbleError,
  type Id,
  type InterbubbleError,
  type Problem,
} from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { prose } from '../messages/prose.js';

export interface Named {
  readonly name: string;
  readonly exposed: readonly { readonly name: string; readonly id: Id }[];
}

export function forUsers(error: unknown, library: Named): unknown {
  if (!isInterbubbleError(error)) return error;
  if (error.code !== 'DISPOSE_FAILED' && error.errors?.length) return withCleanup(error, library);
  if (error.code === 'FACTORY_FAILED' && 'cause' in error) return forUsers(error.cause, library);
  if (error.code === 'DISPOSE_FAILED' && error.errors?.length) {
    const errors = error.errors.map((one) => forUsers(one, library));
    return errors.length === 1
      ? errors[0]
      : new AggregateError(errors, `${library.name} could not close.`);
  }
  return Object.assign(new Error(textOf(error, library)), {
    code: error.problems?.[0]?.code ?? error.code,
  });
}

/** Several callers may wait for one start. */
const logged = /* @__PURE__ */ new WeakSet<object>();

/** A start has failed, and then so has the cleanup. The start's own error stays the one that is thrown. */
function withCleanup(error: InterbubbleError, library: Named): unknown {
  const { errors, ...rest } = error;
  const cleanup = errors!.map((one) => forUsers(one, library));
  const message = `${library.name} could not close after its failed start.`;
  if (!logged.has(error)) console.error(new AggregateError(cleanup, message));
  logged.add(error);
  return forUsers({ ...rest, message: error.message }, library);
}

function textOf(error: InterbubbleError, library: Named): string {
  const { name } = library;
  const asked = [...(error.path ?? []), error.id]
    .map((id) => library.exposed.find((one) => one.id === id))
    .find(Boolean);
  const subject = asked ? `"${asked.name}" of ${name}` : `This part of ${name}`;
  if (BUILD.keepsScopes && error.code === 'SCOPE_REQUIRED')
    return `${subject} can be used only during a request.`;
  switch (error.code) {
    case 'NOT_STARTED':
      return (
        `${subject} is not ready yet.` +
        prose(
          '\nUse it once the start has finished or, if it belongs to a request, in the handler.',
        )
      );
    case 'DISPOSED':
      return `${subject} was used after its request had ended, or after ${name} was closed.`;
    case 'INVALID_COMPOSITION':
      return error.problems!.map((problem) => problemText(problem, name)).join('\n');
    default:
      return `${name}: ${error.message.split('\n')[0]}`;
  }
}

function problemText({ code, id, message }: Problem, name: string): string {
  if (BUILD.keepsHost && code === 'MISSING_IMPORT')
    return `${name} needs ${formatId(id!)}, which nothing provides.\nProvide it before you add ${name}.`;
  return `${name}: ${message.split('\n')[0]}`;
}

export function nameTaken(name: string, what: string, holder: string): Error {
  return new Error(`${name} cannot add ${what}, because ${holder} has that already.`);
}

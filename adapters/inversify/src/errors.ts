import { formatId, InterbubbleError, type Id } from '@interbubble/contracts';

export const cannotHoldThenable = (id: Id): InterbubbleError =>
  new InterbubbleError(
    'INVALID_MODULE',
    `Inversify cannot hold ${formatId(id)}: it awaits whatever has a then method.\n` +
      'Wrap the value in an object, define it with resource(), or read it with app.get().',
    { id },
  );

/** Inversify has no error codes that all majors share, so this reads its messages. */
export function translate(error: unknown, id: Id): unknown {
  const { name, message: given } = Object(error) as Error;
  // No regular expression: compiling one with the stack nearly full ends the process.
  const text = String(given);
  if (name === 'InterbubbleError') return error;
  // Any overflow is reported as a cycle, but only a real one repeats a step.
  if (text.startsWith('Circular dependency found: ') && text.includes('-> ')) {
    const steps = text
      .slice(text.indexOf(': ') + 2)
      .replaceAll('-->', '->')
      .split(' -> ');
    if (new Set(steps).size < steps.length)
      return new InterbubbleError('CYCLE', text, { cause: error });
    const message = `The chain of dependencies from ${formatId(id)} is too long for Inversify.\nShorten it.`;
    return new InterbubbleError('LIMIT_EXCEEDED', message, { id, path: [id], cause: error });
  }
  if (
    !text.startsWith('Unexpected asynchronous service') &&
    !text.includes('in a synchronous way but')
  )
    return error;
  const advice = `${formatId(id)} is async in Inversify. If it is exported, add async: true to the export.`;
  return new Error(advice, { cause: error });
}

/** What Inversify 6 throws in place of a RangeError, or when it reads the message of `undefined`. */
export function replacesAnother(error: unknown): boolean {
  const message = String((error as Error | undefined)?.message);
  return (
    message.startsWith('It looks like there is a circular') ||
    (error instanceof TypeError && message.includes('message'))
  );
}

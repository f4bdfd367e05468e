import { InterbubbleError } from '@interbubble/contracts';

/** Gives Awilix's report of a ring the code `CYCLE`. It has no field for that, only a message. */
export function translateCycle(error: unknown): unknown {
  const { name, message } = Object(error) as Error;
  if (name !== 'AwilixResolutionError') return error;
  const id = /^Could not resolve '(.*)'\. Cyclic dependencies detected\./s.exec(message)?.[1];
  return id === undefined ? error : new InterbubbleError('CYCLE', message, { id, cause: error });
}

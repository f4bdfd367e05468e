import { InterbubbleError, type Id } from '@interbubble/core';
import { isId } from '@interbubble/core/internal';

/**
 * One of Nest's tokens as an id of a service of this type. The result is that very token.
 * @example const Users = nestId<Repository<User>>(getRepositoryToken(User));
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- Nest's own tokens have this type
export function nestId<T>(token: string | symbol | Function): abstract new (...args: never[]) => T {
  if (isId(token)) return token as Id as abstract new (...args: never[]) => T;
  throw new InterbubbleError(
    'INVALID_MODULE',
    'nestId() needs a string, a symbol or a class.\nIf it is undefined, look for a circular import.',
  );
}

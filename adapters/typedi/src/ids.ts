import { InterbubbleError, type Id } from '@interbubble/contracts';
import { idOfToken, isId, knownIdOf, type TypedId } from '@interbubble/contracts/adapter';
import { Token } from 'typedi';

/**
 * A TypeDI `Token` as an id, for `imports`, `exports` and dependencies. A class is its own id.
 * @example defineModule({ name: 'acme/api', imports: [typediId(API_URL)] })
 */
export function typediId<T>(token: Token<T> | TypedId<T>): TypedId<T> {
  if (isId(token)) return token as TypedId<T>;
  if (token instanceof Token) return idOfToken(token, describe(token)) as Id as TypedId<T>;
  throw new InterbubbleError(
    'INVALID_MODULE',
    'typediId() needs a Token or a class.\nIf it is undefined, look for a circular import.',
  );
}

const describe = ({ name = '' }: Token<unknown>): string => `Token ${name}`.trim();

/** The name in paths of what TypeDI builds. */
export function idInPaths(key: unknown): Id {
  if (isId(key)) return key;
  return knownIdOf(key as object) ?? Symbol(describe(Object(key) as Token<unknown>));
}

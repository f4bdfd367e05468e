import type { ProviderToken } from '@angular/core';
import { InterbubbleError, type Id } from '@interbubble/core';
import { idOfToken, isId, knownIdOf, tokenOf, type TypedId } from '@interbubble/core/internal';

/**
 * An `InjectionToken` as an id, for `imports`, `exports` and dependencies. A class is its own id.
 * @example defineModule({ name: 'acme/api', imports: [angularId(API_URL)] })
 */
export function angularId<T>(token: ProviderToken<T>): TypedId<T> {
  if (isId(token)) return token as TypedId<T>;
  if ((token as { ngMetadataName?: string } | undefined)?.ngMetadataName === 'InjectionToken')
    return idOfToken(token, String(token)) as Id as TypedId<T>;
  throw new InterbubbleError(
    'INVALID_MODULE',
    'angularId() needs an InjectionToken or a class.\nIf it is undefined, look for a circular import.',
  );
}

/**
 * An id as a token for `inject()` and `provide`, whose types take no strings or symbols.
 * @example class Form { readonly send = inject(angularToken(Send)); }
 */
export function angularToken<T>(id: Id<T>): ProviderToken<T> {
  if (isId(id)) return tokenOf(id) as ProviderToken<T>;
  throw new InterbubbleError(
    'INVALID_MODULE',
    'angularToken() needs an id.\nIf it is undefined, look for a circular import.',
  );
}

/** The name in paths of what Angular builds. An item of a multi-provider is keyed by its provider. */
export function idInPaths(token: unknown): Id {
  if (isId(token)) return token;
  const { provide } = token as { provide?: unknown };
  if (provide) return idInPaths(provide);
  return knownIdOf(token as object) ?? Symbol(String(token));
}

// Ids for the tokens of containers whose tokens are objects.
import type { Id } from './contract.js';

interface Known {
  readonly ids: Map<object, symbol>;
  readonly tokens: Map<symbol, object>;
}

// Every installed copy must give a token the same id.
const KNOWN = Symbol.for('interbubble.tokenObjects');
const shared = globalThis as { [KNOWN]?: Known };

/** A class is the one kind of id that has a type and is no string. At run time it may be any id. */
export type TypedId<T> = abstract new (...args: never[]) => T;

export function idOfToken(token: object, description: string): symbol {
  const { ids, tokens } = (shared[KNOWN] ??= { ids: new Map(), tokens: new Map() });
  let id = ids.get(token);
  if (!id) {
    id = Symbol(description);
    ids.set(token, id);
    tokens.set(id, token);
  }
  return id;
}

/** The token's id, if it has been given one. */
export function knownIdOf(token: object): symbol | undefined {
  return shared[KNOWN]?.ids.get(token);
}

/** The token that an id stands for, or else the id. */
export function tokenOf(id: Id): Id | object {
  return (typeof id === 'symbol' && shared[KNOWN]?.tokens.get(id)) || id;
}

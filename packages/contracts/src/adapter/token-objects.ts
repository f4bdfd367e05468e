// Ids for the tokens of containers whose tokens are objects.
import type { Id } from '../contract.js';
import { processWide } from '../process-wide.js';

interface Known {
  readonly ids: Map<object, symbol>;
  readonly tokens: Map<symbol, object>;
}

// Every installed copy must give a token the same id.
let known: Known | undefined;
const allKnown = (): Known =>
  (known ??= processWide('tokenObjects', () => ({ ids: new Map(), tokens: new Map() })));

/** A class is the one kind of id that has a type and is no string. At run time it may be any id. */
export type TypedId<T> = abstract new (...args: never[]) => T;

/** The id of a token: a symbol, which is made on the first call. */
export function idOfToken(token: object, description: string): symbol {
  const { ids, tokens } = allKnown();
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
  return allKnown().ids.get(token);
}

/** The token that an id stands for, or else the id. */
export function tokenOf(id: Id): Id | object {
  return (typeof id === 'symbol' && allKnown().tokens.get(id)) || id;
}

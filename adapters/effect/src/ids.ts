import { formatId, InterbubbleError, type Id, type ServiceOf } from '@interbubble/core';
import { isId, type NameOf } from '@interbubble/core/internal';
import { tagOf } from './dialect.js';
import type { AnyTag, IdOfTag, Keyed, TagOf } from './types.js';

interface Known {
  /** Effect's keys are strings, so a class or a symbol is given one. */
  readonly keys: Map<Id, string>;
  /** A reference's default is in no context, and only the reference itself knows it. */
  readonly references: Map<string, AnyTag>;
}

// Every installed copy of this package must give an id the same key.
const KNOWN = Symbol.for('interbubble.effectKeys');
const shared = globalThis as { [KNOWN]?: Known };
const known = (): Known => (shared[KNOWN] ??= { keys: new Map(), references: new Map() });

const isTag = (value: unknown): value is AnyTag =>
  typeof (value as AnyTag | undefined)?.key === 'string' && 'pipe' in (value as object);

/**
 * A tag as an id, for `imports`, `exports` and dependencies. At run time it is the tag's key.
 * @example defineModule({ name: 'acme/users', imports: [effectId(Database)] })
 */
export function effectId<Tag extends AnyTag>(tag: Tag): IdOfTag<Tag> {
  if (isTag(tag)) return keyOfTag(tag) as IdOfTag<Tag>;
  throw new InterbubbleError(
    'INVALID_MODULE',
    'effectId() needs a tag.\nIf it is undefined, look for a circular import.',
  );
}

/**
 * An id as a tag, for a service that has none.
 * @example Effect.map(effectTag(Send), (send) => send('Hello'))
 */
export function effectTag<const I extends Id>(id: I): TagOf<IdentifierOf<I>, ServiceOf<I>> {
  if (isId(id)) return tagOf(keyOf(id)) as never;
  throw new InterbubbleError(
    'INVALID_MODULE',
    'effectTag() needs an id.\nIf it is undefined, look for a circular import.',
  );
}

/** What the compiler cannot name, it does not require. */
type IdentifierOf<I> =
  string extends NameOf<I>
    ? never
    : I extends string
      ? Keyed<NameOf<I> & string, ServiceOf<I>>
      : never;

function keyOfTag(tag: AnyTag): string {
  if ('defaultValue' in tag) known().references.set(tag.key, tag);
  return tag.key;
}

export function keyOf(id: Id): string {
  if (typeof id === 'string') return id;
  if (isTag(id)) return keyOfTag(id);
  const { keys } = known();
  if (!keys.has(id)) keys.set(id, `${formatId(id)} #${keys.size}`);
  return keys.get(id)!;
}

export function referenceOf(key: string): AnyTag | undefined {
  return known().references.get(key);
}

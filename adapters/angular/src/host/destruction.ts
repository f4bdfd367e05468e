// Angular's `destroy()` skips an injector's children, and skips its callbacks if a service throws.
import { familyOf, type Internals } from '../internals.js';

type Ending = () => Promise<void>;

const endings = new WeakMap<Internals, Set<Ending>>();

/** Calls `end` when the injector, or an environment injector above it, has been destroyed. */
export function whenDestroyed(injector: Internals, end: Ending): void {
  const family = familyOf(injector).filter(
    (member) => member === injector || member.scopes.has('environment'),
  );
  const lists = family.map(endingsOf);
  let ended: Promise<void> | undefined;
  function endOnce(): Promise<void> {
    return (ended ??= end().finally(() => lists.forEach((list) => list.delete(endOnce))));
  }
  for (const list of lists) list.add(endOnce);
}

function endingsOf(injector: Internals): Set<Ending> {
  const known = endings.get(injector);
  if (known) return known;

  const list = new Set<Ending>();
  endings.set(injector, list);
  const { destroy } = injector;
  injector.destroy = () => {
    try {
      destroy.call(injector);
    } finally {
      void endUsersFirst([...list]);
    }
  };
  return list;
}

/** A later app, such as a route's, may import from an earlier one. */
async function endUsersFirst(list: readonly Ending[]): Promise<void> {
  for (const end of list.toReversed()) await end();
}

// A container may build an export that has to commit for another of its entries, and tell nobody.
import { finish } from '../../kernel/instances.js';
import { currentPath } from '../../kernel/path.js';
import { Instance, type ScopeState } from '../../kernel/state.js';
import { commitUnseen } from '../../messages/work.js';
import type { AnyContainer } from '../../model/modules.js';
import { NONE, type EntryNode } from '../../model/nodes.js';
import { REPORTED } from '../adapters/bubble-context.js';
import { enlistEntry, isEnlisted } from '../scopes/enlist.js';

/** The exports that getting `asked` may build unseen. It throws if a scope could have several of one. */
export function unseenBy(asked: EntryNode, child: AnyContainer, scope: ScopeState): EntryNode[] {
  const { app } = scope;
  const { container, committing } = asked.module.bubble!;
  const adapter = container.instance as AnyContainer;
  if (child.lifetimeOf?.(asked.local) === 'singleton') return NONE;
  const unseen = [...committing.values()].filter((entry) => {
    if (entry.local === asked.local || REPORTED.of(app).has(entry)) return false;
    return adapter.mayBuildUnseen?.(entry.local, asked.local) ?? true;
  });
  const several = unseen.find(({ local }) => child.lifetimeOf?.(local) !== 'scoped');
  if (several) throw commitUnseen(currentPath(app), several);
  return unseen;
}

/** Runs `get`, and then takes each of `unseen` from the container, which builds it now if it has not. */
export function enlistingAfter(
  get: () => unknown,
  isAsync: boolean,
  unseen: readonly EntryNode[],
  child: AnyContainer,
  scope: ScopeState,
): unknown {
  function enlistAll(): unknown[] {
    return unseen.map((entry) => {
      if (isEnlisted(entry, scope)) return undefined;
      const service =
        entry.async && child.getAsync ? child.getAsync(entry.local) : child.get(entry.local);
      const record = new Instance(entry, scope);
      finish(record, service);
      enlistEntry(record, entry);
      return entry.async ? service : undefined;
    });
  }
  if (isAsync)
    return new Promise((got) => got(get())).finally(() => Promise.allSettled(enlistAll()));
  try {
    return get();
  } finally {
    enlistAll();
  }
}

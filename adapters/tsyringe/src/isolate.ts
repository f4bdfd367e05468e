import type { AdapterContext, Id } from '@interbubble/contracts';
import { ENTRY, IS_ITEM, patch, withoutOurs, type Undo } from '@interbubble/contracts/adapter';
import { isDecorated, marksOf, type Internals, type Registration } from './internals.js';

/**
 * Stands between a bubble and its ancestors, among which is always the global container. The
 * bubble gets its own instances of what they register, and none of the host's entries.
 */
export function shieldFromAncestors(bubble: Internals, context: AdapterContext): Undo {
  const host = (context.host as { container?: unknown } | undefined)?.container;

  /** What a library registers while it opens neither replaces an import, nor follows added items. */
  function oursLast(registrations: Registration[]): Registration[] {
    const isImport = ({ provider }: Registration): boolean =>
      provider[ENTRY]?.fallback === undefined && ENTRY in provider;
    const ours = registrations.filter(isImport);
    if (ours.length === 0) return registrations;
    return ours[0]!.provider[IS_ITEM]
      ? [...registrations.filter((one) => !isImport(one)), ...ours]
      : ours;
  }

  function inherit(id: Id): Registration[] | null {
    const own = bubble._registry.getAll(id);
    if (own.length > 0) return own.length > 1 && context.opening ? oursLast(own) : own;
    for (let ancestor = bubble.parent; ancestor; ancestor = ancestor.parent) {
      if (!ancestor._registry.has(id)) continue;
      const copies = withoutOurs(ancestor._registry.getAll(id), marksOf)
        .filter((found) => ancestor !== host || isDecorated(id, found))
        .map(({ provider, options }) => ({ provider, options }));
      if (!copies.length) continue;
      bubble._registry.setAll(id, copies);
      return copies;
    }
    return null;
  }

  // Making a child copies its parent's scoped registrations, the host's included.
  const { parent } = bubble;
  for (const [id, registrations] of bubble._registry.entries()) {
    if (parent !== host || !parent?._registry.has(id)) continue;
    const hosts = new Set(parent._registry.getAll(id).map(({ provider }) => provider));
    const own = registrations.filter(
      (found) => !hosts.has(found.provider) || isDecorated(id, found),
    );
    bubble._registry.setAll(id, own);
  }

  return patch(bubble, {
    getAllRegistrations: inherit,
    getRegistration(id) {
      // The watcher asks too, so the usual case takes one lookup where tsyringe takes four.
      const own = bubble._registry._registryMap?.get(id);
      return own?.length === 1 ? own[0]! : (inherit(id)?.at(-1) ?? null);
    },
    isRegistered: (id, recursive) => (recursive ? !!inherit(id) : bubble._registry.has(id)),
  });
}

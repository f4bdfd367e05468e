import type { BubbleContext, Id } from '@interbubble/contracts';
import { errorKeeper } from './errors.js';
import {
  ENTRY,
  lifetimeOf,
  TRANSIENT,
  type Disposable,
  type Internals,
  type Registration,
} from './internals.js';

/**
 * Stands between a bubble and its ancestors, among which is always the global container. The
 * bubble gets its own instances of what they register, and none of the host's entries.
 */
export function shieldFromAncestors(bubble: Internals, host: unknown): void {
  const isDecorated = (id: Id, { provider, options }: Registration): boolean =>
    provider.useClass === id && options.lifecycle !== TRANSIENT;

  function inherit(id: Id): Registration[] | null {
    if (bubble._registry.has(id)) return bubble._registry.getAll(id);
    for (let ancestor = bubble.parent; ancestor; ancestor = ancestor.parent) {
      if (!ancestor._registry.has(id)) continue;
      const copies = ancestor._registry
        .getAll(id)
        .filter((found) => !found.provider[ENTRY] && (ancestor !== host || isDecorated(id, found)))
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

  bubble.getAllRegistrations = inherit;
  bubble.getRegistration = (id) => inherit(id)?.at(-1) ?? null;
  bubble.isRegistered = (id, recursive) => (recursive ? !!inherit(id) : bubble._registry.has(id));
}

/** Has a bubble's container, or a child of it, report each build and hand over each disposable. */
export function watch(container: Internals, context: BubbleContext, root: Internals): void {
  const own = (instance: Disposable): void => context.own(() => instance.dispose(), instance);
  container.disposables.forEach(own);
  container.disposables = Object.assign(new Set<Disposable>(), { add: own });

  const { resolve } = container;
  const errors = errorKeeper();
  container.resolve = (id, ...rest) => errors.note(() => watched(id, rest));

  function watched(id: Id, rest: unknown[]): unknown {
    const registration = container.getRegistration(id);
    const build = (): unknown => errors.restore(() => resolve.call(container, id, ...rest));
    if (registration?.provider[ENTRY] || registration?.instance) return build();
    if (registration ? 'useValue' in registration.provider : typeof id !== 'function')
      return build();

    const lifetime = (registration && lifetimeOf(registration)) ?? 'transient';
    // tsyringe would build a singleton from whichever child asked first, and dispose it with that.
    if (
      lifetime === 'singleton' &&
      container !== root &&
      root.getRegistration(id) === registration
    ) {
      return root.resolve(id, ...rest);
    }
    return context.build(id, lifetime, build);
  }
}

import type { BubbleContext, Id } from '@interbubble/contracts';
import { ErrorKeeper } from './errors.js';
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
  const errors = new ErrorKeeper();
  container.resolve = (id, ...rest) => {
    errors.clear();
    const build = (): unknown => {
      try {
        return resolve.call(container, id, ...rest);
      } catch (error) {
        throw errors.restore(error);
      }
    };
    try {
      const registration = container.getRegistration(id);
      if (buildsNothing(id, registration)) return build();
      const lifetime = (registration && lifetimeOf(registration)) ?? 'transient';
      // tsyringe would build a singleton from whichever child asked first, and dispose it with that.
      const inRoot =
        lifetime === 'singleton' && container !== root && root.getRegistration(id) === registration;
      return inRoot ? root.resolve(id, ...rest) : context.build(id, lifetime, build);
    } catch (error) {
      throw errors.note(error);
    }
  };
}

function buildsNothing(id: Id, registration: Registration | null): boolean {
  if (!registration) return typeof id !== 'function';
  const { provider, instance } = registration;
  return !!provider[ENTRY] || !!instance || 'useValue' in provider;
}

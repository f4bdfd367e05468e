// Has a bubble's container, and its child for each scope, report builds and hand over disposables.
import type { BubbleContext, BuildStep, Id } from '@interbubble/contracts';
import { SharedDisposer } from '@interbubble/contracts/internal';
import { originalOf } from './errors.js';
import {
  isOurs,
  lifetimeOf,
  nativeOf,
  type Disposable,
  type Internals,
  type Registration,
} from './internals.js';
import { idIn, isOwnedBy, leaveSingletonsTo } from './link.js';

export class Watcher {
  /** `resolveRegistration` is not told the id. */
  readonly #ids = new WeakMap<Registration, Id>();
  readonly #steps = new Map<Id, BuildStep>();
  /** How many of tsyringe's own singletons are being built. */
  #singletons = 0;

  constructor(
    private readonly root: Internals,
    private readonly context: BubbleContext,
  ) {
    this.#watch(root, context);
    for (const [id, registrations] of root._registry.entries()) {
      if (registrations.at(-1)?.instance) context.built!(id);
    }
  }

  createScope(context: BubbleContext): Internals {
    const child = this.root.createChildContainer();
    // To the library this is still its one container, and tsyringe's children have none of these.
    child.interceptors = this.root.interceptors;
    this.#watch(child, context);
    leaveSingletonsTo(this.root, child, (_registration, build) => build());
    return child;
  }

  #watch(container: Internals, context: BubbleContext): void {
    handOverDisposables(container, context);
    const { resolve, resolveAll, resolveRegistration } = nativeOf(container);

    container.resolve = (id, resolution, isOptional) => {
      const registration = container.getRegistration(id);
      const step = this.#stepOf(id, registration);
      step?.enter();
      try {
        return resolve.call(container, id, resolution, isOptional);
      } catch (error) {
        const original = originalOf(error);
        step?.failed(original);
        throw error;
      } finally {
        step?.leave();
      }
    };
    container.resolveAll = (id, resolution, isOptional) => {
      for (const registration of container.getAllRegistrations(id) ?? [])
        this.#ids.set(registration, id);
      try {
        return resolveAll.call(container, id, resolution, isOptional);
      } catch (error) {
        originalOf(error);
        throw error;
      }
    };

    // A child copies the scoped registrations that its parent has when it is made, and no later ones.
    let copies: Map<Registration, Registration> | undefined;
    container.resolveRegistration = (found, resolution) => {
      const lifetime = isKept(found) ? lifetimeOf(found)! : undefined;
      if (!lifetime) return resolveRegistration.call(container, found, resolution);
      const id = this.#ids.get(found) ?? idIn(container, found)!;

      let registration = found;
      if (lifetime === 'scoped' && container !== this.root && !isOwnedBy(container, found, id)) {
        copies ??= new Map();
        if (!copies.has(found))
          copies.set(found, { provider: found.provider, options: found.options });
        registration = copies.get(found)!;
      }
      if (registration.instance)
        return resolveRegistration.call(container, registration, resolution);

      // A library's singleton that uses `ContainerScoped` means one for its whole container.
      const isShared = container === this.root && this.#singletons > 0;
      const step = context.track!(id, isShared ? 'singleton' : lifetime, registration);
      const singletons = this.#singletons;
      step.enter();
      if (lifetime === 'singleton') this.#singletons++;
      try {
        const service = resolveRegistration.call(container, registration, resolution);
        if (container === this.root) context.built!(id);
        return service;
      } catch (error) {
        step.failed(originalOf(error));
        throw error;
      } finally {
        this.#singletons = singletons;
        step.leave();
      }
    };
  }

  /** A step for what is built each time. What is kept gets one when it is built. */
  #stepOf(id: Id, registration: Registration | null): BuildStep | undefined {
    if (!registration && typeof id !== 'function') return undefined;
    if (registration && (isOurs(registration) || 'useValue' in registration.provider))
      return undefined;
    if (registration && isKept(registration)) return void this.#ids.set(registration, id);
    let step = this.#steps.get(id);
    if (!step) this.#steps.set(id, (step = this.context.track!(id, 'transient')));
    return step;
  }
}

function isKept(registration: Registration): boolean {
  if (isOurs(registration) || 'useValue' in registration.provider) return false;
  const lifetime = lifetimeOf(registration);
  return lifetime === 'singleton' || lifetime === 'scoped';
}

/** The container's own `dispose()` still finds each, in case the library calls it. */
function handOverDisposables(container: Internals, context: BubbleContext): void {
  const disposers = new Set<Disposable>();
  const seen = new WeakSet<Disposable>();
  const add = disposers.add.bind(disposers);
  function handOver(instance: Disposable): void {
    if (seen.has(instance)) return;
    seen.add(instance);
    const disposer = new SharedDisposer(() => instance.dispose());
    add({ dispose: () => disposer.runOrSkip() });
    context.own(() => disposer.runOrWait(), instance);
  }
  container.disposables.forEach(handOver);
  container.disposables = Object.assign(disposers, { add: handOver });
}

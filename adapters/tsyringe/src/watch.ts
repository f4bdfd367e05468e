// Has a bubble's container, and its child for each scope, report builds and hand over disposables.
import type { AdapterContext, BuildStep, Id, Lifetime } from '@interbubble/contracts';
import { patch, SharedDisposer, type Undo } from '@interbubble/contracts/adapter';
import { cachingOf } from './caching.js';
import { originalOf } from './errors.js';
import {
  isBuildable,
  isBuilt,
  isOurs,
  keptAs,
  nativeOf,
  noteBuilt,
  type Disposable,
  type Internals,
  type Registration,
} from './internals.js';
import { idIn, isOwnedBy, leavingSingletonsTo } from './link.js';

/** How the registration that an id had last is watched. A child's copy of it is the same in this. */
interface Known {
  readonly id: Id;
  readonly provider: Registration['provider'] | undefined;
  readonly options: Registration['options'] | undefined;
  /** For what is built once. It gets a step when it is built. */
  readonly kept: Lifetime | undefined;
  /** For what is built each time. */
  readonly step: BuildStep | undefined;
}

export class Watcher {
  /** Gives the container its own methods back. */
  readonly stop: Undo;
  readonly #known = new Map<Id, Known>();
  /** `resolveRegistration` is not told the id, but mostly follows the `resolve` that found this. */
  #latest: Known | undefined;
  /** How many of tsyringe's own singletons are being built. */
  #singletons = 0;

  constructor(
    private readonly root: Internals,
    private readonly context: AdapterContext,
  ) {
    const undos = [
      patch(root, this.#watching(root, context)),
      patch(root.disposables, { add: handingOver(root, context) }),
    ];
    this.stop = () => undos.forEach((undo) => undo());
    for (const [id, registrations] of root._registry.entries()) {
      if (registrations.at(-1)?.instance) context.built(id);
    }
  }

  createScope(context: AdapterContext): Internals {
    const child = this.root.createChildContainer();
    // To the library this is still its one container, and tsyringe's children have none of these.
    child.interceptors = this.root.interceptors;
    child.disposables.add = handingOver(child, context);
    Object.assign(child, this.#watching(child, context));
    return Object.assign(
      child,
      leavingSingletonsTo(this.root, child, (_registration, build) => build()),
    );
  }

  #watching(container: Internals, context: AdapterContext): Partial<Internals> {
    const methods: Partial<Internals> = {};
    const { resolve, resolveAll, resolveRegistration } = nativeOf(container);

    methods.resolve = (id, resolution, isOptional) => {
      const { step } = (this.#latest = this.#know(id, container.getRegistration(id)));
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
    methods.resolveAll = (id, resolution, isOptional) => {
      try {
        return resolveAll.call(container, id, resolution, isOptional);
      } catch (error) {
        originalOf(error);
        throw error;
      }
    };

    // A child copies the scoped registrations that its parent has when it is made, and no later ones.
    let copies: Map<Registration, Registration> | undefined;
    methods.resolveRegistration = (found, resolution) => {
      const known = describes(this.#latest, found) ? this.#latest : undefined;
      const lifetime = known ? known.kept : keptAs(found);
      if (!lifetime) return resolveRegistration.call(container, found, resolution);
      const id = known?.id ?? idIn(container, found)!;

      let registration = found;
      if (lifetime === 'scoped' && container !== this.root && !isOwnedBy(container, found, id)) {
        copies ??= new Map();
        if (!copies.has(found))
          copies.set(found, { provider: found.provider, options: found.options });
        registration = copies.get(found)!;
      }
      if (isBuilt(registration)) {
        // A caching factory may have been filled for an earlier app.
        if (!registration.instance) this.context.built(id);
        return resolveRegistration.call(container, registration, resolution);
      }

      // A library's singleton that uses `ContainerScoped` means one for its whole container.
      const isShared = container === this.root && this.#singletons > 0;
      const singletons = this.#singletons;
      if (lifetime === 'singleton') this.#singletons++;
      // Interbubble is shown the error that began a failure, and tsyringe gets back its own.
      let thrown: { readonly error: unknown } | undefined;
      function create(): unknown {
        try {
          return resolveRegistration.call(container, registration, resolution);
        } catch (error) {
          thrown = { error };
          throw originalOf(error);
        }
      }
      try {
        const service = context.build(id, isShared ? 'singleton' : lifetime, create, registration);
        noteBuilt(registration, service);
        if (container === this.root) context.built(id);
        return service;
      } catch (error) {
        throw thrown ? thrown.error : error;
      } finally {
        this.#singletons = singletons;
      }
    };
    return methods;
  }

  /** A factory that caches for each container is one for each scope, and can commit as such. */
  #keptForCommit(id: Id, { provider: { useFactory } }: Registration): Lifetime | undefined {
    const isPerScope = useFactory && cachingOf(useFactory) === 'per container';
    return isPerScope && this.context.commits(id) ? 'scoped' : undefined;
  }

  #know(id: Id, registration: Registration | null): Known {
    const last = this.#known.get(id);
    if (last && describes(last, registration)) return last;

    const kept = registration
      ? (keptAs(registration) ?? this.#keptForCommit(id, registration))
      : undefined;
    // tsyringe builds a class that is not registered, too.
    const isBuiltEachTime = registration
      ? !kept && isBuildable(registration)
      : typeof id === 'function';
    const step = isBuiltEachTime ? (last?.step ?? this.context.track(id, 'transient')) : undefined;
    const known = {
      id,
      provider: registration?.provider,
      options: registration?.options,
      kept,
      step,
    };
    // Any text may be asked for, and a value may be one scope's own.
    if (step || kept || (registration && isOurs(registration))) this.#known.set(id, known);
    return known;
  }
}

function describes(known: Known | undefined, registration: Registration | null): boolean {
  return (
    known !== undefined &&
    known.provider === registration?.provider &&
    known.options === registration?.options
  );
}

/** An `add` for the container's disposables. Its own `dispose()` still finds each, in case the library calls it. */
function handingOver(container: Internals, context: AdapterContext): Set<Disposable>['add'] {
  const { disposables } = container;
  let seen: WeakSet<Disposable> | undefined;
  function handOver(instance: Disposable): Set<Disposable> {
    seen ??= new WeakSet();
    if (seen.has(instance)) return disposables;
    seen.add(instance);
    const disposer = new SharedDisposer(() => instance.dispose());
    context.own(() => disposer.runOrWait(context), instance);
    return Set.prototype.add.call(disposables, { dispose: () => disposer.runOrSkip() });
  }
  if (disposables.size === 0) return handOver;
  const earlier = [...disposables];
  disposables.clear();
  earlier.forEach(handOver);
  return handOver;
}

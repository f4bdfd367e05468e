// Has a bubble's injector report each build, and hand over what it would destroy. Angular itself
// destroys dependencies first, and stops at the first failure.
import type { BubbleContext } from '@interbubble/core';
import { ENTRY, SharedDisposer } from '@interbubble/core/internal';
import { idInPaths } from '../ids.js';
import { unbuilt, type Destroyable, type InjectorRecord, type Internals } from '../internals.js';

export class Watcher {
  /** The records that are being built, each with the `DestroyRef` callbacks that it has added. */
  readonly #building: {
    readonly token: unknown;
    readonly record: InjectorRecord;
    readonly added: SharedDisposer[];
  }[] = [];
  /** Those added at other times. They come and go with subscriptions, so they stay here. */
  readonly #callbacks = new Set<SharedDisposer>();

  constructor(
    private readonly injector: Internals,
    private readonly context: BubbleContext,
  ) {
    this.#watchBuilds();
    this.#watchServices();
    this.#watchCallbacks();
  }

  get building(): unknown {
    return this.#building.at(-1)?.token;
  }

  destroyInjector(): void {
    const errors: unknown[] = [];
    for (const callback of [...this.#callbacks].reverse()) {
      try {
        callback.runOrSkip();
      } catch (error) {
        errors.push(error);
      }
    }
    if (!this.injector.destroyed) this.injector.destroy();
    if (errors.length > 1) throw new AggregateError(errors, errors.join('; '));
    if (errors.length > 0) throw errors[0];
  }

  #watchBuilds(): void {
    const { injector, context } = this;
    const { hydrate } = injector;
    const notYet = unbuilt();
    injector.hydrate = (token, record, flags) => {
      const isKnown =
        record.value !== notYet && !this.#building.some((build) => build.record === record);
      if (isKnown || record[ENTRY]) return hydrate(token, record, flags);

      const id = idInPaths(token);
      const create = (): unknown => {
        const added: SharedDisposer[] = [];
        this.#building.push({ token, record, added });
        try {
          return hydrate(token, record, flags);
        } catch (error) {
          record.value = notYet;
          throw error;
        } finally {
          this.#building.pop();
          for (const callback of added) context.own(() => void callback.runOrSkip());
        }
      };
      const service = context.build(id, 'singleton', create, record);
      context.built!(id);
      return service;
    };
  }

  /** The injector's own `destroy()` still finds each, in case the library calls it. */
  #watchServices(): void {
    const destroyables = this.injector._ngOnDestroyHooks;
    const { add } = destroyables;
    const seen = new WeakSet<Destroyable>();
    destroyables.add = (service) => {
      if (seen.has(service)) return destroyables;
      seen.add(service);
      // An import is not added.
      if (!add.call(destroyables, service).delete(service)) return destroyables;
      const disposer = new SharedDisposer(() => service.ngOnDestroy());
      this.context.own(() => disposer.runOrSkip(), service);
      return add.call(destroyables, { ngOnDestroy: () => disposer.runOrSkip() });
    };
  }

  #watchCallbacks(): void {
    const { injector } = this;
    const { onDestroy } = injector;
    injector.onDestroy = (callback) => {
      const disposer = new SharedDisposer(callback);
      const remove = onDestroy.call(injector, () => disposer.runOrSkip());
      const build = this.#building.at(-1);
      if (build) build.added.push(disposer);
      else this.#callbacks.add(disposer);
      return () => {
        disposer.cancel();
        this.#callbacks.delete(disposer);
        remove();
      };
    };
  }
}

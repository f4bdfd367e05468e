// Has a bubble's container report each build, and hand over each `destroy()`. TypeDI itself
// destroys in the order of adding, and swallows errors.
import type { AdapterContext, BuildStep } from '@interbubble/contracts';
import { SharedDisposer } from '@interbubble/contracts/adapter';
import { idInPaths } from './ids.js';
import {
  entryOf,
  isBuildable,
  native,
  unbuilt,
  type Internals,
  type Service,
} from './internals.js';

export class Watcher {
  readonly #unbuilt = unbuilt();
  readonly #steps = new WeakMap<Service, BuildStep>();
  /** By instance. An import has `undefined`, since a factory of the bubble's may hand it on. */
  readonly #disposers = new WeakMap<object, SharedDisposer | undefined>();

  constructor(
    private readonly root: Internals,
    private readonly context: AdapterContext,
  ) {
    const valueOf = this.#valueOf.bind(this);
    // A scope's child calls this too, as `this`.
    root.getServiceValue = function (service) {
      return valueOf(this, service);
    };
    root.destroyServiceInstance = (service) => {
      if (!isBuildable(service)) return;
      try {
        this.#disposerOf(service.value)?.runOrSkip();
      } catch {
        // The library has called `reset()` or `remove()`, which swallow errors.
      }
      service.value = this.#unbuilt;
    };
    for (const service of root.services) {
      if (isBuildable(service) && service.value !== this.#unbuilt) this.#keep(service);
    }
  }

  /** Forgets the instances, so that the container can be opened again. */
  close(): void {
    const { root } = this;
    for (const service of root.services.filter(isBuildable)) {
      // One that `set(Class, instance)` has brought since is destroyed as a late arrival.
      if (!(service.value instanceof Promise)) this.#disposerOf(service.value);
      service.value = this.#unbuilt;
    }
    Reflect.deleteProperty(root, 'getServiceValue');
    Reflect.deleteProperty(root, 'destroyServiceInstance');
  }

  #valueOf(asked: Internals, service: Service): unknown {
    if (service.value !== this.#unbuilt) return service.value;
    if (entryOf(service)) return this.#import(asked, service);
    if (service.transient) return this.#buildTransient(asked, service);

    const build = (): unknown => native.getServiceValue.call(asked, service);
    try {
      this.context.build(idInPaths(service.id), 'singleton', build, service);
    } catch (error) {
      // TypeDI keeps an instance before it injects its properties.
      service.value = this.#unbuilt;
      throw error;
    }
    this.#keep(service);
    return service.value;
  }

  #import(asked: Internals, service: Service): unknown {
    const value = service.factory!(asked);
    if (isObject(value) && !this.#disposers.has(value)) this.#disposers.set(value, undefined);
    return value;
  }

  #buildTransient(asked: Internals, service: Service): unknown {
    let step = this.#steps.get(service);
    if (!step) {
      step = this.context.track(idInPaths(service.id), 'transient', service);
      this.#steps.set(service, step);
    }
    step.enter();
    try {
      return native.getServiceValue.call(asked, service);
    } catch (error) {
      step.failed(error);
      throw error;
    } finally {
      step.leave();
    }
  }

  #keep(service: Service): void {
    const { value } = service;
    this.context.built(idInPaths(service.id));
    if (!(value instanceof Promise)) return void this.#disposerOf(value);
    const { context } = this;
    value.then(
      (instance) => isDestroyable(value) || this.#adopt(instance),
      () => {
        // TypeDI keeps a promise even when it rejects, and then no second try could succeed.
        if (service.value === value) service.value = this.#unbuilt;
      },
    );
    if (isDestroyable(value)) this.#disposerOf(value);
    else
      context.ownWhenReady(value, (instance) => this.#disposers.get(instance)?.runOrWait(context));
  }

  /** Hands the instance's `destroy()` over, the first time that it is seen. */
  #disposerOf(value: unknown): SharedDisposer | undefined {
    const disposer = this.#adopt(value);
    if (disposer) this.context.own(() => disposer.runOrWait(this.context), value);
    return this.#disposers.get(value as object);
  }

  /** Makes the disposer of an instance that has a `destroy()`, unless it is known. */
  #adopt(value: unknown): SharedDisposer | undefined {
    if (!isDestroyable(value) || this.#disposers.has(value)) return undefined;
    const disposer = new SharedDisposer(() => value.destroy());
    this.#disposers.set(value, disposer);
    return disposer;
  }
}

const isDestroyable = (value: unknown): value is { destroy(): unknown } =>
  isObject(value) && typeof (value as { destroy?: unknown }).destroy === 'function';
const isObject = (value: unknown): value is object => Object(value) === value;

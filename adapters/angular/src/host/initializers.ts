// Angular runs initializers at once, and an async export is not there yet. One that needs such an
// export is run when the app has started. All others run when they would without us.
import * as angular from '@angular/core';
import { forgetFailures, type Internals } from '../internals.js';
import { hostingsIn, isTooEarly, type Hosting } from './hosting.js';

type Initializer = () => unknown;

/** NgRx's effects and the router's blocking navigation cannot be tried twice, so they wait from the outset. */
const RUNS_ONCE = /\.(addEffects|initialNavigation)\(/;

const queues = new WeakMap<Internals, InitializerQueue>();

export function queueOf(injector: Internals): InitializerQueue {
  if (!queues.has(injector)) queues.set(injector, new InitializerQueue(injector));
  return queues.get(injector)!;
}

class InitializerQueue {
  /** The environment initializers that wait, which keep their order. */
  #waiting: Promise<void> | undefined;

  constructor(private readonly injector: Internals) {
    this.#wrapList(angular.ENVIRONMENT_INITIALIZER, (initializer) =>
      this.#runForEnvironment(initializer),
    );
    this.#wrapList(angular.APP_INITIALIZER, (initializer) => this.#runForApplication(initializer));
  }

  /** Settles when every initializer of the environment has run. */
  get drained(): Promise<void> | undefined {
    return this.#waiting;
  }

  get #unready(): Hosting[] {
    return hostingsIn(this.injector).filter((hosting) => hosting.isAwaitingExports);
  }

  #runForEnvironment(initializer: Initializer): void {
    if (!this.#waiting && !this.#mustWait(initializer)) {
      try {
        return void initializer();
      } catch (error) {
        if (!isTooEarly(error) || this.#unready.length === 0) throw error;
      }
    }
    this.#waiting ??= Promise.all(this.#unready.map(({ whenStarted }) => whenStarted)).then(
      () => {},
    );
    this.#waiting = this.#waiting.then(() => void this.#inContext(initializer));
  }

  #runForApplication(initializer: Initializer): unknown {
    const unready = this.#unready;
    if (unready.length === 0 && !this.#waiting) return initializer();
    const later = async (): Promise<unknown> => {
      await Promise.all(unready.map((hosting) => hosting.ready()));
      await this.#waiting;
      return completionOf(this.#inContext(initializer));
    };
    const again = (error: unknown): Promise<unknown> =>
      isTooEarly(error) ? later() : Promise.reject(error as Error);
    if (this.#waiting || this.#mustWait(initializer)) return later();
    try {
      const result = initializer();
      return isPromise(result) ? result.then(undefined, again) : result;
    } catch (error) {
      if (!isTooEarly(error)) throw error;
      return later();
    }
  }

  #mustWait(initializer: Initializer): boolean {
    return (
      RUNS_ONCE.test(Function.prototype.toString.call(initializer)) && this.#unready.length > 0
    );
  }

  #inContext(initializer: Initializer): unknown {
    if (this.injector.destroyed) return undefined;
    forgetFailures(this.injector);
    return angular.runInInjectionContext(this.injector as unknown as angular.Injector, initializer);
  }

  /** The list of the environment's is being built just now, so only its record can tell when it is. */
  #wrapList(token: unknown, run: (initializer: Initializer) => unknown): void {
    const record = this.injector.records.get(token);
    if (!record) return;
    let { value } = record;
    Object.defineProperty(record, 'value', {
      get: () => value,
      set(built: unknown) {
        value = Array.isArray(built)
          ? built.map((initializer: Initializer) => () => run(initializer))
          : built;
      },
    });
  }
}

const isPromise = (result: unknown): result is Promise<unknown> =>
  typeof (result as Promise<unknown> | undefined)?.then === 'function';

function completionOf(result: unknown): unknown {
  const source = result as { subscribe?(observer: object): unknown } | undefined;
  if (isPromise(result) || typeof source?.subscribe !== 'function') return result;
  return new Promise((complete, error) => source.subscribe!({ complete, error }));
}

// Angular runs initializers at once, and an async export is not there yet. One that needs such an
// export is run when the app has started. All others run when they would without us.
import * as angular from '@angular/core';
import { forgetFailures, type Internals } from '../internals.js';
import { hostingsIn, isTooEarly, type Hosting } from './hosting.js';
import { completionOf, isPromise, ordered, type Initializer } from './library-order.js';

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
    this.#wrapList(angular.ENVIRONMENT_INITIALIZER, (list) =>
      list.map((one) => () => this.#runForEnvironment(one)),
    );
    this.#wrapList(angular.APP_INITIALIZER, (list) =>
      ordered(
        list.map((one) => Object.assign(() => this.#runForApplication(one), one)),
        (one) => this.#inContext(one),
      ),
    );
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
    const isAhead = (): boolean => this.#unready.length > 0 || !!this.#waiting;
    const wasAhead = isAhead();
    // A library with late options is opened by whatever injects it first.
    const mustRepeat = (error: unknown): boolean => isTooEarly(error) && (wasAhead || isAhead());
    const later = async (): Promise<unknown> => {
      await Promise.all(this.#unready.map((hosting) => hosting.ready()));
      await this.#waiting;
      return completionOf(this.#inContext(initializer));
    };
    const again = (error: unknown): Promise<unknown> =>
      mustRepeat(error) ? later() : Promise.reject(error as Error);
    if (this.#waiting || this.#mustWait(initializer)) return later();
    try {
      const result = initializer();
      return isPromise(result) ? result.then(undefined, again) : result;
    } catch (error) {
      if (!mustRepeat(error)) throw error;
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
  #wrapList(token: unknown, wrap: (list: Initializer[]) => readonly Initializer[]): void {
    const record = this.injector.records.get(token);
    if (!record) return;
    let { value } = record;
    Object.defineProperty(record, 'value', {
      get: () => value,
      set(built: unknown) {
        value = Array.isArray(built) ? wrap(built as Initializer[]) : built;
      },
    });
  }
}

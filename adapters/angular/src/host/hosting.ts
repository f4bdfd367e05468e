// One app in one injector: when it starts, whom it waits for, and what follows a failure.
import * as angular from '@angular/core';
import { compose, isInterbubbleError, type App, type ComposeOptions } from '@interbubble/core';
import { controlsOf } from '@interbubble/core/internal';
import { forgetUsers } from '../entries.js';
import { familyOf, type Internals } from '../internals.js';
import { AngularRegistry } from '../registry.js';
import { whenDestroyed } from './destruction.js';
import { withTestOverrides } from './test-bed.js';

export interface InterbubbleOptions extends Omit<ComposeOptions, 'host'> {
  /** Hears of a failed disposal, which ends after the injector has. By default the console does. */
  readonly onDisposeError?: (error: unknown) => void;
}

/** On an injector, so that other installed copies find them too. */
const HOSTINGS = Symbol.for('interbubble.hostings');
export const hostingsIn = (injector: Internals): Hosting[] =>
  ((injector as { [HOSTINGS]?: Hosting[] })[HOSTINGS] ??= []);

export const isTooEarly = (error: unknown): boolean =>
  isInterbubbleError(error) && error.code === 'NOT_STARTED';

export class Hosting {
  app: App;
  hasStarted = false;
  /** Settles with the start that succeeds, and asks for none. */
  readonly whenStarted: Promise<void>;
  #noteStart!: () => void;
  #starting: Promise<void> | undefined;
  #isWanted = true;
  #isAwaited = false;

  constructor(
    readonly injector: Internals,
    private readonly options: InterbubbleOptions,
  ) {
    this.app = this.#compose();
    this.whenStarted = new Promise((done) => (this.#noteStart = done));
    hostingsIn(injector).push(this);
    whenDestroyed(injector, () => {
      this.#isWanted = false;
      return this.app.dispose().catch(options.onDisposeError ?? console.error);
    });
  }

  /** Whether some export may not be there yet. */
  get isAwaitingExports(): boolean {
    return (
      !this.hasStarted &&
      (controlsOf(this.app).hasAsync() || this.#suppliers().some((one) => one.isAwaitingExports))
    );
  }

  /** Starts the app, and waits for that. The caller answers for a failure. */
  ready(): Promise<void> {
    this.#isAwaited = true;
    return (this.#starting ??= this.#start());
  }

  /** Starts the app. If nobody waits for it, the `ErrorHandler` hears of a failure. */
  begin(): void {
    (this.#starting ??= this.#start()).catch((error: unknown) => {
      if (this.#isAwaited) return;
      const handler = this.injector.get(angular.ErrorHandler, null) as angular.ErrorHandler | null;
      if (handler) handler.handleError(error);
      else console.error(error);
    });
  }

  /** As `ready`. A failed start has disposed its app, so the next visit gets a new one. */
  enter(): Promise<void> {
    const starting = this.ready();
    return starting.catch((error: unknown) => {
      if (this.#starting === starting && !this.injector.destroyed) this.#renew();
      throw error;
    });
  }

  async #start(): Promise<void> {
    const suppliers = this.#suppliers().filter((one) => one.isAwaitingExports);
    for (const supplier of suppliers) await supplier.ready();
    try {
      await this.app.start();
    } catch (error) {
      if (this.#isWanted) throw error;
      return;
    }
    this.hasStarted = true;
    this.#noteStart();
  }

  #renew(): void {
    this.#starting = undefined;
    void this.app.dispose().catch(() => {});
    forgetUsers(this.injector);
    this.app = this.#compose();
  }

  /** The earlier apps, of this injector and of those above it, whose exports this one may import. */
  #suppliers(): Hosting[] {
    if (controlsOf(this.app).hostImports().length === 0) return [];
    const all = familyOf(this.injector).toReversed().flatMap(hostingsIn);
    return all.slice(0, all.indexOf(this));
  }

  #compose(): App {
    const { onDisposeError: _, ...options } = this.options;
    return compose({
      ...withTestOverrides(this.injector, options),
      host: new AngularRegistry(this.injector),
    });
  }
}

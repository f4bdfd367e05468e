// One app in one injector: when it starts, whom it waits for, and what follows a failure.
import * as angular from '@angular/core';
import type { App } from '@interbubble/core';
import { BUILD, insidesOf } from '@interbubble/core/internal';
import { familyOf, type Internals } from '../internals.js';

/** What differs between an app that is used openly, and one inside a library. */
export interface AppSource {
  compose(): App;
  /** Forgets what the injector has kept of an app whose start has failed. */
  forget(): void;
  /** Calls `end` when the injector is destroyed. */
  whenDestroyed(end: () => Promise<void>): void;
  onDisposeError(error: unknown): void;
  /** The failure of a start, as the user is to see it. */
  reword?(error: unknown): unknown;
}

/** On an injector, so that other installed copies find them too. */
const HOSTINGS = Symbol.for('interbubble.hostings');
export const hostingsIn = (injector: Internals): Hosting[] =>
  ((injector as { [HOSTINGS]?: Hosting[] })[HOSTINGS] ??= []);

export const isTooEarly = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'NOT_STARTED';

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
    private readonly source: AppSource,
  ) {
    this.app = source.compose();
    this.whenStarted = new Promise((done) => (this.#noteStart = done));
    hostingsIn(injector).push(this);
    source.whenDestroyed(() => {
      this.#isWanted = false;
      return this.app.dispose().catch((error: unknown) => source.onDisposeError(error));
    });
  }

  /** Whether some export may not be there yet. */
  get isAwaitingExports(): boolean {
    return (
      !this.hasStarted &&
      (insidesOf(this.app).hasAsync() || this.#suppliers().some((one) => one.isAwaitingExports))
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
      else if (!insidesOf(this.app).report(error)) console.error(error);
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
      if (this.#isWanted) throw this.source.reword?.(error) ?? error;
      return;
    }
    this.hasStarted = true;
    this.#noteStart();
  }

  #renew(): void {
    this.#starting = undefined;
    void this.app.dispose().catch(() => {});
    this.source.forget();
    this.app = this.source.compose();
  }

  /** The earlier apps, of this injector and of those above it, whose exports this one may import. */
  #suppliers(): Hosting[] {
    const mayImport = BUILD.keepsHost && insidesOf(this.app).hostImports().length > 0;
    const all = mayImport ? familyOf(this.injector).toReversed().flatMap(hostingsIn) : [];
    return all.slice(0, all.indexOf(this));
  }
}

import { checkScopeSettings, type ScopeSettings } from './options.js';

/** An app behind a server. It counts the requests at work, so that the app outlives them. */
export class Lifecycle<Request, Response> {
  #atWork = 0;
  #idle?: () => void;
  #stopped?: Promise<void>;

  constructor(
    readonly settings: ScopeSettings<Request, Response>,
    readonly log: (error: unknown, request: Request) => void,
  ) {
    checkScopeSettings(settings);
  }

  enter(): void {
    this.#atWork++;
  }

  leave(): void {
    if (--this.#atWork === 0) this.#idle?.();
  }

  /** Disposes the app. A closed server may still have handlers running whose clients have gone. */
  stop(): Promise<void> {
    return (this.#stopped ??= new Promise<void>((done) => {
      this.#idle = done;
      if (this.#atWork === 0) done();
    }).then(() => this.settings.app.dispose()));
  }
}

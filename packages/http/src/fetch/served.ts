import { misuse, type LateScopeSettings } from '../options.js';
import { Served } from '../request-scope.js';
import { sharedStart, type WaitUntil } from './platform.js';

/** An app behind a Fetch handler. It starts at the first request, and its owner disposes it. */
export class FetchServed<Context> extends Served<Context, Response> {
  #starting: Promise<void> | undefined;
  #hasStarted = false;

  constructor(settings: LateScopeSettings<Context, Response>, caller: string) {
    super(settings, (error) => console.error(error), caller);
    if (settings.shutdownTimeout === undefined) return;
    throw misuse(
      `${caller} does not end the app, and so has no "shutdownTimeout".\nCall app.dispose({ signal: AbortSignal.timeout(…) }).`,
    );
  }

  /** The result is `undefined` once the app has started. After a failure, the next request tries again. */
  start(waitUntil: () => WaitUntil | undefined): Promise<void> | undefined {
    if (this.#hasStarted) return undefined;
    this.#starting ??= this.controls
      .tryToStart()
      .then(() => void (this.#hasStarted = true))
      .finally(() => (this.#starting = undefined));
    return sharedStart(this.#starting, waitUntil());
  }
}

import { misuse, type LateScopeSettings } from '../options.js';
import { Served } from '../request-scope.js';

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

  /** The result is `undefined` once the app has started. */
  start(): Promise<void> | undefined {
    if (this.#hasStarted) return undefined;
    return (this.#starting ??= this.settings.app
      .start()
      .then(() => void (this.#hasStarted = true)));
  }
}

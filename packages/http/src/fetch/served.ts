import { misuse, type LateScopeSettings } from '../options.js';
import { Served } from '../request-scope.js';
import { sharedStart, type WaitUntil } from './platform.js';

/** An app behind a Fetch handler. It starts at the first request, and its owner disposes it. */
export class FetchServed<Context> extends Served<Context, Response> {
  constructor(settings: LateScopeSettings<Context, Response>, caller: string) {
    super(settings, (error) => console.error(error), caller);
    if (settings.shutdownTimeout === undefined) return;
    throw misuse(
      `${caller} does not end the app, and so has no "shutdownTimeout".\nCall app.dispose({ signal: AbortSignal.timeout(…) }).`,
    );
  }

  start(waitUntil: () => WaitUntil | undefined): Promise<void> | undefined {
    const starting = this.startOnce();
    return starting && sharedStart(starting, waitUntil());
  }
}

// Ends an app: first the `stop` hooks, while all still works, and then disposal.
import { disposeScope } from './disposal.js';
import { dueToStop, stopServices } from './hooks.js';
import { finishJobs } from './jobs.js';
import type { AppState } from './state.js';

/** Runs the `stop` hooks that are due. Their failures are kept for `dispose()` to report. */
export function stop(app: AppState): Promise<void> {
  app.stopping = (app.stopping ?? Promise.resolve()).then(async () => {
    await app.deadline.finishOrWarn('start hook', app.runningHook ? [app.runningHook] : []);
    await stopServices(app, app.stopFailures);
  });
  app.fireSignal();
  return app.stopping;
}

/** `retire` takes the exports out of the app and the host. */
export function dispose(app: AppState, retire: () => void): Promise<void> {
  if (app.disposal) return app.disposal;
  function disposeAll(): Promise<void> {
    retire();
    return disposeScope(app.root);
  }
  async function stopFirst(): Promise<void> {
    // Whatever hears the signal may call `dispose()`, and must find it under way.
    await undefined;
    await stop(app);
    await finishJobs(app);
    while (dueToStop(app).length > 0) await stopServices(app, app.stopFailures);
    return disposeAll();
  }

  const isAtWork =
    app.stopping || app.runningHook || !app.jobs.isEmpty || dueToStop(app).length > 0;
  app.disposal = isAtWork ? stopFirst() : disposeAll();
  app.fireSignal();
  return app.disposal;
}

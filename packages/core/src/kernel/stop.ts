// Ends an app: first the `stop` hooks, while all still works, and then disposal.
import { BUILD } from '@interbubble/contracts/internal';
import { disposeRoot } from './disposal.js';
import { fireSignal, HOOKS } from './hook-state.js';
import { dueToStop, stopServices } from './hooks.js';
import type { AppState } from './state.js';
import { outside } from './within.js';

/** Runs the `stop` hooks that are due. Their failures are kept for `dispose()` to report. */
export function stop(app: AppState): Promise<void> {
  const hooks = HOOKS.of(app);
  hooks.stopping = (hooks.stopping ?? Promise.resolve()).then(async () => {
    if (BUILD.keepsChildren && app.family) await app.family.stop();
    if (BUILD.keepsHooks) {
      await app.deadline.finishOrWarn('start hook', hooks.running ? [hooks.running] : []);
      await stopServices(app, hooks.failures);
    }
  });
  if (BUILD.keepsHooks || BUILD.keepsContainers) fireSignal(app);
  return hooks.stopping;
}

export function dispose(app: AppState): Promise<void> {
  return app.disposal ?? outside(app, () => beginDisposal(app));
}

function beginDisposal(app: AppState): Promise<void> {
  const hooks = HOOKS.of(app);
  function disposeAll(): Promise<void> {
    app.retire?.();
    return (app.root.disposal = disposeRoot(app.root));
  }
  async function stopFirst(): Promise<void> {
    // Whatever hears the signal may call `dispose()`, and must find it under way.
    await undefined;
    await stop(app);
    if (BUILD.keepsScopes) await app.scopes?.finishWork();
    if (BUILD.keepsChildren && app.family) await app.family.dispose();
    if (BUILD.keepsHooks) while (dueToStop(app).length > 0) await stopServices(app, hooks.failures);
    return disposeAll();
  }

  const isAtWork =
    app.family ||
    hooks.stopping ||
    hooks.running ||
    app.scopes?.hasWork() ||
    (BUILD.keepsHooks && dueToStop(app).length > 0);
  app.disposal = isAtWork ? stopFirst() : disposeAll();
  if (BUILD.keepsHooks || BUILD.keepsContainers) fireSignal(app);
  return app.disposal;
}

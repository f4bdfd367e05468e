import type { Definition, Id } from '@interbubble/contracts';
import {
  ASYNC_DISPOSE,
  CONTROLS,
  NO_REQUESTS,
  type AppControls,
  type AsTuple,
  type HasTyped,
  type Surely,
  type CheckedModules,
} from '@interbubble/contracts/internal';
import type { App, ComposeOptions, HostExport } from './api.js';
import { createStorage, NO_STORAGE, outside } from './app/context.js';
import { currentHandle } from './app/current.js';
import { get, getAsync, has } from './app/get.js';
import { publish } from './app/publish.js';
import { resolve } from './app/resolve.js';
import { scopeControls } from './app/scope-controls.js';
import { createScope, failureIn } from './app/scopes.js';
import { prepareAll, start } from './app/start.js';
import { AppState } from './app/state.js';
import { dispose, stop } from './app/stop.js';
import { run, scopeOpener } from './app/work.js';
import { analyse } from './graph/analyse.js';
import { conforms, signal } from './graph/shapes.js';
import { badOption } from './messages/failures.js';
import { invalidComposition, noAsyncContext } from './messages/problems.js';
import type { AppLevel, AppOf, PartsOf } from './wiring.js';

/**
 * Links modules into an app, and registers their exports in the host. It builds nothing. All that
 * is wrong is reported in one `INVALID_COMPOSITION`, and then the host is as it was.
 * @example const app = compose({ host: fromAwilix(container), modules: [billing, mail] });
 */
export function compose<
  const M extends ComposeOptions['modules'] = ComposeOptions['modules'],
  const O extends readonly Definition[] = readonly Definition[],
  const V extends readonly Id[] = readonly Id[],
  const H extends readonly (Id | HostExport)[] = readonly (Id | HostExport)[],
  Keys extends keyof ComposeOptions = keyof ComposeOptions,
>(
  options: Pick<ComposeOptions, 'host'> & { readonly [K in Keys]?: unknown } & {
    readonly modules: Surely<HasTyped<M>, Keys> extends true
      ? NoInfer<CheckedModules<M, AppLevel<PartsOf<Keys, M, O, V, H>>, Keys>>
      : M & ComposeOptions['modules'] & AsTuple;
    readonly overrides?: O;
    readonly scopeValues?: V;
    readonly hostExports?: H;
  },
): Surely<HasTyped<M>, Keys> extends true ? AppOf<PartsOf<Keys, M, O, V, H>, Keys> : App;
export function compose(options: ComposeOptions): App {
  const graph = analyse(options);
  const [current] = graph.currents;
  const storage = current && (createStorage() ?? (NO_REQUESTS in options ? NO_STORAGE : undefined));
  if (current && !storage) graph.problems.push(noAsyncContext(current));
  if (graph.problems.length > 0) throw invalidComposition(graph.problems);

  const app = new AppState(graph, { resolve, scopeOpener, currentHandle }, storage);
  const { root } = app;
  // Emptied on disposal, so that getting a built service needs no other check.
  let exports = graph.root.suppliers;
  const retire = publish(app);

  function withdraw(): void {
    exports = new Map();
    retire();
  }
  const disposeApp = (): Promise<void> => outside(app, () => dispose(app, withdraw));
  const controls: AppControls = {
    prepare: () => start(app, undefined, disposeApp, prepareAll),
    stop: (options) => bounded(app, options, () => outside(app, () => stop(app))),
    hostImports: () => [...graph.hostEntries.values()].map(({ local }) => local),
    ...scopeControls(app),
  };

  return {
    has: (id) => has(root, id),
    get<T>(id: Id<T>): T {
      const node = exports.get(id);
      return (node?.ready && app.building === undefined ? node.instance : get(root, id, node)) as T;
    },
    getAsync: <T>(id: Id<T>) => getAsync(root, id) as Promise<T>,
    start: async (options) => start(app, signalIn('start', options), disposeApp),
    createScope: (options = {}) => createScope(app, options),
    run: (work, options) => run(app, work, options),
    dispose(options?: Bound & { readonly error?: unknown }) {
      if (!app.disposal) root.failure ??= failureIn(options);
      return bounded(app, options, disposeApp);
    },
    [ASYNC_DISPOSE]: disposeApp,
    ...{ [CONTROLS]: controls },
  };
}

interface Bound {
  readonly signal?: AbortSignal;
}

/** `dispose` is often passed as a callback, so of its argument only known keys are looked at. */
function bounded(
  app: AppState,
  options: Bound | undefined,
  end: () => Promise<void>,
): Promise<void> {
  if (options?.signal === undefined) return end();
  return (async () => {
    const stopWatching = app.deadline.watch(signalIn('dispose', { signal: options.signal })!);
    await end().finally(stopWatching);
  })();
}

function signalIn(method: string, options: Bound | undefined): AbortSignal | undefined {
  conforms(Object(options), { signal }, (text) => {
    throw badOption(method, text);
  });
  return options?.signal;
}

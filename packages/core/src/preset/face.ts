// The object that `compose` returns.
import type { Id } from '@interbubble/contracts';
import { ASYNC_DISPOSE, BUILD, FIRST_CONTROLS, leftOut } from '@interbubble/contracts/internal';
import { HERE, InSource, type Whereabouts } from '../features/current/whereabouts.js';
import { createScope, failureIn } from '../features/scopes/open-scope.js';
import { run } from '../features/scopes/work.js';
import { get, getAsync, has } from '../kernel/get.js';
import { prepareAll, start, startWithin } from '../kernel/start.js';
import { AppState } from '../kernel/state.js';
import { dispose, stop } from '../kernel/stop.js';
import { outside } from '../kernel/within.js';
import { badOption } from '../messages/failures.js';
import type { App } from '../model/api.js';
import type { Insides } from '../model/insides.js';
import { conforms, signal } from '../passes/shapes.js';
import { offeredControls } from './controls.js';

export function faceOf(app: AppState): App {
  const { root, graph, retire } = app;
  // Emptied on disposal, so that getting a built service needs no other check.
  let exports = graph.root.suppliers;
  app.retire = () => {
    exports = new Map();
    retire?.();
  };
  const insides = insidesOver(app);

  return {
    has: (id) => has(root, id),
    get<T>(id: Id<T>): T {
      const node = exports.get(id);
      return (node?.ready && app.building === undefined ? node.instance : get(root, id, node)) as T;
    },
    getAsync: <T>(id: Id<T>) => getAsync(root, id) as Promise<T>,
    async start(options) {
      const signal = signalIn('start', options);
      if (!signal) return start(app);
      return BUILD.keepsScopes ? startWithin(app, signal) : leftOut('scopes');
    },
    createScope: (options = {}) =>
      BUILD.keepsScopes ? createScope(app, options) : leftOut('scopes'),
    run: (work, options) => (BUILD.keepsScopes ? run(app, work, options) : leftOut('scopes')),
    dispose(options?: Bound & { readonly error?: unknown }) {
      if (!app.disposal) app.failure ??= failureIn(options);
      return bounded(app, options, () => dispose(app));
    },
    [ASYNC_DISPOSE]: () => dispose(app),
    ...(BUILD.keepsScopes
      ? offeredControls(app, insides)
      : { [FIRST_CONTROLS]: { state: insides } }),
  };
}

function insidesOver(app: AppState): Insides {
  const { graph, root } = app;
  const here = (): Whereabouts | undefined =>
    BUILD.keepsCurrent ? HERE.peek(app.top)?.get() : undefined;
  return {
    graph,
    app,
    prepare: () => start(app, prepareAll),
    stop: (options) => bounded(app, options, () => outside(app, () => stop(app))),
    hostImports: () => [...graph.hostEntries.values()].map(({ local }) => local),
    report(error) {
      if (app.listener) app.reportError(error);
      return app.listener !== undefined;
    },
    endGrace: () => app.deadline.endGrace(),
    hasAsync: () => !!root.tasks?.size || graph.nodes.some((node) => node.async),
    rewordWith: (reword) => void (app.reword = reword),
    sourceHere: () => (here() as Partial<InSource> | undefined)?.source,
    isInScope() {
      const where = here();
      return (
        BUILD.keepsCurrent &&
        where !== undefined &&
        !(where.opened ? where.opened.disposal : where.isOver)
      );
    },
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
  if (BUILD.keepsChecks) {
    conforms(Object(options), { signal }, (text) => {
      throw badOption(method, text);
    });
  }
  return options?.signal;
}

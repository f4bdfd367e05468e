import type { Definition, Id } from '@interbubble/contracts';
import {
  ASYNC_DISPOSE,
  CONTROLS,
  CONTROLS_VERSION,
  FIRST_CONTROLS,
  NO_REQUESTS,
  type AsTuple,
  type CheckedModules,
  type HasTyped,
  type Surely,
} from '@interbubble/contracts/internal';
import { withParent } from '../features/children/index.js';
import { withContainers } from '../features/containers/index.js';
import { hasAsyncContext } from '../features/current/async-local.js';
import { withCurrent } from '../features/current/index.js';
import { withDeferred } from '../features/deferred/index.js';
import { withEvents } from '../features/events/index.js';
import { withExtensions } from '../features/extensions/index.js';
import { withHost } from '../features/host/index.js';
import { publish } from '../features/host/publish.js';
import { withLists } from '../features/lists/index.js';
import { withLive } from '../features/live/index.js';
import { withObservedOrder } from '../features/order/index.js';
import { withScopes } from '../features/scopes/index.js';
import { createScope, failureIn } from '../features/scopes/open-scope.js';
import { run } from '../features/scopes/work.js';
import { withTransactions } from '../features/transactions/index.js';
import { get, getAsync, has } from '../kernel/get.js';
import { prepareAll, start } from '../kernel/start.js';
import { AppState } from '../kernel/state.js';
import { dispose, stop } from '../kernel/stop.js';
import { outside } from '../kernel/within.js';
import { badOption, disposed } from '../messages/failures.js';
import { invalidComposition, noAsyncContext } from '../messages/problems.js';
import type { App, ComposeOptions, HostExport } from '../model/api.js';
import { ancestorsOf } from '../model/modules.js';
import { conforms, signal } from '../passes/shapes.js';
import { analyse } from './analyse.js';
import { asFirstVersion, controlsOver, insidesOver, widening } from './controls.js';
import { parentFrom } from './parent.js';
import type { AppLevel, AppOf, PartsOf } from './wiring.js';

const FEATURES: readonly ((app: AppState) => void)[] = [
  withObservedOrder,
  withScopes,
  withDeferred,
  withExtensions,
  withLists,
  withContainers,
  withHost,
];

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
  P extends App | undefined = App | undefined,
>(
  options: Pick<ComposeOptions, 'host' | 'onEvent'> & { readonly [K in Keys]?: unknown } & {
    readonly modules: Surely<HasTyped<M>, Keys> extends true
      ? NoInfer<CheckedModules<M, AppLevel<PartsOf<Keys, M, O, V, H, P>>, Keys>>
      : M & ComposeOptions['modules'] & AsTuple;
    readonly parent?: P;
    readonly overrides?: O;
    readonly scopeValues?: V;
    readonly hostExports?: H;
  },
): Surely<HasTyped<M>, Keys> extends true ? AppOf<PartsOf<Keys, M, O, V, H, P>, Keys> : App;
export function compose(options: ComposeOptions): App {
  const parent = parentFrom(options?.parent);
  if (parent && [parent, ...ancestorsOf(parent)].some((one) => one.disposal)) throw disposed('app');
  const graph = analyse(options, parent?.graph);
  const [current] = graph.currents;
  if (current && !hasAsyncContext() && !(NO_REQUESTS in options))
    graph.problems.push(noAsyncContext(current));
  if (graph.problems.length > 0) throw invalidComposition(graph.problems);

  const app = new AppState(graph, parent);
  if (options.onEvent) withEvents(app, options.onEvent);
  for (const addTo of FEATURES) addTo(app);
  if (graph.lives.size > 0) withLive(app);
  widening(app, () => {
    if (current === undefined && graph.transactions.length === 0) return;
    if (parent && !app.top.surroundings) withTransactions(app.top);
    withCurrent(app);
    withTransactions(app);
  });
  if (parent) withParent(app, parent);
  const { root } = app;
  // Emptied on disposal, so that getting a built service needs no other check.
  let exports = graph.root.suppliers;
  const retire = publish(app);

  app.retire = () => {
    exports = new Map();
    retire();
  };
  const disposeApp = (): Promise<void> => dispose(app);
  const controls = controlsOver(app, (options) =>
    bounded(app, options, () => outside(app, () => stop(app))),
  );
  const insides = insidesOver(app, () => start(app, undefined, prepareAll));

  return {
    has: (id) => has(root, id),
    get<T>(id: Id<T>): T {
      const node = exports.get(id);
      return (node?.ready && app.building === undefined ? node.instance : get(root, id, node)) as T;
    },
    getAsync: <T>(id: Id<T>) => getAsync(root, id) as Promise<T>,
    start: async (options) => start(app, signalIn('start', options)),
    createScope: (options = {}) => createScope(app, options),
    run: (work, options) => run(app, work, options),
    dispose(options?: Bound & { readonly error?: unknown }) {
      if (!app.disposal) app.failure ??= failureIn(options);
      return bounded(app, options, disposeApp);
    },
    [ASYNC_DISPOSE]: disposeApp,
    ...{
      [CONTROLS]: (version: number) => (version === CONTROLS_VERSION ? controls : undefined),
      [FIRST_CONTROLS]: asFirstVersion(controls, insides),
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
  conforms(Object(options), { signal }, (text) => {
    throw badOption(method, text);
  });
  return options?.signal;
}

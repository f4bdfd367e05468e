import type { Id } from '@interbubble/contracts';
import type { App, ComposeOptions } from './api.js';
import { analyse } from './graph/analyse.js';
import { conforms, isFunction, optional, type Fields } from './graph/shapes.js';
import { invalidComposition } from './messages/problems.js';
import { ASYNC_DISPOSE, close } from './runtime/dispose.js';
import { publish } from './runtime/publish.js';
import { createScope, get, getAsync, has, refuseOption } from './runtime/scope.js';
import { start } from './runtime/start.js';
import { Runtime } from './runtime/store.js';

/**
 * Links modules into an app, and registers their exports in the host. It builds nothing. All that
 * is wrong is reported in one `INVALID_COMPOSITION`, and then the host is as it was.
 * @example const app = compose({ host: fromAwilix(container), modules: [billing, mail] });
 */
export function compose(options: ComposeOptions): App {
  const graph = analyse(options);
  if (graph.problems.length) throw invalidComposition(graph.problems);

  const runtime = new Runtime(graph);
  const { root, built } = runtime;
  const retire = publish(runtime);

  function dispose(patient: boolean): Promise<void> {
    built.clear();
    retire();
    return close(root, patient);
  }

  function getUnbuilt(id: Id): unknown {
    const service = get(root, id);
    if (!root.closing && graph.root.supplies.get(id)?.ready) built.set(id, service);
    return service;
  }

  return {
    has: (id) => has(root, id),
    get: <T>(id: Id<T>) => (built.get(id) ?? getUnbuilt(id)) as T,
    getAsync: <T>(id: Id<T>) => getAsync(root, id) as Promise<T>,
    async start(options = {}) {
      const signal = optional([
        (value) => isFunction((value as Fields)?.addEventListener),
        'an AbortSignal',
      ]);
      const refuse = (text: string): never => refuseOption('start', text);
      conforms(Object(options), { signal }, refuse);
      return start(runtime, options?.signal, dispose);
    },
    createScope: (options = {}) => createScope(runtime, options),
    dispose: () => dispose(true),
    [ASYNC_DISPOSE]: () => dispose(true),
  };
}

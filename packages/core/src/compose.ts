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
  const { root } = runtime;
  // Emptied on disposal, so that getting a built service needs no other check.
  let exports = graph.root.supplies;
  const retire = publish(runtime);

  function dispose(patient: boolean): Promise<void> {
    exports = new Map();
    retire();
    return close(root, patient);
  }

  return {
    has: (id) => has(root, id),
    get<T>(id: Id<T>): T {
      const node = exports.get(id);
      return (node?.ready ? node.value : get(root, id, node)) as T;
    },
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

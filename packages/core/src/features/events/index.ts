// Tells `onEvent` of each step of each kept service, and of all that would otherwise be logged.
import type { Failure } from '@interbubble/contracts/internal';
import type { AppState } from '../../kernel/state.js';
import { blockerOf } from '../../kernel/tasks.js';
import type { AppEvent, ServiceEvent } from '../../model/api.js';
import type { Node } from '../../model/nodes.js';
import { hasMethod } from '../../model/values.js';

/** A parent's `onEvent` hears of its children too. */
export function withEvents(app: AppState, onEvent: (event: AppEvent) => unknown): void {
  function tell(event: AppEvent): void {
    app.parent?.listener?.report(event);
    // A listener must change nothing, and has nobody to be reported to.
    try {
      const result = onEvent(event);
      if (hasMethod(result, 'then')) Promise.resolve(result).catch(() => {});
    } catch {
      return;
    }
  }
  app.listener = { report: tell, step: (type, node, run) => timed(type, node, run, tell) };
}

function timed<T>(
  type: ServiceEvent['type'],
  node: Node,
  run: () => T,
  tell: (event: AppEvent) => void,
): T {
  // A container as a whole is no service, and has no id.
  if (node.kind === 'container') return run();
  const began = performance.now();
  function ended(failure?: Failure): void {
    const milliseconds = performance.now() - began;
    tell({ type, id: node.id, module: node.module.name, milliseconds, ...failure });
  }
  function fail(error: unknown): never {
    // Such a build is tried again once what it lacked is ready.
    if (type !== 'built' || !blockerOf(error)) ended({ error });
    throw error;
  }

  let result: T;
  try {
    result = run();
  } catch (error) {
    fail(error);
  }
  // What a synchronous factory returns is the service, even if it is a promise.
  const isAwaited = (type !== 'built' || node.async) && hasMethod(result, 'then');
  if (isAwaited) return Promise.resolve(result).then((value) => (ended(), value), fail) as T;
  ended();
  return result;
}

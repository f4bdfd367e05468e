// The record of async builds: which are under way, and which of them a failed `get` lacked.
import { BUILD } from '@interbubble/contracts/internal';
import { notStarted } from '../messages/failures.js';
import type { Node } from '../model/nodes.js';
import { currentPath } from './path.js';
import { rememberScope, type Placed, type ScopeState, type Task } from './state.js';

/** For each `NOT_STARTED`, the async service that the build met before it was awaited. */
const blockers = new WeakMap<object, Placed>();

/** A `NOT_STARTED` that tells a caller that can wait what to wait for. */
export function notAwaited(node: Node, owner: ScopeState): Error {
  const error = notStarted(currentPath(owner.app, node));
  if (BUILD.keepsScopes) blockers.set(error, { node, owner });
  return error;
}

export function blockerOf(error: unknown): Placed | undefined {
  return blockers.get(error as object);
}

export function forbidRetry(error: unknown): void {
  blockers.delete(error as object);
}

/** Records a build for as long as the promise that `run` returns is pending. */
export function addTask(
  owner: ScopeState,
  node: Node,
  { retries }: Pick<Task, 'retries'>,
  run: (task: Task) => Promise<unknown>,
): Promise<unknown> {
  const task: Task = { node, owner, waitsFor: [], retries, done: Promise.resolve() };
  const tasks = (owner.tasks ??= new Map());
  tasks.set(node, task);
  rememberScope(owner);
  task.done = run(task).finally(() => tasks.delete(node));
  // A synchronous `get` may have begun it, and then nobody is waiting.
  task.done.catch(() => {});
  return task.done;
}

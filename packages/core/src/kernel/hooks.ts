// Runs the `start` and `stop` hooks, one after the other.
import {
  disposed,
  disposeFailed,
  startFailed,
  type DisposalFailure,
} from '../messages/failures.js';
import type { Node } from '../model/nodes.js';
import { resolveAsync } from './async.js';
import { HOOKS, signalOf } from './hook-state.js';
import { resolve } from './resolve.js';
import { observed, type AppState } from './state.js';

export async function runStartHooks(app: AppState): Promise<void> {
  const hooks = HOOKS.of(app);
  const wanted = app.graph.hooked.filter((node) => node.hooks!.eager || node.hooks!.start);
  for (const node of wanted) {
    assertRunning(app);
    await resolveAsync(node, app.root);
  }
  for (const node of inOrderOfUse(
    app,
    [...hooks.built].filter((one) => one.hooks!.start && !hooks.started.has(one)),
  )) {
    assertRunning(app);
    // The hook may call `dispose()` at once, which must find it under way.
    const done = Promise.resolve().then(() => startService(app, node));
    hooks.running = { node, done };
    await done.finally(() => (hooks.running = undefined));
  }
  assertRunning(app);
}

export function assertRunning(app: AppState): void {
  if (HOOKS.of(app).stopping || app.disposal) throw disposed('app');
}

async function startService(app: AppState, node: Node): Promise<void> {
  const { start } = node.hooks!;
  try {
    await observed(app, 'started', node, () => start!(node.instance, { signal: signalOf(app) }));
  } catch (error) {
    throw startFailed(node, error);
  }
  HOOKS.of(app).started.add(node);
  if (!app.root.disposal) return;
  // Disposal did not wait for this hook, and no caller is left to tell of a failure.
  const failures: DisposalFailure[] = [];
  await stopServices(app, failures);
  if (failures.length > 0) app.reportError(disposeFailed(failures));
}

export function dueToStop(app: AppState): Node[] {
  const hooks = HOOKS.of(app);
  return [...hooks.built].filter((node) => {
    const { start, stop } = node.hooks!;
    return stop && !hooks.stopped.has(node) && (!start || hooks.started.has(node));
  });
}

export async function stopServices(app: AppState, failures: DisposalFailure[]): Promise<void> {
  const hooks = HOOKS.of(app);
  // A hook may build another service that has one, so the order is worked out again if it does.
  let order: Node[] = [];
  let known = -1;
  while (true) {
    if (known !== hooks.built.size + hooks.started.size) order = inOrderOfUse(app, dueToStop(app));
    known = hooks.built.size + hooks.started.size;
    const node = order.pop();
    if (!node) return;
    if (hooks.stopped.has(node)) continue;
    hooks.stopped.add(node);
    await app.deadline
      .wait(node, 'stop hook', stopService(app, node))
      .catch((error: unknown) => failures.push({ node, error }));
  }
}

async function stopService(app: AppState, node: Node): Promise<void> {
  const { stop } = node.hooks!;
  // A container may have built an entry that nothing has asked the app for.
  const isAtHand = node.ready || !node.async;
  const service = isAtHand ? resolve(node, app.root) : (await resolveAsync(node, app.root)).service;
  await observed(app, 'stopped', node, () => stop!(service));
}

function inOrderOfUse(app: AppState, built: Node[]): Node[] {
  return app.order?.ofHooks(built) ?? built;
}

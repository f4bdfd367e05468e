// Runs the `start` and `stop` hooks, one after the other.
import { append } from '../graph/modules.js';
import { NONE, type Node } from '../graph/nodes.js';
import {
  disposed,
  disposeFailed,
  startFailed,
  type DisposalFailure,
} from '../messages/failures.js';
import { resolveAsync } from './async.js';
import { Evidence, usedFirst, usesIn, type Use } from './order.js';
import type { Used } from './records.js';
import { resolve } from './resolve.js';
import type { AppState } from './state.js';

export async function runStartHooks(app: AppState): Promise<void> {
  const wanted = app.graph.hooked.filter(({ hooks }) => hooks!.eager || hooks!.start);
  for (const node of wanted) {
    assertRunning(app);
    await resolveAsync(node, app.root);
  }
  for (const node of inOrderOfUse(
    app,
    [...app.built].filter(({ hooks }) => hooks!.start),
  )) {
    assertRunning(app);
    // The hook may call `dispose()` at once, which must find it under way.
    const done = Promise.resolve().then(() => startService(app, node));
    app.runningHook = { node, done };
    await done.finally(() => (app.runningHook = undefined));
  }
  assertRunning(app);
}

function assertRunning(app: AppState): void {
  if (app.stopping || app.disposal) throw disposed('app');
}

async function startService(app: AppState, node: Node): Promise<void> {
  const { start } = node.hooks!;
  try {
    await start!(node.instance, { signal: app.signal });
  } catch (error) {
    throw startFailed(node, error);
  }
  app.started.add(node);
  if (!app.root.disposal) return;
  // Disposal did not wait for this hook, and no caller is left to tell of a failure.
  const failures: DisposalFailure[] = [];
  await stopServices(app, failures);
  if (failures.length > 0) console.error(disposeFailed(failures));
}

export function dueToStop(app: AppState): Node[] {
  return [...app.built].filter((node) => {
    const { start, stop } = node.hooks!;
    return stop && !app.stopped.has(node) && (!start || app.started.has(node));
  });
}

export async function stopServices(app: AppState, failures: DisposalFailure[]): Promise<void> {
  // A hook may build another service that has one, so the order is worked out again if it does.
  let order: Node[] = [];
  let known = -1;
  while (true) {
    if (known !== app.built.size + app.started.size) order = inOrderOfUse(app, dueToStop(app));
    known = app.built.size + app.started.size;
    const node = order.pop();
    if (!node) return;
    if (app.stopped.has(node)) continue;
    app.stopped.add(node);
    await app.deadline
      .wait(node, 'stop hook', stopService(app, node))
      .catch((error: unknown) => failures.push({ node, error }));
  }
}

async function stopService(app: AppState, node: Node): Promise<void> {
  const { stop } = node.hooks!;
  // A container may have built an entry that nothing has asked the app for.
  const isAtHand = node.ready || !node.async;
  await stop!(isAtHand ? resolve(node, app.root) : (await resolveAsync(node, app.root)).service);
}

/** `nodes` are in the order of building, which decides where declarations do not. */
function inOrderOfUse(app: AppState, nodes: readonly Node[]): Node[] {
  // No declaration shows which of a container's entries use each other, so each may use any earlier one.
  const assumed = new Map<Used, Use[]>();
  const latestEntries = new Map<Node, Node>();
  for (const node of nodes) {
    if (node.kind !== 'entry') continue;
    const container = node.deps[0]!;
    const earlier = latestEntries.get(container);
    if (earlier) append(assumed, node, { used: earlier, evidence: Evidence.held });
    append(assumed, container, { used: node, evidence: Evidence.possible });
    latestEntries.set(container, node);
  }
  const usesOf = usesIn(app.root);
  return usedFirst(nodes, (user) => [...usesOf(user), ...(assumed.get(user) ?? NONE)]);
}

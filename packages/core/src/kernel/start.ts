import type { InterbubbleError } from '@interbubble/contracts';
import { BUILD, GRACE } from '@interbubble/contracts/internal';
import { disposed, startAborted } from '../messages/failures.js';
import { mayTurnOutAsync, type Node } from '../model/nodes.js';
import { prepare } from './async.js';
import { fireSignal, HOOKS } from './hook-state.js';
import { runStartHooks } from './hooks.js';
import { assertOpen, type AppState } from './state.js';
import { dispose } from './stop.js';
import { outside } from './within.js';

/** Starts the app, and disposes it if that fails. */
export async function start(
  app: AppState,
  steps: (app: AppState) => Promise<void> = startAll,
): Promise<void> {
  if (app.disposal) throw disposed('app');
  try {
    await outside(app, () => steps(app));
  } catch (error) {
    await disposeAfter(app, error);
    throw error;
  }
}

/** The start's own failure stays the one that is thrown. */
function disposeAfter(app: AppState, error: unknown): Promise<unknown> {
  if (!app.disposal) app.failure ??= { error };
  return dispose(app).catch(({ errors, message }: InterbubbleError) =>
    Object.assign(error as Error, { errors, message: `${(error as Error).message}\n\n${message}` }),
  );
}

/** As `start`, until `signal` fires. */
export async function startWithin(app: AppState, signal: AbortSignal): Promise<void> {
  if (app.disposal) throw disposed('app');
  let abort!: () => void;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWaiting!: () => void;
  const outOfTime = new Promise<void>((done) => (stopWaiting = done));
  const aborted = new Promise<never>((_, reject) => {
    abort = () => {
      const { deadline } = app;
      reject(startAborted(pendingIn(app), signal.reason));
      deadline.endGrace();
      fireSignal(app, signal.reason);
      // A disposer may wait for the very build that hangs. A deadline that another caller set is theirs.
      timer = setTimeout(
        () => (deadline.isSet ? stopWaiting() : deadline.pass(signal.reason)),
        GRACE,
      );
    };
  });
  signal.addEventListener('abort', abort);
  if (signal.aborted) abort();

  try {
    await (signal.aborted ? aborted : Promise.race([aborted, outside(app, () => startAll(app))]));
  } catch (error) {
    await Promise.race([disposeAfter(app, error), outOfTime]);
    throw error;
  } finally {
    signal.removeEventListener('abort', abort);
    clearTimeout(timer);
  }
}

function pendingIn(app: AppState): Node[] {
  const { running } = HOOKS.of(app);
  return [...(app.root.tasks?.keys() ?? []), ...(running ? [running.node] : [])];
}

/** After a failure, what has been built and started stays so, and another call does the rest. */
export function startAll(app: AppState, { mayRetry } = { mayRetry: false }): Promise<void> {
  return BUILD.keepsChildren && app.family
    ? app.family.start(() => startOwn(app), mayRetry)
    : startOwn(app);
}

async function startOwn(app: AppState): Promise<void> {
  const hooks = HOOKS.of(app);
  await prepareAll(app);
  if (BUILD.keepsHooks && app.graph.hooked.length > 0) {
    await (hooks.starting ??= runStartHooks(app).catch((error: unknown) => {
      hooks.starting = undefined;
      throw error;
    }));
  }
  hooks.hasStarted = true;
}

export async function prepareAll(app: AppState): Promise<void> {
  await awaitAll(app);
  if (BUILD.keepsLists) for (const step of app.startSteps) if (step.isLate) await step.run();
}

async function awaitAll(app: AppState): Promise<void> {
  const { graph, root } = app;
  // An exported node is reached through its public id, so a replaced one is never opened.
  const isPrivateAsync = (node: Node): boolean => node.async && !node.exported;
  const wanted = [
    ...graph.nodes.filter(
      (node) => isPrivateAsync(node) || (BUILD.keepsContainers && mayTurnOutAsync(node)),
    ),
    ...graph.modules.flatMap((module) => [...module.suppliers.values()]),
  ];
  await Promise.all([
    ...wanted.map((node) => prepare(node, root)),
    ...app.startSteps.filter(({ isLate }) => !isLate).map((step) => step.run()),
  ]);
  assertOpen(root);
}

import type { InterbubbleError } from '@interbubble/contracts';
import { GRACE } from '@interbubble/contracts/internal';
import type { AnyContainer } from '../graph/modules.js';
import type { EntryNode, Node } from '../graph/nodes.js';
import { disposed, missingEntry, startAborted } from '../messages/failures.js';
import { prepare, retryWhileBlocked } from './async.js';
import { refuseSharedInstance } from './containers.js';
import { outside } from './context.js';
import { runStartHooks } from './hooks.js';
import { joinLists } from './lists.js';
import { assertOpen, type AppState } from './state.js';

/** Starts the app. On failure it calls `dispose`. */
export async function start(
  app: AppState,
  signal: AbortSignal | undefined,
  dispose: () => Promise<void>,
  steps: (app: AppState) => Promise<void> = startAll,
): Promise<void> {
  if (app.disposal) throw disposed('app');
  let abort!: () => void;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWaiting!: () => void;
  const outOfTime = new Promise<void>((done) => (stopWaiting = done));
  const aborted = new Promise<never>((_, reject) => {
    abort = () => {
      const { deadline } = app;
      reject(startAborted(pendingIn(app), signal!.reason));
      deadline.endGrace();
      app.fireSignal(signal!.reason);
      // A disposer may wait for the very build that hangs. A deadline that another caller set is theirs.
      timer = setTimeout(
        () => (deadline.isSet ? stopWaiting() : deadline.pass(signal!.reason)),
        GRACE,
      );
    };
  });
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();

  try {
    await (signal?.aborted ? aborted : Promise.race([aborted, outside(app, () => steps(app))]));
  } catch (error) {
    if (!app.disposal) app.root.failure ??= { error };
    await Promise.race([dispose().catch((also) => addFailures(error as Error, also)), outOfTime]);
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
    clearTimeout(timer);
  }
}

function pendingIn({ root, runningHook }: AppState): Node[] {
  return [...(root.tasks?.keys() ?? []), ...(runningHook ? [runningHook.node] : [])];
}

async function startAll(app: AppState): Promise<void> {
  await prepareAll(app);
  if (app.graph.hooked.length === 0) return;
  app.starting ??= runStartHooks(app);
  await app.starting;
}

export async function prepareAll(app: AppState): Promise<void> {
  await awaitAll(app);
  for (const module of app.junctions.keys()) {
    await retryWhileBlocked(app.root, undefined, () => {
      assertOpen(app.root);
      joinLists(app, module);
    });
  }
}

/** The start's own failure stays the one that is thrown. */
function addFailures(error: Error, { errors, message }: InterbubbleError): void {
  Object.assign(error, { errors, message: `${error.message}\n\n${message}` });
}

async function awaitAll(app: AppState): Promise<void> {
  const { graph, root } = app;
  // An exported node is reached through its public id, so a replaced one is never opened.
  const isPrivateAsync = (node: Node): boolean => node.async && !node.exported;
  const wanted = [
    ...graph.nodes.filter((node) => node.kind === 'container' || isPrivateAsync(node)),
    ...graph.modules.flatMap((module) => [...module.suppliers.values()]),
  ];
  const entries = graph.nodes.filter((node) => node.kind === 'entry');
  await Promise.all([
    ...wanted.map((node) => prepare(node, root)),
    ...entries.filter((entry) => !entry.mayBeAbsent).map((entry) => checkEntry(app, entry)),
  ]);
  assertOpen(root);
}

async function checkEntry(app: AppState, entry: EntryNode): Promise<void> {
  const { container } = entry.module.bubble!;
  await prepare(container, app.root);
  assertOpen(app.root);
  const opened = container.instance as AnyContainer;
  if (!opened.has(entry.local)) throw missingEntry([entry], entry);
  refuseSharedInstance(app, entry, opened);
}

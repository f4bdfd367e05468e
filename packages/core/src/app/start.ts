import type { ContainerInterface, InterbubbleError } from '@interbubble/contracts';
import type { EntryNode, Node } from '../graph/nodes.js';
import { missingEntry, startAborted } from '../messages/failures.js';
import { prepare } from './async.js';
import { assertOpen, type AppState } from './state.js';

/** Starts the app. On failure it calls `dispose`, and says whether to wait for pending builds. */
export async function start(
  app: AppState,
  signal: AbortSignal | undefined,
  dispose: (waitForBuilds: boolean) => Promise<void>,
): Promise<void> {
  assertOpen(app.root);
  let abort!: () => void;
  const aborted = new Promise<never>((_, reject) => {
    abort = () => reject(startAborted([...(app.root.tasks?.keys() ?? [])], signal!.reason));
  });
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();

  try {
    await (signal?.aborted ? aborted : Promise.race([aborted, prepareAll(app)]));
  } catch (error) {
    await dispose(!signal?.aborted).catch((also) => addFailures(error as Error, also));
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

/** The start's own failure stays the one that is thrown. */
function addFailures(error: Error, { errors, message }: InterbubbleError): void {
  Object.assign(error, { errors, message: `${error.message}\n\n${message}` });
}

async function prepareAll(app: AppState): Promise<void> {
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
  const opened = container.instance as ContainerInterface;
  if (!opened.has(entry.local)) throw missingEntry([entry], entry);
}

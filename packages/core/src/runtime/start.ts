import type { ContainerInterface } from '@interbubble/contracts';
import { missingEntry, startAborted } from '../messages/failures.js';
import { assertOpen } from './dispose.js';
import type { Runtime } from './store.js';
import { prepare } from './tasks.js';

async function prepareAll({ graph, root }: Runtime): Promise<void> {
  // An exported node is reached through its public id, so a replaced one is never opened.
  const wanted = [
    ...graph.nodes.filter((node) => node.kind === 'container' || (node.async && !node.exported)),
    ...graph.modules.flatMap((module) => [...module.supplies.values()]),
  ];
  const entries = graph.nodes.filter((node) => node.kind === 'entry' && !node.optional);
  await Promise.all([
    ...wanted.map((node) => prepare(node, root)),
    ...entries.map(async (entry) => {
      const container = entry.deps[0]!;
      await prepare(container, root);
      if (!(container.value as ContainerInterface).has(entry.local))
        throw missingEntry([entry], entry);
    }),
  ]);
  assertOpen(root);
}

/** Starts the app. On failure it calls `dispose`, which says whether to wait for pending builds. */
export async function start(
  runtime: Runtime,
  signal: AbortSignal | undefined,
  dispose: (patient: boolean) => Promise<void>,
): Promise<void> {
  assertOpen(runtime.root);
  let abort!: () => void;
  const aborted = new Promise<never>((_, reject) => {
    abort = () => reject(startAborted([...(runtime.root.tasks?.keys() ?? [])], signal!.reason));
  });
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();
  try {
    await (signal?.aborted ? aborted : Promise.race([aborted, prepareAll(runtime)]));
  } catch (error) {
    await dispose(!signal?.aborted).catch(({ errors, message }) => {
      // The start's own failure stays the one that is thrown.
      Object.assign(error as Error, {
        errors,
        message: `${(error as Error).message}\n\n${message}`,
      });
    });
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

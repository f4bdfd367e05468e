// Finds the host's entries that are promises, though `hostExports` does not say so.
import { setTimeout as delay } from 'node:timers/promises';
import { formatId, type App, type Id, type ServiceRegistry } from '@interbubble/core';
import { idAsText, insidesOf } from '@interbubble/core/internal';
import type { Warning } from './protocol.js';

/** An entry that has neither failed nor arrived after this many milliseconds is async. */
const PATIENCE = 50;

export async function unlistedPromises(app: App): Promise<Warning[]> {
  const { host, hostEntries } = insidesOf(app).graph;
  const read = [...hostEntries.values()].filter(
    ({ async, many, lifetime }) => !async && !many && lifetime !== 'scoped',
  );
  const found = await Promise.all(
    read.map(({ local }) => isPromise(host as ServiceRegistry, local)),
  );
  return read
    .filter((_, index) => found[index])
    .map(({ id }) => ({
      code: 'UNLISTED_PROMISE',
      message:
        `The host's ${formatId(id)} is a promise, and nothing awaits it for the modules that import it.\n` +
        `Pass hostExports: [{ id: ${formatId(id)}, async: true }].`,
      id: idAsText(id),
    }));
}

async function isPromise(host: ServiceRegistry, id: Id): Promise<boolean> {
  try {
    const service = host.get(id);
    if (service instanceof Promise) service.catch(() => {});
    return service instanceof Promise;
  } catch {
    // Inversify refuses to hand out an async entry at once.
    const arrives = host.getAsync?.(id).then(
      () => true,
      () => false,
    );
    return arrives ? Promise.race([arrives, delay(PATIENCE, true)]) : false;
  }
}

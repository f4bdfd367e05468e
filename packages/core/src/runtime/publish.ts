import type { Id, ServiceRegistry } from '@interbubble/contracts';
import { disposed } from '../messages/failures.js';
import { entryFor, isRegistry } from './doors.js';
import type { Runtime } from './store.js';

/** Registers the exports in the host, and returns a function that retires them. */
export function publish(runtime: Runtime): () => void {
  const { host, root } = runtime.graph;
  const published: Id[] = [];
  const retireAll = (): void => {
    for (const id of published.splice(0)) retire(host as ServiceRegistry, id);
  };
  if (!isRegistry(host)) return retireAll;
  try {
    for (const [id, node] of root.supplies) {
      if (runtime.graph.given.has(id)) continue;
      host.register(id, entryFor(runtime, root, node));
      published.push(id);
    }
  } catch (error) {
    retireAll();
    throw error;
  }
  return retireAll;
}

function retire(host: ServiceRegistry, id: Id): void {
  try {
    host.register(id, {
      lifetime: 'transient',
      retired: true,
      resolve() {
        throw disposed('app', id);
      },
    });
  } catch {
    // A host that was disposed first takes no entries, and hands none out.
  }
}

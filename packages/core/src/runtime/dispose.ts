import type { Id } from '@interbubble/contracts';
import { components } from '../graph/components.js';
import { NONE, type Node } from '../graph/model.js';
import { isFunction, isObject, isPlain } from '../graph/shapes.js';
import { GRACE } from '../limits.js';
import { disposed, disposeFailed } from '../messages/failures.js';
import { enlist, isRoot, type Cleanup, type Store } from './store.js';

type Failures = [Node, unknown][];

// Compilers that lower `using` fall back on these registered symbols too.
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? (Symbol.for('Symbol.asyncDispose') as never);
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? (Symbol.for('Symbol.dispose') as never);
const DONE = Promise.resolve();

export function assertOpen(store: Store, id?: Id): void {
  if (store.runtime.root.closing) throw disposed('app', id);
  if (store.closing) throw disposed('scope', id);
}

export function disposerOf(service: unknown): (() => unknown) | undefined {
  if (!isObject(service) && !isFunction(service)) return;
  try {
    const disposable = service as Partial<AsyncDisposable & Disposable>;
    const method = disposable[ASYNC_DISPOSE] ?? disposable[DISPOSE];
    return isFunction(method) ? method : undefined;
  } catch {
    // A strict proxy, such as an Awilix cradle, throws for any key that it lacks.
  }
}

/** Takes on the disposal of what a definition built from `services`. */
export function adopt(node: Node, store: Store, services: unknown[], service: unknown): void {
  const { dispose } = node;
  if (dispose) return own(node, store, () => dispose(service), service);
  const method = disposerOf(service);
  if (!method || services.includes(service) || store.runtime.root.owned?.has(service)) return;
  // An extension that copies the previous service, or inherits from it, has copied its disposer.
  const copied =
    node.kind === 'extend' &&
    method === disposerOf(services[0]) &&
    (isPlain(service as object) || Object.getPrototypeOf(service) === services[0]);
  if (!copied) own(node, store, () => method.call(service), service);
}

export function own(node: Node, store: Store, run: () => unknown, instance?: unknown): void {
  if (isObject(instance) || isFunction(instance)) {
    const owned = (store.owned ??= new Set());
    if (owned.has(instance)) return;
    owned.add(instance);
  }
  const due = (store.cleanups ??= []).push([node, run]);
  enlist(store);
  if (store.closed && due === 1) void releaseLate(store);
}

/** Disposes what finished after its owner was disposed. No caller is left to tell of a failure. */
async function releaseLate(store: Store): Promise<void> {
  await DONE;
  const failures: Failures = [];
  await release(store, failures);
  if (failures.length) console.error(disposeFailed(failures));
}

/** Disposes the app or a scope, once. With `patient`, builds under way get time to finish first. */
export function close(store: Store, patient: boolean): Promise<void> {
  if (store.closing) return store.closing;
  if (store.cleanups || store.tasks || isRoot(store))
    return (store.closing = closeInOrder(store, patient));
  store.closed = true;
  store.instances = undefined;
  return (store.closing = DONE);
}

async function closeInOrder(store: Store, patient: boolean): Promise<void> {
  // No disposer runs before `closing` is set.
  await DONE;
  const scopes = isRoot(store) ? [...store.runtime.scopes].reverse() : NONE;
  if (patient) await settle([store, ...scopes]);
  const failures: Failures = [];
  for (const scope of scopes) {
    // A scope that is closing already reports its failures to whoever closed it.
    await (scope.closing ??= release(scope, failures)).catch(() => {});
  }
  await release(store, failures);
  if (failures.length) throw disposeFailed(failures);
}

/** Waits for builds under way, but not for ever: one that hangs must not keep the rest open. */
export async function settle(stores: readonly Store[]): Promise<void> {
  const pending = stores.flatMap((store) =>
    [...(store.tasks?.values() ?? NONE)].map((task) => task.done),
  );
  if (!pending.length) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([
    Promise.allSettled(pending),
    new Promise((done) => (timer = setTimeout(done, GRACE))),
  ]);
  clearTimeout(timer);
}

async function release(store: Store, failures: Failures): Promise<void> {
  for (let due; (due = store.cleanups);) {
    store.cleanups = undefined;
    for (const [node, run] of usersFirst(due, store)) {
      try {
        await run();
      } catch (error) {
        failures.push([node, error]);
      }
    }
  }
  store.closed = true;
  store.instances = store.owned = store.prepared = undefined;
  store.runtime.scopes.delete(store);
}

/** The reverse of the order of building, corrected for what was first used later. */
function usersFirst(cleanups: Cleanup[], store: Store): Cleanup[] {
  if (cleanups.length < 2) return cleanups;
  const groups = components(
    cleanups.map(([node]) => node),
    (node) =>
      [...node.deps, ...(node.used ?? NONE)].filter(
        (used) => isRoot(store) || used.lifetime !== 'singleton',
      ),
  );
  const ranks = new Map([...new Set(groups.values())].map((group, rank) => [group, rank]));
  const rankOf = ([node]: Cleanup): number => ranks.get(groups.get(node)!)!;
  return cleanups.sort((a, b) => rankOf(a) - rankOf(b)).reverse();
}

// Async builds. Resolving is always synchronous; this file awaits what it will need beforehand.
import { components } from '../graph/components.js';
import { NONE, type Node } from '../graph/model.js';
import { cycle, failure, notStarted } from '../messages/failures.js';
import { assertOpen } from './dispose.js';
import { build, keep } from './resolve.js';
import { enlist, holds, isRoot, type Runtime, type Store, type Task } from './store.js';
import { pathTo } from './trail.js';

/** The async node behind each `NOT_STARTED`, so that a caller that can wait knows for what. */
const blockers = new WeakMap<object, readonly [Node, Store]>();

export function blockedOn(node: Node, store: Store): Error {
  const error = notStarted(pathTo(store, node));
  blockers.set(error, [node, store]);
  return error;
}

export function awaitedBy(
  node: Node,
  store: Store,
  services: unknown[],
  pending: unknown,
): Promise<unknown> {
  const trail = pathTo(store);
  return Promise.resolve(pending).then(
    (service) => keep(node, store, services, service),
    (error: unknown) => {
      // A resource's factory has effects, so it is not run again.
      if (node.create) blockers.delete(error as object);
      throw failure(error, trail);
    },
  );
}

/**
 * Runs `attempt` until nothing blocks it. This covers the needs that no declaration shows:
 * those inside a ring of containers, and those that pass through the host.
 */
export async function unblocked<T>(store: Store, attempt: () => T, waiter?: Task): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      const [node, owner] = blockers.get(error as object) ?? NONE;
      if (!node || (owner !== store && owner !== store.runtime.root)) throw error;
      if (waiter) wait(waiter, node, store, false);
      await begin(node, owner, NONE);
    }
  }
}

/** Starts the one build of an async node, or joins it. `started` is a build already under way. */
export function begin(node: Node, store: Store, via: readonly Node[], started?: unknown): unknown {
  if (holds(store, node)) return;
  const tasks = (store.tasks ??= new Map<Node, Task>());
  const running = tasks.get(node);
  if (running) return running.done;

  const { runtime } = store;
  const { trail } = runtime;
  const attempt = (): unknown => {
    const first = started;
    started = undefined;
    if (first) return first;
    assertOpen(store, node.id);
    const outer = runtime.task;
    const { length } = trail;
    runtime.task = task;
    trail.push(...via);
    try {
      return build(node, store);
    } finally {
      trail.length = length;
      runtime.task = outer;
    }
  };
  const task = { node, waits: [] } as unknown as Task;
  tasks.set(node, task);
  enlist(store);
  task.done = unblocked(store, attempt, task).finally(() => tasks.delete(node));
  // A synchronous `get` may have started it, and then nobody is waiting.
  task.done.catch(() => {});
  return task.done;
}

/** Records that a task waits for a node, and refuses if that could never end. */
export function wait(waiter: Task, awaited: Node, store: Store, withNeeds: boolean): void {
  const paths = new Map([[awaited, [waiter.node, awaited]]]);
  for (const [node, path] of paths) {
    if (node === waiter.node) throw cycle(path);
    const task = store.tasks?.get(node) ?? store.runtime.root.tasks?.get(node);
    for (const next of [...(task?.waits ?? NONE), ...(withNeeds ? needs(node) : NONE)]) {
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  waiter.waits.push(awaited);
}

const needs = (node: Node): Node[] => [
  ...node.deps,
  ...node.reach.filter((other) => node.lifetime !== 'singleton' || other.lifetime !== 'scoped'),
];

/** The rings that hold or reach something async, by member. */
function asyncGroups(runtime: Runtime): Map<Node, Node[]> {
  const found = new Map<Node, Node[]>();
  const mayWait = (node: Node): boolean =>
    node.async ||
    (node.kind === 'container' && node.lifetime === 'singleton') ||
    needs(node).some((need) => found.has(need));
  for (const group of new Set(components(runtime.graph.nodes, needs).values())) {
    if (group.some(mayWait)) for (const member of group) found.set(member, group);
  }
  return found;
}

/** The way that led to a node, for the path in an error. */
type Route = readonly [Node, Route?];

/** Awaits all that a node can need, each thing after its own needs and the rest side by side. */
export function prepare(node: Node, store: Store, route?: Route): Promise<unknown> | undefined {
  const { runtime } = store;
  const group = (runtime.groups ??= asyncGroups(runtime)).get(node);
  if (!group) return;
  if (node.lifetime === 'singleton') store = runtime.root;
  const prepared = (store.prepared ??= new Map<Node[], Promise<unknown>>());
  let done = prepared.get(group);
  if (!done) {
    done = prepareGroup(group, store, route);
    prepared.set(group, done);
    done.catch(() => prepared.delete(group));
  }
  return done;
}

async function prepareGroup(group: Node[], store: Store, route?: Route): Promise<void> {
  // Yielding first keeps a long chain off the stack.
  await undefined;
  const { root, groups } = store.runtime;
  await Promise.all(
    group.flatMap((member) =>
      needs(member).map(
        (need) => groups!.get(need) !== group && prepare(need, store, [member, route]),
      ),
    ),
  );
  const beginEach = (wanted: (member: Node) => boolean): Promise<unknown> =>
    Promise.all(
      group.filter(wanted).map((member) => {
        const via: Node[] = [];
        for (let step = route; step; step = step[1]) via.push(step[0]);
        if (member.lifetime === 'singleton') return begin(member, root, via.reverse());
        return member.async && !isRoot(store) && begin(member, store, via.reverse());
      }),
    );
  await beginEach((member) => member.kind === 'container');
  await beginEach((member) => member.async);
}

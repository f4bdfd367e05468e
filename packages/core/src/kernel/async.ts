// Resolving is always synchronous. This file awaits beforehand what it will need.
import type { InterbubbleError } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { cycle, noProgress } from '../messages/failures.js';
import { components } from '../model/components.js';
import { laterReadsOf, mayTurnOutAsync, NONE, type Node } from '../model/nodes.js';
import { isBuilt, noteRead } from './instances.js';
import { build, resolve } from './resolve.js';
import {
  assertOpen,
  isRoot,
  scopeOfOrigin,
  withThoseAbove,
  type AppState,
  type Placed,
  type ScopeState,
  type Task,
} from './state.js';
import { addTask, blockerOf } from './tasks.js';

/** The way that led to a node, for the path in an error. */
interface Route {
  readonly node: Node;
  readonly before: Route | undefined;
}

/** The steps of a route only show in paths. No scope is building them yet. */
const NO_SCOPE = -1;

/** Awaits what a node can need, then resolves it. The box keeps a promise from being awaited. */
export async function resolveAsync(node: Node, scope: ScopeState): Promise<{ service: unknown }> {
  const { app } = scope;
  const waiter = app.runningTask;
  noteRead(node, scope);
  if (BUILD.keepsScopes && waiter) recordWait(waiter, node, scope, needsOf);
  if (BUILD.keepsScopes && scope.prerequisite) await scope.prerequisite;
  await prepare(node, scope);
  const attempt = (): { service: unknown } => {
    assertOpen(scope, node.id);
    return { service: resolve(node, scope) };
  };
  return BUILD.keepsScopes ? retryWhileBlocked(scope, waiter, attempt) : attempt();
}

/** Awaits all that a node can need, each thing after its own needs and the rest side by side. */
export function prepare(
  node: Node,
  asker: ScopeState,
  route?: Route,
): Promise<unknown> | undefined {
  if (BUILD.keepsChildren && node.kind === 'inherited')
    return prepare(node.origin, scopeOfOrigin(node, asker));
  const { app } = asker;
  const group = groupOf(node, app);
  if (!group) return undefined;

  const owner = node.lifetime === 'singleton' ? app.root : asker;
  const prepared = (owner.prepared ??= new Map<Node[], Promise<unknown>>());
  let done = prepared.get(group);
  if (!done) {
    done = prepareGroup(group, owner, route);
    prepared.set(group, done);
    done.catch(() => prepared.delete(group));
  }
  return done;
}

async function prepareGroup(
  group: Node[],
  scope: ScopeState,
  route: Route | undefined,
): Promise<void> {
  // Yielding first keeps a long chain off the stack.
  await undefined;
  const { app } = scope;
  const { root } = app;
  const needsOutside = group.flatMap((member) =>
    needsOf(member)
      .filter((need) => groupOf(need, app) !== group)
      .map((need) => prepare(need, scope, { node: member, before: route })),
  );
  await Promise.all(needsOutside);

  function beginMember(member: Node): unknown {
    if (member.lifetime === 'singleton') return begin(member, root, route);
    return BUILD.keepsScopes && member.async && !isRoot(scope)
      ? begin(member, scope, route)
      : undefined;
  }
  if (BUILD.keepsContainers) await Promise.all(group.filter(mayTurnOutAsync).map(beginMember));
  await Promise.all(group.filter((member) => member.async).map(beginMember));
}

/** Starts the one build of an async node, or joins it. */
function begin(node: Node, owner: ScopeState, route?: Route): Promise<unknown> | undefined {
  if (isBuilt(node, owner)) return undefined;
  const running = owner.tasks?.get(node);
  if (!running) {
    return addTask(owner, node, { retries: true }, (task) => {
      const attempt = (): unknown => runTask(task, owner, route);
      return BUILD.keepsScopes
        ? retryWhileBlocked(owner, task, attempt)
        : new Promise((done) => done(attempt()));
    });
  }
  if (BUILD.keepsContainers && !running.retries) {
    return running.done.catch((error: unknown) => {
      if (!blockerOf(error)) throw error;
      return begin(node, owner, route);
    });
  }
  return running.done;
}

function runTask(task: Task, owner: ScopeState, route: Route | undefined): unknown {
  const { app } = owner;
  assertOpen(owner, task.node.id);
  const outerTask = app.runningTask;
  const outerDepth = app.frames.depth;
  app.runningTask = task;
  if (BUILD.keepsScopes) for (const step of stepsOf(route)) app.frames.push(step, NO_SCOPE);
  try {
    return build(task.node, owner);
  } finally {
    app.frames.depth = outerDepth;
    app.runningTask = outerTask;
  }
}

function stepsOf(route: Route | undefined): Node[] {
  const steps: Node[] = [];
  for (let step = route; step; step = step.before) steps.push(step.node);
  return steps.reverse();
}

/**
 * Runs `attempt` until nothing blocks it. This covers the needs that no declaration shows:
 * those inside a cycle of containers, and those that pass through the host.
 */
export async function retryWhileBlocked<T>(
  scope: ScopeState,
  waiter: Task | undefined,
  attempt: () => T,
): Promise<T> {
  let awaited: Set<Node> | undefined;
  while (true) {
    try {
      return await attempt();
    } catch (error) {
      const blocker = blockerOf(error);
      const owns = (one: ScopeState): boolean =>
        blocker!.owner === one || blocker!.owner === one.app.root;
      if (!blocker || !withThoseAbove(scope).some(owns)) throw error;
      // Each try must get further than the last, or the loop would never end.
      if (awaited?.has(blocker.node)) throw noProgress(error as InterbubbleError, blocker.node);
      awaited ??= new Set();
      awaited.add(blocker.node);
      if (waiter) recordWait(waiter, blocker.node, scope, () => NONE);
      await begin(blocker.node, blocker.owner);
    }
  }
}

/** Records that a task waits for a node, and refuses if that could never end. */
function recordWait(
  waiter: Task,
  awaited: Node,
  scope: ScopeState,
  alsoAwaitedBy: (node: Node) => readonly Node[],
): void {
  const paths = new Map<Placed, Node[]>();
  const seen = new Map<ScopeState, Set<Node>>();
  function reach(node: Node, asker: ScopeState, before: Node[]): void {
    const owner = node.lifetime === 'singleton' ? asker.app.root : asker;
    const known = seen.get(owner) ?? new Set<Node>();
    if (!known.has(node)) paths.set({ node, owner }, [...before, node]);
    seen.set(owner, known.add(node));
  }

  reach(awaited, scope, [waiter.node]);
  for (const [{ node, owner }, path] of paths) {
    if (node === waiter.node && owner === waiter.owner) throw cycle(path);
    for (const next of owner.tasks?.get(node)?.waitsFor ?? NONE) reach(next.node, next.owner, path);
    for (const next of alsoAwaitedBy(node)) reach(next, owner, path);
  }
  waiter.waitsFor.push({ node: awaited, owner: scope });
}

function needsOf(node: Node): Node[] {
  return BUILD.keepsObservation
    ? [...node.deps, ...laterReadsOf(node).filter((other) => canUse(node, other))]
    : node.deps;
}

function canUse(user: Node, used: Node): boolean {
  return user.lifetime !== 'singleton' || used.lifetime !== 'scoped';
}

/** The cycle that a node is in, if that has anything to await. */
function groupOf(node: Node, app: AppState): Node[] | undefined {
  if (BUILD.keepsScopes || BUILD.keepsObservation)
    return (app.asyncGroups ??= findAsyncGroups(app)).get(node);
  // With no cycles, and only one start, to look for them would cost more than it saves.
  const groups = (app.asyncGroups ??= new Map());
  return groups.get(node) ?? groups.set(node, [node]).get(node);
}

function findAsyncGroups({ graph }: AppState): Map<Node, Node[]> {
  const found = new Map<Node, Node[]>();
  const mayWait = (node: Node): boolean =>
    node.async ||
    (BUILD.keepsChildren && node.kind === 'inherited') ||
    (BUILD.keepsContainers && mayTurnOutAsync(node)) ||
    needsOf(node).some((need) => found.has(need));

  for (const group of new Set(components(graph.nodes, needsOf).values())) {
    if (!group.some(mayWait)) continue;
    for (const member of group) found.set(member, group);
  }
  return found;
}

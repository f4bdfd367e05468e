import * as problem from '../../messages/problems.js';
import { reachedFrom } from '../../model/components.js';
import { MAX_CHAIN } from '../../model/limits.js';
import { append, type Graph } from '../../model/modules.js';
import { NONE, type Node } from '../../model/nodes.js';

/** Walks up from the scoped services, through transients, and reports each singleton that it meets. */
export function findCaptives(graph: Graph, scoped: readonly Node[]): void {
  const candidates = new Set([...scoped, ...graph.hostEntries.values()]);
  const queue = [...candidates].filter((node) => node.lifetime === 'scoped');
  const nextStep = new Map<Node, Node>();
  for (const node of graph.inherited.values()) {
    const below = scopedBelow(node.origin);
    if (below) queue.push(node);
    if (below && below !== node.origin) nextStep.set(node, below);
  }
  if (queue.length === 0) return;
  const users = usersByDependency(graph);
  for (const node of queue) {
    for (const user of users.get(node) ?? []) {
      if (nextStep.has(user)) continue;
      nextStep.set(user, node);
      if (user.lifetime === 'transient') queue.push(user);
      else graph.problems.push(problem.captive(follow(user, nextStep)));
    }
  }
}

/** The scoped service that a node is, or that it needs through transients. */
function scopedBelow(first: Node): Node | undefined {
  const reached = reachedFrom([first], (node) =>
    node.lifetime === 'transient' ? sureReadsOf(node) : NONE,
  );
  return [...reached].find(({ lifetime }) => lifetime === 'scoped');
}

function sureReadsOf(node: Node): Node[] {
  if (node.kind === 'inherited') return [node.origin];
  return node.kind === 'deferred' && !node.conditional ? node.mayRead : node.deps;
}

/** Leaves out scoped users and singleton dependencies, which make no captive. */
function usersByDependency(graph: Graph): Map<Node, Node[]> {
  const users = new Map<Node, Node[]>();
  const isShortLived = (dep: Node): boolean => dep.lifetime !== 'singleton';
  graph.nodes.forEach((node) => {
    const sureToRead = sureReadsOf(node);
    if (node.lifetime === 'scoped' || !sureToRead.some(isShortLived)) return;
    for (const dep of sureToRead.filter(isShortLived)) append(users, dep, node);
  });
  return users;
}

function follow(first: Node, nextStep: ReadonlyMap<Node, Node>): Node[] {
  const path: Node[] = [];
  let step: Node | undefined = first;
  while (step && path.length <= MAX_CHAIN) {
    path.push(step);
    step = nextStep.get(step);
  }
  return path;
}

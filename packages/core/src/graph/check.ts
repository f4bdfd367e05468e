import { MAX_CHAIN } from '../limits.js';
import * as problem from '../messages/problems.js';
import { append, type Graph, type Node } from './model.js';

/** Finds rings, overlong chains and captives, and settles the lifetimes that follow from others. */
export function check(graph: Graph): void {
  const trail: Node[] = [];
  const inRing = new Set<Node>();
  const scoped: Node[] = [];
  let tooLong = false;

  function refuseLength(node: Node): void {
    if (!tooLong) graph.problems.push(problem.chainTooLong(node));
    tooLong = true;
  }

  function visit(node: Node): void {
    // The recursion stops at the limit, so it cannot overflow.
    if (trail.length >= MAX_CHAIN) return refuseLength(trail[0]!);
    node.height = -1;
    trail.push(node);
    let height = 0;
    for (const dep of node.deps) {
      if (dep.height === 0) visit(dep);
      if (dep.height > height) height = dep.height;
      if (dep.height < 0 && !(inRing.has(dep) && inRing.has(node))) {
        const ring = trail.slice(trail.lastIndexOf(dep));
        for (const member of ring) inRing.add(member);
        graph.problems.push(problem.ring([...ring, dep]));
      }
    }
    trail.pop();
    node.height = height + 1;
    if (height >= MAX_CHAIN) refuseLength(node);
    if (node.kind === 'alias' || node.kind === 'extended') inheritLifetime(node);
    node.plain = node.lifetime === 'transient' && !!node.create;
    if (node.lifetime === 'scoped' && node.kind !== 'extend') scoped.push(node);
  }

  for (const node of graph.nodes) if (node.height === 0) visit(node);
  findCaptives(graph, [...new Set([...scoped, ...graph.root.entries.values()])].filter(isScoped));
}

const isScoped = (node: Node): boolean => node.lifetime === 'scoped';

function inheritLifetime(node: Node): void {
  const [{ lifetime, foreign }, ...extensions] = node.deps as [Node, ...Node[]];
  for (const heir of [node, ...extensions]) {
    heir.lifetime = lifetime;
    heir.foreign = foreign;
    heir.plain = lifetime === 'transient';
  }
}

/** Walks up from the scoped services, through transients, to any singleton. */
function findCaptives(graph: Graph, queue: Node[]): void {
  if (!queue.length) return;
  const users = new Map<Node, Node[]>();
  for (const node of graph.nodes) {
    if (isScoped(node)) continue;
    for (const dep of node.kind === 'deferred' && !node.optional ? node.reach : node.deps) {
      if (dep.lifetime !== 'singleton') append(users, dep, node);
    }
  }
  const through = new Map<Node, Node>();
  for (const node of queue) {
    for (const user of users.get(node) ?? []) {
      if (through.has(user)) continue;
      through.set(user, node);
      if (user.lifetime === 'transient') {
        queue.push(user);
        continue;
      }
      const path: Node[] = [];
      for (
        let step: Node | undefined = user;
        step && path.length <= MAX_CHAIN;
        step = through.get(step)
      ) {
        path.push(step);
      }
      graph.problems.push(problem.captive(path));
    }
  }
}

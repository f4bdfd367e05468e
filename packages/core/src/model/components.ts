// Walks over any directed graph.
import { append } from './modules.js';

interface Frame<Node> {
  readonly targets: readonly Node[];
  nextTarget: number;
  /** The node's place among those that have no group yet. */
  readonly place: number;
  /** The lowest such place that it can reach. */
  lowest: number;
}

/**
 * Groups all that `roots` reach into cycles, a lone node being a group of one. A group enters the
 * map after all that it reaches. This is Tarjan's algorithm, with no recursion.
 */
export function components<Node extends object>(
  roots: readonly Node[],
  edges: (node: Node) => readonly Node[],
): Map<Node, Node[]> {
  const groups = new Map<Node, Node[]>();
  const places = new Map<Node, number>();
  const ungrouped: Node[] = [];
  const frames: Frame<Node>[] = [{ targets: roots, nextTarget: 0, place: -1, lowest: -1 }];

  while (true) {
    const frame = frames.at(-1)!;
    const target = frame.targets[frame.nextTarget++];
    if (!target) {
      frames.pop();
      const caller = frames.at(-1);
      if (!caller) return groups;
      caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest < frame.place) continue;
      const group = ungrouped.splice(frame.place);
      for (const member of group) groups.set(member, group);
    } else if (!places.has(target)) {
      const place = ungrouped.length;
      ungrouped.push(target);
      places.set(target, place);
      frames.push({ targets: edges(target), nextTarget: 0, place, lowest: place });
    } else if (!groups.has(target)) {
      frame.lowest = Math.min(frame.lowest, places.get(target)!);
    }
  }
}

/** `roots`, and all that they reach. */
export function reachedFrom<Node>(
  roots: Iterable<Node>,
  edges: (node: Node) => readonly Node[],
): Set<Node> {
  const reached = new Set(roots);
  for (const node of reached) for (const next of edges(node)) reached.add(next);
  return reached;
}

/** `targets`, and of all that `roots` reach, those that reach a target. */
export function usersOf<Node>(
  targets: Iterable<Node>,
  roots: Iterable<Node>,
  edges: (node: Node) => readonly Node[],
): Set<Node> {
  const users = new Map<Node, Node[]>();
  for (const user of reachedFrom(roots, edges))
    for (const used of edges(user)) append(users, used, user);
  return reachedFrom(targets, (used) => users.get(used) ?? []);
}

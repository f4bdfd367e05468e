import type { Node } from './nodes.js';

interface Frame {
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
export function components(
  roots: readonly Node[],
  edges: (node: Node) => readonly Node[],
): Map<Node, Node[]> {
  const groups = new Map<Node, Node[]>();
  const places = new Map<Node, number>();
  const ungrouped: Node[] = [];
  const frames: Frame[] = [{ targets: roots, nextTarget: 0, place: -1, lowest: -1 }];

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

/** Sorts items so that each comes after those whose nodes it reaches. A cycle keeps its order. */
export function dependenciesFirst<Item extends { readonly node: Node }>(
  items: readonly Item[],
  edges: (node: Node) => readonly Node[],
): Item[] {
  if (items.length < 2) return [...items];
  const groups = components(
    items.map(({ node }) => node),
    edges,
  );
  const ranks = new Map<Node[], number>();
  for (const group of groups.values()) {
    if (!ranks.has(group)) ranks.set(group, ranks.size);
  }
  const rankOf = ({ node }: Item): number => ranks.get(groups.get(node)!)!;
  return items.toSorted((a, b) => rankOf(a) - rankOf(b));
}

import type { Node } from './model.js';

/**
 * Groups all that `roots` reach into rings, a lone node being a group of one. A group enters the
 * map after all that it reaches. This is Tarjan's algorithm, with no recursion.
 */
export function components(
  roots: readonly Node[],
  edges: (node: Node) => readonly Node[],
): Map<Node, Node[]> {
  const groups = new Map<Node, Node[]>();
  const position = new Map<Node, number>();
  const open: Node[] = [];
  const frames = [{ targets: roots, next: 0, start: -1, lowest: -1 }];

  for (let frame; (frame = frames.at(-1));) {
    const target = frame.targets[frame.next++];
    if (!target) {
      frames.pop();
      const caller = frames.at(-1);
      if (!caller) break;
      caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest < frame.start) continue;
      const group = open.splice(frame.start);
      for (const member of group) groups.set(member, group);
    } else if (!position.has(target)) {
      const start = open.push(target) - 1;
      position.set(target, start);
      frames.push({ targets: edges(target), next: 0, start, lowest: start });
    } else if (!groups.has(target)) {
      frame.lowest = Math.min(frame.lowest, position.get(target)!);
    }
  }
  return groups;
}

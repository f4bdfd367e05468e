// The path of a resolution is only needed for errors, so the hot path keeps just enough to work it out.
import type { Node } from '../graph/model.js';
import { DEEP, MAX_CHAIN } from '../limits.js';
import type { Store } from './store.js';

/** Each frame of the trail has its own range of marks, with room for the longest chain. */
export const MARKS_PER_FRAME = 2 * MAX_CHAIN;

/** A frame's node, then the plain nodes that are being built under it: each has the next mark. */
export function inlinePath(frame: Node): Node[] {
  const path = [frame];
  for (const { deps, busy } of path) {
    const next = busy && deps.find((dep) => dep.busy === busy + 1);
    if (next) path.push(next);
  }
  return path;
}

/** All that is being built right now, outermost first, and then `last`. */
export const pathTo = (store: Store, ...last: Node[]): Node[] => [
  ...store.runtime.trail.flatMap(inlinePath),
  ...last,
];

/**
 * A container takes far more stack for each step than a definition. Far down a chain, this
 * overflows early, while the container's own error handling still has room to run.
 */
export function reserveStack(trail: readonly Node[]): void {
  if (trail.length >= DEEP) Reflect.apply(Boolean, undefined, new Array(4000));
}

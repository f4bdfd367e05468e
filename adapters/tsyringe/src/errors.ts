import { formatId, InterbubbleError, type Id } from '@interbubble/contracts';
import type { Internals } from './internals.js';

interface ErrorKeeper {
  /** Runs the resolution of a dependency, and remembers what it throws. */
  note(resolve: () => unknown): unknown;
  /** Runs a construction, and throws what its dependency threw. */
  restore(construct: () => unknown): unknown;
}

/** Under constructor injection, tsyringe replaces an error with a new one that has no cause. */
export function errorKeeper(): ErrorKeeper {
  let thrown: [unknown] | undefined;
  return {
    note(resolve) {
      thrown = undefined;
      try {
        return resolve();
      } catch (error) {
        thrown = [error];
        throw error;
      }
    },
    restore(construct) {
      try {
        return construct();
      } catch (error) {
        throw thrown && /^Cannot inject the dependency/.test((error as Error)?.message)
          ? thrown[0]
          : error;
      }
    },
  };
}

/** A view of a container that keeps errors and stops at a ring, leaving the container as it is. */
export function guarded(container: Internals): Internals {
  const view = Object.create(container) as Internals;
  const trail: Id[] = [];
  const errors = errorKeeper();
  view.resolve = (id, ...rest) =>
    errors.note(() => {
      if (trail.includes(id)) {
        const ring = [...trail.slice(trail.indexOf(id)), id].map(formatId).join(' -> ');
        throw new InterbubbleError('CYCLE', `tsyringe entries form a ring: ${ring}`, { id });
      }
      trail.push(id);
      try {
        return errors.restore(() => container.resolve.call(view, id, ...rest));
      } finally {
        trail.pop();
      }
    });
  return view;
}

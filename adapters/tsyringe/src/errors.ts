import { formatId, InterbubbleError, type Id } from '@interbubble/contracts';
import type { Internals } from './internals.js';

/**
 * Under constructor injection, tsyringe replaces an error with a new one that has no cause. This
 * takes no callbacks, since each would cost a long chain a frame of stack at every step.
 */
export class ErrorKeeper {
  #thrown?: [unknown];

  /** Called as a resolution begins. */
  clear(): void {
    this.#thrown = undefined;
  }

  /** Remembers what a dependency throws. */
  note(error: unknown): unknown {
    this.#thrown = [error];
    return error;
  }

  /** What a construction's dependency threw, if that is why it failed. */
  restore(error: unknown): unknown {
    const replaced = String((error as Error)?.message).startsWith('Cannot inject the dependency');
    return replaced && this.#thrown ? this.#thrown[0] : error;
  }
}

/** A view of a container that keeps errors and stops at a ring, leaving the container as it is. */
export function guarded(container: Internals): Internals {
  const view = Object.create(container) as Internals;
  const trail: Id[] = [];
  const errors = new ErrorKeeper();
  view.resolve = (id, ...rest) => {
    if (trail.includes(id)) {
      const ring = [...trail.slice(trail.indexOf(id)), id].map(formatId).join(' -> ');
      throw errors.note(
        new InterbubbleError('CYCLE', `tsyringe entries form a ring: ${ring}`, { id }),
      );
    }
    errors.clear();
    trail.push(id);
    try {
      return container.resolve.call(view, id, ...rest);
    } catch (error) {
      throw errors.note(errors.restore(error));
    } finally {
      trail.pop();
    }
  };
  return view;
}

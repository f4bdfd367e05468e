import { withCopies } from './copies.js';
import { handleOf, refuseOwnNames, type AnyLibrary, type FactoryEntry } from './handle.js';
import { checkOptions } from './options.js';
import { planOf } from './plan.js';
import { RunningLibrary } from './running.js';

/**
 * A library's entry point for a program with no framework.
 * @example export const createFlags = toFactory(flags);
 */
export function toFactory<Options, Services>(
  library: AnyLibrary<Options, Services>,
): FactoryEntry<Options, Services> {
  return withCopies(planOf(library, 'toFactory', { hasContainer: false }), (plan) => {
    refuseOwnNames(plan);
    return async (given: unknown) => {
      const running = new RunningLibrary(plan, {
        options: await checkOptions(plan.library, given),
      });
      return handleOf(await running.start());
    };
  });
}

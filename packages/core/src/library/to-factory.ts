import {
  handleOf,
  refuseOwnNames,
  type AnyLibrary,
  type OptionsArguments,
  type Started,
} from './handle.js';
import { checkOptions } from './options.js';
import { planOf } from './plan.js';
import { RunningLibrary } from './running.js';

/**
 * A library's entry point for a program with no framework.
 * @example export const createFlags = toFactory(flags);
 */
export function toFactory<Options, Services>(
  library: AnyLibrary<Options, Services>,
): (...options: OptionsArguments<Options>) => Promise<Started<Services>> {
  const plan = planOf(library, 'toFactory', { hasContainer: false });
  refuseOwnNames(plan);
  return async (...[given]) => {
    const running = new RunningLibrary(plan, { options: await checkOptions(plan.library, given) });
    return handleOf(await running.start()) as Started<Services>;
  };
}

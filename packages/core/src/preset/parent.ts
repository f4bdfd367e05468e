// Finds the app that the option `parent` names.
import { FIRST_CONTROLS } from '@interbubble/contracts/internal';
import { AppState } from '../kernel/state.js';
import { notAParent, tooManyGenerations } from '../messages/children.js';
import { disposed } from '../messages/failures.js';
import { invalidComposition } from '../messages/problems.js';
import { MAX_NESTING } from '../model/limits.js';
import { ancestorsOf } from '../model/modules.js';

/** What else is wrong with a child cannot be told without its parent, so this throws at once. */
export function parentFrom(given: unknown): AppState | undefined {
  if (given === undefined) return undefined;
  const state = (Object(given) as { [FIRST_CONTROLS]?: { state?: { app?: unknown } } })[
    FIRST_CONTROLS
  ]?.state?.app;
  if (!(state instanceof AppState)) throw invalidComposition([notAParent(given)]);
  if (ancestorsOf(state).length + 1 >= MAX_NESTING)
    throw invalidComposition([tooManyGenerations()]);
  return state;
}

export function runningParent(given: unknown): AppState | undefined {
  const parent = parentFrom(given);
  if (parent && [parent, ...ancestorsOf(parent)].some((one) => one.disposal)) throw disposed('app');
  return parent;
}

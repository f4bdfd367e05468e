// What Interbubble's own packages share. It is no public API, and may change in any release.
export * from '@interbubble/contracts/internal';
export { claimsOn } from './library/claims.js';
export { withCopies } from './library/copies.js';
export { forUsers, nameTaken } from './library/errors.js';
export type { AnyLibrary, OptionsArguments } from './library/handle.js';
export {
  checkOptions as checkLibraryOptions,
  checkReplacedOptions,
  checkRouteOptions,
  optionsSource,
  type Checked,
  type OptionsSource,
} from './library/options.js';
export { planOf, type Exposed, type Plan } from './library/plan.js';
export {
  loggerAsOverride,
  loggerOf,
  onlySignal,
  optionsAsOverride,
  RequestServices,
  requestValues,
  RunningLibrary,
} from './library/running.js';
export { insidesOf, type Insides } from './model/insides.js';
export { featuresOfApp, featuresOfLibrary } from './library/features.js';
export type { GivingValues, RegisteredIds, RegisteredScope } from './preset/wiring.js';

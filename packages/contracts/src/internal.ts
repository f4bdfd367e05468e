// What Interbubble's own packages share. It is no public API, and may change in any release.
export { ASYNC_DISPOSE, disposerOf } from './disposers.js';
export { idAsText, isId } from './ids.js';
export { asItems, unsupported } from './adapter/refusals.js';
export { SharedDisposer } from './adapter/shared-disposer.js';
export { ENTRY, LEAVES_NO_TRACE } from './adapter/shelf.js';
export { processWide } from './process-wide.js';
export { GRACE, waitBriefly } from './grace.js';
export type {
  Field,
  NameOf,
  NamesIn,
  Refusal,
  SureItems,
  TypeOf,
  IsUnion,
} from './wiring/facts.js';
export type { DefinitionFacts, IdOf } from './wiring/modules.js';
export type {
  AllFacts,
  HasTyped,
  MaybeSupplied,
  Known,
  ListedNames,
  CheckedModules,
  Offer,
  SureOffers,
} from './wiring/suppliers.js';
export type { AsTuple, Defined, Surely } from './wiring/facts.js';
export {
  CONTROLS,
  CONTROLS_VERSION,
  isAbandonment,
  IS_LAZY,
  NO_REQUESTS,
  IS_UNBUILT,
  type ScopeSource,
  type AppControls,
  type DeferredView,
  type Failure,
  type UnitControls,
} from './controls.js';
export { idOfToken, knownIdOf, tokenOf, type TypedId } from './adapter/token-objects.js';
export { Roster, type Place } from './roster.js';
export { suppliedIds } from './supplied.js';
export type { OptionsIssue, Validated } from './library.js';
export { withRequired, type Clash } from './required.js';
export { NEEDS_NAME } from './needs-name.js';
export {
  controlsOf,
  FIRST_CONTROLS,
  unitByMethods,
  type FirstControls,
  type FirstSource,
} from './copies.js';
export type { FetchRequest } from './call.js';
export { BUILD, leftOut, type Feature } from './build.js';

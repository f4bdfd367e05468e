// What adapters have in common. Ours are written with this and the contracts alone.
export { withDefaults } from './adapter/context.js';
export { changeOnce, keepChanges, patch, type Undo } from './adapter/patches.js';
export { asItems, unsupported } from './adapter/refusals.js';
export { SharedDisposer } from './adapter/shared-disposer.js';
export {
  ENTRY,
  IS_ITEM,
  putEntry,
  readReplaced,
  REPLACED,
  shelvedList,
  takeEntry,
  withoutOurs,
  type Marks,
  type Shelf,
} from './adapter/shelf.js';
export { idOfToken, knownIdOf, tokenOf, type TypedId } from './adapter/token-objects.js';
export { waitBriefly } from './grace.js';
export { isId } from './ids.js';
export type { NameOf } from './wiring/facts.js';
export type { IdOf } from './wiring/modules.js';

// What Interbubble's own packages share. It is no public API, and may change in any release.
export { idAsText, isId } from './ids.js';
export { asItems, ENTRY, SharedDisposer, unsupported, waitBriefly } from './adapters.js';
/** The method of an app that runs its `stop` hooks ahead of `dispose()`, which reports their failures. */
export const STOP = Symbol.for('interbubble.stop');

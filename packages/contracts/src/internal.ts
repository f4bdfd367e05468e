// What Interbubble's own packages share. It is no public API, and may change in any release.
export { idAsText, isId } from './ids.js';
export { asItems, ENTRY, SharedDisposer, unsupported, waitBriefly } from './adapters.js';
export { CONTROLS, type AppControls } from './controls.js';

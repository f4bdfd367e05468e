export { fromLayer } from './from-layer.js';
export { effectId, effectTag } from './ids.js';
export { InterbubbleApp, toLayer, type LayerOptions } from './to-layer.js';
export type { Keyed } from './types.js';
export { toEffect, type LayerEntry } from './library.js';

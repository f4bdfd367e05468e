export type { InversifyContainer } from './dialect.js';
export { fromInversify } from './registry.js';
export { toInversify } from './library.js';

export type { InversifyContainer } from './dialect.js';
export { fromInversify } from './registry.js';

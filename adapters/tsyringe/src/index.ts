export { fromTsyringe } from './registry.js';
export { toTsyringe } from './library.js';

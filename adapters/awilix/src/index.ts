export { awilixKey } from './keys.js';
export { fromAwilix } from './registry.js';

export { cradleOf, type Cradle } from './cradle.js';
export { awilixKey } from './keys.js';
export { fromAwilix } from './registry.js';
export { toAwilix } from './library.js';

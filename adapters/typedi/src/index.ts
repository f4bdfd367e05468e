export { typediId } from './ids.js';
export { fromTypeDI } from './registry.js';
export { toTypeDI } from './library.js';

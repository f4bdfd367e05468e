export { typediId } from './ids.js';
export { fromTypeDI } from './registry.js';

export { fromTsyringe } from './registry.js';

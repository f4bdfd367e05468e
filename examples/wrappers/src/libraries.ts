// What the build plugin checks, and keeps the features of.
export { accessLog } from './access-log.js';
export { jwt } from './jwt.js';
export { limits } from './limits.js';

// What the build plugin uses. It is no public API, and may change in any release.
export { neededFeatures } from './loading/inspect.js';

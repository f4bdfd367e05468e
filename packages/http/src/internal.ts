// What the Nest adapter shares with this package. It is no public API, and may change in any release.
export { forFramework } from './status.js';
export { ABANDON_AFTER, Visit } from './visit.js';

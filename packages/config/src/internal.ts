// What the command line needs of config files. It is no public API, and may change in any release.
export { SECTIONS_TO_ADD_TO, withEntry, type NewEntry } from './tools/add.js';
export { compileConfig } from './tools/compile.js';
export { misplacedCalls } from './plan.js';

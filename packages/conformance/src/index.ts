export { adapterCases, skippedCases, type AdapterCase, type SkippedCase } from './adapter-cases.js';
export { checkProvider, type CheckOptions } from './check-provider.js';

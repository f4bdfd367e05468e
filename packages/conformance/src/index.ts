export { adapterCases, skippedCases, type AdapterCase, type SkippedCase } from './adapter-cases.js';
export { checkProvider, type CheckProviderOptions } from './check-provider.js';
export type { AdapterDriver, LimitedDriver, OwnFactory } from './driver.js';
export { immutableCases } from './immutable/immutable-cases.js';
export type { ImmutableDriver, OwnEntry, RunningHost } from './immutable/driver.js';

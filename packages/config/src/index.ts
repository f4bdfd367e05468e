export type { ConfigDelegator, ConfigFactory, Dependencies, ModuleConfig } from './config.js';
export { env } from './env.js';
export { fromConfig } from './from-config.js';
export { loadConfig, type LoadOptions } from './load-config.js';

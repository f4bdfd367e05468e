export type {
  ConfigDelegator,
  ConfigFactory,
  ConfigDependencies,
  ConfigLifecycle,
  ConfigTag,
  ModuleConfig,
} from './config.js';
export { env } from './env.js';
export { fromConfig } from './from-config.js';
export { loadConfig, type LoadConfigOptions } from './load-config.js';

export { fromNest } from './bubble/from-nest.js';
export { InterbubbleModule } from './host/module.js';
export {
  INTERBUBBLE_APP,
  INTERBUBBLE_SCOPE,
  type InterbubbleAsyncOptions,
  type InterbubbleFeatureOptions,
  type InterbubbleLateOptions,
  type InterbubbleModuleOptions,
  type InterbubbleRootOptions,
} from './host/options.js';
export { Transactional } from './host/transactional.js';
export { endScope, type ScopeOutcome } from './host/units.js';
export { nestId } from './ids.js';
export { toNest, type ConfigurableModule, type NestEntry } from './library/to-nest.js';

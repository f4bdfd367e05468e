export { fromNest } from './bubble/from-nest.js';
export { InterbubbleModule } from './host/module.js';
export {
  INTERBUBBLE_APP,
  INTERBUBBLE_SCOPE,
  type InterbubbleModuleOptions,
} from './host/options.js';

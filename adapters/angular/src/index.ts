export { fromAngular } from './bubble/from-angular.js';
export { toAngular, type ProviderEntry } from './host/library.js';
export { INTERBUBBLE_APP, provideInterbubble, type InterbubbleOptions } from './host/provide.js';
export { angularId, angularToken } from './ids.js';

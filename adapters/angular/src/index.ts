export { fromAngular } from './bubble/from-angular.js';
export type { InterbubbleOptions } from './host/hosting.js';
export { INTERBUBBLE_APP, provideInterbubble } from './host/provide.js';
export { angularId, angularToken } from './ids.js';

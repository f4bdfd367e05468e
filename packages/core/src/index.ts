export * from '@interbubble/contracts';
export type {
  App,
  ComposeOptions,
  HostExport,
  LateScopeOptions,
  Scope,
  ScopeOptions,
} from './api.js';
export { compose } from './compose.js';
export { mount } from './mount/mount.js';
export type { MountOptions } from './mount/options.js';
export type {
  CompositionGraph,
  GraphExport,
  GraphModule,
  GraphProblem,
  GraphService,
  GraphWarning,
} from './graph-data.js';
export { graphOf } from './graph-of.js';
export type { TypedApp, TypedScope } from './wiring.js';
export type { Started } from './library/handle.js';
export { toFactory } from './library/to-factory.js';

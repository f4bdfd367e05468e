export * from '@interbubble/contracts';
export type {
  App,
  AppEvent,
  ComposeOptions,
  GraphOptions,
  HostExport,
  LateScopeOptions,
  ReportEvent,
  RunOptions,
  Scope,
  ScopeOptions,
  ServiceEvent,
} from './model/api.js';
export { compose } from './preset/compose.js';
export { mount } from './mount/mount.js';
export type { MountOptions } from './mount/options.js';
export type {
  CompositionGraph,
  GraphExport,
  GraphModule,
  GraphProblem,
  GraphService,
  GraphWarning,
} from './model/graph-data.js';
export { graphOf } from './preset/graph-of.js';
export type { Register, TypedApp, TypedScope } from './preset/wiring.js';
export type { CopyNames, CopyOptions, Renamed } from './library/copies.js';
export type {
  AnyLibrary,
  ContainerEntry,
  FactoryEntry,
  LateArguments,
  OptionsArguments,
  Started,
} from './library/handle.js';
export type { DisposeOptions } from './library/running.js';
export { toContainer, type ContainerKind } from './library/to-container.js';
export { toFactory } from './library/to-factory.js';

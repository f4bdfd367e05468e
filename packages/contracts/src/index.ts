export type { Call, CallEnd, LibraryLogger, RequestHook } from './call.js';
export type {
  ContainerContext,
  ContainerImport,
  ContainerInterface,
  Export,
  Id,
  Import,
  Importer,
  Lifetime,
  ServiceProvider,
  Token,
} from './contract.js';
export { autowire } from './conveniences/autowire.js';
export { inflect, literal, type Literal } from './conveniences/inflect.js';
export { lazy } from './conveniences/lazy.js';
export { template } from './conveniences/template.js';
export { wildcard } from './conveniences/wildcard.js';
export {
  alias,
  construct,
  contribute,
  current,
  defineModule,
  extend,
  factory,
  live,
  optional,
  perScope,
  resource,
  token,
  type TokenThatNeedsItsName,
  value,
} from './define.js';
export type {
  AliasDefinition,
  ConstructDefinition,
  ContributeDefinition,
  ContributeOptions,
  Current,
  CurrentOf,
  Deferred,
  Definition,
  Dependency,
  ExtendDefinition,
  FactoryDefinition,
  Live,
  LiveOf,
  MacroDefinition,
  PerScope,
  ResourceDefinition,
  ScopeValue,
  ScopeValues,
  ServiceOptions,
  StartContext,
  TransactionOptions,
  UnitOptions,
  UseTransaction,
  WorkError,
  ValueDefinition,
} from './definition.js';
export { formatId, InterbubbleError, isInterbubbleError } from './error.js';
export type { ErrorCode, Problem } from './error.js';
export type { Callback, InScope, ServiceOf } from './inference.js';
export { defineLibrary, type Library, type OptionsSchema } from './library.js';
export { transaction } from './transaction.js';
export type {
  AdapterContext,
  ArrayList,
  BindingList,
  BubbleContext,
  BuildStep,
  RegistryEntry,
  ServiceRegistry,
} from './registry.js';
export type {
  Adds,
  Defines,
  Exports,
  Extends,
  Imports,
  MayUse,
  Module,
  NamedToken,
  Needs,
  Requires,
  Scoped,
  Wired,
} from './wiring/facts.js';

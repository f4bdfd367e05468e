// A node is one service of the graph. Each kind has its own type; `createNode` makes them all.
import type {
  Dependency,
  Id,
  Lifetime,
  StartContext,
  TransactionOptions,
} from '@interbubble/contracts';
import { IS_LAZY } from '@interbubble/contracts/internal';
import type { Module } from './modules.js';

export type Create = (...services: unknown[]) => unknown;

export interface Hooks {
  readonly eager: boolean;
  readonly start: ((service: unknown, context: StartContext) => unknown) | undefined;
  readonly stop: ((service: unknown) => unknown) | undefined;
}

/** What a scoped service does when its scope's work has succeeded, or has not. */
export interface Outcomes {
  readonly commit?: (service: unknown) => unknown;
  readonly rollback?: (service: unknown, error: unknown) => unknown;
  readonly afterCommit?: (service: unknown) => unknown;
  /** It is a `transaction`, whose library commits and rolls back. */
  readonly transaction?: TransactionOptions<unknown>;
}

interface BaseNode {
  /** The name in messages: the public id, once it is exported. */
  id: Id;
  /** The name inside its module. */
  readonly local: Id;
  readonly module: Module;
  lifetime: Lifetime;
  /** Another container decides when there is a new instance, so it is asked each time. */
  keptElsewhere: boolean;
  async: boolean;
  exported: boolean;
  /** What `start()` and `dispose()` do with it, besides disposing it. */
  hooks: Hooks | undefined;
  outcomes: Outcomes | undefined;
  /** What is built before it. */
  deps: Node[];
  /** The length of its longest chain of dependencies, once cycles have been looked for. */
  chainLength: number;

  /** True when `instance` is the service, in every scope. */
  ready: boolean;
  instance: unknown;
  /** For a transient that needs no more than a call with its `deps`: the function to call. */
  directCall: Create | undefined;
  /** Its place on the path while it is being built, and else 0. See `kernel/path.ts`. */
  pathMark: number;
  /** The kernel's record of a singleton that was built. */
  record: object | undefined;
}

export interface ValueNode extends BaseNode {
  readonly kind: 'value';
}

/** A definition that a function or a class builds. */
export interface FactoryNode extends BaseNode {
  readonly kind: 'factory' | 'construct' | 'resource' | 'contribute';
  create: Create;
  declaredDeps: readonly Dependency[];
  dispose: ((service: unknown) => unknown) | undefined;
  /** For a contribution: a higher one comes earlier. */
  priority: number;
}

/** Its one dependency is its target. */
export interface AliasNode extends BaseNode {
  readonly kind: 'alias';
  /** Empty for an export that passes on an import or a nested module's export. */
  declaredDeps: readonly Dependency[];
  /** It is an optional import of a scope value, and `undefined` in a scope that lacks that. */
  mayBeAbsent: boolean;
}

/** One `extend`. It is called with the service so far, and then its `deps`. */
export interface ExtensionNode extends BaseNode {
  readonly kind: 'extend';
  create: Create;
  declaredDeps: readonly Dependency[];
  /** It is no problem if nothing exports its id. */
  mayLackTarget: boolean;
  /** It is no definition, but an export's `forImporter` for one importing module. */
  isForImporter: boolean;
}

/** An export with all its extensions. Its `deps` are the export, then the extensions in order. */
export interface ExtendedNode extends BaseNode {
  readonly kind: 'extended';
}

/** Its `deps` are its sources: a contribution gives one item, and any other node an array of them. */
export interface ListNode extends BaseNode {
  readonly kind: 'list';
}

/** The part of a list that is added to a container's own items, or to the host's. */
export interface AddedItemsNode extends BaseNode {
  readonly kind: 'addedItems';
  /** The container's own items, if an extension of the list has hidden them among the others. */
  without: Node | undefined;
}

/** A module's container or, if it is scoped, that container's child for one scope. */
export interface ContainerNode extends BaseNode {
  readonly kind: 'container';
  /** All that its module imports and defines. */
  mayRead: Node[];
}

/** An entry of a module's container that a declaration names. Its one dependency is the container. */
export interface EntryNode extends BaseNode {
  readonly kind: 'entry';
  /** It is `undefined` if the container lacks it. */
  mayBeAbsent: boolean;
  /** Its service is the array of the container's own items of a list. */
  many: boolean;
  /** Its export says `singleton`, so the container's root may keep scoped entries for it. */
  onePerApp: boolean;
}

/** An entry that a container builds by itself. It is a step of a path, and no part of the graph. */
export interface PrivateEntryNode extends BaseNode {
  readonly kind: 'privateEntry';
  /** Tells apart several entries of one id. */
  key: unknown;
}

export interface HostNode extends BaseNode {
  readonly kind: 'host';
  /** Its service is the array of the host's own items of a list. */
  many: boolean;
  /** It is a default whose place in the host its extension takes. */
  isReplaced: boolean;
}

/** A service of an ancestor app. It is built and kept there, so it has no `deps` here. */
export interface InheritedNode extends BaseNode {
  readonly kind: 'inherited';
  origin: Node;
}

export interface ScopeValueNode extends BaseNode {
  readonly kind: 'valueOfScope';
  /** Modules import it, and each of them as optional. Unset while none does. */
  isOptional: boolean | undefined;
}

/** An id that nothing supplies. Its service is `undefined`. */
export interface AbsentNode extends BaseNode {
  readonly kind: 'absent';
}

/** A `{ deferred }` dependency. */
export interface DeferredNode extends BaseNode {
  readonly kind: 'deferred';
  /** The ids that it lists. They may form a cycle. */
  mayRead: Node[];
  /** They may never be read, so a scoped one is checked on use. */
  conditional: boolean;
  /** It is a `live` dependency on the one list that it may read. */
  isLive: boolean;
}

/** A `perScope` dependency. Its service is the function that opens scopes. */
export interface PerScopeNode extends BaseNode {
  readonly kind: 'perScope';
  /** What it gets in each scope. They may form a cycle. */
  services: Node[];
}

/** A `current` dependency. Its service reads the calling scope. */
export interface CurrentNode extends BaseNode {
  readonly kind: 'current';
  /** The one service that it gets there. It may form a cycle. */
  services: Node[];
}

export type DefinitionNode = ValueNode | FactoryNode | AliasNode | ExtensionNode;

export type Node =
  | DefinitionNode
  | ExtendedNode
  | ListNode
  | AddedItemsNode
  | PerScopeNode
  | CurrentNode
  | ContainerNode
  | EntryNode
  | PrivateEntryNode
  | HostNode
  | InheritedNode
  | ScopeValueNode
  | AbsentNode
  | DeferredNode;

export type NodeOf<Kind extends Node['kind'], Candidate = Node> = Candidate extends Node
  ? Kind extends Candidate['kind']
    ? Candidate
    : never
  : never;

export const NONE: never[] = [];

/**
 * Resolving reads nodes of all kinds in one place, and engines keep that fast only while the
 * objects have one shape. So this makes each with the fields of all, and its type hides the others'.
 */
export function createNode<Kind extends Node['kind']>(
  kind: Kind,
  id: Id,
  module: Module,
  lifetime: Lifetime = 'singleton',
  local: Id = id,
): NodeOf<Kind> {
  const node = {
    ready: kind === 'value' || kind === 'absent',
    instance: undefined,
    lifetime,
    directCall: undefined,
    pathMark: 0,
    deps: NONE,
    kind,
    id,
    local,
    module,
    keptElsewhere: false,
    async: kind === 'resource',
    exported: false,
    hooks: undefined,
    outcomes: undefined,
    chainLength: 0,
    record: undefined,

    create: undefined,
    declaredDeps: NONE,
    dispose: undefined,
    mayLackTarget: false,
    isForImporter: false,
    mayRead: NONE,
    mayBeAbsent: false,
    conditional: false,
    key: undefined,
    many: false,
    isReplaced: false,
    isOptional: undefined,
    onePerApp: false,
    without: undefined,
    services: NONE,
    priority: 0,
    isLive: false,
    origin: undefined,
  };
  return node as unknown as NodeOf<Kind>;
}

export function isFactory(node: Node): node is FactoryNode {
  const { kind } = node;
  return kind === 'factory' || kind === 'construct' || kind === 'resource' || kind === 'contribute';
}

/** It adds to a public id, and has no name inside its module. */
export function isAddition(node: Node): boolean {
  return node.kind === 'extend' || node.kind === 'contribute';
}

/** What a node may read besides its `deps`. */
export function laterReadsOf(node: Node): Node[] {
  if (node.kind === 'container' || node.kind === 'deferred') return node.mayRead;
  if (node.kind === 'entry' && node.lifetime !== 'singleton') return [node.module.bubble!.child];
  return NONE;
}

/** The service that a node extends, or else the node itself. */
export function unextended(node: Node): Node {
  return node.kind === 'extended' ? unextended(node.deps[0]!) : node;
}

/** As `unextended`, and also through ancestor apps. */
export function originalOf(node: Node): Node {
  const plain = unextended(node);
  return plain.kind === 'inherited' ? originalOf(plain.origin) : plain;
}

/** For the node of an export: it passes on an import or a nested module's export. */
export function passesOn(node: Node): boolean {
  return node.kind === 'alias' && node.declaredDeps.length === 0;
}

export function isOptionalValue(node: Node): boolean {
  return node.kind === 'alias' && node.mayBeAbsent;
}

export function isList(node: Node): node is ListNode | AddedItemsNode {
  return node.kind === 'list' || node.kind === 'addedItems';
}

export function holdsItems(node: Node): boolean {
  return isList(node) || ((node.kind === 'entry' || node.kind === 'host') && node.many);
}

/** Only building it tells whether it must be awaited. */
export function mayTurnOutAsync(node: Node): boolean {
  return node.kind === 'container' && node.lifetime === 'singleton';
}

/** What is kept of it is a stand-in, which builds the service when it is first used. */
export function isLazy(node: Node): boolean {
  return isFactory(node) && IS_LAZY in node.create;
}

// Turns a node into its service. It is the only hot code, and is always synchronous.
import { BUILD } from '@interbubble/contracts/internal';
import { scopeRequired } from '../messages/failures.js';
import {
  isFactory,
  isLazy,
  isOptionalValue,
  mayTurnOutAsync,
  NONE,
  type Create,
  type FactoryNode,
  type Node,
} from '../model/nodes.js';
import { keptIn, onBehalfOf } from './instances.js';
import { keep, keepTransient, keepWhenReady } from './keep.js';
import { currentPath, enter, failed, isOnPath, leave } from './path.js';
import { assertOpen, Instance, isRoot, observed, type AppState, type ScopeState } from './state.js';
import { addTask, notAwaited } from './tasks.js';
import { isElsewhere, within } from './within.js';

export function resolve(node: Node, scope: ScopeState): unknown {
  if (node.ready) return node.instance;
  return node.lifetime === 'transient' ? build(node, scope) : resolveKept(node, scope);
}

/** A singleton that is not built yet, or a scoped service. */
function resolveKept(node: Node, asker: ScopeState): unknown {
  if (BUILD.keepsChildren && node.kind === 'inherited') return make(node, asker);
  const owner = node.lifetime === 'singleton' ? asker.app.root : asker;
  if (BUILD.keepsScopes && node.lifetime === 'scoped') {
    const record = keptIn(owner, node);
    if (record) return record.service;
    if (isRoot(owner)) throw scopeRequired(currentPath(owner.app, node));
    // It is not kept, so that a disposer can read it whenever it could read the value.
    if (isOptionalValue(node)) return owner.lacks(node) ? undefined : resolve(node.deps[0]!, owner);
  }
  assertOpen(owner, node.id);
  const mustBeAwaited = node.async || owner.tasks?.has(node);
  // A node that is on the path is in a cycle, which `build` reports.
  if (mustBeAwaited && !isOnPath(node, owner)) throw notAwaited(node, owner);

  const service = build(node, owner);
  return BUILD.keepsContainers && isOpening(node, service)
    ? leaveToOpen(node, owner, service)
    : service;
}

/** It goes on opening, for whoever can wait for it. */
function leaveToOpen(node: Node, owner: ScopeState, opening: Promise<unknown>): never {
  addTask(owner, node, { retries: false }, () => opening);
  throw notAwaited(node, owner);
}

function isOpening(node: Node, result: unknown): result is Promise<unknown> {
  return mayTurnOutAsync(node) && result instanceof Promise;
}

/** Builds one instance, and answers for its errors. For an async node, the result is a promise. */
export function build(node: Node, scope: ScopeState): unknown {
  const { app } = scope;
  const outerMark = node.pathMark;
  const mark = enter(node, scope);
  try {
    if (BUILD.keepsTransients && node.directCall) return callDirectly(node, scope, mark);
    if (node.lifetime !== 'transient') return makeAndKeep(node, scope);
    return make(node, scope);
  } catch (error) {
    throw failed(scope, node, error);
  } finally {
    leave(app, node, outerMark);
  }
}

/** The usual numbers of dependencies need no array of arguments. */
function callDirectly({ directCall, deps }: Node, scope: ScopeState, mark: number): unknown {
  switch (deps.length) {
    case 0:
      return directCall!();
    case 1:
      return directCall!(argument(deps[0]!, scope, mark));
    case 2:
      return directCall!(argument(deps[0]!, scope, mark), argument(deps[1]!, scope, mark));
    default:
      return directCall!(...argumentsOf(deps, scope, mark));
  }
}

function argumentsOf(deps: readonly Node[], scope: ScopeState, mark: number): unknown[] {
  return deps.map((dep) => argument(dep, scope, mark));
}

/** A direct call below another gets no frame on the path, only the mark after its user's. */
function argument(node: Node, scope: ScopeState, userMark: number): unknown {
  if (node.directCall === undefined || node.pathMark !== 0) return resolve(node, scope);
  node.pathMark = userMark + 1;
  const service = callDirectly(node, scope, userMark + 1);
  node.pathMark = 0;
  return service;
}

function makeAndKeep(node: Node, scope: ScopeState): unknown {
  const { app } = scope;
  if (BUILD.keepsCurrent && isElsewhere(scope)) return makeWithin(node, scope);
  const record = new Instance(node, scope);
  // As `onBehalfOf`, which would take two more frames of the stack for each step of a chain.
  const outer = app.building;
  app.building = record;
  try {
    if (!isFactory(node)) return keepOther(record);
    const create = BUILD.keepsEvents && app.listener ? reported(node, app) : node.create;
    const services = resolveAll(node.deps, scope);
    if (node.kind === 'resource') return keepWhenReady(record, services, open(create, services));
    return keep(record, services, create(...services));
  } finally {
    app.building = outer;
  }
}

/** A resource's factory that throws at once fails as one that rejects. */
function open(create: Create, services: readonly unknown[]): Promise<unknown> {
  return new Promise((opened) => opened(create(...services)));
}

function makeWithin(node: Node, scope: ScopeState): unknown {
  return within(scope, () => makeAndKeep(node, scope));
}

function keepOther(record: Instance): unknown {
  const { node, scope } = record;
  const service = make(node, scope, record);
  const pending = node.async || (BUILD.keepsContainers && isOpening(node, service));
  return pending ? keepWhenReady(record, NONE, service) : keep(record, NONE, service);
}

/** A transient with a `dispose` option needs a record, which its scope keeps until it ends. */
function makeDisposable(node: FactoryNode, scope: ScopeState): unknown {
  const record = new Instance(node, scope);
  const { deps } = node;
  const create = reported(node, scope.app);
  return keepTransient(
    record,
    onBehalfOf(record, () => create(...resolveAll(deps, scope))),
  );
}

/** The step is the call alone, without the building of its arguments. */
function reported(node: FactoryNode, app: AppState): Create {
  if (isLazy(node)) return node.create;
  const { create } = node;
  return (...services) => observed(app, 'built', node, () => create(...services));
}

/** Makes the service of a node that is neither a direct call nor a kept factory. */
function make(node: Node, scope: ScopeState, record?: Instance): unknown {
  const maker = scope.app.makers[node.kind];
  if (maker) return maker(node as never, scope, record);
  return BUILD.keepsTransients && isFactory(node)
    ? makeDisposable(node, scope)
    : resolve(node.deps[0]!, scope);
}

function resolveAll(nodes: readonly Node[], scope: ScopeState): unknown[] {
  const services = new Array<unknown>(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    services[index] = resolve(nodes[index]!, scope);
  }
  return services;
}

// Turns a node into its service. It is the only hot code, and is always synchronous.
import {
  isFactory,
  isOptionalValue,
  NONE,
  type Create,
  type FactoryNode,
  type Node,
} from '../graph/nodes.js';
import { scopeRequired } from '../messages/failures.js';
import { isAbsent } from './absence.js';
import { getEntry, openChild } from './containers.js';
import { isElsewhere, within } from './context.js';
import { applyExtensions } from './extensions.js';
import { getFromHost } from './host.js';
import { deferredView } from './imports.js';
import { keep, keepTransient, keepWhenReady } from './instances.js';
import { buildList } from './lists.js';
import { openContainer } from './opening.js';
import { currentPath, enter, failed, isOnPath, leave } from './path.js';
import { Instance, onBehalfOf } from './records.js';
import { getScopeValue } from './scope-values.js';
import { assertOpen, isRoot, type ScopeState } from './state.js';
import { addTask, notAwaited } from './tasks.js';

export function resolve(node: Node, scope: ScopeState): unknown {
  if (node.ready) return node.instance;
  return node.lifetime === 'transient' ? build(node, scope) : resolveKept(node, scope);
}

/** A singleton that is not built yet, or a scoped service. */
function resolveKept(node: Node, asker: ScopeState): unknown {
  const owner = node.lifetime === 'singleton' ? asker.app.root : asker;
  if (node.lifetime === 'scoped') {
    const record = owner.instances?.get(node);
    if (record) return record.service;
    if (isRoot(owner)) throw scopeRequired(currentPath(owner.app, node));
    // It is not kept, so that a disposer can read it whenever it could read the value.
    if (isOptionalValue(node))
      return isAbsent(node, owner) ? undefined : resolve(node.deps[0]!, owner);
  }
  assertOpen(owner, node.id);
  const mustBeAwaited = node.async || owner.tasks?.has(node);
  // A node that is on the path is in a cycle, which `build` reports.
  if (mustBeAwaited && !isOnPath(node, owner)) throw notAwaited(node, owner);

  const service = build(node, owner);
  return isOpening(node, service) ? leaveToOpen(node, owner, service) : service;
}

/** The container goes on opening, for whoever can wait for it. */
function leaveToOpen(node: Node, owner: ScopeState, opening: Promise<unknown>): never {
  addTask(owner, node, { retries: false }, () => opening);
  throw notAwaited(node, owner);
}

/** Only calling a container's function tells whether it is async. */
function isOpening(node: Node, result: unknown): result is Promise<unknown> {
  return node.kind === 'container' && result instanceof Promise;
}

/** Builds one instance, and answers for its errors. For an async node, the result is a promise. */
export function build(node: Node, scope: ScopeState): unknown {
  const { app } = scope;
  const outerMark = node.pathMark;
  const mark = enter(node, scope);
  try {
    if (node.directCall) return callDirectly(node, scope, mark);
    if (node.lifetime !== 'transient') return makeAndKeep(node, scope);
    return node.kind === 'entry' ? getEntry(node, scope) : make(node, scope);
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
  if (isElsewhere(scope)) return makeWithin(node, scope);
  const record = new Instance(node, scope);
  // As `onBehalfOf`, which would take two more frames of the stack for each step of a chain.
  const outer = app.building;
  app.building = record;
  try {
    if (!isFactory(node)) return keepOther(record);
    const { create } = node;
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
  let service: unknown;
  if (node.kind === 'valueOfScope') service = getScopeValue(node, record);
  else if (node.kind !== 'container') service = make(node, scope);
  else service = node.lifetime === 'scoped' ? openChild(record) : openContainer(node, record);
  const pending = node.async || isOpening(node, service);
  return pending ? keepWhenReady(record, NONE, service) : keep(record, NONE, service);
}

/** A transient with a `dispose` option needs a record, which its scope keeps until it ends. */
function makeDisposable(node: FactoryNode, scope: ScopeState): unknown {
  const record = new Instance(node, scope);
  const { create, deps } = node;
  return keepTransient(
    record,
    onBehalfOf(record, () => create(...resolveAll(deps, scope))),
  );
}

/** Makes the service of a node that is neither a direct call nor a kept factory. */
function make(node: Node, scope: ScopeState): unknown {
  switch (node.kind) {
    case 'factory':
    case 'construct':
      return makeDisposable(node, scope);
    case 'alias':
      return resolve(node.deps[0]!, scope);
    case 'list':
    case 'addedItems':
      return buildList(node, scope);
    case 'extended':
      return applyExtensions(node, scope);
    case 'entry':
      return getEntry(node, scope);
    case 'deferred':
      return deferredView(node, scope);
    case 'perScope':
      return scope.app.resolver.scopeOpener(node, scope.app);
    case 'current':
      return scope.app.resolver.currentHandle(node, scope.app);
    case 'host':
      return getFromHost(node, scope);
  }
}

function resolveAll(nodes: readonly Node[], scope: ScopeState): unknown[] {
  const services = new Array<unknown>(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    services[index] = resolve(nodes[index]!, scope);
  }
  return services;
}

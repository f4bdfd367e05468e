// A scope's records: of what it has built, in which order, and what each was seen to use.
import { BUILD } from '@interbubble/contracts/internal';
import type { Node } from '../model/nodes.js';
import { isRoot, type AppState, type Instance, type ScopeState } from './state.js';

/** To look through this many costs less than to make a `Map`. */
const FEW = 8;

/** Gives a record its service, and its place in the order of building. */
export function finish(record: Instance, service: unknown): void {
  record.service = service;
  if (record.order !== 0) return;
  const { scope } = record;
  record.order = ++scope.app.buildsFinished;
  record.previous = scope.latest;
  scope.latest = record;
  if (BUILD.keepsScopes && ++scope.size > FEW && !scope.byNode) indexByNode(scope);
}

function indexByNode(scope: ScopeState): void {
  scope.byNode = new Map(allKeptIn(scope).map((record) => [record.node, record]));
}

/** Makes a finished record the one that its node has from now on. */
export function remember(record: Instance): void {
  const { node, scope } = record;
  if (node.lifetime === 'singleton') {
    node.record = record;
    node.instance = record.service;
    node.ready = true;
  } else if (BUILD.keepsScopes) {
    record.isKept = true;
    scope.byNode?.set(node, record);
  }
}

/** The record's scope no longer gives it for its node, and still ends it. */
export function setAside(record: Instance): void {
  record.isKept = false;
  record.scope.byNode?.delete(record.node);
}

/** The record of a scoped service. */
export function keptIn(scope: ScopeState, node: Node): Instance | undefined {
  if (scope.byNode) return scope.byNode.get(node);
  let record = scope.latest;
  while (record && !(record.node === node && record.isKept)) record = record.previous;
  return record;
}

export function allKeptIn(scope: ScopeState): Instance[] {
  const records: Instance[] = [];
  for (let record = scope.latest; record; record = record.previous)
    if (record.isKept) records.push(record);
  return records.reverse();
}

export function recordOf(node: Node, scope: ScopeState): Instance | undefined {
  return node.lifetime === 'scoped' ? keptIn(scope, node) : (node.record as Instance | undefined);
}

export function isBuilt(node: Node, scope: ScopeState): boolean {
  return node.ready || (BUILD.keepsScopes && keptIn(scope, node) !== undefined);
}

/** Notes that what is being built has read something of `owner` that no declaration shows. */
export function noteUse({ building }: AppState, used: object, owner: ScopeState): void {
  // Another scope ends when it likes, and a singleton must not keep it alive.
  if (building && (owner === building.scope || isRoot(owner))) addUse(building, used);
}

/** As `noteUse`, for a node that `asker` was asked for. */
export function noteRead(node: Node, asker: ScopeState): void {
  if (BUILD.keepsObservation && asker.app.building)
    noteUse(asker.app, node, node.lifetime === 'scoped' ? asker : asker.app.root);
}

export function addUse(user: Instance, used: object): void {
  user.uses ??= new Set();
  user.uses.add(used);
}

/** Runs `read`, and puts all that it reads down to `user`. */
export function onBehalfOf<T>(user: Instance, read: () => T): T {
  const { app } = user.scope;
  const outer = app.building;
  app.building = user;
  try {
    return read();
  } finally {
    app.building = outer;
  }
}

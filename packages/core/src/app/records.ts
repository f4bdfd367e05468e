// One record for each thing that is built and kept: whose it is, what it used, and how it ends.
import type { Node, Outcomes } from '../graph/nodes.js';
import type { Holder, Holding } from './holders.js';
import { isRoot, type AppState, type ScopeState } from './state.js';

/** A node stands for its instance in the user's scope or, if it is transient, for all that it needs. */
export type Used = Instance | Node | Holding;

/** A service's `commit` and `rollback`, with the service that they are given. */
export interface Outcome extends Outcomes {
  readonly service: () => unknown;
}

export class Instance {
  service: unknown = undefined;
  /** Its place among the app's finished builds, and 0 until it has one. */
  order = 0;
  /** The record that its scope finished before it. */
  previous: Instance | undefined = undefined;
  /** For a scoped service: the one that its scope kept before it. */
  keptBefore: Instance | undefined = undefined;
  /** What it was seen to read, besides its node's `deps`. */
  uses: Set<Used> | undefined = undefined;
  /** What was read while it was pending, by a reader that is not known. */
  mayUse: Set<Used> | undefined = undefined;
  /** For a private entry: the one that its container built before it. */
  sibling: Instance | undefined = undefined;
  /** Its disposer, if its scope is the one to dispose it. */
  end: (() => unknown) | undefined = undefined;
  /** Set until it has committed or rolled back, if it has either option. */
  outcome: Outcome | undefined = undefined;
  /** Its scope's disposal has taken it on. */
  isDue = false;
  hasEnded = false;
  /** For a container: what is inside it. */
  holder: Holder | undefined = undefined;

  constructor(
    readonly node: Node,
    readonly scope: ScopeState,
  ) {}
}

/** Gives a record its service, and its place in the order of building. */
export function finish(record: Instance, service: unknown): void {
  record.service = service;
  if (record.order !== 0) return;
  const { scope } = record;
  record.order = ++scope.app.buildsFinished;
  record.previous = scope.latest;
  scope.latest = record;
}

export function recordOf(node: Node, scope: ScopeState): Instance | undefined {
  return node.lifetime === 'scoped' ? scope.instances?.get(node) : node.record;
}

/** Notes that what is being built has read something of `owner` that no declaration shows. */
export function noteUse({ building }: AppState, used: Used, owner: ScopeState): void {
  // Another scope ends when it likes, and a singleton must not keep it alive.
  if (building && (owner === building.scope || isRoot(owner))) addUse(building, used);
}

/** As `noteUse`, for a node that `asker` was asked for. */
export function noteRead(node: Node, asker: ScopeState): void {
  const { app } = asker;
  if (app.building) noteUse(app, node, node.lifetime === 'scoped' ? asker : app.root);
}

export function addUse(user: Instance, used: Used): void {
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

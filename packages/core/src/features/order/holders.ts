// A container answers from its cache unseen. So whoever reads it may use all that it holds by then.
import { addUse, finish, noteUse } from '../../kernel/instances.js';
import { Slot } from '../../kernel/slots.js';
import { Instance, isRoot, type ScopeState } from '../../kernel/state.js';
import type { Module } from '../../model/modules.js';
import { createNode, type Node } from '../../model/nodes.js';
import { isReference } from '../../model/values.js';

/** A node stands for its instance in the user's scope or, if it is transient, for all that it needs. */
export type Used = Instance | Node | Holding;

/** The record of something that a container has built by itself. */
export class HeldInstance extends Instance {
  /** What was read while it was pending, by a reader that is not known. */
  mayUse: Set<Used> | undefined = undefined;
  /** The one that its container built before it. */
  sibling: Instance | undefined = undefined;
}

/** What each module's container holds for a scope. The root module stands for the host. */
const HOLDERS = /* @__PURE__ */ new Slot(() => new Map<Module, Holder>());

export function holderIn(scope: ScopeState, module: Module): Holder | undefined {
  return HOLDERS.peek(scope)?.get(module);
}

/** All that a container held at one moment: `item`, and what it held `before`. */
export class Holding {
  constructor(
    readonly owner: ScopeState,
    readonly item: Instance | Node,
    readonly before: Holding | undefined,
  ) {}
}

/** What a module's container, its child for one scope, or the host has built and was lent. */
export class Holder {
  latest: Holding | undefined;
  /** Each import that it has read, and whether its reader was known each time. */
  lent: Map<Node, boolean> | undefined;
  /** Its entries that are promises, and have not settled. */
  pending: Set<HeldInstance> | undefined;
  #latestOwn: Instance | undefined;
  #records: Map<unknown, HeldInstance> | undefined;

  constructor(readonly container: Instance) {}

  /** Notes that what is being built has read `service` from the container. */
  noteReader(service: unknown): void {
    const { container, latest } = this;
    const { scope } = container;
    if (scope.app.building === container) return;
    noteUse(scope.app, container, scope);
    if (latest) noteUse(scope.app, latest, scope);
    const record = this.recordOf(service);
    if (record) noteUse(scope.app, record, scope);
  }

  /** Notes that the container has read one of the app's services. */
  lend(node: Node): void {
    const { scope, node: own } = this.container;
    const top = scope.app.frames.top();
    // The host is not ours to end, so only those of its entries that we read can use what it was lent.
    const isReaderKnown =
      !own.module.parent ||
      (top?.module === own.module && (top.kind === 'entry' || top.kind === 'privateEntry'));
    this.lent ??= new Map();
    const wasKnown = this.lent.get(node);
    if (wasKnown === undefined) this.hold(node);
    if (wasKnown !== false) this.lent.set(node, isReaderKnown);
    this.#offerToPending(node);
  }

  /** Notes that the container has built one of its own entries. */
  keep(record: HeldInstance, service: unknown): void {
    const { container, latest } = this;
    const { scope } = container;
    finish(record, service);
    if (isReference(service)) (this.#records ??= new Map()).set(service, record);
    addUse(record, container);
    if (latest) addUse(record, latest);
    record.sibling = this.#latestOwn;
    this.#latestOwn = record;
    this.hold(record);
    this.#offerToPending(record);
    if (scope.app.building !== container) noteUse(scope.app, record, scope);
  }

  /** The record of an object that the container has built. */
  recordOf(service: unknown): HeldInstance | undefined {
    return this.#records?.get(service);
  }

  hold(item: Instance | Node): void {
    this.latest = new Holding(this.container.scope, item, this.latest);
  }

  /** A read that no build is waiting for may come from an async entry, after an `await`. */
  #offerToPending(used: Instance | Node): void {
    if (!this.pending || this.container.scope.app.frames.depth > 0) return;
    for (const record of this.pending) {
      record.mayUse ??= new Set();
      record.mayUse.add(used);
    }
  }
}

export function addHolder(container: Instance): Holder {
  const { scope, node } = container;
  const holder = new Holder(container);
  HOLDERS.of(scope).set(node.module, holder);
  // A bubble's entry may read an import long after it was built.
  if (node.module.parent) scope.isTangled = true;
  return holder;
}

/** The holder of the host, or of the host's own scope that is linked to this one. */
export function hostHolder(scope: ScopeState): Holder {
  const { root } = scope.app.graph;
  const known = holderIn(scope, root);
  return known ?? addHolder(new Instance(createNode('container', root.name, root), scope));
}

/** Notes that what is being built has read a module's container, or for the root module the host. */
export function noteContainerRead(module: Module, scope: ScopeState, service: unknown): void {
  holderIn(scope.app.root, module)?.noteReader(service);
  if (!isRoot(scope)) holderIn(scope, module)?.noteReader(service);
}

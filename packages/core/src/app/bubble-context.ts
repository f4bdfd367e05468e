// What an adapter is given to report a container's own builds and disposers.
import type { BubbleContext, BuildStep, Id, Lifetime } from '@interbubble/contracts';
import type { Module } from '../graph/modules.js';
import { createNode, type EntryNode, type Node, type PrivateEntryNode } from '../graph/nodes.js';
import { MAX_RECURSION } from '../limits.js';
import { cycle, firstLoop, scopeRequired } from '../messages/failures.js';
import { own } from './disposal.js';
import { currentPath, noteOrigin, reserveStack } from './path.js';
import { isRoot, type AppState, type ScopeState } from './state.js';

/** `owner` is the node under which disposers are listed. For a host's child, `module` is the root. */
export function contextFor(module: Module, owner: Node, scope: ScopeState): BubbleContext {
  const { app } = scope;
  function track(id: Id, lifetime: Lifetime, key: unknown = id): Step {
    const node = createNode('privateEntry', id, module, lifetime);
    node.key = key;
    return new Step(app, node, isRoot(scope));
  }
  return {
    host: app.graph.host,
    get opening() {
      return !app.opened.has(module);
    },
    own: (dispose, instance) => own(owner, scope, dispose, instance),
    track,
    build(id, lifetime, create, key) {
      const step = track(id, lifetime, key);
      // Nothing is kept between two calls, so a transient's cycle is looked for at once too.
      if (lifetime === 'transient') step.refuseCycle();
      step.enter();
      try {
        return create();
      } catch (error) {
        step.failed(error);
        throw error;
      } finally {
        step.leave();
      }
    },
    built(id) {
      for (const node of app.graph.hooked) {
        if (node.kind === 'entry' && node.module === module && node.local === id)
          app.built.add(node);
      }
    },
  };
}

class Step implements BuildStep {
  #depth = 0;

  constructor(
    private readonly app: AppState,
    private readonly node: PrivateEntryNode,
    private readonly isAtRoot: boolean,
  ) {}

  enter(): void {
    const { app, node } = this;
    reserveStack(app);
    if (node.lifetime !== 'transient') this.#checkKept();
    if (this.#depth >= MAX_RECURSION) throw cycle(firstLoop(currentPath(app))!);
    app.path.push(node);
    this.#depth++;
  }

  failed(error: unknown): void {
    noteOrigin(this.app, error);
  }

  leave(): void {
    this.#depth--;
    this.app.path.pop();
  }

  refuseCycle(): void {
    const { app, node } = this;
    const isBeingBuilt = app.path.some(
      (step) =>
        step.kind === 'privateEntry' && step.module === node.module && step.key === node.key,
    );
    if (isBeingBuilt) throw cycle(currentPath(app, node));
  }

  #checkKept(): void {
    const { app, node } = this;
    if (node.lifetime === 'scoped' && this.isAtRoot && !mayKeepAtRoot(app, node.module)) {
      throw scopeRequired(currentPath(app, node));
    }
    this.refuseCycle();
  }
}

/** A container's root may keep a scoped entry if its own library asks, or an export that says so. */
function mayKeepAtRoot({ path }: AppState, module: Module): boolean {
  const asked = path.findLast(
    (step): step is EntryNode => step.kind === 'entry' && step.module === module,
  );
  return asked?.onePerApp ?? true;
}

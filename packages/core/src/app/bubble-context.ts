// What an adapter is given to report a container's own builds and disposers.
import type { BubbleContext, BuildStep, Id, Lifetime } from '@interbubble/contracts';
import type { Module } from '../graph/modules.js';
import { createNode, type EntryNode, type Node, type PrivateEntryNode } from '../graph/nodes.js';
import { MAX_RECURSION } from '../limits.js';
import { cycle, firstLoop, scopeRequired } from '../messages/failures.js';
import { own } from './disposal.js';
import type { Frames } from './frames.js';
import { currentPath, noteOrigin, reserveStack } from './path.js';
import { isRoot, type AppState, type ScopeState } from './state.js';

export class Context implements BubbleContext {
  readonly host: BubbleContext['host'];
  readonly #module: Module;
  readonly #owner: Node;
  readonly #scope: ScopeState;

  /** `owner` is the node under which disposers are listed. For a host's child, `module` is the root. */
  constructor(module: Module, owner: Node, scope: ScopeState) {
    this.host = scope.app.graph.host;
    this.#module = module;
    this.#owner = owner;
    this.#scope = scope;
  }

  get opening(): boolean {
    return !this.#scope.app.opened.has(this.#module);
  }

  // These are arrow functions, since an adapter may take them off the context.
  readonly own = (dispose: () => unknown, instance?: unknown): void =>
    own(this.#owner, this.#scope, dispose, instance);

  readonly track = (id: Id, lifetime: Lifetime, key: unknown = id): Step => {
    const node = createNode('privateEntry', id, this.#module, lifetime);
    node.key = key;
    return new (lifetime === 'transient' ? Step : KeptStep)(node, this.#scope);
  };

  readonly build = <T>(id: Id, lifetime: Lifetime, create: () => T, key?: unknown): T => {
    const step = this.track(id, lifetime, key);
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
  };

  readonly built = (id: Id): void => {
    const { app } = this.#scope;
    for (const node of app.graph.hooked) {
      if (node.kind === 'entry' && node.module === this.#module && node.local === id)
        app.built.add(node);
    }
  };
}

class Step implements BuildStep {
  protected readonly app: AppState;
  private readonly frames: Frames;

  constructor(
    protected readonly node: PrivateEntryNode,
    protected readonly scope: ScopeState,
  ) {
    this.app = scope.app;
    this.frames = scope.app.frames;
  }

  enter(): void {
    const { frames } = this;
    if (frames.depth >= MAX_RECURSION) this.#checkDepth();
    frames.push(this.node, this.scope.serial);
  }

  failed(error: unknown): void {
    noteOrigin(this.app, error);
  }

  leave(): void {
    this.frames.pop();
  }

  refuseCycle(): void {
    const { app, node } = this;
    const isSame = (step: Node, serial: number): boolean =>
      serial === this.scope.serial &&
      step.kind === 'privateEntry' &&
      step.module === node.module &&
      step.key === node.key;
    if (app.frames.count(isSame) > 0) throw cycle(currentPath(app, node));
  }

  #checkDepth(): void {
    const { app, node } = this;
    reserveStack(app);
    if (app.frames.count((step) => step === node) >= MAX_RECURSION)
      throw cycle(firstLoop(currentPath(app))!);
  }
}

/** The build of a singleton or of a scoped entry. */
class KeptStep extends Step {
  override enter(): void {
    const { app, node } = this;
    if (node.lifetime === 'scoped' && isRoot(this.scope) && !mayKeepAtRoot(app, node.module)) {
      throw scopeRequired(currentPath(app, node));
    }
    this.refuseCycle();
    super.enter();
  }
}

/** A container's root may keep a scoped entry if its own library asks, or an export that says so. */
function mayKeepAtRoot({ frames }: AppState, module: Module): boolean {
  const asked = frames
    .all()
    .findLast((step): step is EntryNode => step.kind === 'entry' && step.module === module);
  return asked?.onePerApp ?? true;
}

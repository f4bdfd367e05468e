// A container's own entries, as steps of the path.
import type { BuildStep } from '@interbubble/contracts';
import { countFrames, type Frames } from '../../kernel/frames.js';
import { currentPath, noteOrigin, reserveStack } from '../../kernel/path.js';
import { isRoot, type AppState, type ScopeState } from '../../kernel/state.js';
import { cycle, firstLoop, scopeRequired } from '../../messages/failures.js';
import { neverCommitted } from '../../messages/work.js';
import { MAX_RECURSION } from '../../model/limits.js';
import type { AnyContainer, Module } from '../../model/modules.js';
import type { EntryNode, Node, PrivateEntryNode } from '../../model/nodes.js';

export class Step implements BuildStep {
  protected readonly app: AppState;
  private readonly frames: Frames;

  constructor(
    readonly node: PrivateEntryNode,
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
    if (countFrames(app.frames, isSame) > 0) throw cycle(currentPath(app, node));
  }

  #checkDepth(): void {
    const { app, node } = this;
    reserveStack(app);
    if (countFrames(app.frames, (step) => step === node) >= MAX_RECURSION)
      throw cycle(firstLoop(currentPath(app))!);
  }
}

/** The build of a transient that is exported with `commit`. Only the export's own instance gets that. */
export class CommittingStep extends Step {
  override enter(): void {
    const { app, node } = this;
    const asker = app.frames.top();
    const isForExport =
      asker?.kind === 'entry' && asker.module === node.module && asker.local === node.id;
    // An alias of a scoped entry is reported as a transient, and builds nothing new.
    const container = node.module.bubble!.container.instance as AnyContainer | undefined;
    if (!isForExport && container?.lifetimeOf?.(node.id) !== 'scoped')
      throw neverCommitted(currentPath(app, node));
    super.enter();
  }
}

/** The build of a singleton or of a scoped entry. */
export class KeptStep extends Step {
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

// The path is what is being built right now. Only errors need it, so resolving records just enough
// to work it out: most nodes get a frame in `app.frames`, and direct calls get only a mark.
import { BUILD } from '@interbubble/contracts/internal';
import { cycle, failure } from '../messages/failures.js';
import { DEEP, MAX_CHAIN } from '../model/limits.js';
import type { Node } from '../model/nodes.js';
import { countFrames } from './frames.js';
import type { AppState, ScopeState } from './state.js';

/** Each frame has its own range of marks, with room for the longest chain. */
const MARKS_PER_FRAME = 2 * MAX_CHAIN;

/** Puts a node on the path, and returns its mark. Call `leave` when its build is over. */
export function enter(node: Node, scope: ScopeState): number {
  const { app } = scope;
  if (node.pathMark !== 0 && isOnPath(node, scope)) throw cycle(currentPath(app, node));
  app.frames.push(node, scope.serial);
  node.pathMark = app.frames.depth * MARKS_PER_FRAME;
  return node.pathMark;
}

/** `outerMark` is the node's mark before `enter`, since another scope may be building it too. */
export function leave(app: AppState, node: Node, outerMark: number): void {
  node.pathMark = outerMark;
  app.frames.pop();
}

/** Whether this very scope is building the node, so that to ask for it again is a cycle. */
export function isOnPath(node: Node, { app: { frames }, serial }: ScopeState): boolean {
  if (!BUILD.keepsScopes || node.pathMark === 0) return node.pathMark !== 0;
  const latestFrame = Math.floor(node.pathMark / MARKS_PER_FRAME) - 1;
  if (frames.scopes[latestFrame] === serial) return true;
  return countFrames(frames, (step, scope) => step === node && scope === serial) > 0;
}

/** The error to throw for the node that was entered last. */
export function failed(scope: ScopeState, node: Node, error: unknown): unknown {
  const { app } = scope;
  const path = (BUILD.keepsObservation && originOf(app, error)) || currentPath(app);
  const wrapped = failure(error, path, (dep) => scope.lacks(dep));
  if (BUILD.keepsTransients) {
    for (const abandoned of withDirectCalls(node, app.frames.depth - 1)) abandoned.pathMark = 0;
  }
  return wrapped;
}

/** Notes the path of an error that passes through a container, which must see it unchanged. */
export function noteOrigin(app: AppState, error: unknown): void {
  if (!isOrigin(app, error)) app.origin = { error, path: currentPath(app) };
}

function originOf(app: AppState, error: unknown): Node[] | undefined {
  const path = isOrigin(app, error) ? app.origin!.path : undefined;
  app.origin = undefined;
  return path;
}

/** An adapter may have explained the error with another, of which it is the cause. */
function isOrigin({ origin, frames }: AppState, error: unknown): boolean {
  if (!origin || !origin.path.includes(frames.top()!)) return false;
  return origin.error === error || origin.error === (error as Error | undefined)?.cause;
}

/** Runs `build` as one step of the path. */
export function asStep<T>(node: Node, scope: ScopeState, build: () => T): T {
  const { app } = scope;
  const outerMark = node.pathMark;
  enter(node, scope);
  try {
    return build();
  } catch (error) {
    throw failed(scope, node, error);
  } finally {
    leave(app, node, outerMark);
  }
}

/** All that is being built right now, outermost first, and then `last`. */
export function currentPath(app: AppState, ...last: Node[]): Node[] {
  const frames = app.frames.all();
  return [...(BUILD.keepsTransients ? frames.flatMap(withDirectCalls) : frames), ...last];
}

/** A frame's node, then the direct calls that are under way below it: each has the next mark. */
function withDirectCalls(frame: Node, index: number): Node[] {
  const steps = [frame];
  let mark = (index + 1) * MARKS_PER_FRAME;
  for (const { deps } of steps) {
    mark++;
    const next = deps.find((dep) => dep.pathMark === mark);
    if (next) steps.push(next);
  }
  return steps;
}

/**
 * A container takes far more stack for each step than a definition. Far down a chain, this
 * overflows early, while the container's own error handling still has room to run.
 */
export function reserveStack({ frames }: AppState): void {
  if (frames.depth >= DEEP) Reflect.apply(Boolean, undefined, new Array(4000));
}

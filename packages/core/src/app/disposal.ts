// Who disposes what, and in which order.
import { dependenciesFirst } from '../graph/components.js';
import type { AnyContainer } from '../graph/modules.js';
import { NONE, type ExtensionNode, type FactoryNode, type Node } from '../graph/nodes.js';
import { hasMethod, isFunction, isPlain, isReference } from '../graph/shapes.js';
import { disposeFailed, type DisposalFailure } from '../messages/failures.js';
import { isRoot, rememberScope, type Cleanup, type ScopeState } from './state.js';

// Compilers that lower `using` fall back on these registered symbols too.
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? (Symbol.for('Symbol.asyncDispose') as never);
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? (Symbol.for('Symbol.dispose') as never);
const DONE = Promise.resolve();

export function disposerOf(service: unknown): (() => unknown) | undefined {
  if (!isReference(service)) return undefined;
  try {
    const disposable = service as Partial<AsyncDisposable & Disposable>;
    const method = disposable[ASYNC_DISPOSE] ?? disposable[DISPOSE];
    return isFunction(method) ? method : undefined;
  } catch {
    // A strict proxy, such as an Awilix cradle, throws for any key that it lacks.
    return undefined;
  }
}

export function disposeContainer(container: AnyContainer): unknown {
  const dispose = isFunction(container.dispose) ? container.dispose : disposerOf(container);
  return dispose?.call(container);
}

/** Takes on the disposal of what a definition built from `services`. */
export function ownService(
  node: FactoryNode | ExtensionNode,
  scope: ScopeState,
  services: readonly unknown[],
  service: unknown,
): void {
  if (node.kind !== 'extend' && node.dispose) {
    const { dispose } = node;
    return own(node, scope, () => dispose(service), service);
  }
  const method = disposerOf(service);
  if (!method) return;
  const isPassedOn = services.includes(service) || scope.app.root.owned?.has(service);
  if (isPassedOn) return;
  if (node.kind === 'extend' && sharesDisposer(service as object, services[0])) return;
  own(node, scope, () => method.call(service), service);
}

/** An extension that copies the previous service, or inherits from it, has copied its disposer. */
function sharesDisposer(service: object, previous: unknown): boolean {
  if (disposerOf(service) !== disposerOf(previous)) return false;
  return isPlain(service) || Object.getPrototypeOf(service) === previous;
}

/** Has `run` called when the scope is disposed, once for each `instance`. */
export function own(node: Node, scope: ScopeState, run: () => unknown, instance?: unknown): void {
  if (isReference(instance)) {
    scope.owned ??= new Set();
    if (scope.owned.has(instance)) return;
    scope.owned.add(instance);
  }
  scope.cleanups ??= [];
  scope.cleanups.push({ node, run });
  rememberScope(scope);
  if (scope.disposed && scope.cleanups.length === 1) void disposeLateArrivals(scope);
}

/** Disposes what finished after its owner was disposed. No caller is left to tell of a failure. */
async function disposeLateArrivals(scope: ScopeState): Promise<void> {
  await DONE;
  const failures: DisposalFailure[] = [];
  await runCleanups(scope, failures);
  if (failures.length > 0) console.error(disposeFailed(failures));
}

/** Disposes a scope, or the app if it is the root, once. */
export function disposeScope(scope: ScopeState): Promise<void> {
  if (scope.disposal) return scope.disposal;
  if (isRoot(scope)) {
    scope.disposal = disposeRoot(scope);
  } else if (scope.cleanups || scope.tasks) {
    scope.disposal = disposeInner(scope);
  } else {
    scope.disposal = DONE;
    scope.disposed = true;
    scope.instances = undefined;
  }
  return scope.disposal;
}

async function disposeInner(scope: ScopeState): Promise<void> {
  // No disposer runs before `disposal` is set.
  await DONE;
  const { deadline } = scope.app;
  if (scope.tasks) await deadline.grace('build', [...scope.tasks.values()]);
  const failures: DisposalFailure[] = [];
  await runCleanups(scope, failures);
  if (failures.length > 0) throw disposeFailed(failures);
}

async function disposeRoot(root: ScopeState): Promise<void> {
  await DONE;
  const { deadline, stopFailures, openScopes } = root.app;
  const inner = openScopes.all().reverse();
  const builds = [root, ...inner].flatMap((one) => [...(one.tasks?.values() ?? NONE)]);
  await deadline.grace('build', builds);

  const failures = [...stopFailures];
  for (const open of inner) {
    open.disposal ??= runCleanups(open, failures);
    // A scope that was being disposed already reports its failures to whoever asked for that.
    await open.disposal.catch(() => {});
  }
  await runCleanups(root, failures);
  failures.push(...deadline.abandoned);
  if (failures.length > 0) throw disposeFailed(failures);
}

async function runCleanups(scope: ScopeState, failures: DisposalFailure[]): Promise<void> {
  // A build that ends meanwhile adds another.
  while (scope.cleanups) {
    const due = usersFirst(scope.cleanups, scope);
    scope.cleanups = undefined;
    for (const { node, run } of due) {
      try {
        const result = run();
        if (hasMethod(result, 'then'))
          await scope.app.deadline.wait(node, 'disposal', result as Promise<unknown>);
      } catch (error) {
        failures.push({ node, error });
      }
    }
  }
  scope.disposed = true;
  scope.instances = undefined;
  scope.lateValues = undefined;
  scope.owned = undefined;
  scope.prepared = undefined;
  scope.app.openScopes.leave(scope.place);
}

/** The reverse of the order of building, corrected for what was first used later. */
function usersFirst(cleanups: readonly Cleanup[], scope: ScopeState): readonly Cleanup[] {
  if (cleanups.length === 1) return cleanups;
  const livesHere = (node: Node): boolean => isRoot(scope) || node.lifetime !== 'singleton';
  const usedBy = (node: Node): Node[] =>
    [...node.deps, ...(node.alsoUsed ?? NONE)].filter(livesHere);
  return dependenciesFirst(cleanups, usedBy).reverse();
}

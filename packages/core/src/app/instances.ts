// Keeps what was built: a singleton on its node, and a scoped service in its scope.
import { isFactory, type Node } from '../graph/nodes.js';
import { failure } from '../messages/failures.js';
import { own, ownService } from './disposal.js';
import { currentPath } from './path.js';
import type { ScopeState } from './state.js';
import { forbidRetry } from './tasks.js';

/** `services` are the arguments that it was built from. */
export function keep(
  node: Node,
  scope: ScopeState,
  services: readonly unknown[],
  service: unknown,
): unknown {
  if (isFactory(node) || node.kind === 'extend') ownService(node, scope, services, service);
  if (node.lifetime === 'singleton') {
    node.instance = service;
    node.ready = true;
    if (node.hooks) noteBuilt(node, scope, service);
  } else {
    scope.instances ??= new Map();
    scope.instances.set(node, service);
  }
  return service;
}

export function keepWhenReady(
  node: Node,
  scope: ScopeState,
  services: readonly unknown[],
  pending: unknown,
): Promise<unknown> {
  const path = currentPath(scope.app);
  return Promise.resolve(pending).then(
    (service) => keep(node, scope, services, service),
    (error: unknown) => {
      // A resource's factory has effects, so it is not run again.
      if (node.kind === 'resource') forbidRetry(error);
      throw failure(error, path);
    },
  );
}

function noteBuilt(node: Node, root: ScopeState, service: unknown): void {
  const { app } = root;
  const { start, stop } = node.hooks!;
  app.built.add(node);
  if (!root.disposal || !stop || start || app.stopped.has(node)) return;
  // It came too late for the other hooks. Cleanups run in reverse, so this precedes its disposal.
  app.stopped.add(node);
  own(node, root, () => stop(service));
}

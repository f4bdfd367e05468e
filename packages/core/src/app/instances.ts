// Keeps what was built: a singleton on its node, and a scoped service in its scope.
import { isFactory, type Node } from '../graph/nodes.js';
import { failure } from '../messages/failures.js';
import { ownService } from './disposal.js';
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

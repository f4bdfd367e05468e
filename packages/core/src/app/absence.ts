// Whether an optional import is absent in one scope.
import { isOptionalValue, unextended, type Node } from '../graph/nodes.js';
import { isRoot, type ScopeState } from './state.js';

export function isGiven(value: Node, scope: ScopeState): boolean {
  return Boolean(
    scope.instances?.get(value) || scope.lateValues?.has(value) || scope.host?.has(value.id),
  );
}

/** Nothing supplies it, or it is a scope value that this scope was not given. */
export function isAbsent(node: Node, scope: ScopeState): boolean {
  if (!isOptionalValue(node)) return node.kind === 'absent';
  const isKnown = !isRoot(scope) && !scope.arrival && !scope.disposed;
  return isKnown && !isGiven(unextended(node.deps[0]!), scope);
}

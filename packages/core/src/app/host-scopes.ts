// Links a scope to a child of the host. A child answers for one scope at a time.
import type { ServiceRegistry } from '@interbubble/contracts';
import { isFunction } from '../graph/shapes.js';
import { badOption } from '../messages/failures.js';
import { Context } from './bubble-context.js';
import { identityOf, linkChild } from './linking.js';
import type { ScopeState } from './state.js';

export function linkHost(scope: ScopeState, child: ServiceRegistry): void {
  const { graph, links } = scope.app;
  const identity = identityOf(child);
  if (graph.host && identity === identityOf(graph.host))
    refuse('is the host itself, which all scopes share.\nPass a new scope or child of it.');
  const earlier = links.get(identity);
  if (earlier?.isOpen)
    refuse(
      `is linked to another scope that is still open, and could not tell the two apart.\n${FIX}`,
    );
  if (
    earlier?.instancesBefore !== undefined &&
    (child.countInstances?.() ?? 0) > earlier.instancesBefore
  )
    refuse(
      `keeps instances that may hold the services of the scope that it was linked to before.\n${FIX}`,
    );

  linkChild(child, scope);
  const undo: unknown = child.link?.(new Context(graph.root, scope));
  const link = { isOpen: true, instancesBefore: undefined };
  links.set(identity, link);
  scope.link = link;
  scope.unlink = () => {
    link.isOpen = false;
    if (isFunction(undo)) undo();
  };
}

const FIX = 'Make a new child of it for each scope.';

function refuse(text: string): never {
  throw badOption('createScope', `.host ${text}`);
}

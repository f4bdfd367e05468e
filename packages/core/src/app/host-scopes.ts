// Links a scope to a child of the host. A child answers for one scope at a time.
import type { ServiceRegistry } from '@interbubble/contracts';
import { isFunction } from '../graph/shapes.js';
import { badOption } from '../messages/failures.js';
import { isLinked, isTheHost, keepsInstances } from '../messages/linking.js';
import { Context } from './bubble-context.js';
import { identityOf, linkChild } from './linking.js';
import type { ScopeState } from './state.js';

export function linkHost(scope: ScopeState, child: ServiceRegistry): void {
  const { graph, links } = scope.app;
  const identity = identityOf(child);
  if (graph.host && identity === identityOf(graph.host)) refuse(isTheHost);
  const earlier = links.get(identity);
  if (earlier?.isOpen) refuse(isLinked);
  const before = earlier?.instancesBefore;
  if (before !== undefined && (child.countInstances?.() ?? 0) > before) refuse(keepsInstances);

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

function refuse(text: string): never {
  throw badOption('createScope', `.host${text}`);
}

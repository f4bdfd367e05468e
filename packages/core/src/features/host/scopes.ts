// Links a scope to a child of the host. A child answers for one scope at a time.
import { Slot } from '../../kernel/slots.js';
import { atLast, type ScopeState } from '../../kernel/state.js';
import { badOption } from '../../messages/failures.js';
import { isLinked, isTheHost, keepsInstances } from '../../messages/linking.js';
import type { AnyContainer } from '../../model/modules.js';
import { isFunction } from '../../model/values.js';
import { Context } from '../adapters/bubble-context.js';
import { identityOf, isRegistry, linkChild } from '../adapters/linking.js';

/** What is remembered of a host's child that was linked to a scope. */
interface Link {
  isOpen: boolean;
  /** How many instances it kept when it was first handed one of the scope's services. */
  instancesBefore: number | undefined;
}

/** By the host's child. */
const LINKS = /* @__PURE__ */ new Slot(() => new WeakMap<object, Link>());
export const LINK = /* @__PURE__ */ new Slot((): Link => ({
  isOpen: true,
  instancesBefore: undefined,
}));

export function linkHost(scope: ScopeState, child: AnyContainer): void {
  if (!isRegistry(child)) return;
  const { graph } = scope.app;
  const links = LINKS.of(scope.app);
  const identity = identityOf(child);
  if (graph.host && identity === identityOf(graph.host)) refuse(isTheHost);
  const earlier = links.get(identity);
  if (earlier?.isOpen) refuse(isLinked);
  const before = earlier?.instancesBefore;
  if (before !== undefined && (child.countInstances?.() ?? 0) > before) refuse(keepsInstances);

  linkChild(child, scope);
  const undo: unknown = child.link?.(new Context(graph.root, scope));
  const link = LINK.of(scope);
  links.set(identity, link);
  atLast(scope, () => {
    link.isOpen = false;
    if (isFunction(undo)) undo();
  });
}

function refuse(text: string): never {
  throw badOption('createScope', `.host${text}`);
}

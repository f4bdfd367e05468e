// Gets an ancestor's service for a child. The ancestor builds it, keeps it and ends it.
import { disposerOf } from '@interbubble/contracts/internal';
import { endScope, own } from '../../kernel/disposal.js';
import { HOOKS } from '../../kernel/hook-state.js';
import { finish } from '../../kernel/instances.js';
import { resolve } from '../../kernel/resolve.js';
import { Slot } from '../../kernel/slots.js';
import { AppState, Instance, isRoot, scopeOfOrigin, ScopeState } from '../../kernel/state.js';
import { reachedFrom } from '../../model/components.js';
import { createNode, isFactory, NONE, type InheritedNode, type Node } from '../../model/nodes.js';

/** For each ancestor, where it keeps the disposable transients that it has built for a child's singletons. */
const LOANS = /* @__PURE__ */ new Slot(() => new Map<AppState, ScopeState>());

export function getInherited(node: InheritedNode, asker: ScopeState): unknown {
  const { origin } = node;
  const scope = scopeOfOrigin(node, asker);
  if (node.lifetime !== 'transient') {
    const service = resolve(origin, scope);
    if (origin.ready) Object.assign(node, { ready: true, instance: service });
    return service;
  }
  const service = resolve(
    origin,
    isRoot(asker) && canBeLent(origin) ? loanOf(scope.app, node, asker) : scope,
  );
  if (disposerOf(service)) asker.app.borrowed.add(service as object);
  return service;
}

/** Whether a transient leaves something to dispose, and needs no more of a scope than a place for that. */
function canBeLent(origin: Node): boolean {
  const reached = reachedFrom([origin], (node) =>
    node.lifetime === 'transient' ? node.deps : NONE,
  );
  const fresh = [...reached].filter(({ lifetime }) => lifetime !== 'singleton');
  const isPlain = (node: Node): boolean =>
    node.lifetime === 'transient' && (isFactory(node) || node.kind === 'alias');
  return fresh.every(isPlain) && fresh.some((node) => isFactory(node) && node.dispose);
}

/** It ends with the child, after all that the child builds from now on. */
function loanOf(lender: AppState, node: Node, root: ScopeState): ScopeState {
  const loans = LOANS.of(root.app);
  if (!loans.has(lender)) {
    const loan = new ScopeState(lender);
    const record = new Instance(createNode('container', node.id, node.module), root);
    finish(record, undefined);
    own(record, () => endScope(loan, HOOKS.of(root.app).failures));
    loans.set(lender, loan);
  }
  return loans.get(lender)!;
}

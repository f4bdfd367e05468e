import type { Lifetime } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { isFactory, isList, originalOf, type Node } from '../model/nodes.js';

const identity = (service: unknown): unknown => service;

/** Works out what follows from the lifetimes of a node's dependencies, which must be settled. */
export function settleLifetime(node: Node): void {
  if (node.kind === 'alias' || node.kind === 'extended') inheritLifetime(node);
  if (BUILD.keepsLists && isList(node)) node.lifetime = shortestLifetime(node.deps);
  if (BUILD.keepsTransients && node.lifetime === 'transient') allowDirectCall(node);
}

function allowDirectCall(node: Node): void {
  if (node.kind === 'alias') node.directCall = identity;
  else if (isFactory(node) && !node.dispose) node.directCall = node.create;
}

function inheritLifetime(node: Node): void {
  const [target, ...extensions] = node.deps as [Node, ...Node[]];
  // A container's transient may give one object again and again, as a value of Awilix does.
  const isAskedEachTime = target.lifetime === 'transient' && originalOf(target).kind === 'host';
  const mayRepeat = target.keptElsewhere || (isAskedEachTime && node.kind === 'extended');
  for (const heir of [node, ...extensions]) {
    heir.lifetime = target.lifetime;
    heir.keptElsewhere = mayRepeat;
  }
}

function shortestLifetime(nodes: readonly Node[]): Lifetime {
  const has = (lifetime: Lifetime): boolean => nodes.some((node) => node.lifetime === lifetime);
  if (has('scoped')) return 'scoped';
  return has('transient') ? 'transient' : 'singleton';
}

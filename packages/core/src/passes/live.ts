// The `live` dependencies: which public list each follows, and that it holds only singletons.
import type { Id } from '@interbubble/contracts';
import { liveNeedsList, liveNeedsSingletons } from '../messages/children.js';
import { ancestorsOf, append, type Graph, type Module } from '../model/modules.js';
import type { DeferredNode, ListNode } from '../model/nodes.js';

export function readLive(graph: Graph, node: DeferredNode, local: Id): void {
  node.isLive = true;
  // The lifetime of its items has a check of its own.
  node.conditional = true;
  if (node.mayRead[0]!.kind === 'absent') return;
  if (!isSeenAsList(node.module, local))
    return void graph.problems.push(liveNeedsList(node, local));
  append(graph.lives, publicIdOf(node.module, local) ?? Symbol('a private list'), node);
}

/** The app's own definitions have no imports, and name public ids. */
function isSeenAsList({ parent, imports }: Module, local: Id): boolean {
  return !parent || Boolean(imports.get(local)?.many);
}

/** It is `undefined` if a module that nests this one keeps the list to itself. */
function publicIdOf({ parent, imports }: Module, local: Id): Id | undefined {
  if (!parent) return local;
  const imported = imports.get(local);
  return imported && publicIdOf(parent, imported.id);
}

/** The lists of a child that it adds to, and that an ancestor follows. */
export function followedLists(graph: Graph): ListNode[] {
  const ancestors = ancestorsOf(graph);
  return [...graph.root.lists.values()].filter(({ id }) =>
    ancestors.some(({ lives }) => lives.has(id)),
  );
}

/** Call it once the lifetimes are settled. */
export function checkLiveLists(graph: Graph): void {
  const own = [...graph.lives.values()].flat().map(({ mayRead }) => mayRead[0]!);
  for (const list of new Set([...own, ...followedLists(graph)])) {
    if (list.lifetime === 'singleton') continue;
    const source = list.deps.find(({ lifetime }) => lifetime !== 'singleton') ?? list;
    graph.problems.push(liveNeedsSingletons(list.id, source));
  }
}

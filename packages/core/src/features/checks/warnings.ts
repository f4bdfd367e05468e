// Likely mistakes that compose all the same. Only `graphOf` looks for them.
import type { Id } from '@interbubble/contracts';
import { didYouMean } from '../../messages/hints.js';
import * as text from '../../messages/warnings.js';
import type { Warning } from '../../messages/warnings.js';
import { ancestorsOf, type Graph, type Module } from '../../model/modules.js';
import { isAddition, type Node } from '../../model/nodes.js';
import { hostHas } from '../../passes/host.js';

/** Each suspect is compared with every public id, so only so many are. */
const MAX_SUSPECTS = 500;

/** A node whose id meets nothing, and the ids that it may have meant. */
interface Suspect {
  readonly node: Node;
  readonly meant: readonly Id[];
  readonly warn: (node: Node, hint: string) => Warning;
}

export function findWarnings(graph: Graph): Warning[] {
  const suspects = [...unreadLists(graph), ...idleExtensions(graph), ...absentImports(graph)];
  const misspelt = suspects.slice(0, MAX_SUSPECTS).flatMap(({ node, meant, warn }) => {
    const hint = didYouMean(node.id, othersThan(node.id, meant));
    return hint ? [warn(node, hint)] : [];
  });
  return [...graph.modules.flatMap(hiddenImports), ...misspelt];
}

/** Names that differ only in a number, as `shard1` and `shard2` do, are no slip. */
function othersThan(id: Id, known: readonly Id[]): Id[] {
  const stemOf = (one: Id): Id => (typeof one === 'string' ? one.replace(/\d+/g, '') : one);
  const stem = stemOf(id);
  return known.filter((other) => stemOf(other) !== stem);
}

function hiddenImports({ imports, definitions, exports, listExports, mounted }: Module): Warning[] {
  // A default that is imported too, an own part of a list, and an override all mean to do this.
  const intended = new Set([
    ...[...exports, ...listExports]
      .filter(({ id, node }) => imports.get(node.local)?.id === id)
      .map(({ node }) => node.local),
    ...(mounted?.redefined ?? []),
  ]);
  return definitions
    .filter((node) => !isAddition(node) && imports.has(node.local) && !intended.has(node.local))
    .map((node) => text.hiddenImport(node, imports.get(node.local)!.id));
}

/** The app may read a list that no module imports, so only one that looks like another is suspect. */
function unreadLists(graph: Graph): Suspect[] {
  const { root, modules, hostLists } = graph;
  const imports = modules.flatMap((module) => [...module.imports.values()]);
  const above = ancestorsOf(graph).flatMap((one) => [
    ...one.lives.keys(),
    ...one.root.lists.keys(),
  ]);
  const read = new Set([...imports.map(({ id }) => id), ...hostLists.keys(), ...above]);
  const wanted = imports.filter(
    ({ id, many, supplier }) => many || supplier!.kind === 'absent' || root.lists.has(id),
  );
  const established = new Set([...wanted.map(({ id }) => id), ...hostLists.keys(), ...above]);
  const unread = [...root.lists].filter(([id]) => !read.has(id));

  // Of two lists that nobody imports, the one with fewer items is the likelier slip.
  const longestFirst = unread.sort(([, one], [, other]) => other.deps.length - one.deps.length);
  return longestFirst.slice(0, MAX_SUSPECTS).map(([, node], index) => ({
    node,
    meant: [...established, ...longestFirst.slice(0, index).map(([id]) => id)],
    warn: text.misspeltList,
  }));
}

function idleExtensions(graph: Graph): Suspect[] {
  function hasTarget(id: Id, level: Module | undefined): boolean {
    return level ? level.suppliers.has(id) || hasTarget(id, level.parent) : hostHas(graph, id);
  }
  const meant = publicIdsOf(graph);
  return graph.modules
    .flatMap(({ additions }) => additions)
    .filter((node) => node.kind === 'extend' && node.mayLackTarget)
    .filter(({ id, module }) => !hasTarget(id, module))
    .map((node) => ({ node, meant, warn: text.misspeltExtension }));
}

function absentImports(graph: Graph): Suspect[] {
  const { modules, root } = graph;
  const imported = new Set(
    modules.flatMap(({ imports }) => [...imports.values()].map(({ id }) => id)),
  );
  // A list that nobody imports has a warning of its own.
  const meant = publicIdsOf(graph).filter((id) => imported.has(id) || !root.lists.has(id));
  return modules
    .filter(({ parent }) => parent === root)
    .flatMap(({ imports }) => [...imports.values()])
    .filter(({ optional, supplier }) => optional && supplier!.kind === 'absent')
    .map(({ supplier }) => ({ node: supplier!, meant, warn: text.misspeltImport }));
}

function publicIdsOf({ root, hostExports, parent }: Graph): Id[] {
  return [...root.suppliers.keys(), ...hostExports.keys(), ...(parent ? publicIdsOf(parent) : [])];
}

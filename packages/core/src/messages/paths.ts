import { formatId, type Id } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import type { Module } from '../model/modules.js';
import { isList, type Node } from '../model/nodes.js';

export const nameOf = (module: Module): string =>
  module.parent ? formatId(module.name) : module.name;

export function label(node: Node): string {
  const { kind, id, module } = node;
  const owner = nameOf(module);
  if (BUILD.keepsChildren && kind === 'inherited') return label(node.origin);
  if (BUILD.keepsObservation && kind === 'container') return `the container of ${owner}`;
  if (BUILD.keepsExtensions && kind === 'extend')
    return `${formatId(id)} as ${node.isForImporter ? 'made for' : 'extended by'} ${owner}`;
  if (BUILD.keepsLists && kind === 'contribute') return `${formatId(id)} item of ${owner}`;
  const inHost =
    BUILD.keepsHost && (kind === 'host' || (kind === 'privateEntry' && !module.parent));
  return `${formatId(id)} in ${inHost ? 'the host' : owner}`;
}

/** Drops the nodes that only stand for their neighbours. */
function shownSteps(path: readonly Node[]): Node[] {
  return path.filter((node, index) => {
    if (BUILD.keepsObservation && node.kind === 'privateEntry')
      return !isSameEntry(path[index - 1], node);
    const onlyGathers =
      (BUILD.keepsExtensions && node.kind === 'extended') ||
      (BUILD.keepsLists && isList(node)) ||
      (BUILD.keepsDeferred && node.kind === 'deferred');
    return !onlyGathers || node === path.at(-1);
  });
}

/** Whether a container is building the very entry that it was asked for. */
function isSameEntry(asked: Node | undefined, built: Node): boolean {
  return (asked?.kind === 'entry' || asked?.kind === 'host') && asked.local === built.id;
}

export const lastStep = (path: readonly Node[]): Node => shownSteps(path).at(-1)!;

export function showPath(path: readonly Node[]): string {
  const steps = shownSteps(path).map(label);
  if (steps.length > 60) steps.splice(30, steps.length - 60, `(${steps.length - 60} more)`);
  return steps.length > 1 ? `\n  ${steps.join('\n  -> ')}` : '';
}

/** The `id`, `module` and `path` of an error. */
export function placeOf(
  path: readonly Node[],
  at: Node = lastStep(path),
): { id?: Id; module?: string; path: Id[] } {
  return {
    id: at.kind === 'container' ? undefined : at.id,
    module: at.module.parent ? at.module.name : undefined,
    path: shownSteps(path).flatMap((node) => (node.kind === 'container' ? [] : [node.id])),
  };
}

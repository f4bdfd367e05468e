import { formatId, type Id } from '@interbubble/contracts';
import type { Module, Node } from '../graph/model.js';

export const nameOf = (module: Module): string =>
  module.parent ? formatId(module.name) : module.name;

export function label({ kind, id, module }: Node): string {
  if (kind === 'container') return `the container of ${nameOf(module)}`;
  const relation = kind === 'extend' ? 'as extended by' : kind === 'contribute' ? 'item of' : 'in';
  return `${formatId(id)} ${relation} ${kind === 'host' ? 'the host' : nameOf(module)}`;
}

/** Drops the nodes that only stand for their neighbours. */
function visible(trail: readonly Node[]): Node[] {
  return trail.filter((node, index) => {
    const before = trail[index - 1];
    if (node.kind === 'inner') return !(before?.kind === 'entry' && before.local === node.id);
    const last = index === trail.length - 1;
    return !['extended', 'list', 'deferred'].includes(node.kind) || last || node === trail.at(-1);
  });
}

export const lastStep = (trail: readonly Node[]): Node => visible(trail).at(-1)!;

export function showPath(trail: readonly Node[]): string {
  const steps = visible(trail).map(label);
  if (steps.length > 60) steps.splice(30, steps.length - 60, `(${steps.length - 60} more)`);
  return steps.length > 1 ? `\n  ${steps.join('\n  -> ')}` : '';
}

/** The `id`, `module` and `path` of an error. */
export function placeOf(
  trail: readonly Node[],
  at: Node = lastStep(trail),
): { id?: Id; module?: string; path: Id[] } {
  return {
    id: at.kind === 'container' ? undefined : at.id,
    module: at.module.parent && at.module.name,
    path: visible(trail).flatMap((node) => (node.kind === 'container' ? [] : [node.id])),
  };
}

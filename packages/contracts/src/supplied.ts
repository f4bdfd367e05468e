import type { Id, ServiceProvider } from './contract.js';
import type { Definition } from './definition.js';
import { withRequired } from './required.js';

/** The ids that a list of modules and its overrides give to the app, lists apart. It runs before any check. */
export function suppliedIds(options: {
  readonly modules?: readonly ServiceProvider[];
  readonly overrides?: readonly Definition[];
}): Id[] {
  const listed = <T>(list: readonly T[] | undefined): T[] =>
    Array.isArray(list) ? (list as T[]) : [];
  const entries = [
    ...withRequired(listed(options.modules)).flatMap((module) => listed(module?.exports)),
    ...listed(options.overrides),
  ];
  const ids = entries.flatMap((entry) => {
    if (typeof entry !== 'object') return [entry];
    const { id, many, kind } = Object(entry) as { id?: Id; many?: boolean; kind?: string };
    return id === undefined || many || kind === 'extend' || kind === 'contribute' ? [] : [id];
  });
  return [...new Set(ids)];
}

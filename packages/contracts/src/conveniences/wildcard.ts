import type { Id, Token } from '../contract.js';
import type { Definition, Dependency, MacroDefinition, ServiceOptions } from '../definition.js';
import type { Callback } from '../inference.js';
import { withRequired } from '../required.js';
import { idsIn, refusal } from './support.js';

type Link = { readonly id?: unknown; readonly local?: unknown } | undefined;

const items = <T>(list: readonly T[] | undefined): readonly T[] =>
  Array.isArray(list) ? (list as T[]) : [];
const publicId = (link: unknown): unknown => (typeof link === 'object' ? (link as Link)?.id : link);
const localId = (link: unknown): unknown =>
  (typeof link === 'object' && (link as Link)?.local) || publicId(link);

/** Each `*` stands for at least one character. No regular expression, so no backtracking. */
function matches([first, ...rest]: string[], id: string): boolean {
  const last = rest.pop()!;
  let end = first!.length;
  for (const part of rest) {
    const found = id.indexOf(part, end + 1);
    if (found < 0) return false;
    end = found + part.length;
  }
  return id.startsWith(first!) && id.endsWith(last) && end < id.length - last.length;
}

/**
 * Serves each id that fits the pattern and that the module names, in `deps`, an alias, its exports
 * or a nested module's imports, but does not define or import. Each id has its own instance.
 * @example wildcard('repository.*', [Db], (id, db) => new Repository(db, id.slice(11)))
 */
export function wildcard<const D extends readonly Dependency[], R>(
  pattern: `${string}*${string}`,
  deps: D,
  create: Callback<[Token<string>, ...D], R>,
  options?: ServiceOptions<NoInfer<R>>,
): MacroDefinition {
  if (typeof pattern !== 'string' || !pattern.includes('*') || typeof create !== 'function') {
    return refusal('wildcard() takes a pattern with a *, a list of dependencies, and a function.');
  }
  const parts = pattern.split('*');
  const serve = (id: string): Definition => ({
    ...options,
    kind: 'factory',
    id,
    deps,
    create: (...services) => (create as (...args: unknown[]) => unknown)(id, ...services),
  });

  return {
    kind: 'macro',
    deps,
    expand(services, provider) {
      const nested = withRequired(items(provider.modules));
      const fields = services as readonly (
        { kind?: string; id?: Id; deps?: unknown; target?: Id } | undefined
      )[];
      const supplied = new Set([
        ...fields.flatMap((one) =>
          one?.kind === 'extend' || one?.kind === 'contribute' ? [] : [one?.id],
        ),
        ...items(provider.imports).map(localId),
        ...nested.flatMap((module) => items(module?.exports).map(publicId)),
      ]);
      const macros = items(provider.services).filter((one) => one?.kind === 'macro');
      const named = new Set([
        ...[...fields, ...(macros as typeof fields)].flatMap((one) => [
          one?.target,
          ...idsIn(one?.deps),
        ]),
        ...items(provider.exports).map(localId),
        ...nested.flatMap((module) => items(module?.imports).map(publicId)),
      ]);
      const wanted = [...named].filter(
        (id): id is string => typeof id === 'string' && !supplied.has(id) && matches(parts, id),
      );
      // With nothing to serve, the pattern stands for itself, so that its dependencies are still checked.
      return [...services, ...(wanted.length ? wanted : [pattern]).map(serve)];
    },
  };
}

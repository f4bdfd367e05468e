import type { Id, Scope, ScopeValues } from '@interbubble/core';
import type { LateGroupSettings } from './options.js';

/** What a group of routes changes, together with the groups around it. */
export interface Group<Request, Response> {
  readonly bindings: ReadonlyMap<Id, Id>;
  readonly values: readonly ((request: Request, response: Response) => ScopeValues)[];
}

export function nest<Request, Response>(
  outer: Group<Request, Response> | undefined,
  { bind = [], values }: LateGroupSettings<Request, Response>,
): Group<Request, Response> {
  return {
    bindings: new Map([...(outer?.bindings ?? []), ...bind]),
    values: [...(outer?.values ?? []), ...(values ? [values] : [])],
  };
}

/** The same scope, with some ids standing for others. */
export function rebound(scope: Scope, bindings: ReadonlyMap<Id, Id>): Scope {
  const target = <T>(id: Id<T>): Id<T> => (bindings.get(id) ?? id) as Id<T>;
  return {
    has: (id) => scope.has(target(id)),
    get: (id) => scope.get(target(id)),
    getAsync: (id) => scope.getAsync(target(id)),
    enter: (code) => scope.enter(code),
    hold: (work) => scope.hold(work),
    commit: () => scope.commit(),
    dispose: (options: { readonly error?: unknown } = {}) => scope.dispose(options),
    [Symbol.asyncDispose]: () => scope.dispose(),
  };
}

import type { Module, Service } from '../graphs.js';

export interface Subject {
  get(id: string): unknown;
  /** Creates a scope with one value, passes a scoped service to `use`, and returns the disposal. */
  inScope(request: object, id: string, use: (service: unknown) => void): unknown;
}

/** Defines all the services in one container. */
export type Contender = (modules: readonly Module[]) => Subject;

/** A factory over a lookup function, written out as a user would, with no array of arguments. */
export function overLookup<C>(
  { create, deps }: Service,
  get: (from: C, id: string) => unknown,
): (from: C) => unknown {
  const [a, b, c] = deps as [string, string, string];
  if (deps.length === 0) return () => create();
  if (deps.length === 1) return (from) => create(get(from, a));
  if (deps.length === 2) return (from) => create(get(from, a), get(from, b));
  if (deps.length === 3) return (from) => create(get(from, a), get(from, b), get(from, c));
  return (from) => create(...deps.map((id) => get(from, id)));
}

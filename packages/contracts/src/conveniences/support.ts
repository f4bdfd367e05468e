import type { ConstructDefinition, Definition, MacroDefinition } from '../definition.js';

/** A builder, with what one convenience must know of another's work. */
export type Build = ((...services: unknown[]) => unknown) & {
  /** The class that it is known to build. */
  readonly class?: abstract new (...args: never[]) => unknown;
  /** For a stand-in: the same lazy service, with its real definition changed. */
  readonly changeReal?: (change: (real: Definition) => Definition) => Definition;
};

/** A definition that `compose` reports as malformed, with its place, like any other. */
export const refusal = (reason: string): MacroDefinition => ({
  kind: 'macro',
  expand() {
    throw new Error(reason);
  },
});

/** The function that builds a factory's, class's or resource's service, if the definition is sound. */
export function builderOf(definition: Definition | undefined): Build | undefined {
  if (!Array.isArray((definition as ConstructDefinition | undefined)?.deps)) return undefined;
  if (definition!.kind === 'construct') {
    const Class = definition!.class as new (...services: unknown[]) => unknown;
    if (typeof Class !== 'function') return undefined;
    return Object.assign((...services: unknown[]) => new Class(...services), { class: Class });
  }
  const { create } = definition as { create?: unknown };
  return typeof create === 'function' ? (create as Build) : undefined;
}

/** A definition with another builder and other dependencies; a class becomes a factory. */
export function rebuilt(
  definition: Definition,
  deps: readonly unknown[],
  create: Build,
): Definition {
  const { class: Class, kind, ...rest } = definition as ConstructDefinition;
  return { ...rest, kind: Class ? 'factory' : kind, deps, create } as Definition;
}

/** The ids among dependencies, those that are read later included. */
export const idsIn = (deps: unknown): unknown[] =>
  Array.isArray(deps)
    ? [...deps].flatMap((dep) => (Array.isArray(dep?.deferred) ? dep.deferred : [dep]))
    : [];

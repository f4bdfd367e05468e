// Nest needs its providers before any exists, so this works them out from the declarations alone.
import {
  compose,
  factory,
  graphOf,
  type ComposeOptions,
  type HostExport,
  type Id,
  type InterbubbleError,
  type Lifetime,
  type Problem,
  type ServiceProvider,
  type ServiceRegistry,
} from '@interbubble/core';
import { idAsText, type Plan } from '@interbubble/core/internal';
import type { Declaration } from './options.js';

/** What `compose` takes of the options. */
export function compositionOf({
  modules,
  overrides,
  scopeValues,
  hostExports,
}: Declaration['options']): ComposeOptions {
  return { modules, overrides, scopeValues, hostExports };
}

/** The same, with a stand-in for the modules that come late. */
export function expectedComposition(options: Declaration['options']): ComposeOptions {
  const composition = compositionOf(options);
  if (!options.exports) return composition;
  const links = options.exports.map((link) => (typeof link === 'object' ? link : { id: link }));
  const late: ServiceProvider = {
    name: 'the modules of useFactory',
    exports: links.map((link) => link?.id),
    services: links.map((link) =>
      factory(link?.id, [], () => undefined, { lifetime: link?.lifetime }),
    ),
  };
  return { ...composition, modules: [...composition.modules, late] };
}

export function hostExportsOf({ hostExports = [] }: ComposeOptions): HostExport[] {
  return hostExports.map((link) => (typeof link === 'object' ? link : { id: link }));
}

export function problemsOf(options: ComposeOptions): readonly Problem[] {
  try {
    compose(options);
    return [];
  } catch (error) {
    return (error as InterbubbleError).problems ?? [];
  }
}

function unsupplied(options: ComposeOptions): Set<Id | undefined> {
  const open = problemsOf(options).filter(
    ({ code, module }) => code === 'MISSING_IMPORT' || (code === 'MISSING_DEPENDENCY' && !module),
  );
  return new Set(open.map(({ id }) => id));
}

/** Each export's lifetime, by its token in Nest. It throws for any problem that Nest's providers cannot mend. */
export function declareExports(options: ComposeOptions): Map<Id, Lifetime> {
  const expected = unsupplied(options);
  const listed = Array.isArray(options.hostExports) ? hostExportsOf(options) : [];
  for (const link of listed) expected.add(link?.local ?? link?.id);
  const lifetimes = new Map<Id, Lifetime>();
  const host: ServiceRegistry = {
    has: (id) => expected.has(id),
    get: () => undefined as never,
    register: (id, { lifetime }) => void lifetimes.set(id, lifetime),
    getReplaced: () => undefined,
    lifetimeOf: () => 'singleton',
    listOf: (id) => ({
      kind: 'array',
      own: () => [],
      add: (added) => (host.register(id, added), () => {}),
    }),
  };
  compose({ ...options, host });

  if (![...lifetimes.values()].includes('transient')) return lifetimes;
  const perRequest = needingScope({ ...options, host });
  for (const [id, lifetime] of lifetimes) {
    if (lifetime === 'transient' && perRequest.has(idAsText(id))) lifetimes.set(id, 'scoped');
  }
  return lifetimes;
}

/** As `declareExports`, for a library, which has been checked already. */
export function lifetimesIn({ graph, exposed, hook }: Plan): Map<Id, Lifetime> {
  const isPerRequest = (id: Id): boolean =>
    [...exposed, hook].some((one) => one?.id === id && one.isPerRequest);
  const exports = [...graph.root.suppliers].filter(([id]) => !graph.scopeValues.has(id));
  return new Map(exports.map(([id, { lifetime }]) => [id, isPerRequest(id) ? 'scoped' : lifetime]));
}

/** The ids, as `graphOf` writes them, of Nest's own providers that a module extends. */
export function extendedDefaultsOf(options: ComposeOptions): Set<string> {
  if (!hostExportsOf(options).some(({ fallback }) => fallback)) return new Set();
  const { services, exports } = graphOf(options);
  const extended = exports.filter(
    ({ service, extensions }) => services[service]!.kind === 'host' && extensions.length > 0,
  );
  return new Set(extended.map(({ id }) => id));
}

/** In Nest, a transient that needs a scoped service has to live in the request too. */
function needingScope(options: ComposeOptions): Set<string> {
  const { services, modules, exports } = graphOf(options);
  const extensions = new Map(exports.map((one) => [one.service, one.extensions]));
  const known = new Map<number, boolean>();
  function needsScope(index: number): boolean {
    const { kind, module, lifetime, needs, defers } = services[index]!;
    if (lifetime === 'scoped' || lifetime === 'singleton') return lifetime === 'scoped';
    if (!known.has(index)) {
      known.set(index, false);
      const imported =
        kind === 'entry' ? modules[module!]!.imports.map(({ service }) => service) : [];
      known.set(
        index,
        [...needs, ...defers, ...imported, ...(extensions.get(index) ?? [])].some(needsScope),
      );
    }
    return known.get(index)!;
  }
  return new Set(exports.filter(({ service }) => needsScope(service)).map(({ id }) => id));
}

/** By export, the host's request-scoped entries that it can need, as `graphOf` writes ids. */
export function scopedImportsOf(options: ComposeOptions): (id: Id | undefined) => Set<string> {
  const { services, modules, exports } = graphOf(options);
  const extensions = new Map(exports.map((one) => [one.service, one.extensions]));
  return (id) => {
    // With no id, it is all that `current` leads to.
    const reached = new Set(
      id === undefined
        ? services.flatMap(({ current = [] }) => current)
        : exports
            .filter((one) => one.id === idAsText(id) && one.within === undefined)
            .map((one) => one.service),
    );
    const found = new Set<string>();
    for (const index of reached) {
      const { kind, module, lifetime, local, needs, defers } = services[index]!;
      if (lifetime === 'singleton') continue;
      if (kind === 'host') found.add(local);
      // No declaration shows what an entry of a container reads.
      const imported =
        kind === 'entry' ? modules[module!]!.imports.map(({ service }) => service) : [];
      for (const next of [...needs, ...defers, ...imported, ...(extensions.get(index) ?? [])])
        reached.add(next);
    }
    return found;
  };
}

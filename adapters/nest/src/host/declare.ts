// Nest needs its providers before any exists, so this works them out from the declarations alone.
import {
  compose,
  graphOf,
  type ComposeOptions,
  type Id,
  type InterbubbleError,
  type Lifetime,
  type ServiceRegistry,
} from '@interbubble/core';
import { idAsText } from '@interbubble/core/internal';

function unsupplied(options: ComposeOptions): Set<Id | undefined> {
  try {
    compose(options);
    return new Set();
  } catch (error) {
    const open = (error as InterbubbleError).problems?.filter(
      ({ code, module }) => code === 'MISSING_IMPORT' || (code === 'MISSING_DEPENDENCY' && !module),
    );
    return new Set(open?.map(({ id }) => id));
  }
}

/** Each export's lifetime in Nest. It throws for any problem that Nest's providers cannot mend. */
export function declareExports(options: ComposeOptions): Map<Id, Lifetime> {
  const expected = unsupplied(options);
  const lifetimes = new Map<Id, Lifetime>();
  const host: ServiceRegistry = {
    has: (id) => expected.has(id),
    get: () => undefined as never,
    register: (id, { lifetime }) => void lifetimes.set(id, lifetime),
  };
  compose({ ...options, host });

  if (![...lifetimes.values()].includes('transient')) return lifetimes;
  const perRequest = needingScope({ ...options, host });
  for (const [id, lifetime] of lifetimes) {
    if (lifetime === 'transient' && perRequest.has(idAsText(id))) lifetimes.set(id, 'scoped');
  }
  return lifetimes;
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

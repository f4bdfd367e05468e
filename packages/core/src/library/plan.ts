// What an entry point must know of a library before it has any options.
import { formatId, InterbubbleError, value, type Id, type Library } from '@interbubble/contracts';
import { isId, NO_REQUESTS, suppliedIds, withRequired } from '@interbubble/contracts/internal';
import type { ComposeOptions } from '../model/api.js';
import { insidesOf } from '../model/insides.js';
import { laterReadsOf, type Node } from '../model/nodes.js';
import { listOf } from '../model/values.js';
import { publicIdOf } from '../mount/providers.js';
import { compose } from '../preset/compose.js';

export interface Exposed {
  readonly name: string;
  readonly id: Id;
  /** It is scoped, or is a transient that needs a scope. */
  readonly isPerRequest: boolean;
  /** It belongs to a request, and must be awaited. */
  readonly isAsync: boolean;
}

export interface Plan {
  readonly library: Library;
  readonly name: string;
  readonly exposed: readonly Exposed[];
  /** The imports that the host supplies. */
  readonly needs: readonly { readonly id: Id; readonly isOptional: boolean }[];
  /** Some service belongs to a request, or reaches one through `current`. */
  readonly followsRequests: boolean;
}

export function compositionOf(
  { module, request }: Library,
  { hasRequests }: { readonly hasRequests: boolean },
): ComposeOptions {
  return {
    modules: [module],
    scopeValues: request === undefined ? [] : [request],
    ...(!hasRequests && { [NO_REQUESTS]: true }),
  };
}

/** It throws for each mistake of the library's author. `hasContainer` is false where the host can supply no import. */
export function planOf(
  given: Library<never, unknown, unknown>,
  caller: string,
  { hasContainer }: { readonly hasContainer: boolean },
): Plan {
  function refuse(text: string): never {
    throw new InterbubbleError('INVALID_MODULE', `In ${caller}(), ${text}`);
  }
  const library = given as Library;
  checkShape(library, refuse);
  const { module, options, request, expose } = library;
  const modules = withRequired([module]);
  const imports = modules.flatMap((one) =>
    listOf(one.imports).map((link) =>
      typeof link === 'object'
        ? { id: link?.id, isOptional: !!(link?.optional ?? link?.many) }
        : { id: link, isOptional: false },
    ),
  );
  for (const id of [options?.id, request]) {
    if (id !== undefined && !imports.some((link) => link.id === id))
      refuse(`"${module.name}" does not import ${formatId(id)}.\nAdd it to the module's imports.`);
  }
  const brought = suppliedIds({ modules: modules.filter((one) => one !== module) });
  const supplied = new Set([options?.id, request, ...brought]);
  const needs = imports.filter(({ id }) => !supplied.has(id));
  const isRequired = (id: Id): boolean => needs.some((need) => need.id === id && !need.isOptional);
  const exportIds = modules.flatMap(({ exports }) => listOf(exports).map(publicIdOf));
  const host = {
    has: (id: Id) => isRequired(id) && !exportIds.includes(id),
    get: () => undefined as never,
  };
  const overrides = options ? [value(options.id, undefined)] : [];
  const { graph } = insidesOf(
    compose({ ...compositionOf(library, { hasRequests: false }), overrides, host }),
  );

  const lacking = hasContainer ? undefined : needs.find(({ id }) => host.has(id));
  if (lacking) {
    refuse(
      `nothing could supply ${formatId(lacking.id)}, which "${module.name}" imports.\nMake that import optional, or take it as an option.`,
    );
  }
  const exposed = Object.entries(expose).map(([name, id]): Exposed => {
    const node = exportIds.includes(id) ? graph.root.suppliers.get(id) : undefined;
    if (!node)
      refuse(
        `"${module.name}" does not export ${formatId(id)}, which is exposed as "${name}".\nAdd it to the module's exports.`,
      );
    const parts = builtWith(node);
    const isPerRequest = parts.some(({ lifetime }) => lifetime === 'scoped');
    return { name, id, isPerRequest, isAsync: isPerRequest && parts.some((part) => part.async) };
  });
  const followsRequests =
    graph.currents.length > 0 || exposed.some(({ isPerRequest }) => isPerRequest);
  return { library, name: module.name, exposed, needs, followsRequests };
}

function checkShape(library: Library, refuse: (text: string) => never): void {
  const { module, options, request, expose, ...rest } = Object(library) as Library;
  if (typeof module !== 'object' || !module)
    refuse('the library has no "module".\nPass the result of defineLibrary().');
  const [stray] = Object.keys(rest);
  if (stray) refuse(`a library has no "${stray}".\nIt has module, options, request and expose.`);
  if (
    typeof expose !== 'object' ||
    !expose ||
    Array.isArray(expose) ||
    !Object.values(expose).every(isId)
  )
    refuse('"expose" must be an object of ids.\nIf one is undefined, look for a circular import.');
  if (options !== undefined && !isId(options?.id))
    refuse('"options" must be { id } or { id, schema }.');
  if (
    options?.schema !== undefined &&
    typeof options.schema?.['~standard']?.validate !== 'function'
  )
    refuse('the schema is no Standard Schema.\nPass one of Zod, Valibot or ArkType, for example.');
  if (request !== undefined && !isId(request)) refuse('"request" must be an id.');
}

/** A service and all that may be built for it, apart from singletons. */
function builtWith(service: Node): Node[] {
  const reached = new Set(service.lifetime === 'singleton' ? [] : [service]);
  for (const node of reached) {
    // A transient of a container needs a scope only if the module has something scoped to give it.
    const next =
      node.kind === 'entry'
        ? [...node.module.visible.values()]
        : [...node.deps, ...laterReadsOf(node)];
    for (const other of next) if (other.lifetime !== 'singleton') reached.add(other);
  }
  return [...reached];
}

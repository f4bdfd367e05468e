// What an entry point must know of a library before it has any options.
import { formatId, InterbubbleError, value, type Id, type Library } from '@interbubble/contracts';
import { isId, NO_REQUESTS, suppliedIds, withRequired } from '@interbubble/contracts/internal';
import type { ComposeOptions } from '../model/api.js';
import { insidesOf } from '../model/insides.js';
import { laterReadsOf, type Node } from '../model/nodes.js';
import { listOf } from '../model/values.js';
import { publicIdOf } from '../mount/providers.js';
import { compose } from '../preset/compose.js';
import { checkLibrary, type Link } from './shape.js';

export interface Exposed {
  readonly name: string;
  readonly id: Id;
  /** What a container has it under: its id, unless the user has chosen another for a second copy. */
  readonly token: Id;
  /** Users get a function that gives its promise. */
  readonly isOnDemand: boolean;
  /** It is scoped, or is a transient that needs a scope. */
  readonly isPerRequest: boolean;
  /** It belongs to a request, and must be awaited. */
  readonly isAsync: boolean;
}

export interface Plan {
  readonly library: Library;
  readonly name: string;
  readonly exposed: readonly Exposed[];
  /** The service of `onRequest`. */
  readonly hook: Exposed | undefined;
  /** The key of a route's options in Fastify's `config`. */
  readonly routeKey: string | undefined;
  /** Some singleton has a `start` hook. */
  readonly hasWorkers: boolean;
  /** Some singleton may have to be awaited. */
  readonly opensSlowly: boolean;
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
  checkLibrary(library, refuse);
  const { module, options, request, logger, onRequest, routeOptions } = library;
  const links = Object.entries(library.expose as Readonly<Record<string, Link>>);
  const modules = withRequired([module]);
  const imports = modules.flatMap((one) =>
    listOf(one.imports).map((link) =>
      typeof link === 'object'
        ? { id: link?.id, isOptional: !!(link?.optional ?? link?.many) }
        : { id: link, isOptional: false },
    ),
  );
  for (const id of [options?.id, request, logger]) {
    if (id !== undefined && !imports.some((link) => link.id === id))
      refuse(`"${module.name}" does not import ${formatId(id)}.\nAdd it to the module's imports.`);
  }
  const brought = suppliedIds({ modules: modules.filter((one) => one !== module) });
  const supplied = new Set([options?.id, request, logger, ...brought]);
  const needs = imports.filter(({ id }) => !supplied.has(id));
  const isRequired = (id: Id): boolean => needs.some((need) => need.id === id && !need.isOptional);
  const exportIds = modules.flatMap(({ exports }) => listOf(exports).map(publicIdOf));
  const host = {
    has: (id: Id) => isRequired(id) && !exportIds.includes(id),
    get: () => undefined as never,
  };
  const overrides = [options?.id, logger].flatMap((id) =>
    id === undefined ? [] : value(id, undefined),
  );
  const { graph } = insidesOf(
    compose({ ...compositionOf(library, { hasRequests: false }), overrides, host }),
  );

  const lacking = hasContainer ? undefined : needs.find(({ id }) => host.has(id));
  if (lacking) {
    refuse(
      `nothing could supply ${formatId(lacking.id)}, which "${module.name}" imports.\nMake that import optional, or take it as an option.`,
    );
  }
  function exposedAs(name: string, link: Link, role: string): Exposed {
    const { id, onDemand: isOnDemand = false } = isId(link) ? { id: link } : link;
    const node = exportIds.includes(id) ? graph.root.suppliers.get(id) : undefined;
    if (!node)
      refuse(
        `"${module.name}" does not export ${formatId(id)}, which is ${role}.\nAdd it to the module's exports.`,
      );
    const parts = builtWith(node);
    const isPerRequest = parts.some(({ lifetime }) => lifetime === 'scoped');
    const isAsync = isPerRequest && !isOnDemand && parts.some((part) => part.async);
    return { name, id, token: id, isOnDemand, isPerRequest, isAsync };
  }
  const exposed = links.map(([name, link]) => exposedAs(name, link, `exposed as "${name}"`));
  const hook =
    onRequest === undefined ? undefined : exposedAs('onRequest', onRequest, 'its "onRequest"');
  return {
    library,
    name: module.name,
    exposed,
    hook,
    routeKey: routeOptions?.name,
    hasWorkers: graph.hooked.some(({ hooks }) => hooks!.start),
    opensSlowly: graph.nodes.some((node) => node.async && node.lifetime === 'singleton'),
    needs,
    followsRequests:
      graph.currents.length > 0 || [...exposed, hook].some((one) => one?.isPerRequest),
  };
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

// What an entry point must know of a library before it has any options.
import {
  formatId,
  InterbubbleError,
  value,
  type ContainerInterface,
  type Id,
  type Import,
  type Library,
  type ServiceProvider,
} from '@interbubble/contracts';
import {
  BUILD,
  isId,
  leftOut,
  NO_REQUESTS,
  suppliedIds,
  withRequired,
} from '@interbubble/contracts/internal';
import type { ComposeOptions } from '../model/api.js';
import { insidesOf } from '../model/insides.js';
import type { Graph } from '../model/modules.js';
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
  /** Of a composition with blank options, which is never started. */
  readonly graph: Graph;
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
  if (BUILD.keepsChecks) checkLibrary(library, refuse);
  const { module, options, request, logger, onRequest, routeOptions } = library;
  const modules = BUILD.keepsNesting ? withRequired([module]) : [module];
  const imports = modules.flatMap((one) => listOf(one.imports).map(needOf));
  const ownIds = [options?.id, request, logger];
  if (BUILD.keepsChecks) {
    const stray = ownIds.find((id) => id !== undefined && !imports.some((link) => link.id === id));
    if (stray)
      refuse(
        `"${module.name}" does not import ${formatId(stray)}.\nAdd it to the module's imports.`,
      );
  }

  if (BUILD.keepsNesting)
    ownIds.push(...suppliedIds({ modules: modules.filter((one) => one !== module) }));
  const needs = imports.filter(({ id }) => !ownIds.includes(id));
  if (!BUILD.keepsHost && needs.length > 0) leftOut('host');
  const host = BUILD.keepsHost && needs.length > 0 ? blankHost(needs, modules) : undefined;
  const overrides = [options?.id, logger].flatMap((id) =>
    id === undefined ? [] : value(id, undefined),
  );
  const { graph } = insidesOf(
    compose({ ...compositionOf(library, { hasRequests: false }), overrides, host }),
  );
  if (BUILD.keepsHost && !hasContainer) {
    const lacking = needs.find(({ id }) => host!.has(id));
    if (lacking)
      refuse(
        `nothing could supply ${formatId(lacking.id)}, which "${module.name}" imports.\nMake that import optional, or take it as an option.`,
      );
  }

  function exposedAs(name: string, link: Link): Exposed {
    const { id, onDemand: isOnDemand = false } = isId(link) ? { id: link } : link;
    if (BUILD.keepsChecks && !(isExported(id, modules) && graph.root.suppliers.has(id))) {
      const role =
        link === onRequest && name === 'onRequest' ? 'its "onRequest"' : `exposed as "${name}"`;
      refuse(
        `"${module.name}" does not export ${formatId(id)}, which is ${role}.\nAdd it to the module's exports.`,
      );
    }
    const parts = BUILD.keepsScopes ? builtWith(graph.root.suppliers.get(id)!) : [];
    const isPerRequest = BUILD.keepsScopes && parts.some(({ lifetime }) => lifetime === 'scoped');
    const isAsync =
      BUILD.keepsScopes && isPerRequest && !isOnDemand && parts.some((part) => part.async);
    return { name, id, token: id, isOnDemand, isPerRequest, isAsync };
  }
  const exposed = Object.entries(library.expose as Record<string, Link>).map(([name, link]) =>
    exposedAs(name, link),
  );
  const hook = onRequest === undefined ? undefined : exposedAs('onRequest', onRequest);
  const followsRequests =
    BUILD.keepsScopes &&
    (graph.currents.length > 0 || [...exposed, hook].some((one) => one?.isPerRequest));
  if (!BUILD.keepsRequests && followsRequests) leftOut('requests');
  if (!BUILD.keepsOnRequest && hook) leftOut('onRequest');
  if (!BUILD.keepsLogger && logger !== undefined) leftOut('logger');

  return {
    library,
    name: module.name,
    exposed,
    hook,
    routeKey: routeOptions?.name,
    hasWorkers: BUILD.keepsHooks && graph.hooked.some(({ hooks }) => hooks!.start),
    opensSlowly: graph.nodes.some((node) => node.async && node.lifetime === 'singleton'),
    needs,
    followsRequests,
    graph,
  };
}

function needOf(link: Id | Import): Plan['needs'][number] {
  if (typeof link !== 'object') return { id: link, isOptional: false };
  return { id: link?.id, isOptional: !!(link?.optional ?? link?.many) };
}

function isExported(id: Id, modules: readonly ServiceProvider[]): boolean {
  return modules.some(({ exports }) => listOf(exports).some((link) => publicIdOf(link) === id));
}

/** Stands for a host that has just what the library cannot do without. */
function blankHost(needs: Plan['needs'], modules: readonly ServiceProvider[]): ContainerInterface {
  return {
    has: (id) =>
      needs.some((need) => need.id === id && !need.isOptional) && !isExported(id, modules),
    get: () => undefined as never,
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

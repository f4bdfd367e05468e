// Which features a bundle must keep for an app or a library. Only a build calls this.
import type { Library, Lifetime, Problem } from '@interbubble/contracts';
import type { Feature } from '@interbubble/contracts/internal';
import { isRegistry } from '../features/adapters/linking.js';
import { invalidComposition } from '../messages/problems.js';
import type { GraphOptions } from '../model/api.js';
import { reachedFrom } from '../model/components.js';
import { Rank, type Graph, type Module } from '../model/modules.js';
import { NONE, passesOn, type Node } from '../model/nodes.js';
import { analyse } from '../preset/analyse.js';
import { graphOf } from '../preset/graph-of.js';
import { planOf } from './plan.js';

/** What the code of one feature calls of others. */
const NEEDS: Partial<Record<Feature, readonly Feature[]>> = {
  children: ['host', 'checks'],
  commits: ['scopes'],
  containers: ['observation', 'host'],
  current: ['observation', 'commits'],
  deferred: ['observation', 'transients'],
  host: ['transients'],
  observation: ['scopes'],
  publishing: ['host', 'observation'],
  requests: ['scopes'],
};

/** It throws for each mistake of the library's author. */
export function featuresOfLibrary(library: Library): Feature[] {
  const plan = planOf(library, 'the build', { hasContainer: true });
  // Nest runs such a library as an app, with Nest's providers as its host.
  const isAppInNest = plan.followsRequests || plan.hasWorkers;
  return complete(plan.graph, {
    scopes: isAppInNest,
    host: isAppInNest || plan.needs.length > 0,
    // Each module gets a transient provider under a name of its own.
    nesting: isAppInNest && plan.needs.length > 0,
    requests: plan.followsRequests,
    onRequest: plan.hook,
    logger: library.logger,
    schemas: library.options?.schema ?? library.routeOptions?.schema,
  });
}

/** It throws as `compose` does. The result is `undefined` if the app may have children, which can use anything. */
export function featuresOfApp(options: GraphOptions): Feature[] | undefined {
  if (options.parent) {
    const { problems } = graphOf(options);
    if (problems.length > 0) throw invalidComposition(problems as readonly Problem[]);
    return undefined;
  }
  const graph = analyse(options, undefined, { mayLackHost: true });
  if (graph.problems.length > 0) throw invalidComposition(graph.problems);
  if (graph.lives.size > 0) return undefined;
  return complete(graph, {
    checks: true,
    scopes: true,
    // A scope's value may have a `commit` of its own.
    commits: graph.scopeValues.size > 0,
    events: options.onEvent,
    host: options.host,
    publishing: options.hostExports ?? isRegistry(options.host),
  });
}

type Wanted = Partial<Record<Feature, unknown>>;

function complete(graph: Graph, more: Wanted): Feature[] {
  const wanted = [usedIn(graph), more].flatMap((one) =>
    (Object.keys(one) as Feature[]).filter((feature) => one[feature]),
  );
  return [...reachedFrom(wanted, (feature) => NEEDS[feature] ?? NONE)].sort();
}

function usedIn(graph: Graph): Wanted {
  const { nodes, modules, root } = graph;
  const has = (kind: Node['kind']): boolean => nodes.some((node) => node.kind === kind);
  const lasts = (lifetime: Lifetime): boolean => nodes.some((node) => node.lifetime === lifetime);
  const isPlain = ({ parent, requires, mounted, exports, listExports }: Module): boolean =>
    parent === root &&
    requires.length === 0 &&
    !mounted &&
    [...exports, ...listExports].every(({ node, rank }) => rank === Rank.plain && !passesOn(node));
  return {
    scopes: lasts('scoped'),
    transients: lasts('transient'),
    commits: nodes.some(({ outcomes }) => outcomes),
    current: graph.currents.length + graph.transactions.length,
    observation: has('perScope'),
    hooks: graph.hooked.length,
    deferred: graph.hasMacros || has('deferred'),
    children: graph.lives.size,
    extensions: graph.hasForImporter || has('extend'),
    lists:
      graph.lists.length ||
      modules.some(({ imports }) => [...imports.values()].some(({ many }) => many)),
    nesting: !modules.slice(1).every(isPlain),
    containers: has('container'),
  };
}

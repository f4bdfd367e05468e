import { formatId, type Id, type Problem, type ServiceRegistry } from '@interbubble/contracts';
import type { ComposeOptions } from './api.js';
import type { CompositionGraph, GraphExport, GraphService } from './graph-data.js';
import { analyse } from './graph/analyse.js';
import { hostNode } from './graph/link.js';
import { append, type Graph, type Module, type Node } from './graph/model.js';

const textOf = (id: Id): string => (typeof id === 'string' ? id : formatId(id));
const baseOf = (node: Node): Node => (node.kind === 'extended' ? node.deps[0]! : node);
const defined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined)) as T;

/**
 * The graph that `compose` would run on, with its problems. It builds nothing, registers nothing,
 * and does not throw for a broken composition.
 * @example graphOf({ modules }).exports.map(({ id }) => id)
 */
export function graphOf(options: ComposeOptions): CompositionGraph {
  const graph = analyse(options);
  const modules = new Map(graph.modules.slice(1).map((module, index) => [module, index]));
  // Asking for a node's index is what puts it among the services.
  const nodes = new Map<Node, number>();
  function indexOf(node: Node): number {
    const base = baseOf(node);
    if (!nodes.has(base)) nodes.set(base, nodes.size);
    return nodes.get(base)!;
  }
  for (const node of graph.nodes) {
    if (!['extended', 'container', 'deferred'].includes(node.kind)) indexOf(node);
  }

  const described = [...modules.keys()].map(({ name, parent, bubble, imports }) =>
    defined({
      name,
      parent: modules.get(parent!),
      container: !!bubble,
      imports: [...imports].map(([local, { id, optional, node }]) => ({
        id: textOf(id),
        local: textOf(local),
        optional: !!optional,
        service: indexOf(node!),
      })),
    }),
  );
  const exports = graph.modules.flatMap((level) =>
    exportsWithin(graph, level, indexOf).map((found) =>
      defined({ ...found, within: modules.get(level) }),
    ),
  );
  const services: GraphService[] = [];
  for (const [node] of nodes) {
    const { kind } = node;
    const deps = depsOf(node);
    services.push(
      defined({
        id: textOf(node.id),
        local: textOf(node.local),
        module: kind === 'list' ? undefined : modules.get(node.module),
        kind: (kind === 'given' ? 'scopeValue' : kind) as GraphService['kind'],
        lifetime: lifetimeOf(graph, node),
        async: node.async,
        exported: node.exported,
        needs: deps.filter((dep) => dep.kind !== 'deferred').map(indexOf),
        defers: deps.flatMap((dep) => (dep.kind === 'deferred' ? dep.reach.map(indexOf) : [])),
      }),
    );
  }

  const concerned = locator(graph, [...nodes.keys()]);
  const problems = graph.problems.map((problem) =>
    defined({
      code: problem.code,
      message: problem.message,
      id: problem.id && textOf(problem.id),
      module: problem.module,
      path: problem.path?.map(textOf),
      services: [...new Set(concerned(problem).map(indexOf))],
    }),
  );
  return { modules: described, services, exports, problems };
}

/** An extension's first dependency is only a slot, and an entry's is only its container. */
const depsOf = ({ kind, deps }: Node): Node[] =>
  kind === 'extend' || kind === 'entry' ? deps.slice(1) : deps;

function lifetimeOf({ host }: Graph, node: Node): GraphService['lifetime'] {
  if (node.kind === 'host') return (host as ServiceRegistry).lifetimeOf?.(node.id);
  return node.foreign || node.kind === 'absent' ? undefined : node.lifetime;
}

function exportsWithin(
  graph: Graph,
  level: Module,
  indexOf: (node: Node) => number,
): GraphExport[] {
  return [...level.offers].flatMap(([id, offers]) => {
    // Where only fallbacks were offered, the supplier may be above.
    const node =
      level.supplies.get(id) ?? (level.parent ? level.view.get(id) : hostNode(graph, id));
    if (!node) return [];
    const service = indexOf(node);
    const extended = node.kind === 'extended' && level.supplies.has(id);
    return {
      id: textOf(id),
      service,
      replaced: offers.map((offer) => indexOf(offer.node)).filter((index) => index !== service),
      extensions: extended ? node.deps.slice(1).map(indexOf) : [],
    };
  });
}

/** A problem holds only names, so this finds the nodes that they stand for. */
function locator(graph: Graph, nodes: readonly Node[]): (problem: Problem) => Node[] {
  const byModule = new Map<string | undefined, Map<Id, Node[]>>();
  for (const node of graph.problems.length ? nodes : []) {
    const name = node.module.parent && node.module.name;
    if (!byModule.has(name)) byModule.set(name, new Map());
    for (const id of new Set([node.id, node.local])) append(byModule.get(name)!, id, node);
  }
  const below = (node: Node): Node[] =>
    node.deps.flatMap((dep) =>
      dep.kind === 'deferred'
        ? dep.reach
        : dep.kind === 'extended' || dep.kind === 'list'
          ? dep.deps
          : [dep],
    );

  return ({ code, id, module, path = [] }) => {
    const found = (id && byModule.get(module)?.get(id)) || [];
    if (code === 'DUPLICATE_EXPORT') {
      const level = found[0]?.module.parent ?? graph.root;
      return level.offers.get(id!)?.map(({ node }) => node) ?? found;
    }
    if (code === 'MISSING_DEPENDENCY') {
      const users = byModule.get(module)?.get(path[0]!) ?? [];
      return users.flatMap((user) => [
        user,
        ...below(user).filter((dep) => dep.kind === 'absent' && dep.id === id),
      ]);
    }
    const along = [...found];
    let step = found;
    for (const next of path.slice(1)) {
      step = [...new Set(step.flatMap(below))].filter((node) => node.id === next);
      along.push(...step);
    }
    return along;
  };
}

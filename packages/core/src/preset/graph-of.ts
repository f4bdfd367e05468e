import { idAsText } from '@interbubble/contracts/internal';
import { problemLocator } from '../features/checks/locate.js';
import { findWarnings } from '../features/checks/warnings.js';
import type { ComposeOptions } from '../model/api.js';
import type {
  CompositionGraph,
  GraphExport,
  GraphModule,
  GraphProblem,
  GraphService,
  GraphWarning,
} from '../model/graph-data.js';
import type { Graph, Module } from '../model/modules.js';
import { isFactory, isOptionalValue, unextended, type Node } from '../model/nodes.js';
import { isForImporter } from '../passes/for-importer.js';
import { hostNode } from '../passes/host.js';
import { analyse } from './analyse.js';

/**
 * The graph that `compose` would run on, with its problems. It builds nothing, registers nothing,
 * and does not throw for a broken composition.
 * @example graphOf({ modules }).exports.map(({ id }) => id)
 */
export function graphOf(options: ComposeOptions): Required<CompositionGraph> {
  return new Describer(analyse(options, { mayLackHost: true })).describe();
}

const NOT_SERVICES: readonly Node['kind'][] = [
  'extended',
  'container',
  'deferred',
  'perScope',
  'current',
  'addedItems',
];

class Describer {
  readonly #graph: Graph;
  readonly #modules: Map<Module | undefined, number>;
  /** By parent, and then by name. */
  readonly #siblings = new Map<Module | undefined, Map<string, number>>();
  readonly #services = new Map<Node, number>();

  constructor(graph: Graph) {
    this.#graph = graph;
    this.#modules = new Map(graph.modules.slice(1).map((module, index) => [module, index]));
    for (const [index, { name, parent }] of graph.modules.slice(1).entries()) {
      if (!this.#siblings.has(parent)) this.#siblings.set(parent, new Map());
      this.#siblings.get(parent)!.set(name, index);
    }
    for (const node of graph.nodes) {
      if (!NOT_SERVICES.includes(node.kind)) this.#indexOf(node);
    }
  }

  describe(): Required<CompositionGraph> {
    const levels = this.#graph.modules;
    const modules = levels.slice(1).map((module) => this.#module(module));
    const exports = levels.flatMap((level) => this.#exportsWithin(level));
    const warnings = this.#warnings();
    const services: GraphService[] = [];
    // Describing one may add others, which this loop then meets.
    for (const node of this.#services.keys()) services.push(this.#service(node));
    return { modules, services, exports, problems: this.#problems(), warnings };
  }

  /** Asking for a node's index is what puts it among the services. */
  readonly #indexOf = (node: Node): number => {
    const service = unextended(isOptionalValue(node) ? node.deps[0]! : node);
    if (!this.#services.has(service)) this.#services.set(service, this.#services.size);
    return this.#services.get(service)!;
  };

  #module({ name, parent, bubble, imports, requires }: Module): GraphModule {
    const required = requires.flatMap((other) => this.#siblings.get(parent)!.get(other) ?? []);
    return withoutUndefined({
      name,
      parent: this.#modules.get(parent),
      requires: required.length > 0 ? [...new Set(required)] : undefined,
      container: bubble !== undefined,
      imports: [...imports].map(([local, { id, optional, many, supplier }]) =>
        withoutUndefined({
          id: idAsText(id),
          local: idAsText(local),
          optional,
          many: flag(many),
          forImporter: flag(isForImporter(supplier!)),
          service: this.#indexOf(supplier!),
        }),
      ),
    });
  }

  #exportsWithin(level: Module): GraphExport[] {
    // An extended default of the host's is supplied, though nothing offers it.
    return [...new Set([...level.offers.keys(), ...level.suppliers.keys()])].flatMap((id) => {
      const offers = level.offers.get(id) ?? [];
      const winner = level.suppliers.get(id);
      // Where only fallbacks were offered, the supplier may be above.
      const supplier = winner ?? (level.parent ? level.visible.get(id) : hostNode(this.#graph, id));
      if (!supplier) return [];
      const service = this.#indexOf(supplier);
      return withoutUndefined({
        id: idAsText(id),
        service,
        replaced: offers.map(({ node }) => this.#indexOf(node)).filter((one) => one !== service),
        extensions: winner?.kind === 'extended' ? winner.deps.slice(1).map(this.#indexOf) : [],
        forImporter: flag(level.forImporters?.has(id)),
        within: this.#modules.get(level),
      });
    });
  }

  #service(node: Node): GraphService {
    const deps = node.deps.filter((dep) => dep.kind !== 'container');
    const readLater = deps.flatMap((dep) => (dep.kind === 'deferred' ? dep.mayRead : []));
    const perScope = deps.flatMap((dep) => (dep.kind === 'perScope' ? dep.services : []));
    const current = deps.flatMap((dep) => (dep.kind === 'current' ? dep.services : []));
    return withoutUndefined({
      id: idAsText(node.id),
      local: idAsText(node.local),
      module: node.kind === 'list' ? undefined : this.#modules.get(node.module),
      kind: node.kind === 'valueOfScope' ? 'scopeValue' : (node.kind as GraphService['kind']),
      lifetime: this.#lifetimeOf(node),
      async: node.async,
      exported: node.exported,
      needs: deps
        .filter(
          (dep) => dep.kind !== 'deferred' && dep.kind !== 'perScope' && dep.kind !== 'current',
        )
        .map(this.#indexOf),
      defers: readLater.map(this.#indexOf),
      perScope: perScope.length > 0 ? perScope.map(this.#indexOf) : undefined,
      current: current.length > 0 ? current.map(this.#indexOf) : undefined,
      many: flag((node.kind === 'entry' || node.kind === 'host') && node.many),
      eager: flag(node.hooks?.eager),
      start: flag(node.hooks?.start),
      stop: flag(node.hooks?.stop),
      disposed: flag(isFactory(node) && node.lifetime === 'transient' && node.dispose),
      commit: flag(node.outcomes?.commit),
      rollback: flag(node.outcomes?.rollback),
      afterCommit: flag(node.outcomes?.afterCommit),
      transaction: flag(node.outcomes?.transaction),
    });
  }

  #lifetimeOf(node: Node): GraphService['lifetime'] {
    if (node.kind === 'host' && node.lifetime === 'transient') {
      return (
        this.#graph.hostExports.get(node.id)?.lifetime ?? this.#graph.host?.lifetimeOf?.(node.local)
      );
    }
    return node.keptElsewhere || node.kind === 'absent' ? undefined : node.lifetime;
  }

  #warnings(): GraphWarning[] {
    return findWarnings(this.#graph).map(({ code, message, id, node }) =>
      withoutUndefined({
        code,
        message,
        id: idAsText(id),
        module: node.module.parent ? node.module.name : undefined,
        services: [this.#indexOf(node)],
      }),
    );
  }

  #problems(): GraphProblem[] {
    const { problems } = this.#graph;
    if (problems.length === 0) return [];
    const locate = problemLocator(this.#graph, [...this.#services.keys()]);
    return problems.map((problem) =>
      withoutUndefined({
        code: problem.code,
        message: problem.message,
        id: problem.id === undefined ? undefined : idAsText(problem.id),
        module: problem.module,
        path: problem.path?.map(idAsText),
        services: [...new Set(locate(problem).map(this.#indexOf))],
      }),
    );
  }
}

function flag(isSet: unknown): true | undefined {
  return isSet ? true : undefined;
}

function withoutUndefined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined)) as T;
}

import { idAsText } from '@interbubble/contracts/internal';
import { problemLocator } from '../features/checks/locate.js';
import { findWarnings } from '../features/checks/warnings.js';
import { tooManyGenerations } from '../messages/children.js';
import { invalidComposition } from '../messages/problems.js';
import type { GraphOptions } from '../model/api.js';
import type {
  CompositionGraph,
  GraphExport,
  GraphModule,
  GraphProblem,
  GraphService,
  GraphWarning,
} from '../model/graph-data.js';
import { MAX_NESTING } from '../model/limits.js';
import { ancestorsOf, rootOf, type Graph, type Module } from '../model/modules.js';
import { isFactory, isOptionalValue, originalOf, type Node } from '../model/nodes.js';
import { isObject } from '../model/values.js';
import { isForImporter } from '../passes/for-importer.js';
import { outsideNode } from '../passes/host.js';
import { priorityOf } from '../passes/lists.js';
import { analyse } from './analyse.js';
import { parentFrom } from './parent.js';

/**
 * The graph that `compose` would run on, with its problems. It builds nothing, registers nothing,
 * and does not throw for a broken composition.
 * @example graphOf({ modules }).exports.map(({ id }) => id)
 */
export function graphOf(options: GraphOptions): Required<CompositionGraph> {
  return new Describer(analyseFamily(options, 1)).describe();
}

function analyseFamily(options: GraphOptions, generations: number): Graph {
  if (generations > MAX_NESTING) throw invalidComposition([tooManyGenerations()]);
  const given = options?.parent;
  const isOptions = isObject(given as unknown) && 'modules' in given!;
  const parent = isOptions
    ? analyseFamily(given as GraphOptions, generations + 1)
    : parentFrom(given)?.graph;
  return analyse(options, parent, { mayLackHost: true });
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
  /** The app's graph and its ancestors', the topmost first. */
  readonly #family: Graph[];
  readonly #modules: Map<Module | undefined, number>;
  /** By parent, and then by name. */
  readonly #siblings = new Map<Module | undefined, Map<string, number>>();
  readonly #services = new Map<Node, number>();

  constructor(graph: Graph) {
    this.#graph = graph;
    this.#family = [graph, ...ancestorsOf(graph)].reverse();
    const modules = this.#family.flatMap((one) => one.modules.slice(1));
    this.#modules = new Map(modules.map((module, index) => [module, index]));
    for (const [index, { name, parent }] of modules.entries()) {
      if (!this.#siblings.has(parent)) this.#siblings.set(parent, new Map());
      this.#siblings.get(parent)!.set(name, index);
    }
    for (const node of this.#family.flatMap(({ nodes }) => nodes)) {
      if (!NOT_SERVICES.includes(node.kind)) this.#indexOf(node);
    }
  }

  describe(): Required<CompositionGraph> {
    const levels = this.#family.flatMap((graph) => graph.modules);
    const modules = levels.filter(({ parent }) => parent).map((module) => this.#module(module));
    const exports = levels.flatMap((level) => this.#exportsWithin(level));
    const warnings = this.#warnings();
    const services: GraphService[] = [];
    // Describing one may add others, which this loop then meets.
    for (const node of this.#services.keys()) services.push(this.#service(node));
    return {
      modules,
      services,
      exports,
      problems: this.#family.flatMap((graph) => this.#problemsIn(graph)),
      warnings,
    };
  }

  /** Asking for a node's index is what puts it among the services. */
  readonly #indexOf = (node: Node): number => {
    const service = originalOf(isOptionalValue(node) ? node.deps[0]! : node);
    if (!this.#services.has(service)) this.#services.set(service, this.#services.size);
    return this.#services.get(service)!;
  };

  #graphOf(module: Module): Graph {
    const root = rootOf(module);
    return this.#family.find((graph) => graph.root === root)!;
  }

  #ancestorOf(module: Module): number | undefined {
    return this.#family.length - 1 - this.#family.indexOf(this.#graphOf(module)) || undefined;
  }

  #module(module: Module): GraphModule {
    const { name, parent, bubble, imports, requires } = module;
    const levels = parent!.parent
      ? [parent]
      : [parent, ...ancestorsOf(this.#graphOf(module)).map(({ root }) => root)];
    const required = requires.flatMap((other) =>
      levels.flatMap((level) => this.#siblings.get(level)?.get(other) ?? []).slice(0, 1),
    );
    return withoutUndefined({
      name,
      parent: this.#modules.get(parent),
      ancestor: this.#ancestorOf(module),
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
      const supplier =
        winner ?? (level.parent ? level.visible.get(id) : outsideNode(this.#graphOf(level), id));
      if (!supplier) return [];
      const service = this.#indexOf(supplier);
      return withoutUndefined({
        id: idAsText(id),
        service,
        replaced: offers.map(({ node }) => this.#indexOf(node)).filter((one) => one !== service),
        extensions: winner?.kind === 'extended' ? winner.deps.slice(1).map(this.#indexOf) : [],
        forImporter: flag(level.forImporters?.has(id)),
        within: this.#modules.get(level),
        ancestor: this.#ancestorOf(level),
      });
    });
  }

  #service(node: Node): GraphService {
    const deps = node.deps.filter((dep) => dep.kind !== 'container');
    const readLater = deps.flatMap((dep) => (dep.kind === 'deferred' ? dep.mayRead : []));
    const live = deps.flatMap((dep) => (dep.kind === 'deferred' && dep.isLive ? dep.mayRead : []));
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
      live: live.length > 0 ? live.map(this.#indexOf) : undefined,
      priority: priorityOf(node) || undefined,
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
      const { hostExports, host } = this.#family[0]!;
      return hostExports.get(node.id)?.lifetime ?? host?.lifetimeOf?.(node.local);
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

  #problemsIn(graph: Graph): GraphProblem[] {
    const { problems } = graph;
    if (problems.length === 0) return [];
    const locate = problemLocator(graph, [...this.#services.keys()]);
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

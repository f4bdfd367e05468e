import type { Export, Id, Import, ServiceProvider } from '@interbubble/contracts';
import type { ComposeOptions } from '../api.js';
import { MAX_MODULES, MAX_NESTING } from '../limits.js';
import * as text from '../messages/malformed.js';
import * as problem from '../messages/problems.js';
import {
  addEntry,
  addNode,
  append,
  createModule,
  FALLBACK,
  NONE,
  PLAIN,
  REPLACES,
  type Graph,
  type Module,
  type MountedProvider,
  type Node,
} from './model.js';
import { readDefinitions, type Fault } from './read-definitions.js';
import * as shape from './shapes.js';
import { conforms, isContainer, isFunction, isId, isObject, listOf } from './shapes.js';

/** Validates the options of `compose`, and copies them into modules and nodes, not yet linked. */
export function read(options: ComposeOptions): Graph {
  const root = createModule('the app');
  const graph: Graph = { root, modules: [root], nodes: [], problems: [], given: new Map() };
  const fault = faultIn(graph, undefined, 'options');
  if (!isObject(options) || Array.isArray(options)) {
    fault(text.malformed(options, '{ modules }'));
    return graph;
  }
  conforms(options, shape.COMPOSE, fault);
  if (isContainer(options.host)) graph.host = options.host;

  for (const [index, id] of listOf(options.scopeValues).entries()) {
    if (isId(id)) graph.given.set(id, addNode(graph, 'given', id, root, 'scoped'));
    else fault(`.scopeValues[${index}]${text.malformed(id, shape.id[1])}`);
  }
  readModules(graph, root, listOf(options.modules), []);
  const overrides = listOf(options.overrides);
  readDefinitions(graph, root, overrides, root as never, faultIn(graph, undefined, 'overrides'));
  return graph;
}

function faultIn(graph: Graph, module: Module | undefined, place: string): Fault {
  return (what, id) => graph.problems.push(problem.invalid(module?.name, place + what, id));
}

/** Returns false when a limit ends the reading. */
function readModules(
  graph: Graph,
  parent: Module,
  providers: readonly ServiceProvider[],
  ancestors: readonly ServiceProvider[],
): boolean {
  const named = new Map<string, ServiceProvider>();
  for (const [index, provider] of providers.entries()) {
    const fault = faultIn(graph, parent.parent && parent, `modules[${index}]`);
    if (!isObject(provider) || Array.isArray(provider) || 'then' in provider) {
      fault(text.notAModule(provider));
      continue;
    }
    if (ancestors.includes(provider)) {
      fault(text.nestedInItself(provider.name));
      continue;
    }
    if (ancestors.length >= MAX_NESTING || graph.modules.length > MAX_MODULES) {
      graph.problems.push(problem.tooManyModules(parent));
      return false;
    }
    const { name } = provider;
    const twin = named.get(name);
    if (twin === provider) continue;
    named.set(name, provider);
    if (!shape.name[0](name)) {
      conforms(provider, shape.PROVIDER, fault, !shape.isPlain(provider));
    } else if (twin) {
      named.set(name, twin);
      graph.problems.push(problem.duplicateModule(name));
    } else if (!readModule(graph, createModule(name, parent), provider, ancestors)) {
      return false;
    }
  }
  return true;
}

function readModule(
  graph: Graph,
  module: Module,
  provider: MountedProvider,
  ancestors: readonly ServiceProvider[],
): boolean {
  const { contract = 1, container, '~mounted': mounted } = provider;
  // A later contract may have keys and definitions of its own, so nothing else is judged.
  const later = contract !== 1;
  conforms(
    provider,
    shape.PROVIDER,
    faultIn(graph, module, 'module'),
    later || !shape.isPlain(provider),
  );
  if (later) return true;

  graph.modules.push(module);
  for (const found of mounted?.problems ?? NONE) graph.problems.push(found);
  if (container) {
    const root = addNode(graph, 'container', module.name, module);
    const scope = addNode(graph, 'container', module.name, module, 'scoped');
    scope.deps = [root];
    module.bubble = {
      open: isFunction(container) ? container.bind(provider) : container,
      container: root,
      scope,
      overridden: mounted?.overridden ?? NONE,
    };
  }
  readDefinitions(
    graph,
    module,
    listOf(provider.services),
    provider,
    faultIn(graph, module, 'services'),
  );

  readLinks<Import>(
    graph,
    module,
    'imports',
    provider.imports,
    ({ id, local = id, optional }, fault) => {
      const other = module.imports.get(local);
      if (other && other.id !== id) fault(text.localTaken(local, other.id));
      else module.imports.set(local, { id, optional: optional && (!other || other.optional) });
    },
  );

  if (!readModules(graph, module, listOf(provider.modules), [...ancestors, provider])) return false;

  readLinks<Export>(graph, module, 'exports', provider.exports, (link, fault) => {
    if (!container && (link.lifetime || link.async)) fault(text.describesNoEntry);
    const { id } = link;
    const node = exportedNode(graph, module, link);
    if (!node.exported) node.id = id;
    node.exported = true;
    const rank = mounted?.replaces.includes(id) ? REPLACES : link.fallback ? FALLBACK : PLAIN;
    const offer = { id, node, rank };
    module.exports.push(offer);
    append(module.parent!.offers, id, offer);
  });
  readLinks<Export>(graph, module, 'hidden', mounted?.hidden, (link) =>
    exportedNode(graph, module, link),
  );
  return true;
}

/** Visits each sound import or export, in its long form. */
function readLinks<Link extends Import | Export>(
  graph: Graph,
  module: Module,
  field: string,
  links: readonly (Id | Link)[] | undefined,
  visit: (link: Link, fault: Fault) => void,
): void {
  let index = -1;
  const report = faultIn(graph, module, field);
  const fault: Fault = (what) => report(`[${index}]${what}`);
  for (const link of listOf(links)) {
    index++;
    if (isId(link)) {
      visit({ id: link } as Link, fault);
    } else if (!isObject(link)) {
      fault(text.malformed(link, shape.id[1]));
    } else {
      const exported = link.async ? shape.ASYNC_EXPORT : shape.EXPORT;
      conforms(link, field === 'imports' ? shape.IMPORT : exported, fault);
      if (isId(link.id) && isId(link.local ?? link.id)) visit(link, fault);
    }
  }
}

function exportedNode(graph: Graph, module: Module, link: Export): Node {
  const { id, local = id } = link;
  let node = module.view.get(local) ?? module.entries.get(local);
  if (node) return node;
  if (module.imports.has(local) || module.offers.has(local)) {
    return addNode(graph, 'alias', local, module);
  }
  if (!module.bubble) {
    graph.problems.push(problem.missingExport(graph, module, id, local));
    return addNode(graph, 'value', local, module);
  }
  node = addEntry(graph, module, local, link.lifetime ?? 'singleton');
  node.async = !!link.async;
  module.entries.set(local, node);
  return node;
}

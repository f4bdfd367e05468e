import type {
  Deferred,
  Definition,
  Dependency,
  ExtendDefinition,
  MacroDefinition,
  ServiceProvider,
} from '@interbubble/contracts';
import { BUILD, isId, leftOut } from '@interbubble/contracts/internal';
import { notOneLive } from '../messages/children.js';
import { definedTwice, malformed, notOneCurrent } from '../messages/malformed.js';
import { addNode, type Graph, type Module } from '../model/modules.js';
import type { Create, DefinitionNode, ExtensionNode, FactoryNode } from '../model/nodes.js';
import { isFunction, isObject, type Fields } from '../model/values.js';
import type { Fault } from './faults.js';
import { readHooks, readTransaction } from './hooks.js';
import { expandMacros } from './macros.js';
import * as shape from './shapes.js';
import { conforms } from './shapes.js';

type SoundDefinition = Exclude<Definition, MacroDefinition>;
type Class = new (...services: unknown[]) => unknown;

/** Turns a module's definitions into nodes. A malformed one leaves a blank, to spare its users. */
export function readDefinitions(
  graph: Graph,
  module: Module,
  services: readonly Definition[],
  provider: ServiceProvider,
  report: Fault,
): void {
  const expanded = BUILD.keepsDeferred ? expandMacros(services, provider, report) : services;
  if (BUILD.keepsDeferred && expanded !== services) graph.hasMacros = true;
  const definitions = expanded as unknown as readonly Fields[];
  let index = 0;
  function fault(text: string): void {
    const id = definitions[index]?.id;
    report(`[${index}]${text}`, isId(id) ? id : undefined);
  }

  for (; index < definitions.length; index++) {
    const definition = definitions[index]!;
    if (BUILD.keepsChecks && !shape.DEFINITIONS.has(definition?.kind)) {
      fault(malformed(definition, 'a definition, such as factory(id, deps, create)'));
      continue;
    }
    const { kind, id } = definition;
    const sound =
      !BUILD.keepsChecks ||
      isUsual(definition) ||
      conforms(definition, shape.DEFINITIONS.get(kind)!, fault);
    if (!isId(id)) continue;

    const node = sound
      ? nodeOf(graph, module, definition as unknown as SoundDefinition, fault)
      : addNode(graph, 'value', id, module);
    module.definitions.push(node);
    if (kind === 'extend' || kind === 'contribute') {
      module.additions.push(node);
      continue;
    }

    // Comparing sizes spares each definition a second lookup.
    const sizeBefore = module.visible.size;
    module.visible.set(id, node);
    if (BUILD.keepsChecks && module.visible.size === sizeBefore) fault(definedTwice);
  }
}

/** Spares the commonest definitions, a sound factory or class with no options, the general check. */
function isUsual(definition: Fields): boolean {
  const { kind } = definition;
  if (kind !== 'factory' && kind !== 'construct') return false;
  return (
    isFunction(kind === 'factory' ? definition.create : definition.class) &&
    isId(definition.id) &&
    Array.isArray(definition.deps) &&
    Object.keys(definition).length === 4
  );
}

function nodeOf(
  graph: Graph,
  module: Module,
  definition: SoundDefinition,
  fault: Fault,
): DefinitionNode {
  if (!BUILD.keepsDeferred && (definition as Definition).kind === 'macro') leftOut('deferred');
  if (!BUILD.keepsLists && definition.kind === 'contribute') leftOut('lists');
  switch (definition.kind) {
    case 'value': {
      const node = addNode(graph, 'value', definition.id, module);
      node.instance = definition.value;
      return node;
    }
    case 'alias': {
      const node = addNode(graph, 'alias', definition.id, module);
      node.declaredDeps = [definition.target];
      return node;
    }
    case 'extend':
      return BUILD.keepsExtensions
        ? extensionOf(graph, module, definition, fault)
        : leftOut('extensions');
    default: {
      const options = definition.kind === 'contribute' ? undefined : definition;
      const node = addNode(graph, definition.kind, definition.id, module, options?.lifetime);
      node.create =
        definition.kind === 'construct'
          ? constructorCall(definition.class as Class)
          : (definition.create as Create);
      node.declaredDeps = dependenciesOf(definition, fault);
      node.dispose = options?.dispose as FactoryNode['dispose'];
      if (!BUILD.keepsTransients && node.lifetime === 'transient') leftOut('transients');
      if (!BUILD.keepsScopes && node.lifetime === 'scoped') leftOut('scopes');
      if (options) readHooks(graph, node, options, fault);
      if (BUILD.keepsLists && definition.kind === 'contribute')
        node.priority = definition.priority ?? 0;
      if (definition.kind === 'resource' && definition.transaction) {
        if (BUILD.keepsCommits && BUILD.keepsCurrent)
          readTransaction(graph, node, definition.transaction, fault);
        else leftOut(BUILD.keepsCommits ? 'current' : 'commits');
      }
      return node;
    }
  }
}

function extensionOf(
  graph: Graph,
  module: Module,
  definition: ExtendDefinition,
  fault: Fault,
): ExtensionNode {
  const node = addNode(graph, 'extend', definition.id, module);
  node.create = definition.create as Create;
  node.declaredDeps = dependenciesOf(definition, fault);
  node.mayLackTarget = definition.optional ?? false;
  return node;
}

function constructorCall(Class: Class): Create {
  return (...services) => new Class(...services);
}

function dependenciesOf(
  { deps }: { readonly deps: readonly Dependency[] },
  fault: Fault,
): readonly Dependency[] {
  return BUILD.keepsChecks ? soundDependencies(deps, fault) : deps;
}

const isNoId = (dep: unknown): boolean => !isId(dep);

function soundDependencies(deps: readonly Dependency[], fault: Fault): readonly Dependency[] {
  // Unlike `every`, this visits the holes of a sparse array.
  const allAreIds = deps.findIndex(isNoId) < 0;
  if (allAreIds) return deps;
  return [...deps].filter((dep, index) => isSound(dep, (text) => fault(`.deps[${index}]${text}`)));
}

function isSound(dep: unknown, fault: Fault): boolean {
  function checkId(id: unknown): boolean {
    if (!isId(id)) fault(malformed(id, shape.id.expected));
    return isId(id);
  }
  if (!isObject(dep) || !('deferred' in dep)) return checkId(dep);
  if (!conforms(dep, shape.DEFERRED, fault)) return false;
  const { deferred, current, live, perScope } = dep as unknown as Deferred;
  const isOneHandle = deferred.length === 1 && !perScope && !(current && live);
  if (!(current || live) || isOneHandle) return [...deferred].every(checkId);
  fault(current ? notOneCurrent : notOneLive);
  return false;
}

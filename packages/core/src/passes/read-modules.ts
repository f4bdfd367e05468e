import type { ServiceProvider } from '@interbubble/contracts';
import { BUILD, leftOut, withRequired } from '@interbubble/contracts/internal';
import * as text from '../messages/malformed.js';
import * as problem from '../messages/problems.js';
import { MAX_MODULES, MAX_NESTING } from '../model/limits.js';
import {
  addNode,
  createModule,
  type Bubble,
  type Graph,
  type Module,
  type MountedProvider,
} from '../model/modules.js';
import { NONE } from '../model/nodes.js';
import { couldBeModule, isFunction, isPlain, listOf } from '../model/values.js';
import { faultIn, type Fault } from './faults.js';
import { runsAbove } from './parent.js';
import { readDefinitions } from './read-definitions.js';
import { readExports, readImports } from './read-links.js';
import * as shape from './shapes.js';
import { conforms } from './shapes.js';

/** Reads one list of modules. Returns false when a limit ends the reading. */
export function readModules(
  graph: Graph,
  parent: Module,
  providers: readonly ServiceProvider[],
  ancestors: readonly ServiceProvider[],
): boolean {
  const all = BUILD.keepsNesting
    ? withRequired(
        providers,
        (clash) => graph.problems.push(problem.requiredTwice(clash)),
        BUILD.keepsChildren && parent === graph.root ? (name) => runsAbove(graph, name) : undefined,
      )
    : providers;
  const judge = BUILD.keepsChecks ? judgeOf(graph, parent, providers, ancestors) : undefined;
  for (const provider of judge ? all : new Set(all)) {
    const verdict = judge?.(provider) ?? 'read';
    if (verdict === 'skip') continue;
    if (
      verdict === 'stop' ||
      !readModule(graph, createModule(provider.name, parent), provider, ancestors)
    )
      return false;
  }
  return true;
}

/** Gives a function that reports what is wrong with each next module of a list, and says what to do with it. */
function judgeOf(
  graph: Graph,
  parent: Module,
  listed: readonly ServiceProvider[],
  ancestors: readonly ServiceProvider[],
): (provider: ServiceProvider) => 'read' | 'skip' | 'stop' {
  const byName = new Map<string, ServiceProvider>();
  let index = -1;
  return (provider) => {
    const isListed = Object.is(provider, listed[index + 1]);
    const fault = faultIn(graph, parent, isListed ? `modules[${++index}]` : 'a required module');
    if (!couldBeModule(provider)) {
      fault(text.notAModule(provider));
      return 'skip';
    }
    if (ancestors.includes(provider)) {
      fault(text.nestedInItself(provider.name));
      return 'skip';
    }
    if (ancestors.length >= MAX_NESTING || graph.modules.length > MAX_MODULES) {
      graph.problems.push(problem.tooManyModules(parent));
      return 'stop';
    }
    const { name } = provider;
    const namesake = byName.get(name);
    if (namesake === provider) return 'skip';
    if (!shape.name.test(name)) {
      byName.set(name, provider);
      conforms(provider, shape.PROVIDER, fault, { otherKeys: !isPlain(provider) });
      return 'skip';
    }
    if (namesake) {
      graph.problems.push(problem.duplicateModule(name));
      return 'skip';
    }
    byName.set(name, provider);
    // A later contract may have keys and definitions of its own, so nothing else is judged.
    const { contract = 1 } = provider;
    const otherKeys = contract !== 1 || !isPlain(provider);
    conforms(
      provider,
      shape.PROVIDER,
      (what) => graph.problems.push(problem.invalid(name, `module${what}`)),
      { otherKeys },
    );
    return contract === 1 ? 'read' : 'skip';
  };
}

function readModule(
  graph: Graph,
  module: Module,
  provider: MountedProvider,
  ancestors: readonly ServiceProvider[],
): boolean {
  graph.modules.push(module);
  if (BUILD.keepsNesting) readRelations(graph, module, provider);
  else if (hasRelations(provider)) leftOut('nesting');
  if (provider.container)
    module.bubble = BUILD.keepsContainers
      ? bubbleOf(graph, module, provider)
      : leftOut('containers');

  const services = listOf(provider.services);
  readDefinitions(graph, module, services, provider, faultIn(graph, module, 'services'));
  readImports(graph, module, provider);
  const nested = listOf(provider.modules);
  if (
    BUILD.keepsNesting &&
    nested.length > 0 &&
    !readModules(graph, module, nested, [...ancestors, provider])
  )
    return false;
  readExports(graph, module, provider);
  return true;
}

function hasRelations(provider: MountedProvider): boolean {
  return Boolean(provider.requires?.length || provider.modules?.length || provider['~mounted']);
}

function readRelations(graph: Graph, module: Module, provider: MountedProvider): void {
  module.mounted = provider['~mounted'];
  for (const found of module.mounted?.problems ?? NONE) graph.problems.push(found);
  if (provider.requires)
    module.requires = namesOfRequired(provider, faultIn(graph, module, 'requires'));
}

/** It also reports the malformed items, which `withRequired` has passed over. */
function namesOfRequired({ requires }: ServiceProvider, fault: Fault): string[] {
  const names: string[] = [];
  for (const [index, required] of listOf(requires).entries()) {
    if (!couldBeModule(required)) fault(`[${index}]${text.notRequirable(required)}`);
    else if (shape.name.test(required.name)) names.push(required.name);
    else fault(`[${index}].name${text.malformed(required.name, shape.name.expected)}`);
  }
  return names;
}

function bubbleOf(graph: Graph, module: Module, provider: MountedProvider): Bubble {
  const open = provider.container!;
  const container = addNode(graph, 'container', module.name, module);
  const child = addNode(graph, 'container', module.name, module, 'scoped');
  child.deps = [container];
  return {
    open: isFunction(open) ? open.bind(provider) : open,
    container,
    child,
    overridden: module.mounted?.overridden ?? NONE,
    ownItems: new Map(),
    committing: new Map(),
    addedItems: new Map(),
  };
}

import type { ServiceProvider } from '@interbubble/contracts';
import { withRequired } from '@interbubble/contracts/internal';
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
  const byName = new Map<string, ServiceProvider>();
  const all = withRequired(
    providers,
    (clash) => graph.problems.push(problem.requiredTwice(clash)),
    (name) => parent === graph.root && runsAbove(graph, name),
  );
  let index = -1;
  for (const provider of all) {
    const isListed = Object.is(provider, providers[index + 1]);
    const fault = faultIn(graph, parent, isListed ? `modules[${++index}]` : 'a required module');
    if (!couldBeModule(provider)) {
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
    const namesake = byName.get(name);
    if (namesake === provider) continue;
    if (!shape.name.test(name)) {
      byName.set(name, provider);
      conforms(provider, shape.PROVIDER, fault, { otherKeys: !isPlain(provider) });
    } else if (namesake) {
      graph.problems.push(problem.duplicateModule(name));
    } else {
      byName.set(name, provider);
      if (!readModule(graph, createModule(name, parent), provider, ancestors)) return false;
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
  const { contract = 1 } = provider;
  // A later contract may have keys and definitions of its own, so nothing else is judged.
  const isLaterContract = contract !== 1;
  const otherKeys = isLaterContract || !isPlain(provider);
  conforms(provider, shape.PROVIDER, faultIn(graph, module, 'module'), { otherKeys });
  if (isLaterContract) return true;

  graph.modules.push(module);
  module.mounted = provider['~mounted'];
  for (const found of module.mounted?.problems ?? NONE) graph.problems.push(found);
  if (provider.requires)
    module.requires = namesOfRequired(provider, faultIn(graph, module, 'requires'));
  if (provider.container) module.bubble = bubbleOf(graph, module, provider);

  const services = listOf(provider.services);
  readDefinitions(graph, module, services, provider, faultIn(graph, module, 'services'));
  readImports(graph, module, provider);
  if (!readModules(graph, module, listOf(provider.modules), [...ancestors, provider])) return false;
  readExports(graph, module, provider);
  return true;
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

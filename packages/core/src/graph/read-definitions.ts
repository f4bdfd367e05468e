import type {
  Deferred,
  Definition,
  Dependency,
  Id,
  Lifetime,
  ServiceProvider,
} from '@interbubble/contracts';
import { definedTwice, malformed, messageOf } from '../messages/malformed.js';
import { addNode, type Graph, type Module, type Node, type NodeKind } from './model.js';
import {
  conforms,
  DEFERRED,
  DEFINITIONS,
  id,
  isFunction,
  isId,
  isObject,
  type Fields,
} from './shapes.js';

export type Fault = (text: string, id?: Id) => void;

/** Applies the macros among `services`, in list order, to the others. */
export function expandMacros(
  services: readonly Definition[],
  provider: ServiceProvider,
  fault: Fault,
): readonly Definition[] {
  const macros = services.filter((definition) => definition?.kind === 'macro');
  if (!macros.length) return services;
  let expanded = services.filter((definition): boolean => definition?.kind !== 'macro');
  for (const macro of macros.sort((a, b) => +!!a.late - +!!b.late)) {
    try {
      expanded = [...macro.expand(expanded, provider)];
    } catch (error) {
      fault(`[${services.indexOf(macro)}] is wrong: ${messageOf(error)}`);
    }
  }
  return expanded;
}

/** Turns a module's definitions into nodes. A malformed one leaves a blank, to spare its users. */
export function readDefinitions(
  graph: Graph,
  module: Module,
  services: readonly Definition[],
  provider: ServiceProvider,
  report: Fault,
): void {
  const definitions: readonly unknown[] = expandMacros(services, provider, report);
  let index = 0;
  let definition: Fields | undefined;
  const fault = (text: string): void =>
    report(`[${index}]${text}`, isId(definition?.id) ? definition.id : undefined);

  for (; index < definitions.length; index++) {
    definition = definitions[index] as Fields | undefined;
    const shape = DEFINITIONS.get(definition?.kind);
    if (!definition || !shape) {
      fault(malformed(definition, 'a definition, such as factory(id, deps, create)'));
      continue;
    }
    const valid = isUsual(definition) || conforms(definition, shape, fault);
    if (!isId(definition.id)) continue;

    const { kind } = definition;
    const node = valid
      ? toNode(graph, module, definition, fault)
      : addNode(graph, 'value', definition.id, module);
    module.definitions.push(node);
    if (kind === 'extend' || kind === 'contribute') continue;
    const { size } = module.view;
    if (module.view.set(node.id, node).size === size) fault(definedTwice);
  }
}

/** Spares the commonest definitions, a sound factory or class with no options, the general check. */
function isUsual(definition: Fields): boolean {
  const { kind } = definition;
  return (
    isFunction(kind === 'factory' ? definition.create : kind === 'construct' && definition.class) &&
    isId(definition.id) &&
    Array.isArray(definition.deps) &&
    Object.keys(definition).length === 4
  );
}

function toNode(graph: Graph, module: Module, definition: Fields, fault: Fault): Node {
  const kind = definition.kind as NodeKind;
  const node = addNode(graph, kind, definition.id as Id, module, definition.lifetime as Lifetime);
  if (kind === 'value') {
    node.value = definition.value;
  } else if (kind === 'alias') {
    node.wants = [definition.target as Id];
  } else {
    const Class = definition.class as new (...services: unknown[]) => unknown;
    node.create = Class
      ? (...services) => new Class(...services)
      : (definition.create as Node['create']);
    node.dispose = definition.dispose as Node['dispose'];
    node.optional = !!definition.optional;
    node.wants = soundDependencies(definition.deps as unknown[], fault);
  }
  return node;
}

function soundDependencies(deps: readonly unknown[], fault: Fault): readonly Dependency[] {
  if (deps.findIndex((dep) => !isId(dep)) < 0) return deps as Id[];
  return [...deps].filter((dep, index): dep is Dependency => {
    const here = (text: string): void => fault(`.deps[${index}]${text}`);
    const sound = (item: unknown): boolean => isId(item) || (here(malformed(item, id[1])), false);
    return isObject(dep) && 'deferred' in dep
      ? conforms(dep, DEFERRED, here) && [...(dep as unknown as Deferred).deferred].every(sound)
      : sound(dep);
  });
}

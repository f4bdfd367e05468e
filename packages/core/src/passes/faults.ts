import type { Id } from '@interbubble/contracts';
import * as problem from '../messages/problems.js';
import type { Graph, Module } from '../model/modules.js';

/** Reports malformed input. The text follows the name of the place, such as `services`. */
export type Fault = (text: string, id?: Id) => void;

export function faultIn(graph: Graph, module: Module, place: string): Fault {
  const name = module.parent ? module.name : undefined;
  return (text, id) => graph.problems.push(problem.invalid(name, place + text, id));
}

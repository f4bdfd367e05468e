import type { Id } from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import * as problem from '../messages/problems.js';
import type { Graph, Module } from '../model/modules.js';

/** Reports malformed input. The text follows the name of the place, such as `services`. */
export type Fault = (text: string, id?: Id) => void;

export function faultIn(graph: Graph, module: Module, place: string): Fault {
  return (text, id) => {
    if (BUILD.keepsChecks)
      graph.problems.push(
        problem.invalid(module.parent ? module.name : undefined, place + text, id),
      );
  };
}

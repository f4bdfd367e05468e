import * as problem from '../../messages/problems.js';
import { MAX_CHAIN } from '../../model/limits.js';
import type { Graph } from '../../model/modules.js';
import type { Node } from '../../model/nodes.js';

// What `chainLength` holds until it is known.
const NOT_VISITED = 0;
const ON_PATH = -1;

/** Reports cycles and overlong chains. It gives `visited` each node once, after its dependencies. */
export function findCycles(graph: Graph, visited: (node: Node) => void): void {
  const path: Node[] = [];
  const inCycle = new Set<Node>();
  let reportedLength = false;

  function reportLength(node: Node): void {
    if (!reportedLength) graph.problems.push(problem.chainTooLong(node));
    reportedLength = true;
  }

  function reportCycle(user: Node, dep: Node): void {
    if (inCycle.has(user) && inCycle.has(dep)) return;
    const members = path.slice(path.lastIndexOf(dep));
    for (const member of members) inCycle.add(member);
    graph.problems.push(problem.cycle([...members, dep]));
  }

  function visit(node: Node): void {
    // The recursion stops at the limit, so it cannot overflow.
    if (path.length >= MAX_CHAIN) return reportLength(path[0]!);
    node.chainLength = ON_PATH;
    path.push(node);
    let longest = 0;
    for (let index = 0; index < node.deps.length; index++) {
      const dep = node.deps[index]!;
      if (dep.chainLength === NOT_VISITED) visit(dep);
      if (dep.chainLength === ON_PATH) reportCycle(node, dep);
      else if (dep.chainLength > longest) longest = dep.chainLength;
    }
    path.pop();
    node.chainLength = longest + 1;
    if (node.chainLength > MAX_CHAIN) reportLength(node);
    visited(node);
  }

  graph.nodes.forEach((node) => {
    if (node.chainLength === NOT_VISITED) visit(node);
  });
}

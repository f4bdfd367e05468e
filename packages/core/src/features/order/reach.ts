// Which of a scope's services a singleton can reach through `current`.
import { Slot } from '../../kernel/slots.js';
import type { AppState } from '../../kernel/state.js';
import { reachedFrom } from '../../model/components.js';
import { append, type Graph } from '../../model/modules.js';
import { createNode, laterReadsOf, type Node } from '../../model/nodes.js';

export interface Reach {
  /** Stands for all of the host's entries. */
  readonly host: Node;
  /** By node, what its declarations lead to. */
  readonly declared: Map<Node, Node[]>;
  /** The same, if each container uses all that it could. */
  readonly possible: Map<Node, Node[]>;
}

/** Worked out on first use. */
export const REACH = /* @__PURE__ */ new Slot(({ graph }: AppState) => findReach(graph));

function findReach(graph: Graph): Reach {
  const host = createNode('container', graph.root.name, graph.root);
  const hostEntries = [...graph.hostEntries.values()];
  const nodes = [...graph.nodes, ...hostEntries, host];
  const declaredReads = (node: Node): Node[] =>
    node.kind === 'deferred' ? node.mayRead : node.deps;
  function possibleReads(node: Node): Node[] {
    if (node === host) return [...graph.root.suppliers.values()];
    return node.kind === 'host' ? [host] : [...node.deps, ...laterReadsOf(node)];
  }
  return {
    host,
    declared: targetsByUser(graph, nodes, declaredReads),
    possible: targetsByUser(graph, nodes, possibleReads),
  };
}

function targetsByUser(
  { currents }: Graph,
  nodes: readonly Node[],
  readsOf: (node: Node) => Node[],
): Map<Node, Node[]> {
  const users = new Map<Node, Node[]>();
  for (const user of nodes) {
    if (user.lifetime !== 'scoped') for (const used of readsOf(user)) append(users, used, user);
  }
  const handles = new Map<Node, Node[]>();
  for (const handle of currents) append(handles, handle.services[0]!, handle);

  const targets = new Map<Node, Node[]>();
  for (const [target, ofTarget] of handles) {
    for (const user of reachedFrom(ofTarget, (used) => users.get(used) ?? []))
      append(targets, user, target);
  }
  return targets;
}

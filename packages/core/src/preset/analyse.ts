import { findCaptives } from '../features/checks/captives.js';
import { findCycles } from '../features/checks/cycles.js';
import type { ComposeOptions } from '../model/api.js';
import type { Graph } from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { dropHooksOfReplaced } from '../passes/hooks.js';
import { linkHostExports } from '../passes/host.js';
import { settleLifetime } from '../passes/lifetimes.js';
import { link } from '../passes/link.js';
import { flattenLists } from '../passes/lists.js';
import { checkLiveLists } from '../passes/live.js';
import { readOptions } from '../passes/read-options.js';
import { chooseSuppliers } from '../passes/suppliers.js';

/** Builds the whole graph, with its problems, and runs nothing. */
export function analyse(
  options: Omit<ComposeOptions, 'parent'>,
  parent: Graph | undefined,
  allow = { mayLackHost: false },
): Graph {
  const graph = readOptions(options, parent);
  chooseSuppliers(graph);
  linkHostExports(graph, allow);
  link(graph);
  flattenLists(graph);
  dropHooksOfReplaced(graph);

  const scoped: Node[] = [];
  findCycles(graph, (node) => {
    settleLifetime(node);
    if (node.lifetime === 'scoped' && node.kind !== 'extend') scoped.push(node);
  });
  findCaptives(graph, scoped);
  checkLiveLists(graph);
  return graph;
}

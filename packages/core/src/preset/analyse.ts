import { BUILD } from '@interbubble/contracts/internal';
import { findCaptives } from '../features/checks/captives.js';
import { findCycles } from '../features/checks/cycles.js';
import type { Graph } from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { dropHooksOfReplaced } from '../passes/hooks.js';
import { linkHostExports } from '../passes/host.js';
import { settleLifetime } from '../passes/lifetimes.js';
import { link } from '../passes/link.js';
import { flattenLists } from '../passes/lists.js';
import { checkLiveLists } from '../passes/live.js';
import { readOptions, type OwnOptions } from '../passes/read-options.js';
import { chooseSuppliers } from '../passes/suppliers.js';

/** Builds the whole graph, with its problems, and runs nothing. */
export function analyse(
  options: OwnOptions,
  parent: Graph | undefined,
  allow = { mayLackHost: false },
): Graph {
  const graph = readOptions(options, parent);
  chooseSuppliers(graph);
  if (BUILD.keepsPublishing) linkHostExports(graph, allow);
  link(graph);
  if (BUILD.keepsLists) flattenLists(graph);
  if (BUILD.keepsHooks) dropHooksOfReplaced(graph);
  if (BUILD.keepsChecks) settleAndCheck(graph);
  // With only singletons, there is nothing to settle.
  else if (BUILD.keepsTransients || BUILD.keepsScopes) findCycles(graph, settleLifetime);
  return graph;
}

function settleAndCheck(graph: Graph): void {
  const scoped: Node[] = [];
  findCycles(graph, (node) => {
    settleLifetime(node);
    if (node.lifetime === 'scoped' && node.kind !== 'extend') scoped.push(node);
  });
  findCaptives(graph, scoped);
  if (BUILD.keepsChildren) checkLiveLists(graph);
}

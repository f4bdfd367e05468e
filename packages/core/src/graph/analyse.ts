import type { ComposeOptions } from '../api.js';
import { findCaptives } from './captives.js';
import { findCycles } from './cycles.js';
import { dropHooksOfReplaced } from './hooks.js';
import { linkHostExports } from './host.js';
import { settleLifetime } from './lifetimes.js';
import { link } from './link.js';
import { flattenLists } from './lists.js';
import type { Graph } from './modules.js';
import type { Node } from './nodes.js';
import { readOptions } from './read-options.js';
import { chooseSuppliers } from './suppliers.js';

/** Builds the whole graph, with its problems, and runs nothing. */
export function analyse(options: ComposeOptions, allow = { mayLackHost: false }): Graph {
  const graph = readOptions(options);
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
  return graph;
}

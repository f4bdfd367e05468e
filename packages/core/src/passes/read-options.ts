import type { ServiceProvider } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { notForChild } from '../messages/children.js';
import { listedTwice, malformed } from '../messages/malformed.js';
import type { ComposeOptions, HostExport } from '../model/api.js';
import { addNode, createGraph, type Graph } from '../model/modules.js';
import { isContainer, isObject, listOf } from '../model/values.js';
import { faultIn, type Fault } from './faults.js';
import { readForImporter } from './for-importer.js';
import { readDefinitions } from './read-definitions.js';
import { forEachLink } from './read-links.js';
import { readModules } from './read-modules.js';
import * as shape from './shapes.js';
import { conforms } from './shapes.js';

/** Validates the options of `compose`, and copies them into modules and nodes, not yet linked. */
export function readOptions(
  options: Omit<ComposeOptions, 'parent'>,
  parent: Graph | undefined,
): Graph {
  const graph = createGraph(parent);
  const { root } = graph;
  const fault = faultIn(graph, root, 'options');
  if (!isObject(options) || Array.isArray(options)) {
    fault(malformed(options, '{ modules }'));
    return graph;
  }
  conforms(options, shape.COMPOSE, fault);
  if (parent) refuseOutside(options, fault);
  else readOutside(graph, options, fault);
  readModules(graph, root, listOf(options.modules), []);
  const overrides = listOf(options.overrides);
  const asProvider: ServiceProvider = { name: root.name };
  readDefinitions(graph, root, overrides, asProvider, faultIn(graph, root, 'overrides'));
  return graph;
}

function refuseOutside(options: Omit<ComposeOptions, 'parent'>, fault: Fault): void {
  for (const key of ['host', 'hostExports', 'scopeValues'] as const) {
    if (options[key] !== undefined) fault(notForChild(key));
  }
}

function readOutside(graph: Graph, options: Omit<ComposeOptions, 'parent'>, fault: Fault): void {
  const { root } = graph;
  if (isContainer(options.host)) graph.host = options.host;

  for (const [index, id] of listOf(options.scopeValues).entries()) {
    if (isId(id)) graph.scopeValues.set(id, addNode(graph, 'valueOfScope', id, root, 'scoped'));
    else fault(`.scopeValues[${index}]${malformed(id, shape.id.expected)}`);
  }
  const report = faultIn(graph, root, 'hostExports');
  forEachLink<HostExport>(options.hostExports, shape.ofHostExport, report, (link, faultOfLink) => {
    readForImporter(graph, link, faultOfLink);
    if (graph.hostExports.has(link.id)) faultOfLink(listedTwice);
    else graph.hostExports.set(link.id, link);
  });
}

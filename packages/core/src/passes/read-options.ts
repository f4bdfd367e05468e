import type { ServiceProvider } from '@interbubble/contracts';
import { BUILD, isId, leftOut } from '@interbubble/contracts/internal';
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

export type OwnOptions = Omit<ComposeOptions, 'parent'>;

/** Validates the options of `compose`, and copies them into modules and nodes, not yet linked. */
export function readOptions(options: OwnOptions, parent: Graph | undefined): Graph {
  const graph = createGraph(parent);
  const { root } = graph;
  const fault = faultIn(graph, root, 'options');
  if (BUILD.keepsChecks && (!isObject(options) || Array.isArray(options))) {
    fault(malformed(options, '{ modules }'));
    return graph;
  }
  if (BUILD.keepsChecks) conforms(options, shape.COMPOSE, fault);
  if (BUILD.keepsChildren && parent) refuseOutside(options, fault);
  else readOutside(graph, options, fault);
  readModules(graph, root, listOf(options.modules), []);
  const overrides = listOf(options.overrides);
  const asProvider: ServiceProvider = { name: root.name };
  readDefinitions(graph, root, overrides, asProvider, faultIn(graph, root, 'overrides'));
  return graph;
}

function refuseOutside(options: OwnOptions, fault: Fault): void {
  for (const key of ['host', 'hostExports', 'scopeValues'] as const) {
    if (options[key] !== undefined) fault(notForChild(key));
  }
}

function readOutside(graph: Graph, options: OwnOptions, fault: Fault): void {
  if (isContainer(options.host)) graph.host = BUILD.keepsHost ? options.host : leftOut('host');
  if (options.scopeValues?.length) {
    if (BUILD.keepsScopes) readScopeValues(graph, options, fault);
    else leftOut('scopes');
  }
  if (options.hostExports) {
    if (BUILD.keepsPublishing) readHostExports(graph, options);
    else leftOut('publishing');
  }
}

function readScopeValues(graph: Graph, options: OwnOptions, fault: Fault): void {
  const { root } = graph;

  for (const [index, id] of listOf(options.scopeValues).entries()) {
    if (isId(id)) graph.scopeValues.set(id, addNode(graph, 'valueOfScope', id, root, 'scoped'));
    else fault(`.scopeValues[${index}]${malformed(id, shape.id.expected)}`);
  }
}

function readHostExports(graph: Graph, options: OwnOptions): void {
  const report = faultIn(graph, graph.root, 'hostExports');
  forEachLink<HostExport>(options.hostExports, 'hostExport', report, (link, faultOfLink) => {
    readForImporter(graph, link, faultOfLink);
    if (graph.hostExports.has(link.id)) faultOfLink(listedTwice);
    else graph.hostExports.set(link.id, link);
  });
}

import type { ComposeOptions } from '../api.js';
import { check } from './check.js';
import { link } from './link.js';
import type { Graph } from './model.js';
import { read } from './read.js';

/** Builds the whole graph, with its problems, and runs nothing. */
export function analyse(options: ComposeOptions): Graph {
  const graph = read(options);
  link(graph);
  check(graph);
  return graph;
}

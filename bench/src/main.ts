// Usage: npm run bench [-- SUITE…]. Prints the tables of docs/reference/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { bubbles } from './suites/bubbles.js';
import { children } from './suites/children.js';
import { growth, lists } from './suites/growth.js';
import { express, fastify, hono, http, library, nest, transactions } from './suites/http.js';
import { memory } from './suites/memory.js';
import { fresh, hosts, resolve } from './suites/resolve.js';
import { size } from './suites/size.js';
import { types } from './suites/types.js';

const whole = {
  nest,
  http,
  transactions,
  library,
  resolve,
  fresh,
  bubbles,
  hosts,
  memory,
  size,
  growth,
  lists,
  children,
  types,
};
/** Parts of `http`, which run only when named. */
const parts = { fastify, hono, express };
const suites = new Map(Object.entries({ ...whole, ...parts }));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(whole);
const unknown = chosen.find((name) => !suites.has(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${[...suites.keys()].join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}\n`,
);
if (Number.parseInt(process.versions.node) < 24)
  console.log('The published figures are from Node 24, and older versions differ much.\n');
for (const name of chosen) await suites.get(name)!();

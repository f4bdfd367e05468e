// What to suggest for an id that was not found.
import { formatId, type Id } from '@interbubble/contracts';
import { MAX_SHOWN } from '../model/limits.js';
import { ancestorsOf, type Graph } from '../model/modules.js';
import { isAddition } from '../model/nodes.js';
import { nameOf } from './paths.js';

/** Suggests a name that differs only in case, in two letters, or in its `vendor/` prefix. */
export function didYouMean(wanted: Id, known: Iterable<Id>): string {
  if (typeof wanted !== 'string') return '';
  let best = Math.min(3, wanted.length / 2 + 0.5);
  let hint = '';
  for (const candidate of known) {
    if (typeof candidate !== 'string' || candidate === wanted) continue;
    const distance = distanceBetween(wanted.toLowerCase(), candidate.toLowerCase());
    if (distance < best) {
      best = distance;
      hint = `Did you mean ${formatId(candidate)}? `;
    }
  }
  return hint;
}

/** The length of what is left when the common start and end are taken away. */
function distanceBetween(wanted: string, candidate: string): number {
  if (candidate.endsWith(`/${wanted}`)) return 1;
  const shorter = Math.min(wanted.length, candidate.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && wanted[head] === candidate[head]) head++;
  while (head + tail < shorter && wanted.at(-1 - tail) === candidate.at(-1 - tail)) tail++;
  return Math.max(wanted.length, candidate.length) - head - tail;
}

/** Says where an id that cannot be seen does live, or suggests a near one. */
export function whereIs(graph: Graph, id: Id, near: Iterable<Id>, advice: string): string {
  if (graph.problems.length >= MAX_SHOWN) return advice;
  for (const module of [graph, ...ancestorsOf(graph)].flatMap(({ modules }) => modules.slice(1))) {
    const offer = module.exports.find(({ node }) => node.local === id);
    if (offer && offer.id !== id) return `${nameOf(module)} exports it as ${formatId(offer.id)}.`;
    const defines = module.definitions.some((node) => node.local === id && !isAddition(node));
    if (!offer && (defines || module.offers.has(id) || module.entries.has(id))) {
      return `${nameOf(module)} has it, but keeps it private. Add it to that module's exports.`;
    }
  }
  return lookAlike(graph, id) ?? didYouMean(id, near) + advice;
}

/** Two symbols of one description print alike, and so do two classes of one name. */
function lookAlike(graph: Graph, id: Id): string | undefined {
  if (typeof id === 'string') return undefined;
  const shown = formatId(id);
  const isTwin = (other: Id): boolean =>
    other !== id && typeof other === typeof id && formatId(other) === shown;
  const owner = graph.modules.find(({ exports, listExports, definitions }) =>
    [...exports, ...listExports, ...definitions].some((named) => isTwin(named.id)),
  );
  const place = owner ? nameOf(owner) : [...graph.hostExports.keys()].some(isTwin) && 'the host';
  if (!place) return undefined;
  const fix = typeof id === 'symbol' ? ', or use Symbol.for()' : '';
  return `There is another ${shown} in ${place}, which only looks the same. Import the one that it uses${fix}, and look for a package that is installed twice.`;
}

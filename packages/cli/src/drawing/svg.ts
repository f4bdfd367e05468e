import { Refusal } from '../terminal.js';
import { toDot } from './dot.js';
import type { Picture } from './picture.js';

const MAX_NODES = 1000;
const MAX_EDGES = 3000;

/** The time of a layout grows much faster than its graph, so a large one is refused. */
export async function layOut(dot: string, engine: 'dot' | 'osage' = 'dot'): Promise<string> {
  const edges = dot.match(/^\w+ -> /gm)?.length ?? 0;
  const nodes = dot.match(/^[sm]\d* \[/gm)?.length ?? 0;
  if (nodes > MAX_NODES || edges > MAX_EDGES) {
    throw new Refusal(
      `Cannot lay out ${nodes} boxes and ${edges} arrows; the limit is ${MAX_NODES} and ${MAX_EDGES}.\n` +
        'Leave out --private, or use another format: html lays out only modules, and dot and json have no limit.',
    );
  }
  const { instance } = await import('@viz-js/viz');
  const svg = (await instance()).renderString(dot, { engine, format: 'svg_inline' });
  // Its comments and titles hold only generated names, which a browser would show as tooltips.
  return svg.replace(/<!--[^]*?-->\n?|<title>[^<]*<\/title>\n?/g, '');
}

export const toSvg = (picture: Picture): Promise<string> => layOut(toDot(picture));

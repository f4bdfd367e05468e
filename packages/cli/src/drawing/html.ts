import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { STYLE } from '../viewer/style.js';
import { toDot } from './dot.js';
import { toOverviewDot } from './overview.js';
import type { Picture } from './picture.js';
import { LINKS, LOOKS } from './style.js';
import { layOut } from './svg.js';

/** With more than these, an arrow for every dependency can no longer be followed. */
const MAX_DETAILED = { boxes: 60, arrows: 120 };

export interface PageData extends Picture {
  readonly overview: boolean;
  readonly links: typeof LINKS;
}

const KEY = {
  export: 'export',
  private: 'private',
  extension: 'extension',
  list: 'list or item',
  outside: 'host, scope value or unused',
  problem: 'problem',
};

/** A long chain of modules would make a thin strip, too small to read; that gets a grid instead. */
async function layOutOverview(picture: Picture): Promise<string> {
  const dot = toOverviewDot(picture);
  const ranked = await layOut(dot);
  const [width, height] = /width="(\d+)pt" height="(\d+)pt"/.exec(ranked)!.slice(1).map(Number) as [
    number,
    number,
  ];
  return width > 3 * height || height > 2 * width ? layOut(dot, 'osage') : ranked;
}

export async function toHtml(picture: Picture): Promise<string> {
  const overview =
    picture.boxes.length > MAX_DETAILED.boxes || picture.arrows.length > MAX_DETAILED.arrows;
  const svg = await (overview
    ? layOutOverview(picture)
    : layOut(toDot({ ...picture, problems: [] })));
  const data: PageData = { ...picture, overview, links: LINKS };
  const script = readFileSync(new URL('../viewer/page.js', import.meta.url), 'utf8');
  const hash = createHash('sha256').update(script).digest('base64');
  const key = Object.entries(LOOKS).map(
    ([look, { fill, line }]) =>
      `<span style="background:${fill};border-color:${line}">${KEY[look as keyof typeof KEY]}</span>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>Interbubble composition</title>
<style>${STYLE}</style>
<main>
<div id="canvas">${svg}</div>
<nav>
<button id="zoom-in" aria-label="Zoom in">+</button>
<button id="zoom-out" aria-label="Zoom out">−</button>
<button id="fit">Fit</button>
</nav>
<footer>${key.join('')}<span style="border-style:dashed">scoped</span><span style="border-style:dotted">transient</span></footer>
</main>
<aside>
<input id="search" type="search" placeholder="Search services and modules" aria-label="Search services and modules">
<div id="panel" aria-live="polite"></div>
</aside>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="module">${script}</script>
</html>
`;
}

// The script of the HTML page, which holds it as it is: it can import only types.
import type { PageData } from '../drawing/html.js';
import type { Arrow, Link } from '../drawing/picture.js';

const MAX_LISTED = 200;
const HEADINGS: Record<Link, [outgoing: string, incoming: string]> = {
  needs: ['Needs', 'Needed by'],
  imports: ['Needs', 'Needed by'],
  defers: ['Needs', 'Needed by'],
  extends: ['Extends', 'Extended by'],
  item: ['An item of', 'Items'],
  replaces: ['Replaces', 'Replaced by'],
};

const byId = <T extends Element = HTMLElement>(id: string): T =>
  document.getElementById(id) as unknown as T;
const { boxes, arrows, bubbles, problems, overview, links } = JSON.parse(
  byId('data').textContent!,
) as PageData;
const [panel, search] = [byId('panel'), byId<HTMLInputElement>('search')];
const svg = document.querySelector('svg')!;
const drawing = svg.querySelector<SVGGElement>('.graph')!;
const lines = drawing.appendChild(document.createElementNS(svg.namespaceURI, 'g'));
lines.id = 'lines';
const shapes = boxes.map((_, index) => byId<SVGGElement>(overview ? `a_s${index}` : `s${index}`));
const view = svg.viewBox.baseVal;
const all = boxes.map((_, index) => index);
const whole = new DOMRect(view.x, view.y, view.width, view.height);

function zoom(
  factor: number,
  around: DOMPoint = new DOMPoint(view.x + view.width / 2, view.y + view.height / 2),
): void {
  const next = svg.getScreenCTM()!.a * factor;
  if (factor > 1 ? next > 8 : view.width > 2 * whole.width && view.height > 2 * whole.height)
    return;
  view.x = around.x - (around.x - view.x) / factor;
  view.y = around.y - (around.y - view.y) / factor;
  view.width /= factor;
  view.height /= factor;
}

const inDrawing = (x: number, y: number): DOMPoint =>
  new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()!.inverse());

function frame(area: DOMRect): void {
  // Never so close that one box fills the window.
  const width = Math.max(area.width + 160, svg.clientWidth / 1.4);
  const height = Math.max(area.height + 120, svg.clientHeight / 1.4);
  Object.assign(view, {
    x: area.x + (area.width - width) / 2,
    y: area.y + (area.height - height) / 2,
    width,
    height,
  });
}

function frameBoxes(indices: readonly number[]): void {
  if (!indices.length) return;
  const rects = indices.map((index) => shapes[index]!.getBoundingClientRect());
  const extreme = (pick: typeof Math.min, side: 'left' | 'top' | 'right' | 'bottom'): number =>
    rects.reduce((best, rect) => pick(best, rect[side]), rects[0]![side]);
  const start = inDrawing(extreme(Math.min, 'left'), extreme(Math.min, 'top'));
  const end = inDrawing(extreme(Math.max, 'right'), extreme(Math.max, 'bottom'));
  frame(new DOMRect(start.x, start.y, end.x - start.x, end.y - start.y));
}

function add(tag: string, text: string, parent: Element = panel): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
}

const bubbleName = (bubble: number | undefined): string =>
  bubble === undefined ? 'the app' : bubbles[bubble]!.name;
const subtitle = (index: number): string =>
  [bubbleName(boxes[index]!.bubble), boxes[index]!.note].filter(Boolean).join(' · ');

function listBoxes(heading: string, indices: readonly number[]): void {
  add('h2', `${heading} (${indices.length})`);
  for (const index of indices.slice(0, MAX_LISTED)) {
    const button = add('button', boxes[index]!.title);
    add('small', subtitle(index), button);
    button.onclick = () => frameBoxes(choose(index));
  }
  if (indices.length > MAX_LISTED) add('p', `The first ${MAX_LISTED} are listed.`);
}

function listProblems(shown: PageData['problems']): void {
  if (shown.length) add('h2', `Problems (${shown.length})`);
  for (const problem of shown.slice(0, MAX_LISTED)) {
    const button = Object.assign(add('button', problem.text), { className: 'problem' });
    button.onclick = () => (light(problem.boxes), frameBoxes(problem.boxes));
  }
}

function light(indices: readonly number[] | undefined): void {
  for (const lit of svg.querySelectorAll('.lit')) lit.classList.remove('lit', 'chosen');
  lines.replaceChildren();
  svg.classList.toggle('focused', !!indices);
  for (const index of indices ?? []) shapes[index]!.classList.add('lit');
}

function drawLine({ from, to, link }: Arrow): void {
  const [a, b] = [shapes[from]!.getBBox(), shapes[to]!.getBBox()];
  const way = b.x + b.width < a.x ? -1 : 1;
  // Boxes in one column are joined by a loop on their right.
  const entry = way > 0 && b.x < a.x + a.width ? -1 : way;
  const [x1, y1] = [way > 0 ? a.x + a.width : a.x, a.y + a.height / 2];
  const [x2, y2] = [entry > 0 ? b.x : b.x + b.width, b.y + b.height / 2];
  const bend = entry === way ? Math.abs(x2 - x1) / 2 : 25;
  const path = lines.appendChild(document.createElementNS(svg.namespaceURI, 'path'));
  const head = `m${-6 * entry} -4 l${6 * entry} 4 l${-6 * entry} 4`;
  path.setAttribute(
    'd',
    `M${x1} ${y1} C${x1 + bend * way} ${y1} ${x2 - bend * entry} ${y2} ${x2} ${y2} ${head}`,
  );
  path.setAttribute('stroke', link === 'needs' ? '#334155' : links[link].line);
}

/** Shows what a box needs and who needs it, and returns all that is lit. */
function choose(index: number): number[] {
  const own = arrows.filter(({ from, to }) => from === index || to === index);
  const near = [index, ...own.flatMap(({ from, to }) => [from, to])];
  light(near);
  shapes[index]!.classList.add('chosen');
  const groups = new Map<string, Set<number>>([
    ['Needs', new Set()],
    ['Needed by', new Set()],
  ]);
  for (const arrow of own) {
    if (overview) drawLine(arrow);
    else byId(`a${arrows.indexOf(arrow)}`).classList.add('lit');
    const outgoing = arrow.from === index;
    const heading = HEADINGS[arrow.link][outgoing ? 0 : 1];
    groups.set(
      heading,
      (groups.get(heading) ?? new Set<number>()).add(outgoing ? arrow.to : arrow.from),
    );
  }
  // Copies above the lines keep the names readable.
  for (const lit of overview ? near : [])
    lines.appendChild(shapes[lit]!.cloneNode(true) as Element).removeAttribute('id');
  const inside = [...groups.get('Needs')!].find((box) => !boxes[box]!.note);
  if (inside !== undefined) {
    groups.set(
      'Its container imports',
      new Set(arrows.flatMap(({ from, to }) => (from === inside ? [to] : []))),
    );
  }
  panel.replaceChildren();
  add('h1', boxes[index]!.title);
  add('p', subtitle(index));
  listProblems(problems.filter((problem) => problem.boxes.includes(index)));
  for (const [heading, members] of groups) listBoxes(heading, [...members]);
  return near;
}

function showSummary(): void {
  light(undefined);
  panel.replaceChildren();
  add(
    'p',
    'Click a service to see what it needs and who needs it. Scroll to zoom, and drag to move.',
  );
  listProblems(problems);
  add('h2', `Modules (${bubbles.length})`);
  for (const [bubble, { name }] of bubbles.entries()) {
    add('button', name).onclick = () =>
      showMatches(all.filter((index) => boxes[index]!.bubble === bubble));
  }
}

function showMatches(matches: readonly number[]): void {
  light(matches);
  frameBoxes(matches);
  panel.replaceChildren();
  listBoxes('Matches', matches);
}

function showSearch(): void {
  const text = search.value.trim().toLowerCase();
  if (!text) return showSummary();
  showMatches(
    all.filter((index) =>
      [boxes[index]!.title, bubbleName(boxes[index]!.bubble)].some((name) =>
        name.toLowerCase().includes(text),
      ),
    ),
  );
}

let dragged = 0;
svg.onpointerdown = () => (dragged = 0);
svg.onpointermove = ({ buttons, movementX, movementY }) => {
  if (!buttons) return;
  const scale = svg.getScreenCTM()!.a;
  dragged += Math.abs(movementX) + Math.abs(movementY);
  view.x -= movementX / scale;
  view.y -= movementY / scale;
};
svg.onclick = (event) => {
  event.preventDefault();
  if (dragged > 4) return;
  const index = shapes.indexOf((event.target as Element).closest<SVGGElement>('.box')!);
  if (index < 0) showSummary();
  else choose(index);
};
svg.ondragstart = () => false;
svg.addEventListener(
  'wheel',
  (event) => {
    event.preventDefault();
    zoom(
      Math.exp((-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 100)) / 400),
      inDrawing(event.clientX, event.clientY),
    );
  },
  { passive: false },
);
byId('zoom-in').onclick = () => zoom(1.5);
byId('zoom-out').onclick = () => zoom(1 / 1.5);
byId('fit').onclick = () => frame(whole);
search.oninput = showSearch;
search.addEventListener(
  'keydown',
  ({ key }) => key === 'Enter' && panel.querySelector('button')?.click(),
);
document.addEventListener(
  'keydown',
  ({ key }) => key === 'Escape' && ((search.value = ''), showSummary()),
);

for (const shape of shapes) shape.classList.add('box');
frame(whole);
showSummary();

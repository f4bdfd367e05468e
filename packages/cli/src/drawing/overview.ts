import { openCluster, PREAMBLE } from './dot.js';
import { membersBy, type Picture } from './picture.js';
import { borderOf, BUBBLE, LINKS, LOOKS, shortened } from './style.js';

const escaped = (text: string): string =>
  text
    .replaceAll('\\', '\\\\')
    .replace(/[&<>"[\]]/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * DOT for a large picture. Each bubble is one table of its services, and arrows join only
 * bubbles: the page draws a service's own arrows when it is chosen.
 */
export function toOverviewDot({ bubbles, boxes, arrows }: Picture): string {
  const boxesIn = membersBy(boxes, ({ bubble }) => bubble);
  const bubblesIn = membersBy(bubbles, ({ parent }) => parent);
  const tableId = (bubble?: number): string => `m${bubble ?? ''}`;

  function cell(index: number): string {
    const box = boxes[index]!;
    const { fill, line } = LOOKS[box.look];
    const style = borderOf(box) === 'solid' ? '' : ` style="${borderOf(box)}"`;
    // Graphviz gives a cell its id only if it is a link.
    return `<td id="s${index}" href="#" tooltip=" " bgcolor="${fill}" color="${line}"${style}>${escaped(shortened(box.title, 40))}</td>`;
  }
  function table(bubble?: number): string[] {
    const cells = boxesIn(bubble).map(cell);
    if (!cells.length) return [];
    const columns = Math.ceil(Math.sqrt(cells.length / 4));
    const name = bubble === undefined ? 'the app' : escaped(shortened(bubbles[bubble]!.name, 60));
    const rows = [
      `<td colspan="${columns}" border="0" align="left"><font point-size="20">${name}</font></td>`,
    ];
    for (let start = 0; start < cells.length; start += columns)
      rows.push(cells.slice(start, start + columns).join(''));
    const frame = `style="rounded" bgcolor="${BUBBLE.fill}" color="${BUBBLE.line}" cellborder="1" cellspacing="4" cellpadding="3"`;
    return [
      `${tableId(bubble)} [shape=plain, label=<<table ${frame}><tr>${rows.join('</tr><tr>')}</tr></table>>]`,
    ];
  }
  const content = (bubble?: number): string[] => [
    ...table(bubble),
    ...bubblesIn(bubble).flatMap((index) =>
      bubblesIn(index).length
        ? [...openCluster(index, bubbles[index]!.name), ...content(index), '}']
        : table(index),
    ),
  ];
  const edges = arrows.flatMap(({ from, to, link }) => {
    const [tail, head] = [from, to].map((index) => tableId(boxes[index]!.bubble));
    const { line, dashed } = LINKS[link];
    return tail === head
      ? []
      : [`${tail} -> ${head} [color="${line}55"${dashed ? ', style=dashed' : ''}]`];
  });
  return [
    ...PREAMBLE,
    'graph [pack=50, packmode=array_i]',
    ...content(),
    ...new Set(edges),
    '}\n',
  ].join('\n');
}

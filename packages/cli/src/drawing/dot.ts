import { membersBy, problemLines, type Picture } from './picture.js';
import { borderOf, BUBBLE, LINKS, LOOKS, shortened } from './style.js';

/** Graphviz reads entities and backslash codes in any label. */
const escaped = (text: string): string => text.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;');
export const quoted = (text: string): string => `"${escaped(shortened(text))}"`;

export const PREAMBLE = [
  'digraph composition {',
  'graph [rankdir=LR, fontname=Helvetica, fontsize=13, nodesep=0.2, ranksep=0.5, pad=0.2, newrank=true]',
  'node [fontname=Helvetica, fontsize=11, shape=box]',
  'edge [fontname=Helvetica, fontsize=9, arrowsize=0.7]',
];

export const openCluster = (index: number, name: string): string[] => [
  `subgraph cluster_${index} {`,
  `graph [label=${quoted(name)}, labeljust=l, style="rounded,filled", fillcolor="${BUBBLE.fill}", color="${BUBBLE.line}"]`,
];

/** Every service as a node, and every bubble as a cluster. */
export function toDot(picture: Picture): string {
  const { bubbles, boxes, arrows } = picture;
  const boxesIn = membersBy(boxes, ({ bubble }) => bubble);
  const bubblesIn = membersBy(bubbles, ({ parent }) => parent);

  function node(index: number): string {
    const box = boxes[index]!;
    const { fill, line } = LOOKS[box.look];
    const label = [shortened(box.title), box.note].filter(Boolean).map(escaped).join('\\n');
    return `s${index} [id=s${index}, label="${label}", style="rounded,filled,${borderOf(box)}", fillcolor="${fill}", color="${line}"]`;
  }
  const content = (bubble?: number): string[] => [
    ...boxesIn(bubble).map(node),
    ...bubblesIn(bubble).flatMap((index) => [
      ...openCluster(index, bubbles[index]!.name),
      ...content(index),
      '}',
    ]),
  ];
  const edges = arrows.map(({ from, to, link, order }, index) => {
    const { line, dashed, word } = LINKS[link];
    const label = word ? `, label="${word}${order ? ` ${order}` : ''}", fontcolor="${line}"` : '';
    return `s${from} -> s${to} [id=a${index}, color="${line}"${dashed ? ', style=dashed' : ''}${label}]`;
  });
  const problems = problemLines(picture).map((line) => `${escaped(shortened(line, 200))}\\l`);
  // Set last, so that the clusters do not inherit it.
  const caption = problems.length
    ? [`graph [label="${problems.join('')}", labeljust=l, fontcolor="${LOOKS.problem.line}"]`]
    : [];
  return [...PREAMBLE, ...content(), ...edges, ...caption, '}\n'].join('\n');
}

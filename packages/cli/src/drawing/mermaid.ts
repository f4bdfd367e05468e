import { membersBy, problemLines, type Picture } from './picture.js';
import { LINKS, LOOKS, shortened } from './style.js';

/** Mermaid reads HTML, Markdown and its own signs in a label, so all but the plainest become codes. */
const escaped = (text: string, limit?: number): string =>
  shortened(text, limit)
    // It finds formulas and icons even among codes, so an invisible joiner breaks those up.
    .replace(/\$(?=\$)|:(?=fa-)/g, '$&\u2060')
    .replace(
      /[^\p{L}\p{N} ,/._-]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|[.-](?= |$)|^[ -]/gu,
      (character) => `#${character.codePointAt(0)};`,
    );

export function toMermaid(picture: Picture): string {
  const { bubbles, boxes, arrows } = picture;
  const boxesIn = membersBy(boxes, ({ bubble }) => bubble);
  const bubblesIn = membersBy(bubbles, ({ parent }) => parent);

  function node(index: number): string {
    const { title, note, look } = boxes[index]!;
    return `s${index}("${escaped(title)}${note && `<br>${note}`}"):::${look}Look`;
  }
  const content = (bubble?: number): string[] =>
    [
      ...boxesIn(bubble).map(node),
      ...bubblesIn(bubble).flatMap((index) => [
        `subgraph m${index}["${escaped(bubbles[index]!.name)}"]`,
        ...content(index),
        'end',
      ]),
    ].map((line) => `  ${line}`);
  const edges = arrows.map(({ from, to, link, order }) => {
    const { dashed, word } = LINKS[link];
    const line = dashed ? '-.->' : link === 'imports' ? '==>' : '-->';
    return `  s${from} ${line}${word ? `|${word}${order ? ` ${order}` : ''}|` : ''} s${to}`;
  });
  const problems = problemLines(picture).map((line) => escaped(line, 200));
  return [
    'flowchart LR',
    ...content(),
    ...edges,
    ...(problems.length ? [`  problems["${problems.join('<br>')}"]:::problemLook`] : []),
    ...Object.entries(LOOKS).map(
      ([look, { fill, line }]) => `  classDef ${look}Look fill:${fill},stroke:${line},color:#000`,
    ),
    '',
  ].join('\n');
}

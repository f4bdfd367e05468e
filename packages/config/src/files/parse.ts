import { isAlias, isMap, isScalar, isSeq } from 'yaml';
import type { ParsedNode, Scalar, YAMLMap } from 'yaml';
import { QUOTE, readSyntax, TOO_DEEP } from './syntax.js';
import { MAX_ALIASED, MAX_DEPTH, refusal, type Place, type Tree } from './tree.js';

/** A tree, how many levels it has, and its weight against `MAX_ALIASED`. */
type Measured = readonly [tree: Tree, height: number, weight: number];

/** A file's values, with its aliases and merge keys worked out, and no key given twice. */
export function parse(text: string, file: string): Tree {
  const { contents, at } = readSyntax(text, file);
  const anchors = new Map<string, Measured | undefined>();
  let aliased = 0;

  function convert(node: ParsedNode | null, place: Place, depth: number): Measured {
    if (depth > MAX_DEPTH) throw refusal(place, TOO_DEEP, 'LIMIT_EXCEEDED');
    if (isAlias(node)) return expand(node.source, place, depth);
    if (node?.anchor) anchors.set(node.anchor, undefined);
    let height = 0;
    let weight = 1;
    const child = (inner: ParsedNode | null, offset: number): Tree => {
      const measured = convert(inner, at(offset), depth + 1);
      height = Math.max(height, measured[1] + 1);
      weight += measured[2];
      return measured[0];
    };
    let value: Tree['value'];
    if (isMap(node)) value = entriesOf(node as YAMLMap.Parsed, child);
    else if (isSeq(node))
      value = (node.items as ParsedNode[]).map((item) => child(item, item.range[0]));
    else value = node && scalarOf(node, place);
    if (typeof value === 'string') weight += value.length;
    const measured: Measured = [{ ...place, value }, height, weight];
    if (node?.anchor) anchors.set(node.anchor, measured);
    return measured;
  }

  function expand(anchor: string, place: Place, depth: number): Measured {
    const target = anchors.get(anchor);
    if (!target)
      throw refusal(
        place,
        `an alias names no finished anchor above it.\n${QUOTE} if its * is text.`,
      );
    const [{ value }, height, weight] = target;
    if (depth + height > MAX_DEPTH) throw refusal(place, TOO_DEEP, 'LIMIT_EXCEEDED');
    if ((aliased += weight) > MAX_ALIASED) {
      const text = `the aliases stand for over ${MAX_ALIASED} values and characters.\nUse fewer.`;
      throw refusal(place, text, 'LIMIT_EXCEEDED');
    }
    return [{ ...place, value }, height, weight];
  }

  function entriesOf(
    map: YAMLMap.Parsed,
    child: (node: ParsedNode | null, offset: number) => Tree,
  ): Map<string, Tree> {
    const entries = new Map<string, Tree>();
    const merged: Tree[] = [];
    for (const { key, value } of map.items) {
      const [offset] = (key ?? map).range;
      if (!isScalar(key)) throw refusal(at(offset), 'a key must be plain text.');
      const tree = child(value, offset);
      const name = key.source;
      const first = entries.get(name);
      if (first) {
        throw refusal(
          tree,
          `the key ${JSON.stringify(name)} is given twice; first on line ${first.line}.\nKeep one.`,
        );
      }
      if (name === '<<' && key.type === 'PLAIN') merged.push(tree);
      else entries.set(name, tree);
    }
    for (const source of merged.flatMap((tree) =>
      Array.isArray(tree.value) ? tree.value : [tree],
    )) {
      if (!(source.value instanceof Map)) throw refusal(source, '<< must be given maps.');
      for (const [name, tree] of source.value) if (!entries.has(name)) entries.set(name, tree);
    }
    return entries;
  }

  return convert(contents, at(contents?.range[0] ?? 0), 0)[0];
}

function scalarOf({ value, source = '' }: Scalar, place: Place): Tree['value'] {
  if (typeof value === 'number' && /^[-+]?\d+$/.test(source)) {
    if (/^[-+]?0\d/.test(source)) {
      throw refusal(
        place,
        `a number starts with 0, and may be octal, decimal or text.\n${QUOTE}, or drop the 0.`,
      );
    }
    if (!Number.isSafeInteger(value))
      throw refusal(place, `a number is too long to keep its digits.\n${QUOTE}.`);
  }
  return value as Tree['value'];
}

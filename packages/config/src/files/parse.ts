import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { ErrorCode, ParsedNode, Scalar, YAMLMap } from 'yaml';
import { MAX_ALIASED, MAX_DEPTH, refusal, type Place, type Tree } from './tree.js';

const TOO_DEEP = `values nest deeper than ${MAX_DEPTH} levels.\nNest fewer.`;
const QUOTE = 'Put the value in quotes';

// The parser's own messages quote the file, which may hold secrets.
const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'a backslash starts no known escape.\nDouble it',
  BAD_INDENT: 'the indentation is wrong, or a bracket is not closed',
  BAD_SCALAR_START: `a value starts with a reserved sign, such as @.\n${QUOTE}`,
  BLOCK_AS_IMPLICIT_KEY: `a value holds ": ", or the indentation is wrong.\n${QUOTE}, or align the keys`,
  MISSING_CHAR: 'a quote, bracket, comma or colon is missing',
  MULTILINE_IMPLICIT_KEY: 'a key lacks its colon, or the indentation is wrong',
  MULTIPLE_DOCS: 'the file holds more than one document.\nGive each a file of its own',
  TAB_AS_INDENT: 'a tab is used to indent.\nUse spaces',
  TAG_RESOLVE_FAILED: `a value has an unknown tag, or lacks its quotes.\n${QUOTE}`,
  UNEXPECTED_TOKEN: `something here is out of place.\nCheck the brackets. Inside [ ] or { }, put \${…} in quotes`,
};

/** A tree, how many levels it has, and its weight against `MAX_ALIASED`. */
type Measured = readonly [tree: Tree, height: number, weight: number];

/** Parses YAML, or JSON as the part of YAML that it is, so that both have lines and no duplicates. */
export function parse(text: string, file: string): Tree {
  const lineCounter = new LineCounter();
  const isJson = /\.json$/i.test(file);
  const document = parseDocument(text, {
    lineCounter,
    schema: isJson ? 'json' : 'core',
    resolveKnownTags: false,
    prettyErrors: false,
    // The parser's check takes quadratic time.
    uniqueKeys: false,
  });
  const at = (offset: number): Place => ({ file, line: lineCounter.linePos(offset).line });
  const [error] = [...document.errors, ...document.warnings];
  if (error?.code === 'RESOURCE_EXHAUSTION')
    throw refusal(at(error.pos[0]), TOO_DEEP, 'LIMIT_EXCEEDED');
  if (error) {
    const cause = CAUSES[error.code] ?? error.code.toLowerCase().replaceAll('_', ' ');
    throw refusal(at(error.pos[0]), `this is not valid ${isJson ? 'JSON' : 'YAML'}: ${cause}.`);
  }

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

  return convert(document.contents, at(document.contents?.range[0] ?? 0), 0)[0];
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

// Works out where a new key goes in a YAML or JSON text, so that all else stays as it is written.
import { isCollection, isMap, isPair, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import { quoted } from './literal.js';

export type NewValue = string | number | boolean | null | readonly string[];

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Pair = YAMLMap.Parsed['items'][number];

const PLAIN = /^(?!(true|false|null|yes|no|on|off|y|n)$)(\.{1,2}\/|[a-z_])[\w./#-]*$/i;

export class Inserter {
  /** One level of the file's own indentation. */
  readonly #step: string;

  constructor(
    private readonly text: string,
    private readonly isJson: boolean,
  ) {
    this.#step = /^([ \t]+)[^\s#-]/m.exec(text)?.[1] ?? '  ';
  }

  /** The edits, in the order of the text. There are none if an alias stands in the way. */
  edits(map: YAMLMap.Parsed, keys: readonly string[], value: NewValue): Edit[] {
    const [key, ...rest] = keys;
    const pair = map.items.find((item) => isScalar(item.key) && item.key.source === key);
    if (!pair)
      return map.flow ? this.#intoFlow(map, keys, value) : this.#intoBlock(map, keys, value);
    if (isMap(pair.value)) return this.edits(pair.value, rest, value);
    return isScalar(pair.value) ? this.#inPlaceOfNull(map, pair, rest, value) : [];
  }

  /** Lines of YAML, each with a line end before it. */
  block(keys: readonly string[], value: NewValue, indent: string): string {
    const lines = keys.map(
      (key, depth) => `\n${indent}${this.#step.repeat(depth)}${this.#write(key)}:`,
    );
    return `${lines.join('')} ${this.#write(value)}`;
  }

  #intoBlock({ items }: YAMLMap.Parsed, keys: readonly string[], value: NewValue): Edit[] {
    const indent = this.#indentAt(items[0]!.key.range[0]);
    let at = this.#endOfLine(endOf(items.at(-1)!) - 1);
    // A comment that is indented further goes on from the last entry.
    while (
      /^ +#/.test(this.text.slice(at + 1 + indent.length, this.#endOfLine(at + 1))) &&
      this.text.startsWith(indent, at + 1)
    )
      at = this.#endOfLine(at + 1);
    return [insertion(at, this.block(keys, value, indent))];
  }

  #intoFlow({ items, range }: YAMLMap.Parsed, keys: readonly string[], value: NewValue): Edit[] {
    const last = items.at(-1);
    if (!last) {
      const [start, end] = range;
      const isBlank = this.text.slice(start + 1, end - 1).trim() === '';
      return isBlank
        ? [{ start, end, text: this.#flowMap(keys, value, this.#jsonIndentAt(start)) }]
        : [insertion(start + 1, ` ${this.#flowPair(keys, value, undefined)}`)];
    }
    const [start, end] = [last.key.range[0], endOf(last)];
    const indent = this.#indentAt(start);
    const beginsLine = this.#startOfLine(start) + indent.length === start;
    if (!beginsLine) return [insertion(end, `, ${this.#flowPair(keys, value, undefined)}`)];

    const line = `\n${indent}${this.#flowPair(keys, value, indent)}`;
    const lineEnd = this.#endOfLine(end);
    if (range[1] <= lineEnd) return [insertion(end, `,${line}`)];
    const hasComma = this.text.slice(end, lineEnd).trimStart().startsWith(',');
    return hasComma
      ? [insertion(lineEnd, `${line},`)]
      : [insertion(end, ','), insertion(lineEnd, line)];
  }

  #inPlaceOfNull(
    map: YAMLMap.Parsed,
    pair: Pair,
    keys: readonly string[],
    value: NewValue,
  ): Edit[] {
    const [start, end] = pair.value!.range;
    const keyStart = pair.key.range[0];
    if (map.flow)
      return [{ start, end, text: this.#flowMap(keys, value, this.#jsonIndentAt(keyStart)) }];
    const lines = this.block(keys, value, this.#indentAt(keyStart) + this.#step);
    const added = insertion(this.#endOfLine(endOf(pair) - 1), lines);
    const colonEnd = this.text.slice(0, start).trimEnd().length;
    return start === end ? [added] : [{ start: colonEnd, end, text: '' }, added];
  }

  /** With no `indent`, it stays on one line. */
  #flowMap(keys: readonly string[], value: NewValue, indent: string | undefined): string {
    if (indent === undefined) return `{ ${this.#flowPair(keys, value, undefined)} }`;
    const inner = indent + this.#step;
    return `{\n${inner}${this.#flowPair(keys, value, inner)}\n${indent}}`;
  }

  #flowPair(
    [key, ...rest]: readonly string[],
    value: NewValue,
    indent: string | undefined,
  ): string {
    return `${this.#write(key!)}: ${rest.length > 0 ? this.#flowMap(rest, value, indent) : this.#write(value)}`;
  }

  #write(value: NewValue): string {
    if (Array.isArray(value))
      return `[${value.map((item: string) => this.#write(item)).join(', ')}]`;
    if (typeof value !== 'string') return String(value);
    return !this.isJson && PLAIN.test(value) ? value : quoted(value);
  }

  /** Only JSON that has several lines gets more. */
  #jsonIndentAt(offset: number): string | undefined {
    return this.isJson && this.text.trim().includes('\n') ? this.#indentAt(offset) : undefined;
  }

  #indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.#startOfLine(offset), offset))![0];
  }

  #startOfLine(offset: number): number {
    return this.text.slice(0, offset).lastIndexOf('\n') + 1;
  }

  #endOfLine(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Where the last thing that is written ends. A block's own range takes in the comments after it. */
function endOf(node: Pair | ParsedNode): number {
  if (isPair(node)) {
    const { key, value } = node;
    return value && value.range[1] > value.range[0] ? endOf(value) : key.range[1];
  }
  const isBlock = isCollection(node) && !node.flow;
  return isBlock ? endOf(node.items.at(-1) as Pair | ParsedNode) : node.range[1];
}

// Adds one entry to a config file, and proves by reading the result that nothing else has changed.
import { existsSync } from 'node:fs';
import { parse as parsePath } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isMap } from 'yaml';
import { DEFINING_SECTIONS } from '../config.js';
import { Merged } from '../files/merge.js';
import { parse } from '../files/parse.js';
import { readSaved, withPlainLines, type Saved } from '../files/read-text.js';
import { readSyntax } from '../files/syntax.js';
import { mapOf, MAX_BYTES, refusal, type Tree } from '../files/tree.js';
import { Inserter, type Edit, type NewValue } from './insert.js';
import { quoted } from './literal.js';

export const SECTIONS_TO_ADD_TO = [...DEFINING_SECTIONS, 'delegators', 'shared', 'tags'] as const;

export interface NewEntry {
  readonly section: (typeof SECTIONS_TO_ADD_TO)[number];
  readonly id: string;
  /** As it was typed on the command line. */
  readonly value: string;
}

/** What the file would hold with the entry. It writes nothing. */
export async function withEntry(file: string, entry: NewEntry): Promise<Uint8Array> {
  const isJson = /\.json$/i.test(file);
  const found: Saved = existsSync(file) ? await readSaved(file) : { text: '', encoding: 'utf-8' };
  const saved = withHeading(found.text, file, isJson);
  const text = withPlainLines(saved);
  const before = parse(text, file);
  refuseKnown(before, entry);

  const keys = ['dependencies', entry.section, entry.id];
  const value = valueOf(entry);
  const { contents } = readSyntax(text, file);
  const edits = isMap(contents) ? new Inserter(text, isJson).edits(contents, keys, value) : [];
  const edited = applied(edits, saved);

  const after = parsedOrNot(withPlainLines(edited), file);
  if (!after || !isDeepStrictEqual(plainOf(after), withValue(plainOf(before), keys, value))) {
    throw refusal(
      { file },
      `${entry.section} cannot be added to without changing something else, as when it is shared through an anchor.\nAdd the entry by hand.`,
    );
  }
  new Merged().add(after);
  const bytes = encoded({ ...found, text: edited });
  if (bytes.length <= MAX_BYTES) return bytes;
  throw refusal(
    { file },
    `the file would be over ${MAX_BYTES} bytes.\nSplit it.`,
    'LIMIT_EXCEEDED',
  );
}

/** A file with no values yet gets its version, and its own name as the module's. */
function withHeading(saved: string, file: string, isJson: boolean): string {
  const text = withPlainLines(saved);
  if (/^[ \t]*(?!---\s*$)[^\s#]/m.test(text)) return saved;
  const { name } = parsePath(file);
  const heading = isJson
    ? `{\n  "version": 1,\n  "name": ${quoted(name)}\n}\n`
    : `version: 1${new Inserter('', false).block(['name'], name, '')}\n`;
  const gap = text === '' || text.endsWith('\n') ? '' : '\n';
  return applied([{ start: text.length, end: text.length, text: gap + heading }], saved);
}

function refuseKnown(tree: Tree, { section, id }: NewEntry): void {
  const merged = new Merged();
  merged.add(tree);
  const defined = merged.entries.get(id);
  const isSetting = section === 'delegators' || section === 'shared' || section === 'tags';
  const sections = mapOf(mapOf(tree, 'the file').get('dependencies'), 'dependencies');
  const place = isSetting ? mapOf(sections.get(section), section).get(id) : defined?.source;
  if (!place) return;
  const where = isSetting ? section : defined!.section;
  throw refusal(
    place,
    `${JSON.stringify(id)} is in ${where} already.\nChange it there, or choose another id.`,
  );
}

/** Only a ready value, or `shared`, can be anything but a text. */
function valueOf({ section, value }: NewEntry): NewValue {
  if (section === 'delegators' || section === 'tags') return [value];
  if (section !== 'services' && section !== 'shared') return value;
  if (['true', 'false', 'null'].includes(value)) return JSON.parse(value) as boolean | null;
  const number = Number(value);
  return String(number) === value && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : value;
}

/** The edits count a line end as one character and no mark at all, which `saved` need not. */
function applied(edits: readonly Edit[], saved: string): string {
  function offsetOf(plainOffset: number): number {
    let offset = saved.startsWith('\uFEFF') ? 1 : 0;
    for (let step = 0; step < plainOffset; step++)
      offset += saved.startsWith('\r\n', offset) ? 2 : 1;
    return offset;
  }
  const lineEnd = /\r\n?|\n/.exec(saved)?.[0] ?? '\n';
  let result = saved;
  for (const { start, end, text } of edits.toReversed())
    result =
      result.slice(0, offsetOf(start)) +
      text.replaceAll('\n', lineEnd) +
      result.slice(offsetOf(end));
  return result;
}

function parsedOrNot(text: string, file: string): Tree | undefined {
  try {
    return parse(text, file);
  } catch {
    return undefined;
  }
}

function plainOf({ value }: Tree): unknown {
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, plainOf(item)]));
  return Array.isArray(value) ? value.map(plainOf) : value;
}

function withValue(plain: unknown, [key, ...rest]: readonly string[], value: NewValue): unknown {
  if (key === undefined) return value;
  const map = new Map(plain as Map<string, unknown> | null | undefined);
  return map.set(key, withValue(map.get(key), rest, value));
}

function encoded({ text, encoding }: Saved): Uint8Array {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

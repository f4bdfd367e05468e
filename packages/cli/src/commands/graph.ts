import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { CompositionGraph } from '@interbubble/core';
import { toDot } from '../drawing/dot.js';
import { toHtml } from '../drawing/html.js';
import { toMermaid } from '../drawing/mermaid.js';
import { pictureOf } from '../drawing/picture.js';
import { toSvg } from '../drawing/svg.js';
import { inspect } from '../loading/inspect.js';
import type { SourceOptions } from '../loading/protocol.js';
import { count, Refusal } from '../terminal.js';

export const FORMATS = ['svg', 'html', 'mermaid', 'dot', 'json'] as const;
type Format = (typeof FORMATS)[number];

interface GraphOptions extends SourceOptions {
  readonly format?: Format;
  readonly out?: string;
  readonly private?: boolean;
}

const DRAW = { svg: toSvg, html: toHtml, mermaid: toMermaid, dot: toDot };

function draw(
  data: CompositionGraph,
  format: Format,
  withPrivate: boolean,
): string | Promise<string> {
  return format === 'json'
    ? `${JSON.stringify(data, null, 2)}\n`
    : DRAW[format](pictureOf(data, withPrivate));
}

export async function graph(file: string, options: GraphOptions): Promise<void> {
  const {
    out,
    private: withPrivate = false,
    format = FORMATS.find((one) => extname(out ?? '') === `.${one}`),
    ...source
  } = options;
  if (out && [file, ...(source.overlay ?? [])].some((input) => resolve(input) === resolve(out))) {
    throw new Refusal(`--out would overwrite ${out}, which is the input.`);
  }
  const { graph: data } = await inspect({ ...source, file });
  const text = await draw(data, format ?? 'mermaid', withPrivate);
  if (out) save(out, text);
  else process.stdout.write(text);
  if (data.problems.length)
    console.error(
      `The composition has ${count(data.problems.length, 'problem')}, marked in the graph.`,
    );
}

function save(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new Refusal(`Cannot write ${file}: ${(error as Error).message}`);
  }
}

// The commands that work on config files themselves, and run none of the user's code.
import { existsSync } from 'node:fs';
import { compileConfig, withEntry, type NewEntry } from '@interbubble/config/internal';
import { isInterbubbleError } from '@interbubble/core';
import { isConfigFile } from '../loading/protocol.js';
import { oneLine, Refusal } from '../terminal.js';
import { writeWhole } from '../write.js';

interface CompileOptions {
  readonly overlay?: readonly string[];
  readonly out?: string;
}

export async function compile(file: string, { overlay = [], out }: CompileOptions): Promise<void> {
  expectConfigFile(file);
  if (out !== undefined && !/\.m?[jt]s$/i.test(out))
    throw new Refusal('The result is an ES module, so --out must end in .js, .mjs, .ts or .mts.');
  const source = await compileConfig([file, ...overlay], out ?? 'standard output.js').catch(refuse);
  if (out === undefined) process.stdout.write(source);
  else await writeWhole(out, source);
}

export async function add(
  file: string,
  section: NewEntry['section'],
  id: string,
  value: string,
): Promise<void> {
  expectConfigFile(file);
  const isNew = !existsSync(file);
  await writeWhole(file, await withEntry(file, { section, id, value }).catch(refuse));
  const place = isNew ? `the new file ${file}, whose module is named after it` : file;
  console.log(oneLine(`Added ${JSON.stringify(id)} to ${section} in ${place}.`));
}

function expectConfigFile(file: string): void {
  if (!isConfigFile(file))
    throw new Refusal(`${file} is no config file.\nIts name must end in .yaml, .yml or .json.`);
}

function refuse(error: unknown): never {
  throw isInterbubbleError(error) ? new Refusal(error.message) : error;
}

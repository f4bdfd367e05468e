import { fileURLToPath } from 'node:url';
import { InterbubbleError, type ServiceProvider } from '@interbubble/contracts';
import { unknownKey, type ConfigDelegator } from './config.js';
import { callOf } from './files/arguments.js';
import { loadCode, nativeImport } from './files/code.js';
import { Interpolator } from './files/interpolate.js';
import { Merged, type FileEntry } from './files/merge.js';
import { parse } from './files/parse.js';
import { readText } from './files/read-text.js';
import { refusal } from './files/tree.js';
import { definitionsOf, idleSettings, type Entry, type Plan } from './plan.js';

export interface LoadConfigOptions {
  /** The environment variables; `process.env` by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Loads the code that a file names. `parent` is that file's URL. */
  readonly importModule?: (specifier: string, parent: string) => Promise<unknown>;
}

const OPTIONS = ['env', 'importModule'];

/**
 * One module from YAML or JSON files, each laid over those before it. A file names code to load,
 * so trust it as you trust code.
 * @example await loadConfig(['config/base.yaml', 'config/production.yaml'])
 */
export async function loadConfig(
  files: string | URL | readonly (string | URL)[],
  options: LoadConfigOptions = {},
): Promise<ServiceProvider> {
  const paths = pathsOf(files);
  const stray = Object.keys(Object(options)).find((key) => !OPTIONS.includes(key));
  if (stray) throw misuse(`options ${unknownKey(stray, OPTIONS)}`);

  const merged = new Merged();
  for (const path of paths) merged.add(parse(await readText(path), path));
  const { name } = merged;
  if (!name)
    throw refusal(
      { file: paths[0]!, line: 1 },
      'no file gives the module a name.\nAdd "name" to one.',
    );

  const plan = await planOf(merged, paths[0]!, Object(options));
  for (const { section, id, message } of idleSettings(plan)) {
    const place =
      section === 'shared'
        ? merged.shared.get(id as string)
        : merged[section].get(id as string)?.place;
    throw refusal(place!, message, 'MISSING_TARGET');
  }
  return {
    name,
    imports: [...merged.imports.values()],
    exports: [...merged.exports.values()],
    services: definitionsOf(plan),
  };
}

const misuse = (text: string): InterbubbleError =>
  new InterbubbleError('INVALID_MODULE', `In loadConfig(), ${text}`);

function pathsOf(files: unknown): string[] {
  const list: unknown[] = Array.isArray(files) ? [...files] : [files];
  if (!list.length) throw misuse('the list of files is empty.');
  return list.map((file, index) => {
    if (file instanceof URL && file.protocol === 'file:') return fileURLToPath(file);
    if (typeof file === 'string' && file)
      return file.startsWith('file://') ? fileURLToPath(file) : file;
    throw misuse(`files[${index}] must be a path or a file: URL.`);
  });
}

async function planOf(merged: Merged, file: string, options: LoadConfigOptions): Promise<Plan> {
  const { env = process.env, importModule = nativeImport } = options;
  const interpolator = new Interpolator(merged.parameters, env);
  const parameters = interpolator.valueOf({ file, value: merged.parameters });

  async function entryOf({ section, source, args }: FileEntry): Promise<Entry> {
    if (section === 'services') return { section, source: interpolator.valueOf(source) };
    if (section === 'aliases') return { section, source: source.value };
    const call = args && callOf(args, interpolator);
    return { section, call, source: await loadCode(source, importModule, section !== 'factories') };
  }

  const entries = new Map<string, Entry>();
  for (const [id, entry] of merged.entries) entries.set(id, await entryOf(entry));
  const delegators = new Map<string, ConfigDelegator[]>();
  for (const [id, { list }] of merged.delegators) {
    const loaded: ConfigDelegator[] = [];
    for (const tree of list)
      loaded.push((await loadCode(tree, importModule, false)) as ConfigDelegator);
    delegators.set(id, loaded);
  }
  const shared = new Map([...merged.shared].map(([id, { value }]) => [id, value as boolean]));
  const lifecycle = new Map([...merged.lifecycle].map(([id, { hooks }]) => [id, hooks]));
  return {
    parameters,
    entries,
    delegators,
    shared,
    lifecycle,
    sharedByDefault: merged.sharedByDefault,
  };
}

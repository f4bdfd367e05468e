import { fileURLToPath } from 'node:url';
import { InterbubbleError, type ServiceProvider } from '@interbubble/contracts';
import { unknownKey } from './config.js';
import { loadCode, nativeImport } from './files/code.js';
import { moduleOf } from './files/module.js';
import { readContents } from './files/read-contents.js';

/** The options of `loadConfig`. */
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

  const { env = process.env, importModule = nativeImport } = Object(options) as LoadConfigOptions;
  const steps = moduleOf(await readContents(paths), paths[0]!, env);
  let step = steps.next();
  while (!step.done) step = steps.next(await loadCode(step.value, importModule));
  return step.value;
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

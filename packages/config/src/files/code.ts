import { realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { refusal, type Tree } from './tree.js';

export type Importer = (specifier: string, parent: string) => Promise<unknown>;

export const nativeImport: Importer = async (specifier, parent) => {
  const resolver = await import('import-meta-resolve').catch((error: NodeJS.ErrnoException) => {
    // Jest has no `import()` unless it is configured to, and gives its own `require`.
    if (!error?.code?.startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error;
  });
  return resolver ? import(resolver.resolve(specifier, parent)) : createRequire(parent)(specifier);
};

/** Loads the class or function that `./file.js#Export` names, as an import in its file would. */
export async function loadCode(
  tree: Tree,
  importModule: Importer,
  needsNew: boolean,
): Promise<unknown> {
  const text = tree.value as string;
  const hash = text.lastIndexOf('#');
  const [path, name] = hash > 0 ? [text.slice(0, hash), text.slice(hash + 1)] : [text, 'default'];
  const file = JSON.stringify(path);

  let exports: Record<string, unknown>;
  try {
    exports = Object(await importFrom(tree.file, path, importModule));
  } catch (cause) {
    const reason = String((cause as Error | undefined)?.message ?? cause).split('\n')[0];
    throw refusal(
      tree,
      `cannot load ${file}: ${reason}\nA path starts with ./ and is relative to this file.`,
      undefined,
      { cause },
    );
  }
  // Node cannot see every export of a CommonJS file, but its default export holds them all.
  const commonJs = Object(exports.default) as Record<string, unknown>;
  const holders = commonJs.__esModule ? [commonJs, exports] : [exports, commonJs];
  const holder = holders.find((one) => Object.hasOwn(one, name));
  if (!holder) {
    const known = Object.keys(exports).join(', ') || 'nothing';
    throw refusal(tree, `${file} has no export ${JSON.stringify(name)}.\nIt exports ${known}.`);
  }
  const code: unknown = holder[name];
  if (typeof code === 'function' && (!needsNew || isConstructor(code as new () => unknown)))
    return code;
  throw refusal(
    tree,
    `the export ${JSON.stringify(name)} of ${file} is not a ${needsNew ? 'class' : 'function'}.`,
  );
}

/** Node imports from where a linked file really is. Failing that, the link's own place counts. */
async function importFrom(
  file: string,
  specifier: string,
  importModule: Importer,
): Promise<unknown> {
  const [real, given] = [pathToFileURL(await realpath(file)).href, pathToFileURL(file).href];
  try {
    return await importModule(specifier, real);
  } catch (error) {
    const isAbsent = /MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException)?.code));
    if (real === given || !isAbsent) throw error;
    return importModule(specifier, given).catch(() => Promise.reject(error));
  }
}

function isConstructor(code: new () => unknown): boolean {
  try {
    Reflect.construct(Object, [], code);
    return true;
  } catch {
    return false;
  }
}

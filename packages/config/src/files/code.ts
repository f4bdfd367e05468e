import { resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { refusal, type Tree } from './tree.js';

export type Importer = (specifier: string, parent: string) => Promise<unknown>;

export const nativeImport: Importer = (specifier, parent) => import(resolve(specifier, parent));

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
    exports = Object(await importModule(path, pathToFileURL(resolvePath(tree.file)).href));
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
  const holder = [exports, Object(exports.default)].find((one) => Object.hasOwn(one, name));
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

function isConstructor(code: new () => unknown): boolean {
  try {
    Reflect.construct(Object, [], code);
    return true;
  } catch {
    return false;
  }
}

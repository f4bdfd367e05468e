import { realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { cannotLoad, exportOf, partsOf, type Reference } from './references.js';

export type Importer = (specifier: string, parent: string) => Promise<unknown>;

export const nativeImport: Importer = async (specifier, parent) => {
  const resolver = await import('import-meta-resolve').catch((error: NodeJS.ErrnoException) => {
    // Jest has no `import()` unless it is configured to, and gives its own `require`.
    if (!error?.code?.startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error;
  });
  return resolver ? import(resolver.resolve(specifier, parent)) : createRequire(parent)(specifier);
};

/** Loads what a reference names, as an import in its file would. */
export async function loadCode(reference: Reference, importModule: Importer): Promise<unknown> {
  const { tree } = reference;
  const loaded = await importFrom(tree.file, partsOf(tree).path, importModule).catch(
    (cause: unknown) => Promise.reject(cannotLoad(tree, cause)),
  );
  return exportOf(reference, loaded);
}

/** Node imports from where a linked file really is. Failing that, the link's own place counts. */
export async function importFrom<T>(
  file: string,
  specifier: string,
  importModule: (specifier: string, parent: string) => Promise<T>,
): Promise<T> {
  const [real, given] = [pathToFileURL(await realpath(file)).href, pathToFileURL(file).href];
  try {
    return await importModule(specifier, real);
  } catch (error) {
    const isAbsent = /MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException)?.code));
    if (real === given || !isAbsent) throw error;
    return importModule(specifier, given).catch(() => Promise.reject(error));
  }
}

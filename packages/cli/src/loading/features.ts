// What a bundle must keep for a file of libraries, or for one that `check` takes.
import { resolve } from 'node:path';
import type { Library } from '@interbubble/core';
import { featuresOfApp, featuresOfLibrary, type Feature } from '@interbubble/core/internal';
import { loadComposition } from './composition.js';
import { importerFor } from './importer.js';
import { isConfigFile, type Job } from './protocol.js';

/** The result is `undefined` if it must keep all. */
export async function featuresIn(job: Job): Promise<Feature[] | undefined> {
  const libraries = isConfigFile(job.file) ? [] : await librariesIn(job.file);
  if (libraries.length > 0) return [...new Set(libraries.flatMap(featuresOfLibrary))];
  return featuresOfApp((await loadComposition(job)).options);
}

async function librariesIn(file: string): Promise<Library[]> {
  const loaded = Object(await importerFor(resolve(file))(resolve(file))) as Record<string, unknown>;
  // A CommonJS file has its exports under `default`.
  const exported = [...Object.values(loaded), ...Object.values(Object(loaded.default) as object)];
  const libraries = exported.filter((one): one is Library =>
    ['module', 'expose'].every((key) => key in Object(one)),
  );
  if (libraries.length > 0 || 'default' in loaded || 'modules' in loaded || 'name' in loaded)
    return libraries;
  throw new Error(
    'it exports no library, and has no default export.\nExport the result of defineLibrary(), or the options of compose() as the default.',
  );
}

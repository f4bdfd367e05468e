import { Merged, type Contents } from './merge.js';
import { parse } from './parse.js';
import { readText } from './read-text.js';

/** Reads the files, and lays each over those before it. */
export async function readContents(paths: readonly string[]): Promise<Contents> {
  const merged = new Merged();
  for (const path of paths) merged.add(parse(await readText(path), path));
  return merged;
}

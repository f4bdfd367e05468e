// The workspace's packages and their entry points, for the scripts that work on all of them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

/** @type {{ name: string, folder: string, manifest: Record<string, any> }[]} */
export const packages = ['packages', 'adapters'].flatMap((group) =>
  readdirSync(join(root, group), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = join(root, group, name);
      return {
        name,
        folder,
        manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
      };
    }),
);

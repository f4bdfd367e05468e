import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packages } from '../../scripts/packages.js';
import { repo } from '../support/processes';

/** The manual's pages, as paths from the repository. */
export const manual = readdirSync(join(repo, 'docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

const readmes = packages.map(({ folder }) => `${relative(repo, folder)}/README.md`);
export const allPages = ['README.md', 'CONTRIBUTING.md', ...manual, ...readmes];

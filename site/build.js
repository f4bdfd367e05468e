// Builds the manual's site into site/dist. It fails on a dead link, and on an export with no comment.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vitepress';
import { root } from '../scripts/packages.js';
import { writeReference } from './reference.js';

// The pages are copied here, where VitePress finds its own packages.
const pages = join(import.meta.dirname, 'pages');
rmSync(pages, { recursive: true, force: true });
cpSync(join(root, 'docs'), pages, { recursive: true });
await writeReference(join(pages, 'api'));
await build(import.meta.dirname);

// Bundles the compiled entry points, and the program that shows them, with what they use of Interbubble.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import interbubble from '@interbubble/unplugin';
import { build } from 'esbuild';

const here = import.meta.dirname;
const { dependencies } = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'));
const others = Object.keys(dependencies).filter((name) => !name.startsWith('@interbubble/'));

rmSync(join(here, 'dist/bundled'), { recursive: true, force: true });
await build({
  absWorkingDir: here,
  entryPoints: ['express', 'fastify', 'fetch', 'hono', 'nest', 'main'].map(
    (name) => `dist/${name}.js`,
  ),
  external: [...others, 'node:*'],
  outdir: 'dist/bundled',
  format: 'esm',
  platform: 'neutral',
  tsconfigRaw: {},
  bundle: true,
  splitting: true,
  plugins: [interbubble.esbuild({ from: join(here, 'dist/libraries.js') })],
});

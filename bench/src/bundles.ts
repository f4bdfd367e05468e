// What is measured as its author would ship it: in one file, built with the plugin where it is ours.
import interbubble from '@interbubble/unplugin';
import { build } from 'esbuild';
import { script } from './measure.js';

/** Bundles a script into `bundled/NAME`. `from` is the script that the plugin is given. */
export async function bundle(entry: string, name: string, from?: string): Promise<void> {
  await build({
    entryPoints: [script(entry)],
    outfile: script(`bundled/${name}`),
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    external: ['fastify-plugin'],
    tsconfigRaw: {},
    plugins: from ? [interbubble.esbuild({ from: script(from) })] : [],
  });
}

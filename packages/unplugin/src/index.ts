import { resolve } from 'node:path';
import { neededFeatures } from '@interbubble/cli/internal';
import { createUnplugin, type UnpluginContextMeta, type UnpluginOptions } from 'unplugin';
import { isOurs, withFlags } from './flags.js';

/** The options of the build plugin. */
export interface PluginOptions {
  /** A file that exports libraries, or one that `interbubble check` takes. It is relative to the working directory. */
  readonly from: string;
}

/** The plugin for each bundler. The types are only what each asks for, since you have just one installed. */
export interface Plugins {
  esbuild(options: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  rollup(options: PluginOptions): { name: string };
  rolldown(options: PluginOptions): { name: string };
  vite(options: PluginOptions): { name: string };
  webpack(options: PluginOptions): { apply(compiler: unknown): void };
}

function pluginFor(options: PluginOptions, { framework }: UnpluginContextMeta): UnpluginOptions {
  if (typeof options?.from !== 'string' || Object.keys(options).length > 1)
    throw new TypeError(
      "@interbubble/unplugin has one option.\nPass { from: './src/library.ts' }.",
    );
  const file = resolve(options.from);
  let needed: ReturnType<typeof neededFeatures> | undefined;

  async function check(): Promise<void> {
    await (needed = neededFeatures(file));
  }

  return {
    name: 'interbubble',
    enforce: 'pre',
    // A dev server bundles its dependencies apart from the plugins.
    vite: { apply: 'build' },
    // Webpack runs `buildStart` beside its build, which would go on after a failure.
    buildStart: framework === 'webpack' ? undefined : check,
    webpack: (compiler) => compiler.hooks.beforeCompile.tapPromise('interbubble', check),
    transform: {
      // Our files are in a folder of this name, wherever they are installed or linked.
      filter: { id: /[\\/]dist[\\/](brief[\\/])?[\w-]+\.js$/ },
      async handler(code) {
        if (!isOurs(code)) return undefined;
        // In a watch, the file is done again when the libraries change.
        this.addWatchFile(file);
        // The start has reported a failure.
        const features = await (needed ??= neededFeatures(file)).catch(() => 'all' as const);
        return features === 'all' ? undefined : { code: withFlags(code, features), map: null };
      },
    },
  };
}

/**
 * Checks a library or an app as it is built, and leaves out the features of Interbubble that it does not use.
 * @example const plugins = [interbubble.esbuild({ from: './src/library.ts' })];
 */
const interbubble: Plugins = createUnplugin<PluginOptions, false>(pluginFor);
export default interbubble;

import { gzipSync } from 'node:zlib';
import interbubble from '@interbubble/unplugin';
import { build, type BuildOptions } from 'esbuild';
import { printTable, script } from '../measure.js';

const HELPERS =
  'token, defineModule, value, factory, construct, resource, alias, extend, contribute';
const COMPOSE = `export { compose, ${HELPERS} } from '@interbubble/core'`;
const IN_FULL = 'The same, with the full error messages';
const ENTRIES = {
  'Interbubble: compose and the helpers': COMPOSE,
  [IN_FULL]: COMPOSE,
  'Interbubble: the helpers alone': `export { ${HELPERS} } from '@interbubble/core'`,
  InferDI: `export { Container } from '@inferdi/inferdi'`,
  Awilix: `export { createContainer, asClass, asFunction, asValue } from 'awilix'`,
  'tsyringe, with its polyfill': `import 'reflect-metadata'; export { container, inject, injectable } from 'tsyringe'`,
  Inversify: `export { Container, inject, injectable } from 'inversify'`,
  'typed-inject': `export { createInjector } from 'typed-inject'`,
};

const FROM = script('library/greetings');
const entryOf = (name: string, from: string): string =>
  `import { ${name} } from '@interbubble/${from}'; import { greetings } from ${JSON.stringify(FROM)}; export default ${name}(greetings)`;
const PLAIN = script('library/plain-app');
const SHIPPED = {
  'a library, by `toFactory`': [entryOf('toFactory', 'core'), FROM],
  'a library, by `toAngular`': [entryOf('toAngular', 'angular'), FROM],
  'a library, by `toFastify`': [entryOf('toFastify', 'http/fastify'), FROM],
  'a library, by `toHono`': [entryOf('toHono', 'http/hono'), FROM],
  'an app, by `compose`': [COMPOSE, PLAIN],
} as const;

async function sizeOf(contents: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['module', 'production'],
    external: ['@angular/*', 'fastify-plugin', 'hono', 'hono/*', 'node:*'],
    tsconfigRaw: {},
    ...options,
    write: false,
  });
  return `${(gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000).toFixed(1)} kB`;
}

export async function size(): Promise<void> {
  const shipped: string[][] = [];
  for (const [title, [contents, from]] of Object.entries(SHIPPED))
    shipped.push([
      title,
      await sizeOf(contents, { plugins: [interbubble.esbuild({ from })] }),
      await sizeOf(contents),
    ]);
  printTable(['plain singletons', 'with the plugin', 'with no plugin'], shipped);

  const rows: string[][] = [];
  for (const [title, contents] of Object.entries(ENTRIES))
    rows.push([title, await sizeOf(contents, title === IN_FULL ? { conditions: ['module'] } : {})]);
  printTable(['bundle', 'minified and gzipped'], rows);
}

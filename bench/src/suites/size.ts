import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from '../measure.js';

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

export async function size(): Promise<void> {
  const rows: string[][] = [];
  for (const [title, contents] of Object.entries(ENTRIES)) {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      conditions: title === IN_FULL ? ['module'] : ['module', 'production'],
      write: false,
      tsconfigRaw: {},
    });
    rows.push([
      title,
      `${(gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000).toFixed(2)} kB`,
    ]);
  }
  printTable(['bundle', 'minified and gzipped'], rows);
}

// A browser's production build leaves out the explanations, and nothing else.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { build as viteBuild } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { rejected } from '../support/apps';
import { repo } from '../support/processes';
import { cases } from './cases';

const folder = join(import.meta.dirname, '../.scratch/brief');
const EXPLANATION = 'needs itself';
const PROGRAM = `export { compose, toFactory } from '@interbubble/core';`;

const thirdPartyStaysOut = {
  name: 'third party stays out',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[@a-z]/ }, ({ path }) =>
      path.startsWith('@interbubble/') ? undefined : { path, external: true },
    ),
};

async function bundled(contents, options) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    plugins: [thirdPartyStaysOut],
    // The benchmark has every built package installed.
    nodePaths: [join(repo, 'bench/node_modules')],
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

let brief;
beforeAll(async () => {
  mkdirSync(folder, { recursive: true });
  const file = join(folder, 'cases.js');
  const contents = `export * from './cases'; export * from '@interbubble/core';`;
  writeFileSync(file, await bundled(contents, { conditions: ['production'] }));
  brief = await import(pathToFileURL(file).href);
});

const factsOf = ({ name, code, id, module, path, problems, errors, cause }) => ({
  name,
  code,
  module,
  ids: [id, ...(path ?? [])].map((one) => (one === undefined ? one : brief.formatId(one))),
  problems: problems?.map(factsOf),
  errors: errors?.length,
  hasCause: cause !== undefined,
});
const failureOf = (program) => rejected((async () => program())());

test.each(Object.keys(cases))('%s keeps its code, its ids and its path', async (name) => {
  const [short, full] = [await failureOf(brief.cases[name]), await failureOf(cases[name])];
  expect(factsOf(short)).toEqual(factsOf(full));
  expect(short.message).not.toBe('');
});

test('a brief message names the code, the place, the path and the cause', async () => {
  const { compose, factory } = brief;
  const services = [factory('a', ['b'], (b) => b), factory('b', [], () => JSON.parse('"x"').y.z)];
  const error = await failureOf(() =>
    compose({ modules: [{ name: 'm', exports: ['a'], services }] }).get('a'),
  );
  expect(error.message).toBe(
    `FACTORY_FAILED: "b" in "m", at "a" -> "b": ${error.cause.message}\nA development build says more.`,
  );
});

test.each([
  ['a browser in production', { conditions: ['production'] }, false],
  ['a browser in development', { conditions: ['development'] }, true],
  ['a browser, with no mode', {}, true],
  ['Node in production', { platform: 'node', conditions: ['production'] }, true],
  ['a Worker in production', { conditions: ['workerd', 'worker', 'production'] }, true],
])('a bundle for %s', async (_, options, explains) => {
  const contents = `${PROGRAM} export { planOf } from '@interbubble/core/internal';`;
  expect((await bundled(contents, options)).includes(EXPLANATION)).toBe(explains);
});

test.each([
  ['production', false],
  ['development', true],
])('Vite in %s', async (mode, explains) => {
  const entry = join(folder, 'entry.js');
  writeFileSync(entry, PROGRAM);
  // Vite takes its conditions from this, which a test runner has set.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = mode;
  const [{ output }] = await viteBuild({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: { entry, formats: ['es'] } },
  }).finally(() => (process.env.NODE_ENV = NODE_ENV));
  expect(output[0].code.includes(EXPLANATION)).toBe(explains);
});

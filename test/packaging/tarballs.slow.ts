import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { browserTest, openScript } from '../support/browser';
import { node, output, repo, tsc } from '../support/processes';
import {
  addChangeset,
  CONTAINERS,
  copyOfRepo,
  env,
  FRAMEWORKS,
  install,
  MAIN_JOB,
  MAIN_RESULT,
  manifestOf,
  newProject,
  outside,
  pnpm,
  STRICT,
} from './support';

const [copy, packed, cwd] = [outside(), outside(), newProject(outside())];
const outside7 = outside();
const tarballs = (pattern = /./) =>
  readdirSync(packed)
    .filter((file) => pattern.test(file))
    .map((file) => join(packed, file));
const entries = packages.flatMap(({ manifest: { name, exports } }) =>
  Object.keys(exports).flatMap((entry) => (entry.endsWith('.json') ? [] : [name + entry.slice(1)])),
);
const save = (file, text) => writeFileSync(join(cwd, file), text);

beforeAll(async () => {
  await copyOfRepo(copy);
  addChangeset(copy, '@interbubble/awilix');
  await pnpm(copy, 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts');
  await pnpm(copy, 'exec', 'changeset', 'version');
  await pnpm(copy, '--filter', '@interbubble/*', 'pack', '--pack-destination', packed);
  await install(cwd, ...tarballs(), ...CONTAINERS, ...FRAMEWORKS);
});

test('Changesets gives the whole set one new version, which its members then ask for', () => {
  const installed = packages.map(({ manifest }) =>
    manifestOf(join(cwd, 'node_modules', manifest.name)),
  );
  const [{ version }] = installed;
  expect(version).not.toBe(packages[0].manifest.version);
  expect(installed.map((one) => one.version)).toEqual(packages.map(() => version));
  expect(installed.find(({ name }) => name === '@interbubble/core').dependencies).toEqual({
    '@interbubble/contracts': `^${version}`,
  });
});

test('the main job type-checks and runs, by import and by require, and so does every entry', async () => {
  const all = entries.map((entry, n) => `export * as entry${n} from '${entry}';\n`).join('');
  for (const file of ['job.mts', 'job.cts']) save(file, MAIN_JOB + all);
  await tsc([...STRICT, '--declaration', 'job.mts', 'job.cts'], { cwd });
  for (const file of ['job.mjs', 'job.cjs'])
    expect(await node([file], { cwd })).toBe(`${MAIN_RESULT}\n`);
}, 180_000);

test('TypeScript 7 takes every entry, and judges wiring as the earlier ones do', async () => {
  const compiler = newProject(outside7);
  await install(compiler, 'typescript@7');
  const samples = ['named.ts', 'lifetimes.ts', 'wiring.ts', 'work.ts'];
  await install(cwd, 'expect-type', 'inversify6@npm:inversify@6', 'inversify7@npm:inversify@7');
  for (const file of samples) {
    const text = readFileSync(join(repo, 'test/types', file), 'utf8');
    save(file, text.replace("from 'vitest'", "from 'expect-type'"));
  }

  save(
    'entries.mts',
    entries.map((entry, n) => `export * as entry${n} from '${entry}';\n`).join(''),
  );
  const command = join(compiler, 'node_modules/.bin/tsc');
  expect(await output(command, ['--version'])).toMatch(/^Version 7/);
  expect(await output(command, [...STRICT, '--noEmit', 'entries.mts', ...samples], { cwd })).toBe(
    '',
  );
}, 180_000);

test('the command is installed', async () => {
  save(
    'app.ts',
    "import { value } from '@interbubble/core';\nexport default { name: 'm', services: [value('a', 1 as number)] };",
  );
  expect(await output('npx', ['--no', 'interbubble', 'check', 'app.ts'], { cwd, env })).toContain(
    'No problems',
  );
});

test.concurrent.each(packages.map(({ name }) => name))(
  'publint and Are The Types Wrong pass %s',
  async (name) => {
    const [tarball] = tarballs(new RegExp(`^interbubble-${name}-`));
    const tool = (command, ...args) =>
      output(join(repo, 'test/node_modules/.bin', command), [tarball, ...args], { cwd });
    expect(await tool('publint', '--strict')).toContain('All good');
    if (name !== 'cli')
      await tool('attw', ...(name === 'unplugin' ? ['--profile', 'esm-only'] : []));
  },
  180_000,
);

test('two installed copies work together', async () => {
  const vendor = newProject(join(cwd, 'vendor'));
  await install(vendor, '--legacy-peer-deps', ...tarballs(/-(contracts|core|awilix)-/));
  save(
    'vendor/index.js',
    "export * as theirs from '@interbubble/core';\nexport * from '@interbubble/awilix';",
  );
  copyFileSync(join(import.meta.dirname, 'fixtures/two-copies.js'), join(cwd, 'two-copies.js'));
  expect(await node(['two-copies.js'], { cwd })).toBe('crossed\n');
});

async function bundle(contents) {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const options = {
    stdin: { contents, resolveDir: cwd, loader: 'ts' },
    tsconfigRaw,
    format: 'esm',
  };
  return (await build({ ...options, bundle: true, minify: true, write: false })).outputFiles[0]
    .text;
}

test('a bundle holds only what it uses, and fromConfig needs no Node', async () => {
  const texts = ['lazy service', 'inflect()', 'wildcard()', 'A template takes', 'scopeValue"'];
  const found = async (contents) =>
    bundle(contents).then((code) => texts.filter((text) => code.includes(text)));
  expect(await found("export * from '@interbubble/core';")).toEqual(texts);
  expect(await found("export { compose, factory } from '@interbubble/core';")).toEqual([]);
  expect(await bundle("export { fromConfig } from '@interbubble/config';")).toContain('delegator');
});

browserTest('a minified bundle runs the main job in Chromium, with no unsafe-eval', async () => {
  const script = await bundle(`${MAIN_JOB}
    result.then((text) => (document.querySelector('pre').textContent = text));
    document.onclick = () => setTimeout(() => new Function(''));`);
  const { page, errors } = await openScript('<pre></pre>', script);
  await expect.poll(() => page.textContent('pre'), { timeout: 10_000 }).toBe(MAIN_RESULT);
  expect(errors).toEqual([]);
  // The policy is in force.
  await page.click('pre');
  await expect.poll(() => errors.join()).toContain('unsafe-eval');
});

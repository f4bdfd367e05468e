import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { LIBRARY, MODULE, PRINTED, programOf, sources } from './support';

// The built one, since it starts a process from its own files.
const interbubble = createRequire(import.meta.url)('@interbubble/unplugin').default;
const { folder, save, run } = sources();

async function bundle(contents, from, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['production', 'module'],
    external: ['@angular/*', 'hono', 'hono/*', 'fastify-plugin', 'node:*'],
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
    plugins: from ? [interbubble.esbuild({ from })] : [],
    ...options,
  });
  return outputFiles[0].text;
}

const library = save(LIBRARY, 'ts');
const app = save(
  `${MODULE} export default { modules: [module], overrides: [{ kind: 'value', id: 'options', value: { host: 'smtp' } }] };`,
);
const entryOf = (name, from) =>
  `import { ${name} } from '@interbubble/${from}'; import { mail } from ${JSON.stringify(library)}; export default ${name}(mail);`;
const composing = (rest = '') =>
  `import { compose, factory } from '@interbubble/core'; import options from ${JSON.stringify(app)}; export const app = compose(options); ${rest}`;

describe.concurrent('the build plugin', () => {
  // Never raise one of these to make it pass.
  test.each([
    ['toFactory', 12_000, entryOf('toFactory', 'core'), library],
    ['toAngular', 14_000, entryOf('toAngular', 'angular'), library],
    ['toFastify', 12_000, entryOf('toFastify', 'http/fastify'), library],
    ['toExpress', 12_500, entryOf('toExpress', 'http/express'), library],
    ['toHono', 12_500, entryOf('toHono', 'http/hono'), library],
    ['compose', 17_000, composing(), app],
  ])('keeps %s of plain singletons within %i bytes, gzipped', async (_, budget, entry, from) => {
    expect(gzipSync(await bundle(entry, from), { level: 9 }).length).toBeLessThanOrEqual(budget);
  });

  test.each(['browser', 'node'])(
    'leaves a library as it behaves without it, for %s',
    async (platform) => {
      for (const from of [undefined, library])
        expect(await run(await bundle(programOf(library), from, { platform }))).toBe(PRINTED);
    },
  );

  test('leaves an app its scopes and its checks', async () => {
    const rest = `
      await app.start();
      console.log(await app.run((scope) => scope.get('mailer').send()));
      try { compose({ modules: [{ name: 'm', services: [factory('a', ['a'], String)] }] }) } catch (error) { console.log(error.problems[0].code) }
      await app.dispose();`;
    expect(await run(await bundle(composing(rest), app))).toBe('sent by smtp\nCYCLE\nclosed\n');
  });

  test('refuses whatever else needs a feature that is left out, by its name', async () => {
    const rest = `
      import { contribute, current, extend, lazy, transaction } from '@interbubble/core';
      const of = (...services) => ({ modules: [{ name: 'm', services }] });
      const needs = {
        lists: of(contribute('a', [], String)),
        extensions: of(extend('a', [], String)),
        deferred: of(lazy(factory('a', [], Object))),
        transients: of(factory('a', [], String, { lifetime: 'transient' })),
        hooks: of(factory('a', [], String, { eager: true })),
        commits: of(transaction('a', [], String)),
        current: of(factory('a', [], String), factory('b', [current('a')], String)),
        containers: { modules: [{ name: 'm', container: () => new Map() }] },
        nesting: { modules: [{ name: 'm', modules: [{ name: 'n' }] }] },
        host: { modules: [], host: new Map() },
        publishing: { modules: [], hostExports: [] },
        events: { modules: [], onEvent() {} },
        children: { modules: [], parent: app },
      };
      for (const [feature, options] of Object.entries(needs)) {
        try { compose(options); console.log(feature, 'passed') } catch ({ message }) { console.log(feature, /feature "(\\w+)"/.exec(message)?.[1]) }
      }`;
    const lines = (await run(await bundle(composing(rest), app))).trim().split('\n');
    expect(lines).toHaveLength(13);
    expect(lines.filter((line) => !/^(\w+) \1$/.test(line))).toEqual([]);
  });

  test('keeps everything for an app that follows its children', async () => {
    const parent = save(`import { factory, live } from '@interbubble/core';
      export default { modules: [{ name: 'm', imports: [{ id: 'items', many: true }], services: [factory('menu', [live('items')], String)] }] };`);
    const entry = "export { compose } from '@interbubble/core';";
    expect(await bundle(entry, parent)).toBe(await bundle(entry));
  });

  test.each([
    [
      'wrong wiring in a library',
      LIBRARY.replace("['socket']", "['sockte']"),
      /needs "sockte".*Did you mean "socket"/s,
    ],
    [
      'a wrong name in expose',
      LIBRARY.replace("mailer: 'mailer'", "mailer: 'socket'"),
      /does not export "socket"/,
    ],
    [
      'a missing import in an app',
      `${MODULE} export default { modules: [module] };`,
      /MISSING_IMPORT/,
    ],
    ['a file with neither', 'export const answer = 42;', /exports no library/],
  ])('fails the build for %s', async (_, text, message) => {
    await expect(
      bundle("export { compose } from '@interbubble/core';", save(text)),
    ).rejects.toThrow(message);
  });

  test('refuses a file that is not there, and unknown options', async () => {
    await expect(bundle('', 'nowhere.ts')).rejects.toThrow('there is no such file');
    await expect(
      bundle('', undefined, { plugins: [] }).then(() => interbubble.esbuild({ form: library })),
    ).rejects.toThrow('{ from:');
  });
});

test.each([
  ['toFactory', 'core'],
  ['toAngular', 'angular'],
  ['toFastify', 'http/fastify'],
  ['toHono', 'http/hono'],
])(
  'with no plugin, a page that imports only a class of a library with %s has none of our code',
  async (name, from) => {
    const source = `${entryOf(name, from)} export class Refused extends Error {}`;
    const published = save(
      await bundle(source, undefined, {
        minify: false,
        platform: 'neutral',
        conditions: undefined,
      }),
    );
    const page = await bundle(`export { Refused } from ${JSON.stringify(published)};`);
    expect(page.replace(/import[^;]*;/g, '').length).toBeLessThan(1000);
  },
);

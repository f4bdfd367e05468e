// A minifier, or another engine, changes the text of a container's functions. No lifetime may change with it.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { install, newProject, outside } from '../packaging/support';
import { node, output, repo } from '../support/processes';

const cwd = newProject(outside());
const bin = (command) => join(cwd, 'node_modules/.bin', command);
/** The tests have no dependency on our packages, so each is found from its own folder. */
const ourBuilds = {
  name: 'our builds',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^@interbubble\/\w+$/ }, ({ path, importer, kind }) => {
      if (!importer.startsWith(join(repo, 'test'))) return undefined;
      const folders = ['packages', 'adapters'].map((group) => join(repo, group, basename(path)));
      return resolve(path, { kind, resolveDir: folders.find(existsSync) });
    });
  },
};
const esbuild = (outfile, options) =>
  build({
    entryPoints: [join(import.meta.dirname, 'program.ts')],
    alias: { vitest: join(import.meta.dirname, 'runner.ts') },
    outfile: join(cwd, outfile),
    plugins: [ourBuilds],
    bundle: true,
    platform: 'node',
    ...options,
  });

beforeAll(async () => {
  await install(cwd, 'bun@1', 'terser@5', 'rolldown@1');
  await esbuild('plain.cjs');
});

const runs = {
  async esbuild() {
    await esbuild('esbuild.cjs', { minify: true });
    return node(['esbuild.cjs'], { cwd });
  },
  async Terser() {
    await output(bin('terser'), ['plain.cjs', '-c', '-m', '-o', 'terser.cjs'], { cwd });
    return node(['terser.cjs'], { cwd });
  },
  async Rolldown() {
    const { build } = await import(
      pathToFileURL(join(cwd, 'node_modules/rolldown/dist/index.mjs')).href
    );
    const written = { file: join(cwd, 'rolldown.cjs'), format: 'cjs', minify: true };
    await build({ input: join(cwd, 'plain.cjs'), platform: 'node', output: written });
    return node(['rolldown.cjs'], { cwd });
  },
  Bun: () => output(bin('bun'), ['plain.cjs'], { cwd }),
};

test.each(Object.keys(runs))(
  'the adapters pass their suites after %s',
  async (tool) => {
    const { count, failures } = JSON.parse((await runs[tool]()).trim().split('\n').at(-1));
    expect(failures).toEqual([]);
    expect(count).toBeGreaterThan(2000);
  },
  300_000,
);

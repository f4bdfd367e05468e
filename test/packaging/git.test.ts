// Installs from git into an empty folder, as the README says, and then follows the docs there.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { emptyDatabase, redisUrl } from '../support/databases';
import { node, output, repo, tsc } from '../support/processes';
import { deadLinksOf } from '../docs/links';
import { manual } from '../docs/pages';
import { pages, writeSamples } from '../docs/samples';
import {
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
  RECIPES,
  STRICT,
} from './support';

const [copy, cwd] = [outside(), newProject(outside())];
const root = manifestOf(repo);
let alone;

beforeAll(async () => {
  await copyOfRepo(copy, 'dist');
  await install(cwd, `git+file://${copy}`);
  alone = {
    peers: Object.keys(root.peerDependencies).filter((name) =>
      existsSync(join(cwd, 'node_modules', name)),
    ),
    compose: await node(['--print', "typeof require('interbubble').compose"], { cwd }),
  };
  await install(cwd, ...CONTAINERS, ...FRAMEWORKS, ...RECIPES);
});

test('the root package works with no container or framework installed', () => {
  expect(alone).toEqual({ peers: [], compose: 'function\n' });
});

test("it offers each package's entries, and declares what each needs", () => {
  for (const { name, manifest } of packages) {
    const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json');
    expect(Object.keys(root.exports)).toEqual(
      expect.arrayContaining(entries.map((entry) => `./${name}${entry.slice(1)}`)),
    );
    const needs = Object.entries(manifest.dependencies ?? {}).filter(
      ([other]) => !other.startsWith('@interbubble/'),
    );
    expect(root).toMatchObject({
      dependencies: Object.fromEntries(needs),
      peerDependencies: Object.fromEntries(
        Object.keys(manifest.peerDependencies ?? {}).map((peer) => [peer, '*']),
      ),
    });
  }
  expect(readdirSync(join(cwd, 'node_modules/interbubble')).sort()).toEqual([
    'CONTRIBUTING.md',
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'package.json',
  ]);
});

test('the links of the installed README, and of the manual beside it, are alive', () => {
  const installed = ['README.md', 'CONTRIBUTING.md', ...manual];
  expect(
    installed.flatMap((page) => deadLinksOf(join(cwd, 'node_modules/interbubble', page))),
  ).toEqual([]);
});

test('it type-checks and runs the main job, by import and by require', async () => {
  const entries = Object.keys(root.exports).filter((entry) => !entry.endsWith('.json'));
  const source =
    MAIN_JOB.replace('@interbubble/core', 'interbubble').replaceAll(
      '@interbubble/',
      'interbubble/',
    ) +
    entries
      .map((entry, n) => `export * as entry${n} from 'interbubble${entry.slice(1)}';\n`)
      .join('');
  for (const file of ['job.mts', 'job.cts']) writeFileSync(join(cwd, file), source);
  await tsc([...STRICT, '--declaration', 'job.mts', 'job.cts'], { cwd });
  for (const file of ['job.mjs', 'job.cjs'])
    expect(await node([file], { cwd })).toBe(`${MAIN_RESULT}\n`);
}, 180_000);

describe('the samples of', () => {
  const samples = new Map();
  let database;
  afterAll(() => database?.close());
  beforeAll(async () => {
    database = await emptyDatabase();
    for (const page of pages)
      samples.set(page.name, writeSamples(page, join(cwd, 'docs', page.name)));
    // What a page adds to `Register` would hold for the others too.
    const isApart = ({ blocks }) => blocks.some(({ text }) => text.includes('interface Register'));
    const programs = [
      pages.filter((page) => !isApart(page)),
      ...pages.filter(isApart).map((page) => [page]),
    ];
    const sourcesOf = (group) => group.flatMap(({ name }) => samples.get(name).sources);
    await Promise.all(
      programs.map((group) =>
        tsc([...STRICT, '--skipLibCheck', '--jsx', 'react-jsx', ...sourcesOf(group)], { cwd }),
      ),
    );
  });

  test.concurrent.each(pages)('$name compile, run and print what they say', async ({ name }) => {
    const { folder, main, printed, commands } = samples.get(name);
    const options = { cwd: folder, env: { ...env, DATABASE_URL: database.url } };
    const lines = main ? (await node([main], options)).split('\n').slice(0, -1) : [];
    expect(lines).toEqual(printed);
    for (const [command, shown] of commands) {
      if (command.includes('$REDIS_URL') && !redisUrl) continue;
      const result = await output('sh', ['-c', command.replace('npx ', 'npx --no -- ')], {
        cwd: folder,
        env: { ...env, REDIS_URL: redisUrl },
      });
      if (shown) expect(result.trim()).toBe(shown);
    }
  });
});

// The projects that people have: older containers, CommonJS, Jest, pnpm, no scripts, other runtimes.
import { readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, output, repo, run, tsc } from '../support/processes';
import {
  CONTAINERS,
  copyOfRepo,
  env,
  install,
  MAIN_JOB,
  MAIN_RESULT,
  newProject,
  outside,
  pinned,
  pnpm,
} from './support';

const home = outside();
const projectOf = (name, type) => newProject(join(home, name), type);
const bin = (cwd, command, ...args) =>
  run(join(cwd, 'node_modules/.bin', command), args, { cwd, env });

async function pack(cwd, ...names) {
  await output('npm', ['--prefix', repo, 'run', 'pack', '--', 'vendor', ...names], { cwd, env });
  return readdirSync(join(cwd, 'vendor')).map((file) => `./vendor/${file}`);
}

/** The bytes of our packages in a project. */
function sizeIn(cwd) {
  const scope = join(cwd, 'node_modules/@interbubble');
  return readdirSync(scope)
    .map((name) => realpathSync(join(scope, name)))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => statSync(join(folder, file))),
    )
    .reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
}

const APP = `
import { fromAwilix } from '@interbubble/awilix';
import { compose, factory, token } from '@interbubble/core';
import { asValue, createContainer } from 'awilix';
const [Name, Greeting] = [token<string>('name'), token<string>('greeting')];
const host = createContainer().register(Name, asValue('ann'));
const services = [factory(Greeting, [Name], (name) => 'hello ' + name.toUpperCase())];
compose({ host: fromAwilix(host), modules: [{ name: 'm', imports: [Name], exports: [Greeting], services }] });
export const greeting: string = host.resolve(Greeting);
console.log(greeting);
// @ts-expect-error: the types have arrived
export const wrong = () => factory(Greeting, [Name], () => 1);
`;

describe.each([
  ['npm', (cwd, specs) => install(cwd, '--ignore-scripts', ...specs)],
  ['pnpm', (cwd, specs) => pnpm(cwd, 'add', '--ignore-scripts', ...specs)],
])('packed, with %s and no scripts,', (manager, add) => {
  test('core and an adapter are under 1 MB, and run', async () => {
    const cwd = projectOf(`app-${manager}`);
    await add(cwd, [...(await pack(cwd, 'core', 'awilix')), ...pinned('awilix')]);
    expect(readdirSync(join(cwd, 'node_modules/@interbubble'))).toEqual([
      'awilix',
      'contracts',
      'core',
    ]);
    expect(sizeIn(cwd)).toBeLessThan(1e6);
    writeFileSync(join(cwd, 'app.ts'), APP);
    await tsc(['--module', 'nodenext', '--skipLibCheck', 'app.ts'], { cwd });
    expect(await node(['app.js'], { cwd })).toBe('hello ANN\n');
  }, 180_000);

  test('a library takes contracts alone', async () => {
    const cwd = projectOf(`library-${manager}`);
    await add(cwd, await pack(cwd, 'contracts'));
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      '@interbubble',
    ]);
    expect(
      await node(['--print', "require('@interbubble/contracts').value('a', 1).id"], { cwd }),
    ).toBe('a\n');
  }, 180_000);
});

test('pack names the packages, when given another', async () => {
  const { status, stderr } = await run(process.execPath, ['scripts/pack.js', home, 'cor']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('core')]);
});

describe.each([
  ['the packed packages', (source) => source, (cwd) => pack(cwd, 'core', 'awilix')],
  [
    'an install from git, beside containers of any age,',
    (source) => source.replaceAll('@interbubble/', 'interbubble/'),
    async () => {
      await copyOfRepo(join(home, 'clone'), 'dist');
      return [`git+file://${join(home, 'clone')}`, 'express@4.21', 'inversify@5', 'fastify@3'];
    },
  ],
])('in a CommonJS project, %s', (name, renamed, specsFor) => {
  const cwd = projectOf(name.split(' ')[1], 'commonjs');
  const save = (file, source) => writeFileSync(join(cwd, file), renamed(source));
  beforeAll(async () =>
    install(
      cwd,
      ...(await specsFor(cwd)),
      'awilix@10',
      'jest@30',
      'typescript@5.4',
      ...pinned('@types/node'),
    ),
  );

  test.each([
    ['node10', 'commonjs'],
    ['node16', 'node16'],
  ])('type-check and run with moduleResolution %s', async (resolution, module) => {
    save('app.ts', APP);
    const options = [
      '--strict',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(await bin(cwd, 'tsc', ...options, '--types', 'node', 'app.ts')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(await node(['app.js'], { cwd })).toBe('hello ANN\n');
  });

  test('load under Jest with no configuration', async () => {
    save(
      'app.test.js',
      `const { compose, value } = require('@interbubble/core');
      const { fromAwilix } = require('@interbubble/awilix');
      test('an export', () => {
        const host = require('awilix').createContainer();
        compose({ host: fromAwilix(host), modules: [{ name: 'm', exports: ['a'], services: [value('a', 1)] }] });
        expect(host.resolve('a')).toBe(1);
      });`,
    );
    expect(await bin(cwd, 'jest')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 passed'),
    });
  });

  test('are one copy, by import and by require', async () => {
    save(
      'both.js',
      `const required = require('@interbubble/core');
      import('@interbubble/core').then((imported) => console.log(imported.InterbubbleError === required.InterbubbleError));`,
    );
    expect(await run(process.execPath, ['both.js'], { cwd })).toEqual({
      status: 0,
      stdout: 'true\n',
      stderr: '',
    });
  });
});

describe('the main job', () => {
  const cwd = projectOf('runtimes');
  beforeAll(async () => {
    await install(
      cwd,
      ...(await pack(cwd, 'core', 'awilix', 'inversify', 'tsyringe')),
      ...CONTAINERS,
      'bun@1',
      'deno@2',
    );
    writeFileSync(join(cwd, 'job.ts'), MAIN_JOB);
    await tsc(['--module', 'nodenext', '--experimentalDecorators', '--skipLibCheck', 'job.ts'], {
      cwd,
    });
  });

  test.each([
    ['bun', []],
    ['deno', ['--allow-env', '--allow-read', '--allow-sys']],
  ])('runs on %s', async (runtime, options) => {
    expect(await bin(cwd, runtime, 'run', ...options, 'job.js')).toMatchObject({
      status: 0,
      stdout: `${MAIN_RESULT}\n`,
    });
  });
});

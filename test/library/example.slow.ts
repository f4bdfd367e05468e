// examples/library as its users get it: one tarball, in a project that has one framework.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  env,
  install,
  manifestOf,
  newProject,
  outside,
  pinned,
  STRICT,
} from '../packaging/support';
import { node, output, repo, tsc } from '../support/processes';

const home = outside();
const library = join(repo, 'examples/library');
const tarball = join(home, 'acme-flags-1.0.0.tgz');
const ofTests = (...names) =>
  names.map((name) => `${name}@${manifestOf(join(repo, 'test')).devDependencies[name]}`);

beforeAll(() => output('npm', ['pack', '--pack-destination', home], { cwd: library, env }));

test('it passes publint and Are the Types Wrong', async () => {
  const bin = (name) => join(repo, 'test/node_modules/.bin', name);
  expect(await output(bin('publint'), ['run', tarball, '--strict'])).not.toMatch(/error|warning/i);
  expect(await output(bin('attw'), [tarball])).toContain('No problems found');
}, 180_000);

test('its types never name Interbubble', () => {
  const declarations = readdirSync(join(library, 'dist')).filter((name) => name.endsWith('.d.ts'));
  expect(declarations).toHaveLength(12);
  for (const name of declarations)
    expect(readFileSync(join(library, 'dist', name), 'utf8')).not.toMatch(/interbubble/i);
});

const [ALONE, IN_REQUESTS] = ['true\nfaked\n', 'ann true\nann faked\n'];
const ANGULAR = [
  'common',
  'compiler',
  'core',
  'platform-browser',
  'platform-browser-dynamic',
  'platform-server',
];

test.concurrent.for([
  [
    'none',
    [],
    `true true\nThese options of acme-flags are missing or not valid:\n  flags.beta\nThis error's "issues" say why.\n`,
  ],
  [
    'nest',
    ofTests(
      '@nestjs/common',
      '@nestjs/core',
      '@nestjs/platform-express',
      '@nestjs/testing',
      'reflect-metadata',
      'rxjs',
    ),
    IN_REQUESTS,
  ],
  ['angular', ofTests(...ANGULAR.map((name) => `@angular/${name}`), 'rxjs'), ALONE],
  ['effect', pinned('effect'), ALONE],
  ['fastify', pinned('fastify'), IN_REQUESTS],
  ['express', pinned('express', '@types/express'), IN_REQUESTS],
  ['hono', pinned('hono'), IN_REQUESTS],
  ['awilix', pinned('awilix'), ALONE],
  ['inversify', pinned('inversify'), ALONE],
  ['tsyringe', pinned('tsyringe', 'reflect-metadata'), ALONE],
  ['typedi', pinned('typedi', 'reflect-metadata'), ALONE],
])('an app on %s compiles and runs', { timeout: 300_000 }, async ([name, packages, expected]) => {
  const cwd = newProject(join(home, name));
  await install(cwd, tarball, ...packages, ...pinned('@types/node'));
  expect(existsSync(join(cwd, 'node_modules/@interbubble'))).toBe(false);
  cpSync(join(import.meta.dirname, `apps/${name}.ts`), join(cwd, 'main.ts'));
  await tsc([...STRICT, '--skipLibCheck', 'main.ts'], { cwd });
  expect(await node(['main.js'], { cwd })).toBe(expected);

  if (name !== 'fastify') return;
  writeFileSync(
    join(cwd, 'old.cjs'),
    `console.log(typeof require('acme-flags/fastify').flagsPlugin)`,
  );
  expect(await node(['--no-experimental-require-module', 'old.cjs'], { cwd })).toBe('function\n');
});

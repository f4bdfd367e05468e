import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll } from 'vitest';
import { output, repo } from '../support/processes';

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const { devDependencies, packageManager } = manifestOf(repo);

// A user's shell has none of what `npm test` says about this checkout.
const ours = /^(npm_(package|lifecycle|config_(local_)?prefix)|INIT_CWD|NODE_(ENV|PATH))/;
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !ours.test(name)),
);

export const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);
export const CONTAINERS = pinned('awilix', 'inversify', 'tsyringe', 'typedi', 'reflect-metadata');
export const FRAMEWORKS = pinned(
  'fastify',
  'express',
  'hono',
  '@types/express',
  '@types/node',
  '@nestjs/common',
  '@nestjs/core',
  'rxjs',
  '@angular/core',
  'effect',
);

/** What the docs' recipes use. */
export const RECIPES = [
  ...['common', 'compiler', 'platform-browser', 'platform-browser-dynamic', 'platform-server'].map(
    (name) => `@angular/${name}`,
  ),
  'awilix-manager',
  ...['drizzle-orm', 'kysely', 'knex', '@trpc/server', 'graphql'],
  'valibot',
  'koa',
  '@types/koa',
  '@nestjs/config',
  '@nestjs/schedule',
  '@nestjs/typeorm',
  'typeorm',
  'sql.js',
  '@nestjs/testing',
  'esbuild',
  ...['p-queue', 'pino', 'bullmq', 'ioredis'],
  // It brings the version of @opentelemetry/api that it accepts.
  '@opentelemetry/sdk-trace-node',

  ...['jsdom', 'pg', 'react', 'react-dom', 'supertest'].flatMap((name) => [name, `@types/${name}`]),
].map((name) => `${name}@${manifestOf(join(repo, 'test')).devDependencies[name]}`);

/** A folder outside the checkout, removed after the tests of this file. */
export function outside() {
  const folder = mkdtempSync(join(tmpdir(), 'interbubble-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A git repository of the working tree, without the folders named. */
export async function copyOfRepo(cwd, ...without) {
  const skipped = ['node_modules', '.git', '.scratch', '.stryker-tmp', 'reports', ...without];
  cpSync(repo, cwd, {
    recursive: true,
    filter: (path) => path === repo || !skipped.includes(basename(path)),
  });
  const git = (...args) =>
    output(
      'git',
      [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.invalid',
        '-c',
        'commit.gpgsign=false',
        ...args,
      ],
      { cwd },
    );
  await git('init', '--initial-branch=main');
  await git('add', '--all');
  await git('commit', '--message=Copy');
}

export const pnpm = (cwd, ...args) =>
  output('npx', ['--yes', packageManager, ...args], { cwd, env });
export const install = (cwd, ...specs) =>
  output('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs], { cwd, env });

export function newProject(folder, type = 'module') {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  return folder;
}

export const MAIN_JOB = readFileSync(join(import.meta.dirname, 'fixtures/main-job.ts'), 'utf8');
export const MAIN_RESULT = ['Inversify', 'Awilix', 'tsyringe']
  .map((host) => `${host}: inversify awilix tsyringe app! false DISPOSED`)
  .join('\n');
export const STRICT = [
  '--strict',
  '--module',
  'nodenext',
  '--target',
  'es2022',
  '--experimentalDecorators',
  '--emitDecoratorMetadata',
  '--types',
  'node',
];

export const addChangeset = (copy, name) =>
  writeFileSync(join(copy, '.changeset/test.md'), `---\n'${name}': patch\n---\n\nA change.\n`);

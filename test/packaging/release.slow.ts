// A whole release, from a copy of the repository to a real registry on loopback.
import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { node, output, repo, tsc } from '../support/processes';
import { freePort } from '../support/servers';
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
  STRICT,
} from './support';

const [home, copy, cwd] = [newProject(outside()), outside(), newProject(outside())];
let registry;
afterAll(() => registry?.kill());

/** It has no uplink, and serves our scope alone. */
async function startRegistry() {
  await install(home, 'verdaccio@~6.1.6');
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: './storage',
    listen: address,
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
    packages: { '@interbubble/*': { access: '$all', publish: '$all' } },
  };
  writeFileSync(join(home, 'config.yaml'), JSON.stringify(config));
  registry = spawn(join(home, 'node_modules/.bin/verdaccio'), ['--config', 'config.yaml'], {
    cwd: home,
    stdio: 'ignore',
  });
  await vi.waitFor(() => fetch(`http://${address}/-/ping`), { timeout: 60_000, interval: 200 });
  return {
    url: `http://${address}/`,
    npmrc: `@interbubble:registry=http://${address}/\n//${address}/:_authToken=none\n`,
  };
}

const inCopy = (command, ...args) => output(command, args, { cwd: copy, env });

beforeAll(async () => {
  const { url, npmrc } = await startRegistry();
  await copyOfRepo(copy, 'dist', '.types', 'tsconfig.tsbuildinfo');
  for (const folder of [copy, cwd]) writeFileSync(join(folder, '.npmrc'), npmrc);
  // Right after a release there is no other.
  addChangeset(copy, '@interbubble/core');
  await inCopy('git', 'config', 'user.name', 'test');
  await inCopy('git', 'config', 'user.email', 'test@example.invalid');
  await inCopy('npm', 'run', 'setup');
  await inCopy('npm', 'run', 'release:version');
  // Whatever the machine's own settings say, nothing may be published anywhere else.
  for (const { folder } of packages) {
    const copied = join(copy, relative(repo, folder));
    const publishConfig = { registry: url, '@interbubble:registry': url };
    writeFileSync(
      join(copied, 'package.json'),
      JSON.stringify({ ...manifestOf(copied), publishConfig }),
    );
  }
  await inCopy('npm', 'run', 'release');
  await install(
    cwd,
    ...packages.map(({ manifest }) => manifest.name),
    ...CONTAINERS,
    ...FRAMEWORKS,
  );
}, 900_000);

test('every package installs by its name, in one new version, with its README and licence', async () => {
  const { version } = manifestOf(join(copy, 'packages/core'));
  expect(version).not.toBe(packages[0].manifest.version);
  for (const { manifest } of packages) {
    const folder = join(cwd, 'node_modules', manifest.name);
    expect(manifestOf(folder).version).toBe(version);
    expect(JSON.stringify(manifestOf(folder).dependencies ?? {})).not.toContain('workspace:');
    expect(['README.md', 'LICENSE'].filter((file) => !existsSync(join(folder, file)))).toEqual([]);
  }
  expect(await inCopy('git', 'tag')).toContain(`@interbubble/core@${version}`);
});

test('what was installed type-checks and runs, and has the command', async () => {
  writeFileSync(join(cwd, 'job.mts'), MAIN_JOB);
  await tsc([...STRICT, 'job.mts'], { cwd });
  expect(await node(['job.mjs'], { cwd })).toBe(`${MAIN_RESULT}\n`);
  expect(await output('npx', ['--no', '--', 'interbubble', '--help'], { cwd, env })).toContain(
    'check',
  );
}, 180_000);

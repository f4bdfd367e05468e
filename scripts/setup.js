// Installs the workspace with the pinned pnpm when the lockfile has changed, then builds it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @param {string} command */
function run(command) {
  // Progress goes to standard error, so that standard output is the program's alone.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const lockfile = readFileSync('pnpm-lock.yaml', 'utf8');
const installed = 'node_modules/.installed-lockfile';

if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lockfile) {
  run(
    `npx --yes ${packageManager} install --frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false`,
  );
  writeFileSync(installed, lockfile);
}
run('npm run --silent build');

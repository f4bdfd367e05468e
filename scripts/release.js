// Usage: release.js version|publish. Runs Changesets with the pinned pnpm on the path. Only pnpm
// turns `workspace:^` into a real range as it publishes.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { root } from './packages.js';

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const STEPS = new Map([
  ['version', 'changeset version && pnpm install --lockfile-only --ignore-scripts'],
  ['publish', 'changeset publish'],
]);

const step = STEPS.get(process.argv[2]);
if (!step) {
  process.stderr.write('Usage: release.js version|publish\n');
  process.exit(2);
}
const command = `npx --yes --package ${packageManager} --call "${step}"`;
process.exit(spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1);

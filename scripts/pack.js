// Usage: pack.js FOLDER NAME…  Packs those packages, and the ones that they need, into FOLDER.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { packages, root } from './packages.js';

const SCOPE = '@interbubble/';
const [folder, ...names] = process.argv.slice(2);
const named = (name) => packages.find((one) => one.name === name.replace(SCOPE, ''));

if (names.length === 0 || !names.every(named)) {
  const known = packages.map(({ name }) => name).join(', ');
  process.stderr.write(`Usage: npm run pack -- FOLDER NAME…\nThe names are ${known}.\n`);
  process.exit(2);
}

const siblingsOf = ({ dependencies = {} }) =>
  Object.keys(dependencies).filter((name) => name.startsWith(SCOPE));

/** pnpm would look for a sibling in the registry. As a peer, it is found among the app's own. */
function manifestFor(manifest) {
  const { devDependencies: _, dependencies = {}, peerDependencies = {}, ...rest } = manifest;
  const siblings = siblingsOf(manifest);
  return {
    ...rest,
    dependencies: Object.fromEntries(
      Object.entries(dependencies).filter(([name]) => !siblings.includes(name)),
    ),
    peerDependencies: {
      ...peerDependencies,
      ...Object.fromEntries(siblings.map((name) => [name, '*'])),
    },
  };
}

const wanted = new Set(names.map(named));
for (const { manifest } of wanted) for (const name of siblingsOf(manifest)) wanted.add(named(name));

const destination = resolve(process.env.INIT_CWD ?? '.', folder);
mkdirSync(destination, { recursive: true });
for (const one of wanted) {
  const copy = mkdtempSync(join(tmpdir(), 'interbubble-pack-'));
  try {
    for (const file of [...one.manifest.files, 'README.md'])
      cpSync(join(one.folder, file), join(copy, file), { recursive: true });
    cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'));
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifestFor(one.manifest), null, 2));
    // Windows finds npm only through a shell, so no path of the user's is in the command.
    const { status, stdout, stderr } = spawnSync('npm pack --silent', {
      cwd: copy,
      shell: true,
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`npm could not pack ${one.name}.\n${stderr}`);
    const tarball = stdout.trim();
    cpSync(join(copy, tarball), join(destination, tarball));
    process.stdout.write(`${join(destination, tarball)}\n`);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

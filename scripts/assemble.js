// Makes the root package, `interbubble`, from the built packages. It is what an install from git gets.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { packages, root } from './packages.js';

const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });

for (const { name, folder, manifest } of packages) {
  for (const file of manifest.files)
    cpSync(join(folder, file), join(dist, name, file), { recursive: true });
  const { version, type, sideEffects } = manifest;
  writeFileSync(join(dist, name, 'package.json'), JSON.stringify({ version, type, sideEffects }));
}

// The copies import each other by path, since no `@interbubble/*` is installed beside them.
for (const file of readdirSync(dist, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const path = join(dist, file);
  const format = file.split(sep).includes('cjs') ? 'cjs' : '';
  const pathTo = (name, entry = 'index') =>
    relative(dirname(path), join(dist, name, 'dist', format, `${entry}.js`)).replaceAll(sep, '/');
  const source = readFileSync(path, 'utf8');
  writeFileSync(
    path,
    source.replace(
      /(?<=(?:from |import |import\(|require\()['"])@interbubble\/(\w+)(?:\/(\w+))?(?=['"])/g,
      (_, name, entry) => pathTo(name, entry),
    ),
  );
}

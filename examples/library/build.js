// Bundles the entry points, with the copy of Interbubble that they use, as ES modules and as CommonJS.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import interbubble from '@interbubble/unplugin';
import { build, transform } from 'esbuild';

const here = import.meta.dirname;
const { exports, dependencies, peerDependencies } = JSON.parse(
  readFileSync(join(here, 'package.json'), 'utf8'),
);

const { outputFiles } = await build({
  absWorkingDir: here,
  entryPoints: Object.values(exports).map((entry) => `src/${basename(entry.import, '.js')}.ts`),
  external: [...Object.keys({ ...dependencies, ...peerDependencies }), 'node:*'],
  outdir: 'dist',
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  tsconfigRaw: {},
  bundle: true,
  // The entry points share one copy of each class.
  splitting: true,
  write: false,
  plugins: [interbubble.esbuild({ from: join(here, 'src/definition.ts') })],
});

rmSync(join(here, 'dist'), { recursive: true, force: true });
mkdirSync(join(here, 'dist/cjs'), { recursive: true });
writeFileSync(join(here, 'dist/cjs/package.json'), '{ "type": "commonjs" }\n');
for (const { path, text: written } of outputFiles) {
  // An entry point must not load a chunk of which it uses nothing.
  const text = written.replace(/^import "\.\/chunk-\w+\.js";\n/gm, '');
  writeFileSync(path, text);
  writeFileSync(
    join(here, 'dist/cjs', basename(path)),
    (await transform(text, { format: 'cjs' })).code,
  );
}

// No user's types lead to the definition, which alone names Interbubble.
const declarations = readdirSync(join(here, '.types')).filter(
  (name) => name.endsWith('.d.ts') && name !== 'definition.d.ts',
);
for (const name of declarations) {
  for (const folder of ['dist', 'dist/cjs'])
    writeFileSync(join(here, folder, name), readFileSync(join(here, '.types', name)));
}

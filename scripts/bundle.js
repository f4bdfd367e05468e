// Makes each package's dist: one readable file for each entry, since loading many is most of a start.
// Node and bundlers get the ES modules, by `require` too. The copy in dist/cjs is for Jest and its like.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { build, transform } from 'esbuild';
import { brief } from './brief.js';
import { innerNames } from './inner-names.js';
import { packages, root } from './packages.js';
import { markPure } from './pure.js';

/** Leaves alone what has not changed, so that a running program keeps its files.
 * @param {string} folder @param {Map<string, string>} files */
function update(folder, files) {
  const present = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  for (const path of present.map((name) => join(folder, name))) {
    if (statSync(path).isFile() && !files.has(path)) rmSync(path);
  }
  for (const [path, text] of files) {
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** The declarations that an entry's own lead to. @param {string} file @param {Set<string>} found */
function addDeclarations(file, found) {
  if (found.has(file) || !existsSync(file)) return;
  found.add(file);
  const imports = readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g);
  for (const [, path] of imports) addDeclarations(join(dirname(file), `${path}.d.ts`), found);
}

/** A map of lines, not of each token, is a third smaller. @param {string} text */
function byLine(text) {
  const map = JSON.parse(text);
  const lines = decode(map.mappings).map((segments) =>
    segments.slice(0, 1).map((segment) => segment.slice(0, 4)),
  );
  return JSON.stringify({ ...map, names: [], mappings: encode(lines) });
}

/** None of our files has side effects, and a user's bundler would warn that it drops such an import.
 * @param {string} text */
const withoutBareImports = (text) =>
  text.replace(/import ?"(\.\/shared-\w+\.js|@interbubble\/contracts[\w/]*)";/g, '');

/** By this first comment, the build plugin knows a file of ours. @param {string} text */
const finished = (text) => `/* @interbubble */ ${markPure(text)}`;

/** @param {string} folder */
const isInEveryInstall = (folder) => ['contracts', 'core'].includes(basename(folder));

const CONTRACTS = join(root, 'packages/contracts/src');

/** Copies the shared helpers into a bundle, but takes the error class from `home`, so that it stays one.
 * @param {string} home */
const ownHelpers = (home) => ({
  name: 'own helpers',
  setup({ onResolve }) {
    const helpers = { path: join(CONTRACTS, 'internal.ts'), sideEffects: false };
    onResolve({ filter: /^@interbubble\/contracts\/internal$/ }, () => helpers);
    onResolve({ filter: /^\.\.?\/error\.js$/ }, () => ({ path: home, external: true }));
  },
});

/** @param {string} folder @param {string[]} entries @param {object[]} plugins */
async function outputsOf(folder, entries, plugins = [], options = {}) {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => `src/${entry}.ts`),
    outdir: join(folder, 'dist'),
    chunkNames: 'shared-[hash]',
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    packages: 'external',
    // Without the workspace's paths, which would draw the other packages in.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    bundle: true,
    splitting: true,
    // Maps of these would be a third of an install, and their bundles are readable as they are.
    sourcemap: !isInEveryInstall(folder),
    write: false,
    plugins,
    ...options,
  });
  return outputFiles;
}

/** A start loads few files: core has its own copy of the helpers, and contracts' main entry shares none.
 * @param {string} folder @param {string[]} entries */
async function allOutputsOf(folder, entries) {
  if (!isInEveryInstall(folder)) return outputsOf(folder, entries);
  if (basename(folder) === 'core')
    return outputsOf(folder, entries, [ownHelpers('@interbubble/contracts')]);
  const others = entries.filter((entry) => entry !== 'index');
  return [
    ...(await outputsOf(folder, ['index'])),
    ...(await outputsOf(folder, others, [ownHelpers('./index.js')])),
  ];
}

/** Core for a browser's production build. It is minified, since no one reads it there. @param {string} folder */
async function briefOutputsOf(folder) {
  const options = { outdir: join(folder, 'dist/brief'), minifySyntax: true };
  // Only bundlers read these, so the entries share what they can.
  const outputs = await outputsOf(folder, ['index', 'internal'], [brief], options);
  // In a second step, since the members of an imported namespace must not count as properties.
  const mangleProps = new RegExp(`^(${innerNames().join('|')})$`);
  const files = [];
  let mangleCache = {};
  // The largest file chooses first, and the others shorten each name in the same way.
  for (const { path, text } of outputs.toSorted(
    (one, other) => other.text.length - one.text.length,
  )) {
    const result = await transform(text, { format: 'esm', minify: true, mangleProps, mangleCache });
    mangleCache = result.mangleCache;
    files.push({ path, text: result.code });
  }
  return files;
}

/** The CommonJS copy is for tests alone. Its lines are short, since Jest prints them for an error.
 * @param {string} commonJs */
async function compacted(commonJs) {
  const { code } = await transform(commonJs, { minify: true, lineLimit: 200 });
  // A line may end inside a `require`, where tools that look for those would miss it.
  return code.replace(/require\([^)]*\)/g, (call) => call.replace(/\\?\n/g, ''));
}

/** @param {string} folder @param {string[]} entries @param {boolean} hasPeers */
async function bundle(folder, entries, hasPeers) {
  const [dist, types] = [join(folder, 'dist'), join(folder, '.types')];
  const outputFiles = await allOutputsOf(folder, entries);

  const files = new Map();
  files.set(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const { path, text: written } of outputFiles) {
    const text = withoutBareImports(written);
    files.set(path, path.endsWith('.map') ? byLine(text) : finished(text));
    if (!path.endsWith('.js')) continue;
    const { code } = await transform(text, { format: 'cjs', banner: '"use strict";' });
    files.set(
      join(dist, 'cjs', basename(path)),
      isInEveryInstall(folder) ? await compacted(code) : code,
    );
  }

  if (basename(folder) === 'core')
    for (const { path, text } of await briefOutputsOf(folder))
      files.set(path, finished(withoutBareImports(text)));

  const declarations = new Set();
  for (const entry of entries) addDeclarations(join(types, `${entry}.d.ts`), declarations);
  // One set of types serves both formats, unless it names a peer's, which may differ by format.
  for (const entry of entries)
    files.set(join(dist, `${entry}.d.ts`), `export * from './cjs/${entry}.js';\n`);
  for (const file of declarations) {
    for (const target of [join(dist, 'cjs'), ...(hasPeers ? [dist] : [])])
      files.set(join(target, relative(types, file)), readFileSync(file, 'utf8'));
  }
  update(dist, files);
}

for (const { folder, manifest } of packages) {
  const entries = Object.values(manifest.exports)
    .flatMap((conditions) => [conditions.import?.default, conditions.import?.browser])
    .flatMap((file) => (typeof file === 'string' ? [basename(file, '.js')] : []));
  if (entries.length > 0) await bundle(folder, entries, 'peerDependencies' in manifest);
}

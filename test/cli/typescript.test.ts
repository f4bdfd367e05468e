// Each project is compiled by tsc and run by Node too, and the command must see what that run does.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, repo, tsc } from '../support/processes';
import { workspace } from './support';

const { folder, save, cli } = workspace('typescript');
const BASE = {
  target: 'es2021',
  module: 'commonjs',
  outDir: 'out',
  rootDir: '.',
  lib: ['es2022', 'esnext.disposable'],
  types: [],
  strict: false,
};
const config = (options, more) => ({ compilerOptions: { ...BASE, ...options }, ...more });
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

// The name of the module that app.ts exports is what it saw.
const projects = {
  'decorated properties, with their metadata': {
    'tsconfig.json': config(LEGACY),
    'app.ts': `import 'reflect-metadata';
      const seen: string[] = [];
      const Column = (target: object, key: string) => void seen.push(Reflect.getMetadata('design:type', target, key).name);
      class User { @Column name: string; @Column born!: Date; @Column age: number = 1; }
      export default { name: seen + ' ' + Object.keys(new User()) };`,
  },
  'types and const enums from other files': {
    'tsconfig.json': config(LEGACY),
    'types.d.ts': 'export interface Options {}\nexport declare const enum Level { High = 7 }',
    'barrel.ts': "export { Options } from './types';\nexport const n = 1;",
    'app.ts': `import { Options, n } from './barrel';
      import { Level } from './types';
      const note = (_: unknown) => {};
      @note class Service { constructor(options: Options) {} }
      export default { name: 'level ' + (Level.High + n) };`,
  },
  'no metadata, and a class that is declared later': {
    'tsconfig.json': config({ experimentalDecorators: true }),
    'app.ts': `import 'reflect-metadata';
      const note = (_: unknown) => {};
      @note class Early { constructor(late: Late) {} }
      class Late {}
      export default { name: String(Reflect.getMetadata('design:paramtypes', Early)) };`,
  },
  'import assignments, namespaces, JSON and an old build beside the source': {
    'tsconfig.json': config({ resolveJsonModule: true }),
    'part.ts': "namespace Part { export const text = 'fresh'; }\nexport = Part;",
    'part.js': "exports.text = 'stale';",
    'data.json': { n: 2 },
    'app.ts':
      "import part = require('./part');\nimport data from './data.json';\nexport default { name: part.text + data.n };",
  },
  'ES modules, with standard decorators, using and a dynamic import': {
    'package.json': { type: 'module' },
    'tsconfig.json': config({ module: 'nodenext', target: 'es2022' }),
    'late.ts': "export const text = 'late';",
    'late.js': "export const text = 'stale';",
    'app.ts': `const seen: string[] = [];
      const note = (_: unknown, { kind }: DecoratorContext) => void seen.push(kind);
      class Service { @note field = 1; }
      { using _ = { [Symbol.dispose]: () => void seen.push('disposed') }; }
      export default { name: seen + (await import('./late.js')).text };`,
  },
  'a referenced package that is not built, with options of its own': {
    'tsconfig.json': config(
      { module: 'nodenext', target: 'es2022' },
      { files: ['app.ts'], references: [{ path: 'lib' }] },
    ),
    'lib/package.json': { name: 'lib', main: 'out/index.js', types: 'out/index.d.ts' },
    'lib/tsconfig.json': config({ composite: true, experimentalDecorators: true }),
    'lib/index.ts': `export let key = '';
      const note = (_: object, name: string) => void (key = name);
      export class Entity { @note column: string; }`,
    'app.ts':
      "import { Entity, key } from 'lib';\nexport default { name: key + Object.keys(new Entity()).length };",
  },
};

async function nameSeen(file) {
  const { stdout, stderr } = await cli('graph', file, '--format', 'json');
  expect(stderr).toBe('');
  return JSON.parse(stdout).modules[0].name;
}

function saveProject(name, files) {
  for (const [file, content] of Object.entries({ 'package.json': {}, ...files }))
    save(`${name}/${file}`, typeof content === 'string' ? content : JSON.stringify(content));
  mkdirSync(join(folder, name, 'node_modules'), { recursive: true });
  return join(folder, name);
}

test.concurrent.each(Object.keys(projects))('%s', async (title) => {
  const name = `p${Object.keys(projects).indexOf(title)}`;
  const cwd = saveProject(name, projects[title]);
  symlinkSync(join(cwd, 'lib'), join(cwd, 'node_modules/lib'));
  const seen = await nameSeen(`${name}/app.ts`);
  await tsc(['-b'], { cwd });
  const print =
    "import('./out/app.js').then(({ default: app }) => console.log((app.default ?? app).name))";
  expect(`${seen}\n`).toBe(await node(['--eval', print], { cwd }));
});

test("the project's own compiler is used, and ours if that has no API", async () => {
  const files = {
    'tsconfig.json': { files: [], references: [{ path: 'tsconfig.app.json' }] },
    // Before TypeScript 6, this import gives the function itself.
    'tsconfig.app.json': config({ paths: { '~/*': ['./*'] } }),
    'one.d.ts': 'declare function one(): 1;\nexport = one;',
    'one.js': 'module.exports = () => 1;',
    'app.ts': "import * as one from '~/one';\nexport default { name: typeof one };",
  };
  const installed = join(saveProject('own', files), 'node_modules/typescript');
  symlinkSync(join(repo, 'test/node_modules/typescript54'), installed);
  expect(await nameSeen('own/app.ts')).toBe('function');
  rmSync(installed);
  save('own/node_modules/typescript/index.js', "exports.version = '7.0.0';");
  expect(await nameSeen('own/app.ts')).toBe('object');
});

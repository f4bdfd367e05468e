import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// Tests run the source. Those of packaging, examples, docs and the command run the build.
const alias = [
  { find: /^@interbubble\/(\w+)\/(\w+)$/, replacement: here('packages/$1/src/$2.ts') },
  {
    find: /^@interbubble\/(angular|awilix|effect|inversify|nest|tsyringe|typedi)$/,
    replacement: here('adapters/$1/src/index.ts'),
  },
  { find: /^@interbubble\/(\w+)$/, replacement: here('packages/$1/src/index.ts') },
];

/** Takes the packages that a folder lists from there, which has other versions of them. */
function from(folder) {
  const manifest = here(`test/versions/${folder}/package.json`);
  const names = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).devDependencies);
  return {
    find: new RegExp(`^(${names.join('|')})(/.*)?$`),
    replacement: '$&',
    customResolver(id) {
      return this.resolve(id, manifest, { skipSelf: true });
    },
  };
}

const project = (name, include, aliases) => ({
  resolve: { alias: aliases },
  test: {
    name,
    include,
    provide: { lowest: name === 'lowest versions' },
    exclude: ['**/node_modules/**', '**/.scratch/**'],
    testTimeout: 60_000,
    maxConcurrency: 2,
    hookTimeout: 600_000,
  },
});

const NEST = ['test/nest/*.test.ts'];
const ANGULAR = ['test/angular/{bubble,conformance,host,application,library,routes,zone}.test.ts'];
const EFFECT = ['test/effect/*.test.ts'];
const CONTAINERS = [
  'test/{awilix,conformance,inversify,tsyringe}/*.test.ts',
  'test/containers/{changes,lists,opening,pairings}.test.ts',
  'test/http/{commit,lifecycle,scopes}.test.ts',
  'test/library/{containers,servers}.test.ts',
  'test/{differential,rules}/*.test.ts',
];

const LIBRARIES = ['test/library/*.test.ts', 'test/{angular,effect,nest}/library*.test.ts'];

const usual = [
  project('all', ['test/**/*.test.ts'], alias),
  project('Nest 11', NEST, [...alias, from('nest-11')]),
  project(
    'Angular 22 and Effect 3',
    [...ANGULAR, ...EFFECT],
    [...alias, from('angular-22-effect-3')],
  ),
];
const asBuilt = project('with the flags of the build plugin', LIBRARIES, alias);
asBuilt.test.setupFiles = ['test/build/as-built.ts'];

const slow = [
  asBuilt,
  project('lowest versions', [...NEST, ...EFFECT, ...CONTAINERS], [...alias, from('lowest')]),
  ...[17, 18, 19, 20].map((major) =>
    project(`Angular ${major}`, ANGULAR, [...alias, from(`angular-${major}`)]),
  ),
  project('other tools', ['test/**/*.slow.ts'], alias),
];

const coverage = {
  // The command line is tested through its build, in processes of its own, where nothing is counted.
  include: ['{packages,adapters}/*/src/**/*.ts'],
  exclude: ['packages/cli/**'],
  reporter: ['text-summary', 'html'],
  reportsDirectory: 'reports/coverage',
};

export default defineConfig({
  test: {
    projects: process.env.SLOW ? slow : usual,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    globalSetup: 'test/support/skipped.js',
    coverage,
  },
});

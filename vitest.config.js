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
const nest11 = {
  find: /^(@nestjs\/.+|typeorm)$/,
  replacement: here('test/nest11/node_modules/$1'),
};

/** Takes the packages that match from another folder, which has other versions of them. */
const from = (folder, find) => ({
  find,
  replacement: '$&',
  customResolver(id) {
    return this.resolve(id, here(`test/${folder}/package.json`), { skipSelf: true });
  },
});

const project = (name, include, aliases) => ({
  resolve: { alias: aliases },
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', '**/.scratch/**'],
    testTimeout: 60_000,
    maxConcurrency: 2,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      project('all', ['{packages,adapters}/*/test/**/*.test.ts', 'test/**/*.test.ts'], alias),
      project('Nest 11', ['test/nest.test.ts', 'test/nest/*.test.ts'], [...alias, nest11]),
      project(
        'Angular 22 and Effect 3',
        ['test/angular/*.test.ts', 'test/effect/*.test.ts'],
        [...alias, from('others', /^(@angular\/|effect\b).*/)],
      ),
    ],
  },
});

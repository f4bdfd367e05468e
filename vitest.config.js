import { fileURLToPath, URL } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run the source. Those of packaging, examples and the command run the build.
    alias: [
      { find: /^@interbubble\/http\/(\w+)$/, replacement: here('packages/http/src/$1.ts') },
      {
        find: /^@interbubble\/(inversify|awilix|tsyringe|nest)$/,
        replacement: here('adapters/$1/src/index.ts'),
      },
      { find: /^@interbubble\/(\w+)$/, replacement: here('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['{packages,adapters}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.scratch/**'],
    testTimeout: 60_000,
    hookTimeout: 600_000,
  },
});

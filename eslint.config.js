import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';

/** The layers of core, lowest first. A folder imports only from those before it, types included. */
const FEATURES = [
  'checks',
  'events',
  'order',
  'scopes',
  'current',
  'transactions',
  'deferred',
  'extensions',
  'adapters',
  'lists',
  'live',
  'containers',
  'host',
  'children',
];
const LAYERS = [
  'model',
  'messages',
  'passes',
  'kernel',
  ...FEATURES.map((name) => `features/${name}`),
  'preset',
  'mount',
  'library',
].map((folder) => `./packages/core/src/${folder}`);
const zones = LAYERS.slice(0, -1).map((target, index) => ({
  target,
  from: LAYERS.slice(index + 1),
  message: 'A layer of core may import only from those below it. See docs/architecture.md.',
}));

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.types',
    '**/.scratch',
    '.stryker-tmp',
    'reports',
    'site/pages',
    'test/released/fixtures/*/{types,programs,code}',
    'test/released/fixtures/*/config/compiled.mjs',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.base.json' })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      // `import { type T }` loads its file all the same, and the rule above would not count it.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
);

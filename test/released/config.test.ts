import { join } from 'node:path';
import { loadConfig } from '@interbubble/config';
import { compose } from '@interbubble/core';
import { expect, onTestFinished, test, vi } from 'vitest';

test('config files of format 1 load whole', async () => {
  const folder = join(import.meta.dirname, 'fixtures/b0caec7/config');
  const files = ['base.yaml', 'production.json'].map((name) => join(folder, name));
  const module = await loadConfig(files, { env: { NAME: 'Ada' } });
  const app = compose({ host: new Map([['clock', 'noon']]), modules: [module] });

  const greeter = app.get('greeter');
  expect(greeter.args).toEqual([
    'Good day, Ada',
    { mark: '!' },
    '@mark',
    { deep: [undefined, 'noon'] },
  ]);
  expect(app.get('acme/hello')).toBe(greeter);
  expect(app.get('made')).toBe('(made!)');
  expect(app.get('plain')).not.toBe(app.get('plain'));
  expect(app.get('config')).toEqual({
    greeting: 'Good day',
    to: { name: 'Ada', line: 'Good day, Ada' },
  });
});

test('a compiled config of format 1 loads whole', async () => {
  vi.stubEnv('NAME', 'Ada');
  onTestFinished(() => vi.unstubAllEnvs());
  const { default: module } = await import('./fixtures/d835ff7/config/compiled.mjs');
  const app = compose({ host: new Map([['clock', 'noon']]), modules: [module] });
  expect(app.get('greeter').args).toEqual([
    'Hello, Ada',
    { mark: '!' },
    '@mark',
    { deep: [undefined, 'noon'] },
  ]);
  expect([app.get('acme/hello'), app.get('made')]).toEqual([app.get('greeter'), '(made!)']);
});

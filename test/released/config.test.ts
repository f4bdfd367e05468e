import { join } from 'node:path';
import { loadConfig } from '@interbubble/config';
import { compose } from '@interbubble/core';
import { expect, test } from 'vitest';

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

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, tsc } from '../support/processes';
import { workspace } from './support';

const { folder, save, cli, cliWith } = workspace('compile');
const read = (file) => readFileSync(join(folder, file), 'utf8');

save(
  'mail/bus.js',
  "export default { name: 'bus', exports: ['bus'], services: [{ kind: 'value', id: 'bus', value: 'red' }] };",
);
save(
  'mail/my code #1.cjs',
  'Object.assign(exports, { join: (...parts) => parts.join(), named: (key, { name }) => key + name });',
);
save(
  'mail/mail.yaml',
  `version: 1
name: mail
requires: [./bus.js]
imports: [bus]
exports: [{ id: key, forImporter: './my code %231.cjs#named' }]
dependencies:
  factories:
    key: { use: './my code %231.cjs#join', arguments: ['@bus', '@secret', '@base'] }
    base: ./gone.js
  services:
    secret: for developers
`,
);
save(
  'mail/live.json',
  '{ "version": 1, "dependencies": { "services": { "secret": "${env:KEY}" }, "factories": { "base": { "use": "node:path#basename", "arguments": ["a/b"] } } } }',
);
const program = (file) => `import { compose, factory } from '@interbubble/core';
import mail from './${file}';
const user = { name: '!', imports: ['key'], exports: ['seen'], services: [factory('seen', ['key'], String)] };
console.log(compose({ modules: [mail, user] }).get('seen'));`;
const compile = (out) =>
  cliWith(
    { KEY: 'of the build' },
    'compile',
    'mail/mail.yaml',
    '--overlay',
    'mail/live.json',
    ...(out ? ['--out', out] : []),
  );

describe.concurrent('compile', () => {
  test('writes a module for any folder, with nothing that an overlay replaced and no variable', async () => {
    expect(await compile('deep/out/mail.js')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(read('deep/out/mail.js')).not.toMatch(/of the build|for developers|gone/);
    save('printed.js', (await compile()).stdout);
    for (const [index, file] of ['deep/out/mail.js', 'printed.js'].entries())
      expect(
        await node([save(`main${index}.js`, program(file))], { cwd: folder, env: { KEY: 'live' } }),
      ).toBe('red,live,b!\n');
  });

  test('writes TypeScript that passes strict', async () => {
    await compile('typed/mail.ts');
    save('typed/main.ts', program('mail.js'));
    await tsc(
      [
        '--ignoreConfig',
        '--strict',
        '--noUnusedLocals',
        '--exactOptionalPropertyTypes',
        '--declaration',
        '--skipLibCheck',
        '--module',
        'nodenext',
        'typed/main.ts',
      ],
      { cwd: folder },
    );
    expect(await node(['typed/main.js'], { cwd: folder, env: { KEY: 'live' } })).toBe(
      'red,live,b!\n',
    );
  }, 60_000);

  test.each([
    [
      'dependencies: { invokables: { a: ./none.js } }',
      /:3: cannot load ".\/none.js": there is no such file/,
    ],
    ['dependencies: { invokables: { a: no-such-package } }', /:3: cannot load "no-such-package"/],
    ['parameters: { a: "${env.number:A}", b: "${c}" }', /:3: there is no parameter "c"/],
    ['dependencies: { shared: { a: false } }', /:3: shared has no effect/],
  ])('refuses %s, and writes nothing', async (line, message) => {
    const name = `bad${line.length}`;
    const file = save(`${name}.yaml`, `version: 1\nname: bad\n${line}`);
    expect(await cli('compile', file, '--out', `${name}.js`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(join(folder, `${name}.js`))).toBe(false);
  });

  test('does not write over the code that it names, or over a config file', async () => {
    expect((await compile('mail/bus.js')).stderr).toContain('Choose another --out');
    expect((await compile('mail/mail.yaml')).stderr).toContain('must end in .js');
  });
});

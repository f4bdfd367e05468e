import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workspace } from './support';

const { folder, save, cli } = workspace('add');
const read = (file) => readFileSync(join(folder, file), 'utf8');

describe.concurrent('add', () => {
  test.each(['yaml', 'json'])('makes a %s file that check can load', async (type) => {
    const file = `new/${type}/mail.${type}`;
    save('new/mailer.js', 'export class Mailer {}');
    expect(
      (await cli('add', file, 'invokables', 'mailer', '../mailer.js#Mailer')).stdout,
    ).toContain('the new file');
    await cli('add', file, 'aliases', 'post', 'mailer');
    expect(await cli('check', file, '--start')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('3 services'),
    });
  });

  test('writes through a link, keeps the mode, and leaves no other file', async () => {
    const real = join(folder, save('linked/real.yaml', 'version: 1\n'));
    chmodSync(real, 0o640);
    symlinkSync(real, join(folder, 'linked/link.yaml'));
    await cli('add', 'linked/link.yaml', 'services', 'port', '25');
    expect(read('linked/real.yaml')).toBe('version: 1\ndependencies:\n  services:\n    port: 25\n');
    expect([
      statSync(real).mode & 0o777,
      lstatSync(join(folder, 'linked/link.yaml')).isSymbolicLink(),
    ]).toEqual([0o640, true]);
    expect(readdirSync(join(folder, 'linked'))).toEqual(['link.yaml', 'real.yaml']);
  });

  test('refuses with 2, and changes nothing', async () => {
    const text = 'version: 1\ndependencies:\n  services: { port: 25 }\n';
    const file = save('taken.yaml', text);
    expect(await cli('add', file, 'aliases', 'port', 'other')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^taken.yaml:3: "port" is in services already/),
    });
    expect((await cli('add', file, 'service', 'a', 'b')).stderr).toContain(
      'Allowed choices are services',
    );
    expect((await cli('add', 'code.ts', 'services', 'a', 'b')).stderr).toContain('no config file');
    expect((await cli('add', 'never.yaml', 'services', 'config', 'b')).status).toBe(2);
    expect([read(file), existsSync(join(folder, 'never.yaml'))]).toEqual([text, false]);
  });
});

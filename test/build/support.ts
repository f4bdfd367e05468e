import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { node } from '../support/processes';

/** A folder from which the built packages are found. */
export function sources() {
  const scratch = join(import.meta.dirname, '.scratch');
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 'build-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  function save(text, extension = 'js') {
    const path = join(folder, `file-${++count}.${extension}`);
    writeFileSync(path, text);
    return path;
  }
  return { folder, save, run: (code) => node([save(code, 'mjs')]) };
}

/** Options, a connection that opens late, and a client. */
export const MODULE = `
  import { defineLibrary, factory, resource } from '@interbubble/core';
  const module = {
    name: 'acme/mail',
    imports: ['options'],
    exports: ['mailer'],
    services: [
      resource('socket', ['options'], async ({ host }) => ({ host }), { dispose: () => console.log('closed') }),
      factory('mailer', ['socket'], ({ host }) => ({ send: () => 'sent by ' + host })),
    ],
  };`;
export const LIBRARY = `${MODULE}
  export const mail = defineLibrary({ module, options: { id: 'options' }, expose: { mailer: 'mailer' } });`;

export const programOf = (library) => `
  import { toFactory } from '@interbubble/core';
  import { mail } from ${JSON.stringify(library)};
  toFactory(mail)({ host: 'smtp' }).then((started) => (console.log(started.mailer.send()), started.dispose()));`;
export const PRINTED = 'sent by smtp\nclosed\n';

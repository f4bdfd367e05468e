import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { repo, run } from '../support/processes';

export const large = join(import.meta.dirname, 'fixtures/large.mjs');

/** A folder for one test file. It lies in the shop, whose packages its files can then import. */
export function workspace(name) {
  const folder = join(repo, 'examples/shop/.scratch', name);
  function save(file, content) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
    return file;
  }
  save('package.json', '{ "type": "module" }');
  save(
    'tsconfig.json',
    '{ "files": [], "compilerOptions": { "module": "nodenext", "lib": ["es5"], "types": [] } }',
  );
  afterAll(() => rmSync(folder, { recursive: true }));
  const cliWith = (env, ...args) =>
    run(process.execPath, [join(repo, 'packages/cli/bin/interbubble.js'), ...args], {
      cwd: folder,
      env,
    });
  return { folder, save, cliWith, cli: (...args) => cliWith({}, ...args) };
}

export const HELPERS =
  "import { alias, construct, contribute, extend, factory, lazy, mount, resource, value } from '@interbubble/core';\n";

/** One of everything. Any factory that runs would fail. */
export const APP = `${HELPERS}
const never = () => { throw new Error('a factory ran'); };
class Clock {}
export default {
  host: { has: (id) => id === 'logger', get: never },
  scopeValues: ['user'],
  overrides: [value('port', 'hunter2')],
  modules: [
    { name: 'basic', exports: [{ id: 'mailer', fallback: true }, 'port', Clock], services: [value('mailer', 'hunter2'), value('port', 1), construct(Clock, Clock, [])] },
    { name: 'tracing', services: [extend('mailer', [], never), contribute('checks', [], never)] },
    {
      name: 'smtp',
      imports: ['logger', 'port'],
      exports: [{ id: 'mailer', local: 'transport' }],
      services: [resource('pool', ['logger', 'port'], never), factory('transport', ['pool'], never), contribute('checks', [], never)],
    },
    { name: 'retry', services: [extend('mailer', [], never)] },
    { name: 'billing', imports: [{ id: 'mailer', local: 'post' }, 'user'], exports: [{ id: 'invoices', lifetime: 'scoped' }], container: never },
  ],
};`;

export const BROKEN = `${HELPERS}
export default { modules: [
  { name: 'a', imports: ['nobody'], exports: ['twice'], services: [value('twice', 1), alias('x', 'y'), alias('y', 'x')] },
  { name: 'b', exports: ['twice'], services: [value('twice', 2)] },
] };`;

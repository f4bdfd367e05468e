import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { APP, BROKEN, HELPERS, workspace } from './support';

const { save, cli, cliWith } = workspace('check');
const appOf = (services) =>
  `${HELPERS}export default { modules: [{ name: 'm', services: [${services}] }] };`;
const codesOf = ({ stdout }) => JSON.parse(stdout).problems.map(({ code }) => code);

describe.concurrent('check', () => {
  test('passes a sound app, and runs no factory', async () => {
    expect(await cli('check', save('app.ts', APP))).toEqual({
      status: 0,
      stdout: 'No problems in 5 modules, 14 services.\n',
      stderr: '',
    });
  });

  test('takes a child together with its parent, as do explain and graph', async () => {
    const parent = save(
      'parent.js',
      `${HELPERS}export default { name: 'main', exports: ['pool'], services: [value('pool', 1)] };`,
    );
    const child = save('child.js', `export default { name: 'plugin', imports: ['pool'] };`);
    expect((await cli('check', child)).status).toBe(1);
    expect((await cli('check', child, '--parent', parent, '--start')).stdout).toMatch(
      /^No problems in 2 modules.*started/,
    );
    expect((await cli('explain', child, 'pool', '--parent', parent)).stdout).toMatch(
      /public in the parent app.*Imported by +"plugin"/s,
    );
    expect((await cli('graph', child, '--parent', parent)).stdout).toContain('in the parent app');
    expect((await cli('check', child, '--parent', 'nowhere.js')).stderr).toContain(
      'nowhere.js: there is no such file',
    );
  });

  test('warns of a call among the ready values of a config file', async () => {
    const services =
      '{ mailer: { use: ./mail.js#Mailer, arguments: [] }, policy: { use: often, limit: 3 } }';
    const file = save(
      'misplaced.yaml',
      `version: 1\nname: m\ndependencies: { services: ${services} }`,
    );
    expect(JSON.parse((await cli('check', file, '--json')).stdout)).toMatchObject({
      ok: true,
      warnings: [{ code: 'MISPLACED_CALL', id: 'mailer', module: 'm' }],
    });
  });

  test('prints every problem, as text and as JSON', async () => {
    const { status, stdout } = await cli('check', save('broken.js', BROKEN));
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^3 problems in broken.js.*1\. DUPLICATE_EXPORT.*2\. MISSING_IMPORT.*3\. CYCLE/s,
    );
    const json = JSON.parse((await cli('check', 'broken.js', '--json')).stdout);
    expect(json).toMatchObject({
      ok: false,
      problems: [{ id: 'twice' }, { id: 'nobody', module: 'a' }, { path: ['x', 'y', 'x'] }],
    });
    const many = save(
      'many.js',
      appOf("...Array.from({ length: 3000 }, (_, n) => alias('a' + n, 'b' + n))"),
    );
    expect((await cli('check', many)).stdout).toContain('\n3000. MISSING_DEPENDENCY');
  });

  test('prints a warning, and fails for it only with --strict', async () => {
    const file = save(
      'hides.js',
      `${HELPERS}export default { name: 'm', imports: [{ id: 'a', optional: true }], services: [value('a', 1)] };`,
    );
    expect(await cli('check', file)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No problems.*1 warning in hides.js.*1\. HIDDEN_IMPORT/s),
    });
    const { status, stdout } = await cli('check', file, '--strict', '--json');
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { ok: false, problems: [], warnings: [{ module: 'm', id: 'a' }] },
    ]);
  });

  test.each([
    [
      'awilix',
      'fromAwilix',
      'lib.createContainer().register({ db: lib.asFunction(open).singleton(), ok: lib.asValue(1) })',
    ],
    [
      'inversify',
      'fromInversify',
      "new lib.Container(); host.bind('db').toDynamicValue(open); host.bind('ok').toConstantValue(1)",
    ],
  ])('--start finds a promise in %s that is not listed as async', async (name, adapt, host) => {
    const warningsWith = async (hostExports) => {
      const file = save(
        `${name}${hostExports.length}.js`,
        `import * as lib from '${name}'; import { ${adapt} } from '@interbubble/${name}';
        const open = async () => ({}); const host = ${host};
        export default { host: ${adapt}(host), hostExports: ${JSON.stringify(hostExports)}, modules: [{ name: 'm', imports: ['db', 'ok'] }] };`,
      );
      return JSON.parse((await cli('check', file, '--start', '--json')).stdout).warnings;
    };
    expect(await warningsWith([])).toMatchObject([{ code: 'UNLISTED_PROMISE', id: 'db' }]);
    expect(await warningsWith([{ id: 'db', async: true }])).toBeUndefined();
  });

  test('explain and graph show what is required, made for an importer, and kept for disposal', async () => {
    const file = save(
      'building.js',
      `${HELPERS}const log = { name: 'logging', exports: [{ id: 'log', forImporter: String }], services: [factory('log', [], String, { lifetime: 'transient', dispose: String })] };
      export default { modules: [{ name: 'mail', requires: [log], imports: ['log'] }] };`,
    );
    expect((await cli('explain', file, 'log')).stdout).toMatch(
      /Required by +"mail".*transient, disposed.*"mail" \(gets its own/s,
    );
    expect((await cli('graph', file, '--format', 'dot')).stdout).toMatch(
      /logging \(required by mail\).*one for each importer/s,
    );
  });

  test('checks one module alone, or with its imports assumed', async () => {
    const file = save(
      'one.ts',
      `${HELPERS}export default { name: 'lib', imports: ['logger'], services: [extend('engine', [], (e: unknown) => e)] };`,
    );
    expect(await cli('check', file)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('add --assume-imports'),
    });
    expect((await cli('check', file, '--assume-imports')).status).toBe(0);
  });

  test('checks config files, which may name TypeScript', async () => {
    save('config/code.ts', "export class Mailer { static inject: string[] = ['host']; }");
    save(
      'config/base.yaml',
      'version: 1\nname: m\ndependencies: { autowires: { mailer: ./code.ts#Mailer } }',
    );
    save('config/more.json', '{ "version": 1, "dependencies": { "services": { "host": "h" } } }');
    expect(codesOf(await cli('check', 'config/base.yaml', '--json'))).toEqual([
      'MISSING_DEPENDENCY',
    ]);
    expect(
      (await cli('check', 'config/base.yaml', '--overlay', 'config/more.json', '--start')).status,
    ).toBe(0);
  });

  test.each([
    [
      'legacy',
      { experimentalDecorators: true, emitDecoratorMetadata: true },
      `import 'reflect-metadata';
      import { container, inject, injectable } from 'tsyringe';
      import { name } from '~/name';
      class Clock {}
      @injectable() class Service { constructor(readonly clock: Clock, @inject(name) readonly n: number) {} }
      const { clock, n } = container.register(name, { useValue: 1 }).resolve(Service);
      export default { name: clock instanceof Clock && n === 1 && name };`,
    ],
    [
      'standard',
      {},
      `import { name } from './name.js';
      const seen: string[] = [];
      const note = (_: unknown, context: DecoratorContext) => void seen.push(context.kind);
      @note class Service { @note accessor n = 1; }
      export default await Promise.resolve({ name: seen.join() === 'accessor,class' && new Service().n && name });`,
    ],
  ])('loads TypeScript with %s decorators', async (folder, options, source) => {
    save(
      `${folder}/tsconfig.json`,
      JSON.stringify({ compilerOptions: { ...options, paths: { '~/*': ['./*'] } } }),
    );
    save(`${folder}/name.ts`, "enum Names { One = 'one' }\nexport const name: string = Names.One;");
    expect(await cli('check', save(`${folder}/app.ts`, source))).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test.each([
    ['plain.cjs', "module.exports = { modules: [{ name: 'm' }] };"],
    [
      'compiled.cjs',
      "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = { name: 'm' };",
    ],
    ['promise.mjs', "export default Promise.resolve({ name: 'm' });"],
    [
      'noisy.mts',
      "console.log('noise'); setInterval(() => {}, 1000); export default { name: 'm' };",
    ],
  ])('loads %s, and keeps the output clean', async (file, source) => {
    const { status, stdout } = await cli('check', save(file, source), '--json');
    expect([status, JSON.parse(stdout)]).toEqual([0, { ok: true, problems: [] }]);
  });

  test.each([
    ['absent.ts', undefined, 'no such file'],
    ['syntax.ts', 'export default {', 'syntax.ts'],
    ['throws.ts', 'throw new Error("boom");', 'boom'],
    ['imports.ts', 'import "./nowhere.js";', 'nowhere'],
    ['exits.js', 'process.exit(0);', 'ended early'],
    ['waits.js', 'await new Promise(() => {});', 'ended early'],
    ['none.ts', 'export const a = 1;', 'no default export'],
    ['function.js', 'export default () => {};', 'of type function'],
    [
      'composed.js',
      "import { compose } from '@interbubble/core'; export default compose({ modules: [] });",
      'a composed app',
    ],
    ['notes.txt', '', 'no TypeScript'],
    ['twice.yaml', 'version: 1\nversion: 1', 'twice.yaml:2: the key "version"'],
  ])('exits with 2 for %s, with no stack', async (file, source, text) => {
    if (source !== undefined) save(file, source);
    const { status, stdout, stderr } = await cli('check', file);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(new RegExp(`^Cannot load ${file}: `));
    expect(stderr).toContain(text);
    expect(stderr).not.toMatch(/^\s+at |node_modules|worker\.js/m);
  });

  test.each([
    [[]],
    [['check']],
    [['chek', 'a.ts']],
    [['check', 'a.ts', '--jsn']],
    [['graph', 'a.ts', '--format', 'png']],
    [['check', 'a.ts', '--timeout', 'soon']],
  ])('exits with 2 for the usage %j', async (args) =>
    expect(await cli(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/usage/i),
    }),
  );

  test.each([
    ['sound', "resource('db', [], async () => ({}))", 0, []],
    [
      'failing',
      "resource('db', [], () => Promise.reject(new Error('boom')))",
      1,
      ['FACTORY_FAILED'],
    ],
    ['hanging', "resource('db', [], () => new Promise(() => {}))", 1, ['START_ABORTED']],
    ['spinning', "resource('db', [], () => { for (;;); })", 1, ['START_ABORTED']],
    ['exiting', "resource('db', [], () => process.exit(0))", 1, ['FACTORY_FAILED']],
    [
      'unclosable',
      "resource('db', [], async () => ({}), { dispose: () => JSON.parse('{') })",
      1,
      ['DISPOSE_FAILED'],
    ],
    [
      'stuck',
      "resource('db', [], async () => ({}), { dispose: () => new Promise(() => {}) })",
      1,
      ['DISPOSE_FAILED'],
    ],
  ])('--start judges a %s app', async (name, services, status, codes) => {
    const result = await cli(
      'check',
      save(`${name}.js`, appOf(services)),
      '--start',
      '--json',
      '--timeout',
      '1500',
    );
    expect([result.status, codesOf(result)]).toEqual([status, codes]);
  });

  test('--help, --version and NO_COLOR work as usual', async () => {
    expect(await cli('--help')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/check.*graph.*explain/s),
    });
    const { version } = JSON.parse(
      readFileSync(new URL('../../packages/cli/package.json', import.meta.url), 'utf8'),
    );
    expect((await cli('--version')).stdout).toBe(`${version}\n`);
    const file = save('colour.js', appOf(''));
    expect((await cliWith({ FORCE_COLOR: '1' }, 'check', file)).stdout).toContain('\x1b[32m');
    expect(
      (await cliWith({ FORCE_COLOR: '1', NO_COLOR: '1' }, 'check', file)).stdout,
    ).not.toContain('\x1b');
  });
});

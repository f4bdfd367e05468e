import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { loadConfig } from '@interbubble/config';
import { compose, contribute } from '@interbubble/core';
import Ajv from 'ajv';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { rejected } from '../support/apps';

const folder = mkdtempSync(join(tmpdir(), 'config-'));
afterAll(() => rmSync(folder, { recursive: true }));
function save(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
save(
  'code.mjs',
  `export class Thing { constructor(...args) { this.args = args; } }
  export class Wired { static inject = ['base']; constructor(base) { this.base = base; } }
  export const list = (...args) => args;
  export const wrap = (view, id, next) => ['wrapped', next()];
  export const number = 1;
  export default (view, id) => id + view.get('base');`,
);
save(
  'plugin/code.cjs',
  `Object.assign(module.exports, { tag: (view, id, next) => ['tagged', next()] });`,
);
save('node_modules/only-esm/package.json', '{ "exports": { "import": "./index.mjs" } }');
save('node_modules/only-esm/index.mjs', 'export class Packaged {}');

const HEAD = 'version: 1\nname: m\nexports: [config]\n';
const appOf = async (files, env = {}) => compose({ modules: [await loadConfig(files, { env })] });
const parametersOf = async (text, env) =>
  (await appOf(save('a.yaml', `${HEAD}parameters:\n${text}`), env)).get('config');
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(readFileSync(new URL('../../packages/config/schema.json', import.meta.url), 'utf8')),
);

// Format 1, whole. Every later release must read this as it stands.
const WHOLE = `version: 1
name: m
imports: [{ id: absent, local: maybe, optional: true }]
exports: [plain, wired, given, made, called, packaged, { id: other, local: again, fallback: true }]

parameters:
  title: Théière 茶 🍵
  text: |
    one
    two
dependencies:
  services: { base: '\${title}' }
  invokables:
    plain: ./code.mjs#Thing
    packaged: only-esm#Packaged
  autowires:
    wired: ./code.mjs#Wired
    given:
      use: ./code.mjs#Thing
      arguments: ['@base', '@@base', 'a@b', { deep: ['@maybe', '\${text}'] }, 1, null]
  factories:
    made: ./code.mjs
    called: { use: ./code.mjs#list, arguments: ['@made'] }
  aliases: { again: wired }
  delegators: { called: [./code.mjs#wrap] }
  shared: { wired: true }
  sharedByDefault: false
`;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const forms = {
  clean: (text) => text,
  'with a byte-order mark': (text) => `\uFEFF${text}`,
  'in UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'in UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'in UTF-16LE with no mark': utf16,
  'in UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with blank lines': (text) => `\n\n${text}\n\n`,
};

describe.each([
  ['yaml', WHOLE],
  ['json', JSON.stringify(parse(WHOLE), null, '\t')],
])('a %s file', (extension, text) => {
  test.each(Object.keys(forms))('is read whole when saved %s', async (form) => {
    const app = await appOf(save(`whole.${extension}`, forms[form](text)));
    const title = 'Théière 茶 🍵';
    expect(app.get('plain').args).toEqual([]);
    expect(app.get('plain')).not.toBe(app.get('plain'));
    expect(app.get('packaged').constructor.name).toBe('Packaged');
    expect(app.get('wired').base).toBe(title);
    expect(app.get('other')).toBe(app.get('wired'));
    expect(app.get('given').args).toEqual([
      title,
      '@base',
      'a@b',
      { deep: [undefined, 'one\ntwo\n'] },
      1,
      null,
    ]);
    expect(app.get('called')).toEqual(['wrapped', [`made${title}`]]);
    expect(fitsSchema(parse(text))).toBe(true);
  });
});

test('later files override earlier ones, each with paths relative to itself', async () => {
  const base = save(
    'base.yaml',
    `${HEAD}parameters:
  db: { host: '\${env:UNSET}', port: 1, tags: [a, b], url: '\${db.host}:\${db.port}' }
dependencies:
  invokables: { x: ./missing.mjs }
  delegators: { x: [./code.mjs#wrap] }`,
  );
  const later = {
    version: 1,
    exports: ['x'],
    parameters: { db: { host: 'h', tags: ['c'] } },
    dependencies: {
      factories: { x: { use: '../code.mjs#list', arguments: [] } },
      delegators: { x: ['./code.cjs#tag'] },
    },
  };
  const app = await appOf([base, pathToFileURL(save('plugin/more.json', JSON.stringify(later)))]);
  expect(app.get('config')).toEqual({ db: { host: 'h', port: 1, tags: ['c'], url: 'h:1' } });
  expect(app.get('x')).toEqual(['tagged', ['wrapped', []]]);
});

test.each([
  ['${n}', 1],
  ['${map}', { list: [true], 'a.b': 2 }],
  ['${map.list.0}', true],
  ['${map.a.b}', 2],
  ['${same.list}', [true]],
  ['${n}${n}', '11'],
  ['$${n} costs $$5, $$${n}', '${n} costs $$5, $1'],
  ['@@x', '@@x'],
  ['${env:SET}', '${n} @x'],
  ['${env:EMPTY}', ''],
  ['${env:EMPTY:-a:-b}', 'a:-b'],
  ['${env:UNSET:-}', ''],
  ['${env:toString:-${env:UNSET:-${n}}}', 1],
  ['${env.number:PORT}', 80],
  ['${env.number:UNSET:-0.5}', 0.5],
  ['${env.boolean:UNSET:-False}', false],
  ['${env.boolean:ON}', true],
])('%s is %j', async (text, expected) => {
  const others = '  n: 1\n  map: { list: [true], a.b: 2 }\n  same: ${map}\n';
  const env = { SET: '${n} @x', EMPTY: '', PORT: '80', ON: '1' };
  expect((await parametersOf(`${others}  x: '${text}'`, env)).x).toEqual(expected);
});

test('a variable that starts with @ is no reference', async () => {
  const text =
    "version: 1\nname: m\nexports: [x]\ndependencies: { factories: { x: { use: ./code.mjs#list, arguments: ['${env:A}'] } } }";
  expect((await appOf(save('a.yaml', text), { A: '@config' })).get('x')).toEqual(['@config']);
});

test('anchors and merge keys work, and a key keeps its spelling', async () => {
  const parameters = await parametersOf(
    '  a: &a { x: 1, y: 2 }\n  b: { y: 3, <<: *a }\n  1.10: no',
  );
  expect(parameters).toEqual({ a: { x: 1, y: 2 }, b: { x: 1, y: 3 }, '1.10': 'no' });
});

test('__proto__ is a key like any other', async () => {
  const text =
    'version: 1\nname: m\nexports: [config, __proto__]\nparameters: { __proto__: { hacked: 1 } }\ndependencies: { services: { __proto__: 2 } }';
  const app = await appOf([save('a.yaml', text), save('b.yaml', text)]);
  expect(Object.entries(app.get('config'))).toEqual([['__proto__', { hacked: 1 }]]);
  expect([app.get('config').hacked, {}.hacked, app.get('__proto__')]).toEqual([
    undefined,
    undefined,
    2,
  ]);
});

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const shapeFaults = [
  ['paramters: {}', 4, 'unknown key "paramters"'],
  ['imports: a', 4, 'imports must be a list'],
  ['imports: [{ local: a }]', 4, 'needs an id'],
  ['imports: [{ id: a, optional: yes }]', 4, 'optional must be true or false'],
  ['dependencies:\n  factory: {}', 5, 'unknown key "factory"'],
  ['dependencies:\n  invokables:\n    x: { use: a }', 6, 'move it to autowires'],
  ['dependencies:\n  factories:\n    x: { arguments: [] }', 6, 'needs the key "use"'],
  ['dependencies:\n  aliases:\n    x: 1', 6, 'must be a non-empty string'],
  ['dependencies:\n  delegators:\n    x: ./code.mjs', 6, 'must be a list'],
];

test.each(shapeFaults)('the schema rejects %j too', (text) => {
  expect(fitsSchema(parse(HEAD + text))).toBe(false);
});

test.each([
  ...shapeFaults,
  ['parameters:\n  a: hunter2\n  a: hunter2', 6, '"a" is given twice; first on line 5'],
  ['imports: [config]', 4, 'hidden by the parameters'],
  ['imports: [a, a]', 4, 'has "a" twice'],
  ['parameters:\n  a: ${b}\n  b: x${c}\n  c: ${a}', 7, 'cycle: a -> b -> c -> a', 'CYCLE'],
  ['parameters:\n  a:\n    b: ${a}', 6, 'cycle: a -> a', 'CYCLE'],
  ['parameters:\n  a: hunter2${env:UNSET}', 5, 'variable UNSET is not set'],
  ['parameters:\n  a: ${env.number:SECRET}', 5, 'SECRET is not a number'],
  ['parameters:\n  a: ${env.int:SECRET}', 5, 'a variable is written'],
  ['parameters:\n  a: ${constructor}', 5, 'no parameter "constructor"'],
  ['parameters:\n  a: x${hunter2!}', 5, 'no parameter of this name'],
  ['parameters:\n  a: x${hunter2', 5, 'not closed'],
  ['parameters:\n  a: []\n  b: x${a}', 6, 'cannot be part of a text'],
  ['parameters:\n  a: @hunter2', 5, 'reserved sign'],
  ['parameters:\n  a: *hunter2', 5, 'no finished anchor'],
  ['parameters:\n  a: &a [*a]', 5, 'no finished anchor'],
  ['parameters:\n  a: !hunter2 x', 5, 'unknown tag'],
  ['parameters:\n  a: "hunter2\\q"', 5, 'backslash'],
  ['parameters:\n\ta: hunter2', 5, 'tab'],
  ['parameters:\n  a: 0755', 5, 'starts with 0'],
  ['parameters:\n  a: 12345678901234567890', 5, 'too long'],
  ['parameters:\n  [a]: 1', 5, 'key must be plain text'],
  ['---\nversion: 1', 4, 'more than one document'],
  ['dependencies:\n  services: { x: 1 }\n  aliases: { x: y }', 6, 'in both services and aliases'],
  ['dependencies:\n  services: { config: 1 }', 5, 'holds the parameters'],
  ['dependencies:\n  invokables: { x: ./code.mjs#Thin }', 5, 'has no export "Thin"'],
  ['dependencies:\n  invokables: { x: ./code.mjs#list }', 5, 'is not a class'],
  ['dependencies:\n  factories: { x: ./code.mjs#number }', 5, 'is not a function'],
  ['dependencies:\n  factories: { x: code.mjs }', 5, 'cannot load "code.mjs"'],
  [
    "dependencies:\n  factories: { x: { use: ./code.mjs, arguments: ['@'] } }",
    5,
    '@ names no service',
  ],
  [
    'dependencies:\n  delegators:\n    x: [./code.mjs#wrap]',
    6,
    'could never run',
    'MISSING_TARGET',
  ],
  ['dependencies:\n  shared:\n    x: true', 6, 'no effect', 'MISSING_TARGET'],
])(
  '%j is refused with its file, line and cause',
  async (text, line, cause, code = 'INVALID_MODULE') => {
    const file = save('a.yaml', HEAD + text);
    const error = await rejected(appOf(file, { SECRET: 'hunter2' }));
    expect(error.message).toContain(`${file}:${line}: `);
    expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
    expect(inspect(error)).not.toContain('hunter2');
  },
);

test.each([
  ['a.yaml', '', ':1: the file has no version'],
  ['a.yaml', 'future: 1\nversion: 2', ':2: version must be the number 1'],
  ['a.yaml', 'version: "1"', ':1: version must be the number 1.\nWrite it with no quotes'],
  ['a.yaml', `\`\`\`yaml\n${HEAD}`, ':1: this is not valid YAML: the line is a Markdown fence'],
  [
    'a.yaml',
    `version:\u00A01\nname: m`,
    ':1: this is not valid YAML: the line holds a no-break space',
  ],
  ['a.json', '// note\n{ "version": 1 }', ':1: this is not valid JSON: comments cannot start'],
  ['a.yaml', 'version: 1', ':1: no file gives the module a name'],
  ['a.yaml', '- 1', ':1: the file must be a map'],
  ['a.yaml', Buffer.from(`${HEAD}# café`, 'latin1'), ':4: the text is neither UTF-8 nor UTF-16'],
  ['a.json', '{ "version": 1,\n"version": 1 }', ':2: the key "version" is given twice'],
  ['a.json', '{ "version": 1,\n"name": hunter2 }', ':2: this is not valid JSON'],
])('%s holding %j is refused', async (name, content, text) => {
  const { message } = await rejected(loadConfig(save(name, content)));
  expect(message).toContain(name + text);
  expect(message).not.toContain('hunter2');
});

test.each([
  ['size', `  a: ${'x'.repeat(1_000_000)}`, 'over 1000000 bytes'],
  ['nesting', `  a: ${'['.repeat(65)}${']'.repeat(65)}`, 'deeper than 64'],
  ['nesting, by far', `  a: ${'['.repeat(200_000)}${']'.repeat(200_000)}`, 'deeper than 64'],
  [
    'nesting through aliases',
    `  a0: &a0 1\n${lines(70, (n) => `  a${n + 1}: &a${n + 1} [*a${n}]`)}`,
    'deeper than 64',
  ],
  [
    'aliases',
    `  a0: &a0 1\n${lines(40, (n) => `  a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    'aliases stand for over',
  ],
  [
    'interpolation',
    `  a0: ha\n${lines(40, (n) => `  a${n + 1}: \${a${n}}\${a${n}}`)}`,
    'interpolation makes over',
  ],
  ['chains', lines(20_000, (n) => `  a${n}: \${a${n + 1}}`), 'chain of parameters'],
  ['defaults', `  a: ${'${env:A:-'.repeat(9000)}${'}'.repeat(9000)}`, 'placeholders nest'],
])('the limit on %s holds', async (_, text, cause) => {
  expect(await rejected(parametersOf(text))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(cause),
  });
});

test('wrong arguments are refused by name', async () => {
  const messageOf = async (...args) => (await rejected(loadConfig(...args))).message;
  expect(await messageOf([])).toContain('list of files is empty');
  expect(await messageOf([undefined])).toContain('files[0] must be a path');
  expect(await messageOf('none.yaml')).toBe('none.yaml: there is no such file.');
  expect(await messageOf(folder)).toContain('cannot be read (EISDIR)');
  expect(await messageOf('a.yaml', { environment: {} })).toContain('unknown key "environment"');
});

test('code is found from where a linked file really is', async () => {
  const store = 'node_modules/.pnpm/vendor@1/node_modules';
  save(`${store}/helper/index.js`, 'exports.Helper = class Helper {};');
  save(
    `${store}/vendor/a.yaml`,
    'version: 1\nname: m\nexports: [a]\ndependencies: { invokables: { a: helper#Helper } }',
  );
  symlinkSync(join(folder, store, 'vendor'), join(folder, 'node_modules/vendor'), 'junction');
  const app = await appOf(join(folder, 'node_modules/vendor/a.yaml'));
  expect(app.get('a').constructor.name).toBe('Helper');
});

test('a default export may be compiled to CommonJS', async () => {
  save(
    'compiled.cjs',
    "Object.defineProperty(exports, '__esModule', { value: true });\nexports.default = class Compiled {};",
  );
  const app = await appOf(
    save(
      'a.yaml',
      'version: 1\nname: m\nexports: [a]\ndependencies: { invokables: { a: ./compiled.cjs } }',
    ),
  );
  expect(app.get('a').constructor.name).toBe('Compiled');
});

test('a file exports and imports lists', async () => {
  const gives =
    'version: 1\nname: gives\nexports: [{ id: items, many: true }]\ndependencies: { services: { items: [1, 2] } }';
  const takes = `version: 1
name: takes
imports: [{ id: items, many: true }]
exports: [user]
dependencies:
  autowires: { user: { use: ./code.mjs#Thing, arguments: ['@items'] } }`;
  for (const text of [gives, takes]) expect(fitsSchema(parse(text))).toBe(true);
  const modules = [
    await loadConfig(save('gives.yaml', gives)),
    await loadConfig(save('takes.yaml', takes)),
  ];
  const more = { name: 'more', services: [contribute('items', [], () => 3)] };
  expect(compose({ modules: [...modules, more] }).get('user').args).toEqual([[1, 2, 3]]);
});

test("a file names a service's hooks, and a later file adds to them", async () => {
  save(
    'worker.mjs',
    "export default class { log = []; run() { this.log.push('run'); } drain() { this.log.push('drain'); } }",
  );
  const base =
    'version: 1\nname: m\nexports: [a]\ndependencies:\n  invokables: { a: ./worker.mjs }\n  lifecycle: { a: { start: run } }';
  expect(fitsSchema(parse(base))).toBe(true);
  const app = await appOf([
    save('a.yaml', base),
    save('b.yaml', 'version: 1\ndependencies: { lifecycle: { a: { stop: drain } } }'),
  ]);
  await app.start();
  const { log } = app.get('a');
  await app.dispose();
  expect(log).toEqual(['run', 'drain']);
});

test('a file makes a service scoped, and names the methods that end it', async () => {
  save(
    'tx.mjs',
    'export default class { log = []; save() { this.log.push("save"); } close() { this.log.push("close"); } }',
  );
  const text = (lifetime) =>
    `version: 1\nname: m\nexports: [tx]\ndependencies:\n  invokables: { tx: ./tx.mjs }\n  lifecycle: { tx: { lifetime: ${lifetime}, commit: save, dispose: close } }`;
  const app = compose({ modules: [await loadConfig(save('tx.yaml', text('scoped')))] });
  expect(await app.run((scope) => scope.get('tx').log)).toEqual(['save', 'close']);
  await expect(loadConfig(save('bad.yaml', text('request')))).rejects.toThrow(
    'bad.yaml:6: lifetime must be one of singleton, scoped, transient.',
  );
});

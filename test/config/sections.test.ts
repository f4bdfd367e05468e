// Async factories, static methods and tags, by each way that a config becomes a module.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromConfig, loadConfig } from '@interbubble/config';
import { compose, contribute } from '@interbubble/core';
import Ajv from 'ajv';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { compileConfig, withEntry } from '../../packages/config/src/internal';
import { problemsOf, rejected } from '../support/apps';
import { repo } from '../support/processes';

const folder = join(repo, 'examples/shop/.scratch/sections');
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));
function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
save(
  'code.mjs',
  `export const log = [];
  export class Base { static async open(url) { return new this(url); } }
  export class Db extends Base { constructor(url) { super(); this.url = url; } static named(_, id) { return id; } commit() { log.push('commit'); } }
  export const begin = async (view) => new Db(view.get('db').url + '/tx');
  export const wrap = (_view, _id, next) => Object.assign(next(), { isWrapped: true });`,
);
const HEAD = 'version: 1\nname: m\n';
const SHOP = `${HEAD}exports: [db, tx]
dependencies:
  sharedByDefault: false
  services: { url: pg, first: 1, second: 2 }
  resources:
    db: { use: ./code.mjs#Db.open, arguments: ['@url'] }
    tx: ./code.mjs#begin
  factories: { name: ./code.mjs#Db.named }
  delegators: { db: [./code.mjs#wrap] }
  lifecycle: { tx: { lifetime: scoped, commit: commit }, db: { lifetime: singleton }, name: { lifetime: singleton } }
  tags:
    first: [items]
    second: [{ id: items, priority: -1 }, others]
    name: [others]
`;
const files = [
  save('shop.yaml', SHOP),
  save('more.yaml', 'version: 1\ndependencies: { tags: { second: [{ id: items, priority: 5 }] } }'),
];
const loaded = (...names) =>
  loadConfig(names, { importModule: (path) => import(join(folder, path)) });

test.each([
  ['loaded', () => loaded(...files)],
  [
    'compiled',
    async () =>
      (await import(save('out.mjs', await compileConfig(files, join(folder, 'out.mjs'))))).default,
  ],
])(
  'a file that is %s awaits its resources, calls static methods, and adds to lists',
  async (_, load) => {
    const { Db, log } = await import(join(folder, 'code.mjs'));
    const app = compose({
      modules: [await load(), { name: 'other', services: [contribute('items', [], () => 3)] }],
    });
    await app.start();
    expect(app.get('db')).toBeInstanceOf(Db);
    expect(app.get('db')).toMatchObject({ url: 'pg', isWrapped: true });
    expect([(await app.run((scope) => scope.getAsync('tx'))).url, log.splice(0)]).toEqual([
      'pg/tx',
      ['commit'],
    ]);
    expect([app.get('items'), app.get('others')]).toEqual([
      [2, 1, 3],
      [2, 'name'],
    ]);
  },
);

test('the schema takes such a file', () => {
  const schema = JSON.parse(readFileSync(join(repo, 'packages/config/schema.json'), 'utf8'));
  expect(new Ajv({ strict: false }).validate(schema, parse(SHOP))).toBe(true);
});

test('an object has the same sections', async () => {
  const dependencies = {
    resources: { db: async (_, id) => id },
    tags: { db: [{ id: 'items', priority: 1 }] },
  };
  expect(
    await compose({ modules: [fromConfig({ name: 'm', dependencies })] }).getAsync('items'),
  ).toEqual(['db']);
  const wrong = fromConfig({ name: 'm', dependencies: { ...dependencies, tags: { db: 'items' } } });
  expect(problemsOf({ modules: [wrong] })[0].message).toContain('tags["db"] must be a list');
});

test('add writes each of them', async () => {
  const file = save('added.yaml', `${HEAD}exports: [db]\n`);
  for (const [section, value] of [
    ['resources', './code.mjs#Db.named'],
    ['tags', 'items'],
  ])
    writeFileSync(file, await withEntry(file, { section, id: 'db', value }));
  expect(await compose({ modules: [await loaded(file)] }).getAsync('items')).toEqual(['db']);
  expect(
    (await rejected(withEntry(file, { section: 'tags', id: 'db', value: 'more' }))).message,
  ).toContain('"db" is in tags already');
});

test.each([
  [
    'factories: { a: ./code.mjs#Db.commit }',
    /:3: .*has no member "commit".\nA factory method must be static/,
  ],
  ['factories: { a: ./code.mjs#Db.call }', /has no member "call"/],
  ['factories: { a: ./code.mjs#Pool.open }', /has no export "Pool"/],
  ['tags: { a: items }', /the tags of "a" must be a list/],
  ['tags: { a: [items, items] }', /has this tag twice/],
  ['tags: { a: [{ priority: 1 }] }', /a tag needs an id/],
  ['tags: { a: [{ id: items, priority: high }] }', /priority must be a finite number/],
])('%s is refused', async (section, message) => {
  expect(
    (await rejected(loaded(save('bad.yaml', `${HEAD}dependencies: { ${section} }`)))).message,
  ).toMatch(message);
});

test("a hook on a factory's promise says where the factory belongs", async () => {
  const dependencies = {
    factories: { db: async () => ({ open() {} }) },
    lifecycle: { db: { start: 'open' } },
  };
  const app = compose({ modules: [fromConfig({ name: 'm', dependencies })] });
  expect((await rejected(app.start())).message).toContain('from factories to resources');
});

import {
  alias,
  compose,
  contribute,
  factory,
  lazy,
  mount,
  resource,
  value,
} from '@interbubble/core';
import { expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';
import { Awilix, moduleOn } from '../support/containers';
import { appOf, exporting, nothing, scoped } from './support';

const of = (...modules) => compose({ modules });
const m = exporting([value('a', 1)]);
const scopeOf = (options) => compose({ modules: [], scopeValues: ['user'] }).createScope(options);
const user = value('user', 1);

test.each([
  [() => compose([]), 'options is an array, but must be { modules }'],
  [() => compose({ modules: [], scopeValues: [''] }), 'options.scopeValues[0] is ""'],
  [() => compose({ modules: [], overrides: [1] }), 'overrides[0] is 1'],
  [() => compose({ modules: [m], overrides: [alias('a', 'zzz')] }), 'Use a public id.'],
  [() => of({ name: '' }), 'name is "", but must be a non-empty string'],
  [() => of({ name: 1 }), 'name is 1'],
  [() => of({ name: 'm', imports: [{ id: 'a', local: 1 }] }), '1 problem'],
  [() => of({ name: 'm', contract: 2, services: [{ kind: 'new' }], more: 1 }), '1 problem'],
  [() => of(exporting([lazy(1)], { exports: [] })), 'services[0] is wrong: lazy() takes'],
  [() => of(exporting([factory('a', [{ deferred: ['a', 1] }], nothing)])), '1 problem'],
  [
    () => of(m, { name: 'n', services: [alias('b', 'a')] }),
    "Add it to that module's imports or services.",
  ],
  [
    () =>
      of({
        name: 'n',
        exports: [
          { id: 'x', local: 'y' },
          { id: 'a', local: 'b' },
        ],
        services: [value('y', 1), value('b', 1), alias('c', 'a')],
      }),
    'Use its local name, "b"',
  ],
  [
    () => of({ name: 'n', services: [contribute('list', [], nothing), alias('b', 'list')] }),
    "Add it to that module's imports",
  ],
  [() => of(exporting([value('acme/mailer', 1)])).get('mailer'), 'Did you mean "acme/mailer"?'],
  [
    () => of(exporting([value('mailer', 1), value('mailed', 1)])).get('mailex'),
    'Did you mean "mailer"?',
  ],
  [() => of(m).get('bc'), '"bc".\nExport it'],
  [() => of(exporting([value('mailer-pool', 1)])).get('mailer'), '"mailer".\nExport it'],
  [
    () =>
      appOf(resource('a', [], async () => 1, scoped))
        .createScope()
        .get('a'),
    'Use await scope.getAsync(id).',
  ],
  [
    () => appOf(factory('a', [{ deferred: [] }], (view) => view.get('b'))).get('a'),
    '"m" cannot see "b"',
  ],
  [
    () =>
      appOf(
        factory('a', [], () => {
          throw { code: 1 };
        }),
      ).get('a'),
    'Cannot build "a" in "m": an object',
  ],
  [
    () => of(moduleOn(Awilix, exporting([alias('a', 'b')]))).get('a'),
    '"m" needs "b", but its container has no such entry',
  ],
  [
    () =>
      of(
        mount(
          mount(moduleOn(Awilix, { name: 'm', exports: ['a'] }), { overrides: [value('b', 1)] }),
        ),
      ).get('a'),
    'mount() overrides "b", which the container of "m" lacks',
  ],
  [() => mount(Promise.resolve(m)), 'In mount(), the first argument is a promise'],
  [() => mount(m, 1), 'In mount("m"), options is 1, but must be an object'],
  [() => mount(m, { hid: [] }), 'options has the unknown key "hid"'],
  [() => mount(m, { hide: [1] }), 'hide[0] is 1'],
  [() => mount(m, { rename: [['a', 'b', 'c']] }), 'must be a pair'],
  [() => mount(m, { rename: [['a', 1]] }), 'rename[0][1] is 1'],
  [
    () =>
      mount(m, {
        rename: [
          ['a', 'b'],
          ['a', 'c'],
        ],
      }),
    'rename[1] renames "a" a second time',
  ],
  [() => of(mount({ name: 'n', modules: [Promise.resolve(m)] })), 'modules[0] is a promise'],
  [() => scopeOf(1), 'In createScope(), options is 1, but must be an object'],
  [() => scopeOf({ values: [user], host: 1 }), 'options.host is 1'],
  [
    () => scopeOf({ values: [1] }),
    'options.values holds an item that is 1, but must be value(id, …)',
  ],
  [() => scopeOf({ values: [user, user] }), 'options.values holds "user" twice'],
])('case %# says: %s', (action, text) => {
  expect(thrown(action).message).toContain(text);
});

test('a wrong signal is named, and an abort with nothing pending says so', async () => {
  expect((await rejected(of().start({ signal: null }))).message).toContain(
    'In start(), options.signal is null, but must be an AbortSignal',
  );
  expect((await rejected(of().start({ signal: AbortSignal.abort() }))).message).toContain(
    'Still pending: nothing.',
  );
});

test('what is disposed says which it is, the scope or the app', async () => {
  const app = appOf(
    factory('view', [{ deferred: [] }], (view) => view, scoped),
    value('a', 1),
  );
  const [first, second] = [app.createScope(), app.createScope()];
  const views = [first.get('view'), second.get('view')];
  await first.dispose();
  for (const source of [first, views[0]]) {
    expect(thrown(() => source.get('a'))).toMatchObject({
      id: 'a',
      path: ['a'],
      message: expect.stringContaining('"a": the scope is disposed'),
    });
  }
  await app.dispose();
  expect(thrown(() => views[1].get('a')).message).toContain('the app is disposed');
  expect(thrown(() => app.createScope())).toMatchObject({
    path: [],
    message: expect.stringMatching(/^The app is disposed/),
  });
});

test('the report of many failed disposals is capped, and its list is whole', async () => {
  const app = appOf(
    ...Array.from({ length: 25 }, (_, n) =>
      resource(`s${n}`, [], async () => n, { dispose: () => JSON.parse('{') }),
    ),
  );
  await app.start();
  const { message, errors } = await rejected(app.dispose());
  expect([message.endsWith('And 5 more.'), errors.length]).toEqual([true, 25]);
});

import { alias, compose, contribute, extend, factory, resource, value } from '@interbubble/core';
import { expect, test, vi } from 'vitest';
import { problemsOf, rejected, thrown } from '../support/apps';
import { Awilix, moduleOn } from '../support/containers';
import { appOf, boom, exporting, nothing, scoped, transient } from './support';

test('a failure among transients has its whole path, and leaves none of them busy', () => {
  const flaky = vi.fn(() => 'ok').mockImplementationOnce(boom);
  const list = (...args) => args;
  const app = appOf(
    factory('top', ['fine', 'middle'], list, transient),
    factory('fine', [], () => 1, transient),
    factory('middle', ['fine', 'fine', 'kept'], list, transient),
    factory('kept', ['lower'], list),
    factory('lower', ['flaky'], list, transient),
    factory('flaky', [], flaky, transient),
  );
  expect(thrown(() => app.get('top')).path).toEqual(['top', 'middle', 'kept', 'lower', 'flaky']);
  expect(app.get('top')).toEqual([1, [1, 1, [['ok']]]]);
});

test('a ring of transients through the app has its whole path', () => {
  const app = appOf(
    factory('a', ['b'], nothing, transient),
    factory('b', ['c'], nothing, transient),
    factory('c', [], () => app.get('a'), transient),
  );
  expect(thrown(() => app.get('a'))).toMatchObject({ code: 'CYCLE', path: ['a', 'b', 'c', 'a'] });
});

test('a declared ring leaves out what only leads to it, and rings that share a member are both told', () => {
  const services = [
    alias('lead', 'a'),
    factory('a', ['b', 'c'], nothing),
    alias('b', 'a'),
    alias('c', 'a'),
  ];
  expect(problemsOf({ modules: [exporting(services)] }).map(({ path }) => path)).toEqual([
    ['a', 'b', 'a'],
    ['a', 'c', 'a'],
  ]);
});

test('a singleton that reaches a scope by two ways is one captive', () => {
  const services = [
    factory('s', [], nothing, scoped),
    alias('t', 's'),
    factory('kept', ['s', 't'], nothing),
  ];
  expect(problemsOf({ modules: [exporting(services)] })).toMatchObject([
    { code: 'CAPTIVE_DEPENDENCY', id: 'kept' },
  ]);
});

test('a path names extensions, items and the host', () => {
  const services = [
    value('a', 1),
    extend('a', ['list'], nothing),
    contribute('list', ['own'], nothing),
  ];
  const host = { has: (id) => id === 'own', get: boom };
  const app = compose({ host, modules: [exporting(services, { imports: ['list', 'own'] })] });
  expect(thrown(() => app.get('a')).message).toContain(
    '\n  "a" as extended by "m"\n  -> "list" item of "m"\n  -> "own" in the host\n',
  );
});

test('a container that fails to open is named, but is no id of the path', () => {
  const error = thrown(() =>
    compose({ modules: [{ name: 'm', exports: ['a'], container: boom }] }).get('a'),
  );
  expect(error).toMatchObject({
    id: undefined,
    module: 'm',
    path: ['a'],
    message: expect.stringContaining('the container of "m": boom'),
  });
});

test('the failure of a deep resource has its path in order, also when it throws at once', async () => {
  const app = appOf(alias('a', 'b'), alias('b', 'c'), resource('c', [], boom));
  expect(await rejected(app.getAsync('a'))).toMatchObject({
    code: 'FACTORY_FAILED',
    path: ['a', 'b', 'c'],
  });
});

test("a factory's own endless recursion is its failure, and a deep failure is no limit", () => {
  const endless = () => endless() + 1;
  expect(thrown(() => appOf(factory('a', [], endless)).get('a'))).toMatchObject({
    code: 'FACTORY_FAILED',
    cause: expect.any(RangeError),
  });
  const deep = (last) =>
    appOf(
      ...Array.from({ length: 150 }, (_, n) => alias(`s${n}`, `s${n + 1}`)),
      factory('s150', [], last),
    );
  expect(thrown(() => deep(boom).get('s0')).code).toBe('FACTORY_FAILED');
  expect(thrown(() => deep(endless).get('s0'))).toMatchObject({ code: 'LIMIT_EXCEEDED', id: 's0' });
});

test("a container's scoped entry is named when it is asked for outside a scope", () => {
  const entries = [{ id: 'a', create: nothing, lifetime: 'scoped' }];
  const app = compose({
    modules: [
      moduleOn(Awilix, { name: 'm', entries, exports: [{ id: 'a', lifetime: 'transient' }] }),
    ],
  });
  expect(thrown(() => app.get('a'))).toMatchObject({ code: 'SCOPE_REQUIRED', id: 'a' });
});

import {
  alias,
  compose,
  contribute,
  extend,
  factory,
  inflect,
  literal,
  mount,
  resource,
  value,
  wildcard,
} from '@interbubble/core';
import { expect, test, vi } from 'vitest';
import { codesOf, gate, rejected, thrown, tick } from '../support/apps';
import { Awilix, moduleOn } from '../support/containers';
import { appOf, boom, exporting, nothing, scoped } from './support';

test('a rename leaves an extension that stays inside at any depth, and takes a contribution along', () => {
  const deep = { name: 'deep', services: [extend('a', [], (n) => n + 1)] };
  const provider = {
    name: 'outer',
    exports: ['a'],
    modules: [
      exporting([value('a', 1)]),
      { name: 'middle', modules: [deep, exporting([value('b', 0)])] },
    ],
  };
  const mounted = mount(provider, { rename: [['a', 'z']] });
  expect(compose({ modules: [mounted] }).get('z')).toBe(2);
  const adding = {
    name: 'adding',
    services: [contribute('a', [], () => 1)],
    modules: [exporting([value('a', 0)])],
  };
  expect(compose({ modules: [mount(adding, { rename: [['a', 'list']] })] }).get('list')).toEqual([
    1,
  ]);
});

test('a nested module that is listed twice still counts once after a mount', () => {
  const inner = exporting([value('a', 1)]);
  expect(
    compose({ modules: [mount({ name: 'outer', exports: ['a'], modules: [inner, inner] })] }).get(
      'a',
    ),
  ).toBe(1);
});

test('an id that is imported twice is optional only if both say so', () => {
  const optional = { id: 'a', optional: true };
  expect(compose({ modules: [{ name: 'm', imports: [optional, optional] }] }).has('a')).toBe(false);
  expect(codesOf({ modules: [{ name: 'm', imports: ['a', optional] }] })).toEqual([
    'MISSING_IMPORT',
  ]);
});

test("a nested module's required import of a parent's entry fails when the container lacks it", () => {
  const inner = exporting([alias('a', 'lacking')], { imports: ['lacking'] });
  const app = compose({
    modules: [moduleOn(Awilix, { name: 'outer', exports: ['a'], modules: [inner] })],
  });
  expect(thrown(() => app.get('a')).code).toBe('MISSING_DEPENDENCY');
});

test('inflection reaches what a wildcard serves, wherever the two stand', () => {
  const services = [
    inflect(Set, 'add', [literal(1)]),
    wildcard('set.*', [], () => new Set()),
    alias('a', 'set.a'),
  ];
  expect(compose({ modules: [{ name: 'm', exports: ['a'], services }] }).get('a')).toEqual(
    new Set([1]),
  );
});

test("a deferred dependency reads an entry of its module's container", () => {
  const services = [factory('a', [{ deferred: ['entry'] }], (view) => view.get('entry'))];
  const app = compose({
    modules: [
      moduleOn(Awilix, exporting(services, { entries: [{ id: 'entry', create: () => [1] }] })),
    ],
  });
  expect(app.get('a')).toEqual([1]);
});

test("an alias of a host's objects is extended once for each, however they alternate", () => {
  const objects = [{}, () => {}];
  let turn = 0;
  const host = { has: (id) => id === 'own', get: () => objects[turn++ % 2] };
  const app = compose({
    host,
    modules: [
      exporting([alias('a', 'own'), extend('a', [], (own) => [own])], { imports: ['own'] }),
    ],
  });
  const results = objects.flatMap(() => [app.get('a'), app.get('a')]);
  expect(results.map((result) => results.indexOf(result))).toEqual([0, 1, 0, 1]);
});

test("an alias of a host's transient is extended with the scope's services", () => {
  const host = Awilix.create();
  host.add({ id: 'own', create: nothing, lifetime: 'transient' });
  const services = [alias('a', 'own'), extend('a', ['user'], (_, user) => user)];
  const app = compose({
    host: host.adapter(),
    scopeValues: ['user'],
    modules: [exporting(services, { imports: ['own', 'user'] })],
  });
  expect(app.createScope({ values: [value('user', 7)] }).get('a')).toBe(7);
});

test('a host that fails to take an export is left with none', () => {
  const adapter = Awilix.create().adapter();
  const host = {
    has: (id) => adapter.has(id),
    get: boom,
    register: (id, entry) => (id === 'b' ? boom() : adapter.register(id, entry)),
  };
  expect(
    thrown(() => compose({ host, modules: [exporting([value('a', 1), value('b', 2)])] })).message,
  ).toBe('boom');
  expect(adapter.has('a')).toBe(false);
});

test("a bubble's child is disposed with its scope", async () => {
  const dispose = vi.fn();
  const registry = () => ({
    has: (id) => id === 'a',
    get: () => 1,
    register() {},
    createScope: () => ({ ...registry(), dispose }),
  });
  const scope = compose({
    modules: [{ name: 'm', exports: [{ id: 'a', ...scoped }], container: registry }],
  }).createScope();
  scope.get('a');
  await scope[Symbol.asyncDispose]();
  expect(dispose).toHaveBeenCalledOnce();
});

test('a function is disposed too, and an object once, though two definitions name a disposer', async () => {
  const dispose = vi.fn();
  const app = appOf(
    factory('function', [], () => Object.assign(() => {}, { [Symbol.dispose]: dispose })),
    factory('a', [], nothing, { dispose }),
    factory('b', ['a'], (a) => a, { dispose }),
  );
  for (const id of ['function', 'b']) app.get(id);
  await app.dispose();
  expect(dispose).toHaveBeenCalledTimes(2);
});

test('the app disposes its newest scope first', async () => {
  const log = [];
  let count = 0;
  const app = appOf(factory('a', [], () => ++count, { ...scoped, dispose: (n) => log.push(n) }));
  for (const scope of [app.createScope(), app.createScope()]) scope.get('a');
  await app.dispose();
  expect(log).toEqual([2, 1]);
});

test.each(['dispose', Symbol.asyncDispose])(
  '%s waits for a resource that is opening',
  async (method) => {
    const [opening, dispose] = [gate(), vi.fn()];
    const app = appOf(resource('a', [], () => opening.promise, { dispose }));
    const asked = rejected(app.getAsync('a'));
    await tick();
    const disposal = app[method]();
    void tick(20).then(opening.open);
    await disposal;
    expect([dispose.mock.calls.length, (await asked).code]).toEqual([1, 'DISPOSED']);
  },
);

test.each([{}, scoped])(
  'with %j, what a service gets from the app as it is built outlives it',
  async (options) => {
    const log = [];
    const closing = (id, deps, create) =>
      factory(id, deps, create, { ...options, dispose: () => log.push(id) });
    const app = appOf(
      closing('user', [], () => ({ ...scope.get('reader') })),
      closing('reader', [{ deferred: [] }], (view) => ({ view })),
      closing('late', [], nothing),
    );
    const scope = app.createScope();
    scope.get('user').view.get('late');
    await app.dispose();
    expect(log).toEqual(['user', 'reader', 'late']);
  },
);

test('a start lets go of its signal', async () => {
  const signal = new AbortController().signal;
  const [added, removed] = ['addEventListener', 'removeEventListener'].map((method) =>
    vi.spyOn(signal, method),
  );
  await appOf().start({ signal });
  expect(removed.mock.calls).toEqual(added.mock.calls);
});

import { alias, compose, contribute, extend, factory, mount, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, composeOn, thrown } from '../support/apps';
import { containers, moduleOn, None, pairings } from '../support/containers';

const adding = (name, id = 'engine') => ({
  name,
  services: [extend(id, [], (list) => [...list, name])],
});

describe.each(pairings)('$name', ({ host, bubble }) => {
  const engine = (lifetime) =>
    moduleOn(bubble, {
      name: 'engine',
      exports: ['engine'],
      entries: [{ id: 'engine', create: () => ['raw'], lifetime }],
    });

  test('extensions apply in list order, wherever they stand, with their private services', () => {
    const private_ = moduleOn(bubble, {
      name: 'b',
      services: [extend('engine', ['mark'], (list, mark) => [...list, ...mark])],
      entries: [{ id: 'mark', create: () => ['b'] }],
    });
    const modules = [adding('a'), engine(), private_];
    expect(composeOn(host, { modules }).get('engine')).toEqual(['raw', 'a', 'b']);
    expect(
      composeOn(host, { modules, overrides: [value('engine', ['fake'])] }).get('engine'),
    ).toEqual(['fake', 'a', 'b']);
  });

  test.each([
    ['singleton', 1],
    ['transient', 3],
  ])('an extension runs once for each %s instance', (lifetime, calls) => {
    const spy = vi.fn((list) => list);
    const { get } = composeOn(host, {
      modules: [engine(lifetime), { name: 'e', services: [extend('engine', [], spy)] }],
    });
    expect(new Set([get('engine'), get('engine'), get('engine')]).size).toBe(calls);
    expect(spy).toHaveBeenCalledTimes(calls);
  });

  test('services see the public export, and a container sees its raw entry unless it imports', () => {
    const module = moduleOn(bubble, {
      name: 'm',
      imports: [{ id: 'engine', local: 'shared' }],
      exports: [{ id: 'engine', local: 'own' }, 'byService', 'byEntry'],
      services: [alias('byService', 'own')],
      entries: [
        { id: 'own', create: () => ['raw'] },
        { id: 'byEntry', deps: ['own', 'shared'], create: (...got) => got },
      ],
    });
    const { get } = composeOn(host, { modules: [module, adding('a')] });
    expect(get('byService')).toBe(get('engine'));
    expect(get('byEntry')).toEqual([bubble === None ? ['raw', 'a'] : ['raw'], ['raw', 'a']]);
  });

  test('a list is one array, in list order, and absent without contributions', () => {
    const reader = moduleOn(bubble, {
      name: 'r',
      imports: [{ id: 'list', optional: true }],
      exports: ['read'],
      entries: [{ id: 'read', deps: ['list'], create: (list) => ({ list }) }],
    });
    const giver = (name, modules) => ({
      name,
      modules,
      services: [value('own', name), contribute('list', ['own'], (own) => own)],
    });
    const { get, app } = composeOn(host, {
      modules: [giver('a', [giver('nested')]), reader, giver('b')],
    });
    expect(get('list')).toEqual(['a', 'nested', 'b']);
    expect(get('read').list).toBe(get('list'));
    expect(app.get('list')).toBe(get('list'));
    const empty = composeOn(host, { modules: [reader] });
    expect([empty.has('list'), empty.get('read').list]).toEqual([false, undefined]);
  });

  test('a nested extension applies at the nearest level that exports the id', () => {
    const inner = {
      name: 'p',
      exports: [{ id: 'inner', local: 'engine' }],
      modules: [engine(), adding('near')],
    };
    const outer = { name: 'q', modules: [{ name: 'r', modules: [adding('far')] }] };
    const { get } = composeOn(host, { modules: [inner, outer, engine()] });
    expect([get('inner'), get('engine')]).toEqual([
      ['raw', 'near'],
      ['raw', 'far'],
    ]);
  });
});

describe.each(containers)('an entry of a host on $name', (kind) => {
  test('cannot be extended in place, even as an option', () => {
    const host = kind.create();
    host.value('engine', []);
    const modules = [{ name: 'e', services: [extend('engine', [], (x) => x, { optional: true })] }];
    expect(thrown(() => compose({ host: host.adapter(), modules })).problems).toMatchObject([
      { code: 'MISSING_TARGET', message: expect.stringContaining('alias(') },
    ]);
  });

  test.each([
    ['singleton', 1],
    ['transient', 2],
  ])('is extended through an alias, once for each %s instance', (lifetime, instances) => {
    const host = kind.create();
    host.add({ id: 'theirs', create: () => ['host'], lifetime });
    const bridge = {
      name: 'bridge',
      imports: ['theirs'],
      exports: ['engine'],
      services: [alias('engine', 'theirs')],
    };
    compose({ host: host.adapter(), modules: [bridge, adding('a')] });
    expect([host.get('engine'), host.get('theirs')]).toEqual([['host', 'a'], ['host']]);
    expect(new Set([host.get('engine'), host.get('engine')]).size).toBe(instances);
  });
});

test("an alias of a host's primitive is extended again only when that changes", () => {
  const host = new Map([['n', 1]]);
  const double = vi.fn((n) => n * 2);
  const app = compose({
    host,
    modules: [
      {
        name: 'm',
        imports: ['n'],
        exports: [{ id: 'twice', local: 'n' }],
        services: [extend('twice', [], double)],
      },
    ],
  });
  expect([app.get('twice'), app.get('twice'), host.set('n', 2) && app.get('twice')]).toEqual([
    2, 2, 4,
  ]);
  expect(double).toHaveBeenCalledTimes(2);
});

test('a missing target is an error unless optional, and a hidden export is missing', () => {
  const engine = { name: 'engine', exports: ['engine'], services: [value('engine', [])] };
  expect(codesOf({ modules: [mount(engine, { hide: ['engine'] }), adding('a')] })).toEqual([
    'MISSING_TARGET',
  ]);
  expect(
    compose({
      modules: [{ name: 'a', services: [extend('engine', [], (x) => x, { optional: true })] }],
    }).has('engine'),
  ).toBe(false);
});

test('when an extension fails, those before it are not applied again', () => {
  let broken = true;
  const push = (mark) =>
    extend('engine', [], (list) => {
      if (mark === 2 && broken) throw new Error('not yet');
      return (list.push(mark), list);
    });
  const app = compose({
    modules: [
      { name: 'm', exports: ['engine'], services: [factory('engine', [], () => [])] },
      { name: 'e', services: [push(1), push(2)] },
    ],
  });
  expect(thrown(() => app.get('engine'))).toMatchObject({
    code: 'FACTORY_FAILED',
    module: 'e',
    path: ['engine'],
  });
  broken = false;
  expect(app.get('engine')).toEqual([1, 2]);
});

test('a nested module sees its export as the app does, when its parent passes it on', () => {
  const nested = {
    name: 'n',
    exports: ['engine', 'seen'],
    services: [value('engine', ['raw']), alias('seen', 'engine')],
  };
  const app = compose({
    modules: [
      { name: 'p', exports: ['engine', 'seen'], modules: [nested, adding('in')] },
      adding('out'),
    ],
  });
  expect(app.get('seen')).toEqual(['raw', 'in', 'out']);
});

test('a service exported twice is seen inside under the export of its own name', () => {
  const module = {
    name: 'm',
    exports: [{ id: 'other', local: 'engine' }, 'engine', 'seen'],
    services: [value('engine', []), alias('seen', 'engine')],
  };
  const app = compose({ modules: [module, adding('a'), adding('b', 'other')] });
  expect([app.get('seen'), app.get('other')]).toEqual([['a'], ['b']]);
});

test('a list can be extended, and collides with an export of its id', () => {
  const giver = { name: 'g', services: [contribute('engine', [], () => 1)] };
  expect(
    compose({ modules: [adding('a'), giver], overrides: [contribute('engine', [], () => 2)] }).get(
      'engine',
    ),
  ).toEqual([1, 2, 'a']);
  expect(
    codesOf({
      modules: [giver, { name: 'm', exports: ['engine'], services: [value('engine', [])] }],
    }),
  ).toEqual(['DUPLICATE_EXPORT']);
});

import { alias, compose, contribute, extend, factory, mount, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, composeOn, problemsOf, thrown } from '../support/apps';
import { bubbles, containers, moduleOn, None, pairings } from '../support/containers';

const holder = (id, deps = []) => ({ id, deps, create: (...got) => ({ got }) });
const offering = (name, link = 'x', kind = None) =>
  moduleOn(kind, {
    name,
    exports: [link],
    entries: [{ id: link.id ?? link, create: () => ({ name }) }],
  });

describe.each(pairings)('$name', ({ host, bubble }) => {
  test('compose runs no factory and opens no container', () => {
    const create = vi.fn(() => ({}));
    const module = moduleOn(bubble, { name: 'm', exports: ['x'], entries: [{ id: 'x', create }] });
    const open = module.container ? vi.spyOn(module, 'container') : vi.fn();
    const { app, has } = composeOn(host, { modules: [module] });
    expect([has('x'), app.has('x')]).toEqual([true, true]);
    expect([create.mock.calls, open.mock.calls]).toEqual([[], []]);
  });

  test('modules may import from each other in a ring', () => {
    const side = (me, other) =>
      moduleOn(bubble, {
        name: me,
        imports: [`${other}Leaf`],
        exports: [`${me}Leaf`, `${me}Top`],
        entries: [holder(`${me}Leaf`), holder(`${me}Top`, [`${other}Leaf`])],
      });
    const { get } = composeOn(host, { modules: [side('a', 'b'), side('b', 'a')] });
    expect(get('aTop').got[0]).toBe(get('bLeaf'));
    expect(get('bTop').got[0]).toBe(get('aLeaf'));
  });

  test('a ring of services is reported whole, with each step and its module', () => {
    const side = (me, other) =>
      moduleOn(bubble, {
        name: `${me}-module`,
        imports: [other],
        exports: [me],
        entries: [holder(me, ['inner']), holder('inner', [other])],
      });
    const error = thrown(() =>
      composeOn(host, { modules: [side('a', 'b'), side('b', 'a')] }).get('a'),
    );
    const problem = error.problems?.[0] ?? error;
    expect(problem.code).toBe('CYCLE');
    expect(problem.path.filter((id) => id !== 'inner')).toEqual(['a', 'b', 'a']);
    expect(problem.message).toMatch(/"a" in "a-module"[^]*"b" in "b-module"/);
  });

  test('a fallback gives way to any other supplier, inside its own module too', () => {
    const fallback = (name) => ({
      ...moduleOn(bubble, {
        name,
        exports: [{ id: 'x', fallback: true }, `${name}Sees`],
        services: [alias(`${name}Sees`, 'x')],
        entries: [{ id: 'x', create: () => ({ name }) }],
      }),
    });
    const among = (modules, values) => {
      const { get } = composeOn(host, { modules }, values);
      expect(get('aSees')).toBe(get('x'));
      return get('x').name;
    };
    expect(among([fallback('a'), fallback('b')])).toBe('a');
    expect(among([fallback('b'), fallback('a')])).toBe('b');
    expect(among([fallback('a'), offering('real')])).toBe('real');
    expect(among([fallback('a')], { x: { name: 'host' } })).toBe('host');
  });

  test('replaces and overrides choose the supplier for everyone', () => {
    const user = moduleOn(bubble, {
      name: 'user',
      imports: ['x'],
      exports: ['user'],
      entries: [holder('user', ['x'])],
    });
    const modules = [
      mount(offering('b', 'x', bubble), { replaces: ['x'] }),
      offering('a', 'x', bubble),
      user,
    ];
    expect(composeOn(host, { modules }).get('user').got).toEqual([{ name: 'b' }]);
    const overrides = [factory('x', ['level'], (level) => ({ level }))];
    const { get } = composeOn(host, { modules, overrides }, { level: 3 });
    expect([get('x'), get('user').got[0]]).toEqual([{ level: 3 }, { level: 3 }]);
  });

  test('a module can be mounted twice, with other imports, and private services overridden', () => {
    const db = moduleOn(bubble, {
      name: 'db',
      imports: ['url'],
      exports: ['db'],
      entries: [{ id: 'driver', create: () => ['real'] }, holder('db', ['url', 'driver'])],
    });
    const replica = mount(db, {
      name: 'replica',
      rename: [
        ['db', 'replica'],
        ['url', 'url2'],
      ],
      overrides: [value('driver', 'fake')],
    });
    const { get } = composeOn(host, { modules: [db, replica] }, { url: 1, url2: 2 });
    expect([get('db').got, get('replica').got]).toEqual([
      [1, ['real']],
      [2, 'fake'],
    ]);
  });
});

describe.each(containers)('a host on $name', (kind) => {
  test('is untouched by a compose that fails, which reports all its problems at once', () => {
    const host = kind.create();
    host.value('taken', 1);
    const modules = [
      offering('fine', 'fine'),
      offering('a', 'taken'),
      {
        name: 'b',
        imports: ['none'],
        exports: ['lost'],
        services: [factory('f', ['unseen'], () => 1), extend('void', [], (x) => x)],
      },
      { name: 'b' },
      offering('c'),
      offering('d'),
    ];
    expect(codesOf({ host: host.adapter(), modules }).sort()).toEqual([
      'DUPLICATE_EXPORT',
      'DUPLICATE_EXPORT',
      'DUPLICATE_MODULE',
      'MISSING_DEPENDENCY',
      'MISSING_EXPORT',
      'MISSING_IMPORT',
      'MISSING_TARGET',
    ]);
    expect([host.has('fine'), host.get('taken')]).toEqual([false, 1]);
  });

  test('keeps its own entries from replaces and overrides', () => {
    const host = kind.create();
    host.value('x', 1);
    expect(
      codesOf({ host: host.adapter(), modules: [mount(offering('a'), { replaces: ['x'] })] }),
    ).toEqual(['DUPLICATE_EXPORT']);
    expect(codesOf({ host: host.adapter(), modules: [], overrides: [value('x', 2)] })).toEqual([
      'MISSING_TARGET',
    ]);
    expect(host.get('x')).toBe(1);
  });

  test.each(bubbles)('and a module on $name can form a ring, which is reported', (bubble) => {
    const host = kind.create();
    host.add(holder('h', ['e']));
    const module = moduleOn(bubble, {
      name: 'm',
      imports: ['h'],
      exports: ['e'],
      entries: [holder('e', ['h'])],
    });
    const app = compose({ host: host.adapter(), modules: [module] });
    expect(thrown(() => app.get('e'))).toMatchObject({ code: 'CYCLE', path: ['e', 'h', 'e'] });
    expect(thrown(() => app.get('h'))).toMatchObject({ code: 'CYCLE', path: ['h', 'e', 'h'] });
    expect(thrown(() => host.get('h')).message).toMatch(/needs itself|Cyclic/);
  });
});

describe.each(bubbles.filter((kind) => kind !== None))('inside a container of $name', (bubble) => {
  test('a ring is a CYCLE that names its entries', () => {
    const entries = [holder('api', ['left']), holder('left', ['right']), holder('right', ['left'])];
    const error = thrown(() =>
      compose({ modules: [moduleOn(bubble, { name: 'm', exports: ['api'], entries })] }).get('api'),
    );
    expect(error).toMatchObject({ code: 'CYCLE', module: 'm' });
    expect(error.message).toMatch(/left[^]*right/);
  });

  test('an override of an entry that does not exist is reported when it opens', () => {
    const module = mount(offering('m', 'x', bubble), { overrides: [value('typo', 1)] });
    expect(thrown(() => compose({ modules: [module] }).get('x'))).toMatchObject({
      code: 'MISSING_TARGET',
      id: 'typo',
    });
  });
});

test('a ring through a factory that calls the app is a CYCLE', () => {
  const services = [factory('x', [], () => app.get('x'), { lifetime: 'transient' })];
  const app = compose({ modules: [{ name: 'm', exports: ['x'], services }] });
  expect(thrown(() => app.get('x'))).toMatchObject({ code: 'CYCLE', path: ['x', 'x'] });
});

test('separate rings are each reported once', () => {
  const services = [alias('a', 'b'), factory('b', ['a', 'a'], () => 1), alias('c', 'c')];
  expect(problemsOf({ modules: [{ name: 'm', services }] }).map(({ path }) => path)).toEqual([
    ['a', 'b', 'a'],
    ['c', 'c'],
  ]);
});

test('two replacing modules are a duplicate, which an override settles', () => {
  const modules = ['a', 'b'].map((name) => mount(offering(name), { replaces: ['x'] }));
  expect(codesOf({ modules })).toEqual(['DUPLICATE_EXPORT']);
  expect(compose({ modules, overrides: [value('x', 1)] }).get('x')).toBe(1);
});

test('a nested fallback gives way to what its parent defines or is given', () => {
  const nested = {
    name: 'n',
    exports: [{ id: 'x', fallback: true }, 'seen'],
    services: [value('x', 'own'), alias('seen', 'x')],
  };
  const seen = (parent, ...others) =>
    compose({
      modules: [{ name: 'p', exports: ['seen'], modules: [nested], ...parent }, ...others],
    }).get('seen');
  const imports = [{ id: 'outer', local: 'x', optional: true }];
  expect(seen({})).toBe('own');
  expect(seen({ services: [value('x', 'parent')] })).toBe('parent');
  expect(seen({ imports })).toBe('own');
  expect(seen({ imports }, offering('other', 'outer'))).toEqual({ name: 'other' });
});

describe('mount', () => {
  const hub = { name: 'hub', exports: ['x', 'y'], services: [value('x', 'x'), value('y', 'y')] };

  test('renames extensions and contributions, in nested modules too', () => {
    const adding = (mark) => [
      extend('engine', [], (text) => text + mark),
      contribute('list', [], () => mark),
    ];
    const plugin = {
      name: 'plugin',
      services: adding('1'),
      modules: [{ name: 'deep', services: adding('2') }],
    };
    const app = compose({
      modules: [
        hub,
        mount(plugin, {
          rename: [
            ['engine', 'x'],
            ['list', 'items'],
          ],
        }),
      ],
    });
    expect([app.get('x'), app.get('items'), app.has('list')]).toEqual(['x12', ['1', '2'], false]);
  });

  test('leaves alone an extension that stays inside the module', () => {
    const parent = {
      name: 'p',
      exports: ['x'],
      modules: [hub, { name: 'e', services: [extend('x', [], (x) => `${x}!`)] }],
    };
    expect(compose({ modules: [mount(parent, { rename: [['x', 'z']] })] }).get('z')).toBe('x!');
  });

  test('swaps ids, and can be applied to its own result', () => {
    const swapped = mount(hub, {
      rename: [
        ['x', 'y'],
        ['y', 'x'],
      ],
      replaces: ['x'],
    });
    const app = compose({
      modules: [offering('other', 'z'), mount(swapped, { rename: [['x', 'z']] })],
    });
    expect([app.get('z'), app.get('y'), app.has('x')]).toEqual(['y', 'x', false]);
  });

  test.each(['x', 'z'])('hides or replaces a renamed export by the name %s', (id) => {
    const rename = [['x', 'z']];
    expect(compose({ modules: [mount(hub, { rename, hide: [id] })] }).has('z')).toBe(false);
    expect(
      compose({ modules: [offering('o', 'z'), mount(hub, { rename, replaces: [id] })] }).get('z'),
    ).toBe('x');
  });

  test('overrides an import or a nested export for this module alone', () => {
    const module = {
      name: 'm',
      imports: [{ id: 'x', local: 'a' }],
      modules: [offering('n', 'b')],
      exports: ['both'],
      services: [factory('both', ['a', 'b'], (...got) => got)],
    };
    const app = compose({
      modules: [hub, mount(module, { overrides: [value('a', 1), value('b', 2)] })],
    });
    expect([app.get('both'), app.get('x')]).toEqual([[1, 2], 'x']);
  });

  test.each([
    { rename: [['no', 'z']] },
    { hide: ['no'] },
    { replaces: ['no'] },
    { overrides: [value('no', 1)] },
  ])('refuses an id that the module lacks: %j', (options) => {
    expect(problemsOf({ modules: [mount(mount(hub, options))] })).toMatchObject([
      { code: 'MISSING_TARGET', id: 'no', module: 'hub' },
    ]);
  });
});

import { compose, contribute, extend, factory, graphOf, mount, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, problemsOf, thrown, tick } from '../support/apps';
import { containers, variants } from '../support/containers';

const RULES = { id: 'rules', many: true };
const adds = (...items) => ({
  name: items[0],
  services: items.map((item) => contribute('rules', [], () => item)),
});
const reader = (name = 'reader') => ({
  name,
  imports: [RULES],
  exports: [name],
  services: [factory(name, ['rules'], (rules) => rules)],
});

/** A module whose container has these items. `all` reads them through that container's own API. */
function holding(kind, items, more, { delay } = {}) {
  const own = kind.create();
  for (const item of items) own.addItem('rules', item);
  const container = delay === undefined ? () => own.adapter() : () => tick(delay).then(own.adapter);
  return Object.assign(Object.create({ all: () => own.all('rules') }), {
    name: items[0] ?? 'empty',
    container,
    ...more,
  });
}
async function started(modules, options) {
  const app = compose({ modules, ...options });
  await app.start();
  return app;
}

describe.each(variants.filter(({ name }) => !name.includes('dynamic')))('on $name', (kind) => {
  test('a list that nobody adds to is empty, and a bubble keeps its own items', async () => {
    const [none, some] = [
      holding(kind, [], { imports: [RULES] }),
      holding(kind, ['a'], { imports: [RULES] }),
    ];
    const app = await started([none, some, reader()]);
    expect([none.all(), some.all(), app.get('reader')]).toEqual([[], ['a'], []]);
  });

  test.each([undefined, 1])(
    'two bubbles that both import and export see each item once (delay %s)',
    async (delay) => {
      const [first, second] = [['a', 'b'], ['c']].map((items) =>
        holding(kind, items, { imports: [RULES], exports: [RULES] }, { delay }),
      );
      const app = await started([first, adds('x'), second]);
      expect(app.get('rules')).toEqual(['a', 'b', 'x', 'c']);
      expect([first.all(), second.all()]).toEqual([
        ['a', 'b', 'x', 'c'],
        ['c', 'a', 'b', 'x'],
      ]);
    },
  );

  test("a host's list takes a bubble's items at start, and is as it was after disposal", async () => {
    const host = kind.create();
    host.addItem('rules', 'own');
    const bubble = holding(kind, ['a'], { imports: [RULES], exports: [RULES] }, { delay: 1 });
    const app = compose({
      host: host.adapter(),
      hostExports: [RULES],
      modules: [bubble, adds('x')],
    });
    expect(thrown(() => host.all('rules')).code).toBe('NOT_STARTED');
    await app.start();
    expect([host.all('rules'), app.get('rules'), bubble.all()]).toEqual([
      ['own', 'a', 'x'],
      ['own', 'a', 'x'],
      ['a', 'own', 'x'],
    ]);
    await app.dispose();
    expect(host.all('rules')).toEqual(['own']);
    compose({ host: host.adapter(), hostExports: [RULES], modules: [adds('y')] });
    expect(host.all('rules')).toEqual(['own', 'y']);
  });

  test("a host that is a child adds to its parent's items, and leaves the parent alone", async () => {
    const parent = kind.create();
    parent.addItem('rules', 'inherited');
    const host = parent.child();
    const app = compose({ host: host.adapter(), hostExports: [RULES], modules: [adds('x')] });
    expect([host.all('rules'), app.get('rules'), parent.all('rules')]).toEqual([
      ['inherited', 'x'],
      ['inherited', 'x'],
      ['inherited'],
    ]);
    await app.dispose();
    expect(host.all('rules')).toEqual(['inherited']);
  });

  test('a host with no items of its own gets the contributions', () => {
    const host = kind.create();
    compose({ host: host.adapter(), hostExports: [RULES], modules: [adds('x', 'y')] });
    expect(host.all('rules')).toEqual(['x', 'y']);
  });

  test("a module can read a host's list that nothing describes", () => {
    const host = kind.create();
    for (const item of ['a', 'b']) host.addItem('rules', item);
    expect(compose({ host: host.adapter(), modules: [reader()] }).get('reader')).toEqual([
      'a',
      'b',
    ]);
  });

  test('items are not built by start()', async () => {
    const create = vi.fn(() => 'x');
    const bubble = holding(kind, ['a'], { imports: [RULES] });
    await started([bubble, { name: 'plugin', services: [contribute('rules', [], create)] }]);
    expect(create).not.toHaveBeenCalled();
    expect([bubble.all(), bubble.all(), create.mock.calls.length]).toEqual([
      ['a', 'x'],
      ['a', 'x'],
      1,
    ]);
  });

  test('mount renames a list, and hides its items', async () => {
    const bubble = (item) => holding(kind, [item], { imports: [RULES], exports: [RULES] });
    const app = await started([
      mount(bubble('a'), { rename: [['rules', 'checks']] }),
      mount(bubble('b'), { hide: ['rules'] }),
      adds('x'),
    ]);
    expect([app.get('checks'), app.get('rules')]).toEqual([['a'], ['x']]);
  });

  test("nested modules add to their parent's container, and reach the app only through it", async () => {
    const inner = holding(kind, ['inner'], { exports: [RULES] });
    const closed = holding(kind, ['closed'], {
      modules: [holding(kind, ['private'], { exports: [RULES] })],
    });
    const open = holding(kind, ['open'], { imports: [RULES], exports: [RULES], modules: [inner] });
    const app = await started([closed, open, adds('x')]);
    expect([closed.all(), open.all(), app.get('rules')]).toEqual([
      ['closed', 'private'],
      ['open', 'inner', 'x'],
      ['open', 'inner', 'x'],
    ]);
  });

  test('an extended list reaches a bubble with none of its own items twice', async () => {
    const bubble = holding(kind, ['a'], { imports: [RULES], exports: [RULES] });
    const app = await started([
      bubble,
      { name: 'e', services: [extend('rules', [], (rules) => [...rules, 'last'])] },
    ]);
    expect([app.get('rules'), bubble.all()]).toEqual([
      ['a', 'last'],
      ['a', 'last'],
    ]);
  });

  test('what a library adds after attach comes before the added items', async () => {
    const own = kind.create();
    let atOnce;
    function container(_, { attach }) {
      own.addItem('rules', 'early');
      const registry = attach(own.adapter());
      atOnce = own.all('rules');
      if (!kind.name.startsWith('Awilix')) own.addItem('rules', 'late');
      return registry;
    }
    await started([{ name: 'm', imports: [RULES], container }, adds('x')]);
    expect(atOnce).toEqual(['early', 'x']);
    expect(own.all('rules')).toEqual(
      kind.name.startsWith('Awilix') ? ['early', 'x'] : ['early', 'late', 'x'],
    );
  });
});

test('containers of four kinds share one list', async () => {
  const bubbles = containers.map((kind) =>
    holding(kind, [kind.name], { imports: [RULES], exports: [RULES] }),
  );
  await started(bubbles);
  for (const bubble of bubbles)
    expect(bubble.all().toSorted()).toEqual(['Awilix', 'Inversify', 'TypeDI', 'tsyringe']);
});

describe('with no container', () => {
  const exportsArray = (name, items, link = RULES) => ({
    name,
    exports: [link],
    services: [value('rules', items)],
  });

  test('an array is exported as items, and an item that is an array stays one', () => {
    const nested = { name: 'n', services: [contribute('rules', [], () => ['x'])] };
    expect(compose({ modules: [exportsArray('m', ['a', 'b']), nested] }).get('rules')).toEqual([
      'a',
      'b',
      ['x'],
    ]);
  });

  test('a fallback list gives way to any item, and an override replaces all', () => {
    const defaults = exportsArray('m', ['default'], { ...RULES, fallback: true });
    expect(compose({ modules: [defaults] }).get('rules')).toEqual(['default']);
    expect(compose({ modules: [defaults, adds('x')] }).get('rules')).toEqual(['x']);
    expect(
      compose({ modules: [adds('x'), reader()], overrides: [value('rules', ['fake'])] }).get(
        'reader',
      ),
    ).toEqual(['fake']);
  });

  test("a nested importer sees its siblings' items, and others only if its parent imports them", () => {
    const parent = (imports) => ({
      name: 'parent',
      imports,
      exports: ['reader'],
      modules: [reader(), adds('sibling')],
    });
    expect(compose({ modules: [parent([]), adds('x')] }).get('reader')).toEqual(['sibling']);
    expect(compose({ modules: [parent([RULES]), adds('x')] }).get('reader')).toEqual([
      'sibling',
      'x',
    ]);
  });

  test('a bare container that passes the imported items on repeats none', () => {
    const container = (imports) => ({
      has: (id) => id === 'rules',
      get: () => ['own', ...imports.get('rules')],
    });
    expect(
      compose({
        modules: [{ name: 'm', imports: [RULES], exports: [RULES], container }, adds('x')],
      }).get('rules'),
    ).toEqual(['own', 'x']);
  });

  test('a scoped source makes a scoped list, which no singleton may hold', () => {
    const perUser = {
      name: 'm',
      imports: ['user'],
      exports: [RULES],
      services: [factory('rules', ['user'], (user) => [user], { lifetime: 'scoped' })],
    };
    const options = { modules: [perUser, adds('x')], scopeValues: ['user'] };
    const app = compose(options);
    expect(
      ['a', 'b'].map((user) => app.createScope({ values: [value('user', user)] }).get('rules')),
    ).toEqual([
      ['a', 'x'],
      ['b', 'x'],
    ]);
    expect(codesOf({ ...options, modules: [perUser, reader()] })).toEqual(['CAPTIVE_DEPENDENCY']);
  });

  test('hide drops contributions, those of nested modules too', () => {
    const vendor = { ...adds('vendor'), modules: [adds('nested')] };
    expect(
      compose({ modules: [mount(vendor, { hide: ['rules'] }), adds('mine')] }).get('rules'),
    ).toEqual(['mine']);
  });

  test('wrong lists are refused with the fix', () => {
    const host = containers[1].create();
    host.addItem('rules', 'own');
    const options = { host: host.adapter(), hostExports: [RULES] };
    expect(
      thrown(() => compose({ modules: [exportsArray('m', 1)] }).get('rules')).message,
    ).toContain('is no array');
    expect(codesOf({ modules: [{ name: 'm', exports: [RULES] }] })).toEqual(['MISSING_EXPORT']);
    expect(problemsOf({ host: options.host, modules: [adds('x')] })[0].message).toContain(
      'hostExports: [{ id: "rules", many: true }]',
    );
    for (const module of [
      exportsArray('m', [], 'rules'),
      { name: 'e', services: [extend('rules', [], (all) => all)] },
    ]) {
      expect(problemsOf({ ...options, modules: [module] })).toMatchObject([
        { message: expect.stringContaining('can only be added to') },
      ]);
    }
  });

  test('graphOf shows the sources of a list in order', () => {
    const bubble = holding(containers[0], ['a'], { imports: [RULES], exports: [RULES] });
    const { services, exports, modules, problems } = graphOf({
      hostExports: [RULES],
      modules: [bubble, adds('x')],
    });
    const sources = services[exports[0].service].needs.map((index) => services[index]);
    expect(sources.map(({ kind, many }) => [kind, many])).toEqual([
      ['host', true],
      ['entry', true],
      ['contribute', undefined],
    ]);
    expect([modules[0].imports[0].many, problems]).toEqual([true, []]);
  });
});

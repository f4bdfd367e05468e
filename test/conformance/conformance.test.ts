import { adapterCases, checkProvider, skippedCases } from '@interbubble/conformance';
import { contribute, extend, factory, InterbubbleError, resource, value } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';
import { Awilix, driverOf, moduleOn, variants } from '../support/containers';
import { node } from '../support/processes';

describe.each(variants.filter(({ name }) => !name.includes('dynamic')))('$name', (kind) => {
  const create = () => kind.create().adapter();
  for (const { name, run } of adapterCases(create, driverOf(kind))) test(name, run);
  test('no case is left out', () => expect(skippedCases(create, driverOf(kind))).toEqual([]));
  test('without a driver, just the cases that need one are', () => {
    expect([...new Set(skippedCases(create).flatMap(({ lacks }) => lacks))]).toEqual(['driver']);
  });
});

test('the worked example passes under node:test', async () => {
  const report = await node([
    '--test',
    '--test-reporter=tap',
    'examples/ditox-adapter/dist/adapter.test.js',
  ]);
  expect(Number(/# pass (\d+)/.exec(report)[1])).toBeGreaterThan(100);
  expect(report).toContain('# SKIP no lifetimeOf');
});

/** The real Awilix adapter, with some methods changed, in its children too. */
function altered(change, real = Awilix.create().adapter()) {
  const methods = ['has', 'get', 'getAsync', 'register', 'refuses', 'lifetimeOf', 'dispose'];
  return {
    ...Object.fromEntries(methods.map((method) => [method, real[method].bind(real)])),
    createScope: () => altered(change, real.createScope()),
    ...change(real),
  };
}
const registering = (change) => (real) => ({
  register: (id, entry) => real.register(id, { ...entry, ...change(entry) }),
});
const keyed = (key) => (real) => ({
  has: (id) => real.has(key(id)),
  get: (id) => real.get(key(id)),
  register: (id, entry) => real.register(key(id), entry),
});
const catching = (handle) => (real) => ({
  get(id) {
    try {
      return real.get(id);
    } catch (error) {
      return handle(error);
    }
  },
});
const raise = (error) => {
  throw error;
};
const shared = Awilix.create().adapter();

async function failuresOf(create, driver) {
  const results = await Promise.allSettled(adapterCases(create, driver).map(({ run }) => run()));
  return results.flatMap(({ reason }) => (reason ? [reason.message] : []));
}

test('an adapter with only the required methods passes, and can list the cases left out', async () => {
  const absent = {
    createScope: undefined,
    getAsync: undefined,
    lifetimeOf: undefined,
    dispose: undefined,
  };
  const create = () => altered(() => absent);
  expect(await failuresOf(create)).toEqual([]);
  const names = (cases) => cases.map(({ name }) => name);
  const all = names(
    adapterCases(() => Awilix.create().adapter(), { ...driverOf(Awilix), scoped: undefined }),
  );
  expect(new Set(all).size).toBe(all.length);
  expect(adapterCases(create).length).toBeGreaterThanOrEqual(70);
  expect(names([...adapterCases(create), ...skippedCases(create)]).sort()).toEqual(all.sort());
  expect(skippedCases(create)).toContainEqual({
    name: 'scopes: an entry is told which child was asked',
    lacks: ['createScope'],
  });
  expect(thrown(() => adapterCases(Awilix.create().adapter())).message).toContain(
    'needs a function',
  );
});

test.each([
  [
    'has builds',
    (real) => ({ has: (id) => real.has(id) && (real.get(id), true) }),
    'builds after has() must be 0, but is 1',
  ],
  [
    'has is true for any class',
    (real) => ({ has: (id) => typeof id === 'function' || real.has(id) }),
    'unregistered class is not there\nhas() of it must be false',
  ],
  [
    'get gives undefined for the unknown',
    (real) => ({ get: (id) => (real.has(id) ? real.get(id) : undefined) }),
    'get() of it must throw, but gave undefined',
  ],
  [
    'get takes null for absent',
    (real) => ({ get: (id) => real.get(id) ?? raise(new InterbubbleError('NOT_FOUND', 'none')) }),
    'null is a service in a host\nIt must not throw',
  ],
  [
    'get calls functions',
    (real) => ({
      get: (id) => (typeof real.get(id) === 'function' ? real.get(id)() : real.get(id)),
    }),
    'but is "called"',
  ],
  [
    'classes are keyed by name',
    keyed((id) => id.name ?? id),
    'classes of one name are two ids\nhas()',
  ],
  [
    'symbols become strings',
    keyed((id) => (typeof id === 'symbol' ? String(id) : id)),
    'symbols of one description are two ids\nhas()',
  ],
  [
    'what follows a # is dropped',
    keyed((id) => (typeof id === 'string' ? id.split('#')[0] : id)),
    'differ after "#" are two ids',
  ],
  [
    'the first entry wins',
    (real) => ({ register: (id, entry) => real.has(id) || real.register(id, entry) }),
    'after the second register() must be 2, but is 1',
  ],
  [
    'a refused id is dropped',
    (real) => ({ register: (id, entry) => real.refuses(id) || real.register(id, entry) }),
    '"toJSON" is an id, or is refused by name\nhas() of it must be true',
  ],
  [
    'all is cached',
    registering(() => ({ lifetime: 'singleton' })),
    'two calls of get() must be [1, 2], but is [1, 1]',
  ],
  [
    'the asker is lost',
    registering((entry) => ({ resolve: () => entry.resolve() })),
    'reads from the asker must be "child"',
  ],
  [
    'nothing retires',
    registering(() => ({ retired: false })),
    'has() of a retired entry must be false',
  ],
  [
    'errors are replaced',
    catching((error) => raise(new Error(error.message))),
    'What get() throws must be Error: boom, but is another one',
  ],
  [
    'lifetimes are guessed',
    () => ({ lifetimeOf: () => 'singleton' }),
    'lifetimeOf() must be "scoped"',
  ],
  [
    'a child is its parent',
    (real) => ({ createScope: () => real }),
    "has() of a child's entry must be false",
  ],
  [
    'a child is a stranger',
    () => ({ createScope: () => Awilix.create().adapter() }),
    "has() of its parent's entry must be true",
  ],
  [
    'containers share entries',
    () => keyed((id) => id)(shared),
    'has() in a second container must be false',
  ],
  [
    'dispose closes exports',
    (real) => ({ dispose: () => real.has('a') && real.get('a')?.dispose?.() }),
    'What the host disposed must be [], but is ["a"]',
  ],
])('a broken adapter is caught: %s', async (_, change, message) => {
  expect(await failuresOf(() => altered(change))).toContainEqual(expect.stringContaining(message));
});

describe('with a driver', () => {
  const driver = driverOf(Awilix);

  test('an adapter that keeps its own Map, and never touches its container, is caught', async () => {
    function create() {
      const entries = new Map();
      return {
        container: Awilix.create().native,
        has: (id) => entries.has(id) && !entries.get(id).retired,
        get: (id) =>
          (
            entries.get(id) ?? raise(new InterbubbleError('NOT_FOUND', String(id), { id }))
          ).resolve(),
        register: (id, entry) => void entries.set(id, entry),
      };
    }
    expect(await failuresOf(create)).toEqual([]);
    const failures = (await failuresOf(create, driver)).join('\n');
    expect(failures).toContain("a bubble's own singleton and transient get its imports");
    expect(failures).toContain("a host's own get and own services give exports");
  });

  /** The real adapter, whole, with some members changed. */
  function broken(change, real = Awilix.create().adapter()) {
    const registry = Object.assign(Object.create(real), { real });
    for (const method of ['has', 'get', 'register', 'remove', 'listOf', 'lifetimeOf', 'dispose'])
      registry[method] = real[method].bind(real);
    for (const method of ['getReplaced', 'mayBuildUnseen', 'setScope', 'countInstances'])
      registry[method] = real[method].bind(real);
    registry.isolate = (context) => broken(change, real.isolate(context));
    return Object.assign(registry, change(real));
  }
  const withList = (change) => (real) => ({
    listOf: (id) => ({ ...real.listOf(id), ...change(real, id) }),
  });

  test('the unbroken adapter passes', async () => {
    expect(await failuresOf(() => broken(() => ({})), driver)).toEqual([]);
  });

  test.each([
    [
      "a private singleton keeps a scope's value",
      () => ({ isolate: () => undefined }),
      'second scope read must be "second", but is "first"',
    ],
    [
      'a singleton is called transient',
      () => ({ lifetimeOf: () => 'transient' }),
      "a scoped export of a bubble's own singleton is refused",
    ],
    [
      'its own disposal runs the disposers again',
      (real) => ({
        isolate(context) {
          for (const { dispose } of Object.values(real.container.registrations))
            if (dispose) context.own(dispose);
          return real.isolate(context);
        },
      }),
      'The number of disposals must be 1, but is 2',
    ],
    [
      'a scoped entry is called a singleton',
      (real) => ({ lifetimeOf: (id) => (id === 'cart' ? 'singleton' : real.lifetimeOf(id)) }),
      'lifetimeOf() a scoped entry must be "scoped", but is "singleton"',
    ],
    [
      'a disposer that is handed over is not awaited',
      (real) => ({
        isolate: (context) =>
          real.isolate({ ...context, own: (run) => context.own(() => void run()) }),
      }),
      'own singleton entry is awaited',
    ],
    [
      "the container's own disposal is not awaited",
      (real) => ({ isolate: undefined, dispose: () => void real.dispose() }),
      'own singleton entry is awaited',
    ],
    [
      "a child's disposal is not awaited",
      (real) => ({
        isolate: undefined,
        createScope() {
          const child = real.createScope();
          return Object.assign(child, { dispose: () => void child.container.dispose() });
        },
      }),
      'own scoped entry is awaited',
    ],
    [
      'a # becomes another character in the container',
      keyed((id) => (typeof id === 'string' ? id.replace('#', '_') : id)),
      'an id with punctuation keeps its name',
    ],
    [
      'removal says that another entry had taken the place',
      (real) => ({ remove: (id, entry) => real.remove(id, entry) && false }),
      'the later may go first',
    ],
    [
      "it hides the container's defaults",
      (real) => ({ has: (id) => id !== 'logger' && real.has(id) }),
      "leaves a bubble's own entry in place",
    ],
    [
      'getReplaced gives our own entry',
      (real) => ({ getReplaced: (id) => real.has(id) }),
      'getReplaced() must be undefined',
    ],
    [
      'getReplaced builds anew',
      (real) => ({ getReplaced: (id) => real.getReplaced(id) && {} }),
      'What the extension was given',
    ],
    [
      'remove takes out any entry',
      (real) => ({ remove: (id, entry) => (real.register(id, entry), true) }),
      'The result of remove() must be false',
    ],
    ['every entry is a default', () => ({ isDefault: () => true }), 'isDefault() must be false'],
    ['every id is refused', () => ({ refuses: () => 'no' }), 'refuses() must be undefined'],
    ['serve gives nothing', () => ({ serve() {} }), "serve()'s result"],
    [
      'setScope marks the parent',
      (real) => ({
        createScope: (context) =>
          Object.assign(real.createScope(context), { setScope: real.setScope.bind(real) }),
      }),
      'has() of the others',
    ],
    [
      'scoped builds are not reported, and it says that they are',
      (real) => ({
        isolate: undefined,
        mayBuildUnseen: () => false,
        createScope: () => real.createScope(),
      }),
      'What the transactions saw',
    ],
    [
      "a scope's builds go to no context of its own",
      (real) => ({ createScope: () => real.createScope() }),
      'reported to the context of its own scope',
    ],
    [
      'a child caches a transient',
      (real) => ({
        createScope(context) {
          const [child, cache] = [real.createScope(context), new Map()];
          const get = child.get.bind(child);
          return Object.assign(child, {
            get: (id) => cache.get(id) ?? cache.set(id, get(id)).get(id),
          });
        },
      }),
      'a child does not cache a transient entry',
    ],
    [
      "added items lose the list's scope",
      withList((real, id) => ({
        add: (added) => real.listOf(id).add({ ...added, resolve: () => added.resolve() }),
      })),
      'resolved for the child that asks',
    ],
    [
      'added items replace the own',
      withList((real, id) => ({ add: (added) => (real.register(id, added), () => {}) })),
      "the app's items come after a bubble's own",
    ],
    [
      'added items count as own',
      withList((real, id) => ({ own: () => real.get(id) })),
      'no item appears twice',
    ],
    [
      'added items stay for ever',
      withList((real, id) => ({ add: (added) => (real.listOf(id).add(added), () => {}) })),
      'until the app is disposed',
    ],
    [
      'added items are built at once',
      withList((real, id) => ({ add: (added) => (added.resolve(), real.listOf(id).add(added)) })),
      'after start() must be 0',
    ],
  ])('a broken adapter is caught: %s', async (_, change, message) => {
    expect(await failuresOf(() => broken(change), driver)).toContainEqual(
      expect.stringContaining(message),
    );
  });

  test("a child that builds the host's singletons is caught", async () => {
    const createChild = (native) => Object.assign(driver.createChild(native), { link: undefined });
    expect(await failuresOf(() => Awilix.create().adapter(), { ...driver, createChild })).toEqual([
      expect.stringContaining("a host's singleton never keeps the value of the child"),
    ]);
  });

  test('a child that counts no instances is caught', async () => {
    const createChild = (native) =>
      Object.assign(driver.createChild(native), { countInstances: () => 0 });
    expect(
      await failuresOf(() => Awilix.create().adapter(), { ...driver, createChild }),
    ).toContainEqual(expect.stringContaining('The rise of countInstances()'));
  });

  test.each([
    [
      'forbids a # in ids',
      {
        singleton: (native, id, ...rest) =>
          id.includes('#') ? raise(new Error('no #')) : driver.singleton(native, id, ...rest),
      },
      ['a container that takes the id "@acme/log#main.v1"'],
    ],
    ['has no transients', { transient: undefined }, ['driver.transient']],
  ])('a container that %s passes, and is told what was skipped', async (_, change, lacks) => {
    const [create, limited] = [() => Awilix.create().adapter(), { ...driver, ...change }];
    expect(await failuresOf(create, limited)).toEqual([]);
    expect([...new Set(skippedCases(create, limited).flatMap((one) => one.lacks))]).toEqual(lacks);
  });

  test('a driver may resolve asynchronously', async () => {
    const resolve = async (native, id) => driver.resolve(native, id);
    expect(await failuresOf(() => Awilix.create().adapter(), { ...driver, resolve })).toEqual([]);
  });

  test('what is no driver is refused, and a partial one says what it left out', () => {
    const create = () => Awilix.create().adapter();
    expect(thrown(() => adapterCases(create, {})).message).toContain('needs singleton()');
    expect(thrown(() => adapterCases(() => altered(() => ({})), driver)).message).toContain(
      '`container`',
    );
    expect(skippedCases(create, { ...driver, addItem: undefined })[0].lacks).toEqual([
      'driver.addItem',
    ]);
  });
});

describe('checkProvider', () => {
  const boom = () => raise(new Error('boom'));
  const providerOf = (services, exports = ['a']) => ({ name: 'acme/lib', exports, services });

  test('builds every export, extension and contribution, and disposes them', async () => {
    const log = [];
    const note = (text) => () => (log.push(text), {});
    const provider = moduleOn(Awilix, {
      name: 'acme/lib',
      imports: ['logger'],
      exports: ['a', { id: 'b', local: 'opened' }],
      entries: [{ id: 'a', deps: ['logger'], create: note('a'), dispose: note('a closed') }],
      services: [
        resource('opened', [], async () => note('b')(), {
          lifetime: 'scoped',
          dispose: note('b closed'),
        }),
        extend('engine', [], note('extended')),
        contribute('list', [], note('contributed')),
      ],
    });
    await checkProvider(provider, { fakes: [value('logger', {}), value('engine', {})] });
    expect(log).toEqual(['a', 'b', 'contributed', 'extended', 'b closed', 'a closed']);
  });

  test('does not await a service that is a promise', async () => {
    const check = checkProvider(providerOf([value('a', new Promise(() => {}))]), { timeout: 200 });
    await expect(check).resolves.toBeUndefined();
  });

  test.each([
    [{ name: 'acme/lib', imports: ['logger'] }, 'INVALID_COMPOSITION', 'pass { fakes'],
    [providerOf([factory('a', [], boom)]), 'FACTORY_FAILED', 'Cannot build "a"'],
    [providerOf([factory('a', [], () => ({}), { dispose: boom })]), 'DISPOSE_FAILED', 'boom'],
    [moduleOn(Awilix, { name: 'acme/lib', exports: ['a'] }), 'MISSING_EXPORT', 'no such entry'],
    [
      providerOf([factory('a', [], boom), factory('b', [], boom)], ['a', 'b']),
      'FACTORY_FAILED',
      'has 2 failures',
    ],
    [
      providerOf([resource('a', [], () => new Promise(() => {}))]),
      'START_ABORTED',
      'Still pending: "a"',
    ],
    [
      providerOf([factory('a', [], () => ({}), { dispose: () => new Promise(() => {}) })]),
      'START_ABORTED',
      'Disposal did not finish',
    ],
  ])('rejects fault %#', async (provider, code, text) => {
    expect(await rejected(checkProvider(provider, { timeout: 200 }))).toMatchObject({
      code,
      message: expect.stringContaining(text),
    });
  });
});

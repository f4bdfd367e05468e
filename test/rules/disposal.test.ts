import { alias, compose, contribute, extend, factory, resource, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { composeOn, gate, rejected, thrown, tick } from '../support/apps';
import {
  Awilix,
  bubbles,
  containers,
  moduleOn,
  None,
  pairings,
  variants,
} from '../support/containers';

function recorder() {
  const log = [];
  const closing = (id, deps = [], more) => ({
    id,
    deps,
    create: () => ({}),
    async dispose() {
      log.push(`${id}…`);
      await tick();
      log.push(id);
    },
    ...more,
  });
  const disposable = (name) => ({ [Symbol.dispose]: () => void log.push(name) });
  return { log, closing, disposable, inTurn: (...ids) => ids.flatMap((id) => [`${id}…`, id]) };
}
const appOf = (services, exports, more) =>
  compose({ modules: [{ name: 'm', exports, services }], ...more });

describe.each(bubbles)('on $name', (bubble) => {
  test.each([...containers, None])(
    'users go before what they use, one after the other, to and fro with $name',
    async (other) => {
      const { log, closing, inTurn } = recorder();
      const app = compose({
        modules: [
          moduleOn(bubble, {
            name: 'a',
            imports: ['b1'],
            exports: ['a1', 'a2'],
            entries: [
              closing('a2', ['private']),
              closing('private', ['b1']),
              closing('a1'),
              closing('unused'),
            ],
          }),
          moduleOn(other, {
            name: 'b',
            imports: ['a1', 'a2'],
            exports: ['b1', 'b2'],
            entries: [closing('b1', ['a1']), closing('b2', ['a2'])],
          }),
        ],
      });
      app.get('b2');
      await app.dispose();
      expect(log).toEqual(inTurn('b2', 'a2', 'private', 'b1', 'a1'));
    },
  );

  test('one failure stops nothing, and all are reported once', async () => {
    const { log, closing } = recorder();
    const errors = [new Error('one'), new Error('two')];
    const sync = vi.fn(() => {
      throw errors[0];
    });
    const async = vi.fn(() => Promise.reject(errors[1]));
    const entries = [
      closing('a', ['b'], { dispose: sync }),
      closing('b', ['c'], { dispose: async }),
      closing('c'),
    ];
    const app = compose({ modules: [moduleOn(bubble, { name: 'm', exports: ['a'], entries })] });
    app.get('a');
    // Inversify 6 replaces a handler's error with one that quotes it.
    const expected = errors.map((error) =>
      bubble.name.startsWith('Inversify 6')
        ? { message: expect.stringContaining(error.message) }
        : error,
    );
    expect(await rejected(app.dispose())).toMatchObject({
      code: 'DISPOSE_FAILED',
      errors: expected,
    });
    expect([log.at(-1), sync.mock.calls.length, async.mock.calls.length]).toEqual(['c', 1, 1]);
  });

  test.runIf(bubble.keepsScoped)(
    'a scope disposes its own, and the app disposes open scopes first',
    async () => {
      const { log, closing, inTurn } = recorder();
      const entries = [
        closing('repo', ['tx'], { lifetime: 'scoped' }),
        closing('tx', ['db'], { lifetime: 'scoped' }),
        closing('db'),
      ];
      const app = compose({
        modules: [moduleOn(bubble, { name: 'm', exports: ['repo'], entries })],
      });
      const [first, second] = [app.createScope(), app.createScope()];
      for (const scope of [first, second]) scope.get('repo');
      await first.dispose();
      expect(log.splice(0)).toEqual(inTurn('repo', 'tx'));
      await app.dispose();
      await second.dispose();
      expect(log).toEqual(inTurn('repo', 'tx', 'db'));
    },
  );
});

test.each(pairings)(
  'after disposal nothing is handed out, and the host serves a new app: $name',
  async ({ host: kind, bubble }) => {
    const module = moduleOn(bubble, {
      name: 'm',
      exports: ['x', 'y'],
      entries: [
        { id: 'x', create: () => ({}) },
        { id: 'y', create: () => ({}), lifetime: 'scoped' },
      ],
    });
    const { app, host, get } = composeOn(kind, { modules: [module] });
    const child = host?.child();
    const [closed, open] = [app.createScope({ host: child?.adapter() }), app.createScope()];
    const old = get('x');
    for (const asker of [app, closed, child ?? open]) expect(asker.get('x')).toBe(old);
    (child ?? closed).get('y');
    await closed.dispose();
    for (const action of [() => closed.get('x'), () => (child ?? closed).get('y')])
      expect(thrown(action).code).toBe('DISPOSED');

    const disposal = app.dispose();
    for (const action of [
      () => get('x'),
      () => app.get('x'),
      () => (child ?? open).get('x'),
      () => open.get('y'),
      () => app.createScope(),
    ]) {
      expect(thrown(action).code).toBe('DISPOSED');
    }
    expect((await rejected(app.getAsync('x'))).code).toBe('DISPOSED');
    await disposal;

    const next = compose({ host: host?.adapter(), modules: [module] });
    await app.dispose();
    expect((host ?? next).get('x')).toBe(next.get('x'));
    expect(next.get('x')).not.toBe(old);
  },
);

describe.each(variants)('a host on $name', (kind) => {
  test('is not disposed, nor is an entry of it that a factory passes on', async () => {
    const { log, closing, disposable } = recorder();
    const host = kind.create();
    host.add(closing('theirs', [], { create: () => disposable('theirs') }));
    const app = compose({
      host: host.adapter(),
      modules: [
        {
          name: 'm',
          imports: ['theirs'],
          exports: ['x'],
          services: [factory('x', ['theirs'], (got) => got)],
        },
      ],
    });
    const theirs = app.get('x');
    await app.dispose();
    expect([log, host.get('theirs')]).toEqual([[], theirs]);
  });

  test('does not hide from disposal that a service uses another through it', async () => {
    const { log, closing, inTurn } = recorder();
    const host = kind.create();
    host.add({ id: 'middle', deps: ['db'], create: () => ({}) });
    const app = compose({
      host: host.adapter(),
      modules: [
        moduleOn(Awilix, {
          name: 'top',
          imports: ['user'],
          exports: ['top'],
          entries: [closing('top', ['user'])],
        }),
        moduleOn(None, {
          name: 'm',
          imports: ['middle'],
          exports: ['user', 'db'],
          entries: [closing('user', ['middle']), closing('db')],
        }),
      ],
    });
    app.get('top');
    await app.dispose();
    expect(log).toEqual(inTurn('top', 'user', 'db'));
  });
});

test('dispose wins over Symbol.asyncDispose, which wins over Symbol.dispose', async () => {
  const log = [];
  class Both {
    constructor(name) {
      this.name = name;
    }
    async [Symbol.asyncDispose]() {
      log.push(`${this.name} async`);
    }
    [Symbol.dispose]() {
      log.push(`${this.name} sync`);
    }
  }
  {
    await using app = appOf(
      [
        factory('a', [], () => new Both('a'), { dispose: (a) => log.push(`${a.name} option`) }),
        resource('b', ['a'], async () => new Both('b')),
        contribute('list', ['b'], () =>
          Object.assign(new Both('c'), { [Symbol.asyncDispose]: undefined }),
        ),
        factory('d', [], () => new Both('d'), { lifetime: 'scoped' }),
      ],
      ['d'],
    );
    await app.getAsync('list');
    await using scope = app.createScope();
    scope.get('d');
  }
  expect(log).toEqual(['d async', 'c sync', 'b async', 'a option']);
});

test('values, scope values and plain transients are not disposed, nor a singleton by a scope', async () => {
  const { log, disposable } = recorder();
  const services = [
    value('value', disposable('value')),
    extend('value', [], (same) => same),
    factory('fresh', [], () => disposable('fresh'), { lifetime: 'transient' }),
    factory('pool', [], () => disposable('pool')),
    factory('holder', ['pool'], (pool) => ({ pool })),
    factory('lent', ['holder'], ({ pool }) => pool, { lifetime: 'scoped' }),
  ];
  const app = appOf(services, ['value', 'fresh', 'lent'], { scopeValues: ['user'] });
  const scope = app.createScope({ values: [value('user', disposable('user'))] });
  for (const id of ['value', 'fresh', 'lent', 'user']) scope.get(id);
  await scope.dispose();
  expect(log).toEqual([]);
  await app.dispose();
  expect(log).toEqual(['pool']);
});

test('an object is disposed once, however many names and copies it has', async () => {
  const { log, disposable } = recorder();
  const shared = disposable('shared');
  const services = [
    factory('a', [], () => shared),
    factory('b', [], () => shared),
    alias('c', 'a'),
    extend('c', [], (c) => ({ ...c })),
    extend('c', [], (c) => Object.create(c)),
    extend('c', [], () => disposable('wrapper')),
    ...['fd1', 'fd2'].map((id) => factory(id, [], () => 3, { dispose: () => log.push(id) })),
  ];
  const ids = ['a', 'b', 'c', 'fd1', 'fd2'];
  const app = appOf(services, ids);
  ids.forEach((id) => app.get(id));
  await app.dispose();
  expect(log).toEqual(['fd2', 'fd1', 'wrapper', 'shared']);
});

test('a decorator of the same class as its target is disposed before it', async () => {
  const log = [];
  class Stream {
    constructor(name) {
      this.name = name;
    }
    [Symbol.dispose]() {
      log.push(this.name);
    }
  }
  const app = appOf(
    [factory('s', [], () => new Stream('inner')), extend('s', [], () => new Stream('outer'))],
    ['s'],
  );
  app.get('s');
  await app.dispose();
  expect(log).toEqual(['outer', 'inner']);
});

test('a service that throws for unknown keys is still a service', () => {
  const strict = new Proxy(
    {},
    {
      get: () => {
        throw new Error('no such key');
      },
    },
  );
  expect(appOf([factory('x', [], () => strict)], ['x']).get('x') === strict).toBe(true);
});

test('an import that is first read later still outlives its user, who may use it to close', async () => {
  const { log, closing, inTurn } = recorder();
  const container = (imports) => ({
    has: () => true,
    get: () => ({ query: () => imports.get('db') }),
    dispose: () => void log.push(imports.get('db') && 'container'),
  });
  const app = compose({
    modules: [
      { name: 'bare', imports: ['db'], exports: ['api'], container },
      moduleOn(None, { name: 'store', exports: ['db'], entries: [closing('db')] }),
    ],
  });
  const api = app.get('api');
  api.query();
  await app.dispose();
  expect(log).toEqual(['container', ...inTurn('db')]);
  expect(thrown(api.query).code).toBe('DISPOSED');
});

test('a second call waits for the first, and the app waits for a scope that is closing', async () => {
  const [slow, log] = [gate(), []];
  const services = [
    factory('db', [], () => 1, { dispose: () => log.push('db') }),
    factory('tx', ['db'], () => 2, {
      lifetime: 'scoped',
      dispose: () => slow.promise.then(() => log.push('tx')),
    }),
  ];
  const app = appOf(services, ['tx']);
  const scope = app.createScope();
  scope.get('tx');
  const calls = [scope, scope, app, app].map((owner) =>
    owner.dispose().then(() => log.push('done')),
  );
  await tick(5);
  expect(log).toEqual([]);
  slow.open();
  await Promise.all(calls);
  expect(log.filter((entry) => entry !== 'done')).toEqual(['tx', 'db']);
  expect([log[0], log.at(-1)]).toEqual(['tx', 'done']);
});

test('a scope that is disposed while a resource opens waits for it, and hands it to nobody', async () => {
  const [opening, dispose] = [gate(), vi.fn()];
  const scope = appOf(
    [resource('tx', [], () => opening.promise, { lifetime: 'scoped', dispose })],
    ['tx'],
  ).createScope();
  const asked = rejected(scope.getAsync('tx'));
  await tick();
  setTimeout(() => opening.open('tx'), 5);
  await scope.dispose();
  expect(dispose.mock.calls).toEqual([['tx']]);
  expect((await asked).code).toBe('DISPOSED');
});

test("the failures of open scopes are in the app's report", async () => {
  const error = new Error('stuck');
  const app = appOf(
    [factory('tx', [], () => ({}), { lifetime: 'scoped', dispose: () => Promise.reject(error) })],
    ['tx'],
  );
  for (const scope of [app.createScope(), app.createScope()]) scope.get('tx');
  expect((await rejected(app.dispose())).errors).toEqual([error, error]);
});

import {
  alias,
  compose,
  contribute,
  current,
  extend,
  factory,
  graphOf,
  mount,
  resource,
  value,
} from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { composeOn, problemsOf, thrown } from '../support/apps';
import { containers, moduleOn, pairings } from '../support/containers';
import { appOf, childOf, hooked, object, sharing } from './support';

describe('what a child sees', () => {
  test("its own exports and its ancestors', and nothing of a sibling's", () => {
    const app = appOf([object('pool')]);
    const [one, other] = [1, 2].map(() => childOf(app, [object('db', ['pool'])], ['pool']));
    const below = childOf(one, [object('report', ['db', 'pool'])], ['db', 'pool']);
    expect(below.get('report').services).toEqual([one.get('db'), app.get('pool')]);
    expect(below.get('pool')).toBe(app.get('pool'));
    expect(one.get('db')).not.toBe(other.get('db'));
    expect([app.has('db'), other.has('report'), below.has('pool')]).toEqual([false, false, true]);
    expect(thrown(() => other.get('report')).code).toBe('NOT_FOUND');
  });

  test.each(pairings)("the host's entries, with $name", async ({ host, bubble }) => {
    const closed = [];
    const pool = resource('pool', [], async () => ({
      [Symbol.dispose]: () => closed.push('pool'),
    }));
    const { app, has } = composeOn(host, { modules: [sharing('main', [pool])] }, { url: 'here' });
    const entries = [
      { id: 'db', deps: ['pool', 'url'], lifetime: 'singleton', create: (...all) => all },
    ];
    const child = compose({
      parent: app,
      modules: [
        moduleOn(bubble, { name: 'db', imports: ['pool', 'url'], exports: ['db'], entries }),
      ],
    });
    await child.start();
    expect(child.get('db')).toEqual([app.get('pool'), 'here']);
    await child.dispose();
    expect([has('db'), closed]).toEqual([false, []]);
    await app.dispose();
    expect(closed).toEqual(['pool']);
  });

  test.each(containers)("the parent's scoped services, from a bubble of $name", async (kind) => {
    const app = appOf([object('cart', [], { lifetime: 'scoped' })]);
    const entries = [
      { id: 'till', deps: ['cart'], lifetime: 'transient', create: (cart) => ({ cart }) },
    ];
    const child = compose({
      parent: app,
      modules: [moduleOn(kind, { name: 'till', imports: ['cart'], exports: ['till'], entries })],
    });
    const cartOf = (scope) => (
      expect(scope.get('till').cart).toBe(scope.get('cart')),
      scope.get('cart')
    );
    expect(await child.run(cartOf)).not.toBe(await child.run(cartOf));
  });

  test('a service of its own from forImporter, through any number of generations', () => {
    const exports = [{ id: 'log', forImporter: (log, { name }) => `${log}/${name}` }];
    const app = compose({ modules: [{ name: 'log', exports, services: [value('log', 'root')] }] });
    const below = childOf(childOf(app, []), [alias('mine', 'log')], ['log']);
    expect([below.get('mine'), below.get('log')]).toEqual(['root/plugin', 'root']);
  });

  test('a required module that an ancestor runs, and only one that none runs is its own', async () => {
    const log = [];
    const [queue, codec] = ['queue', 'codec'].map((id) =>
      sharing(id, [object(id, [], hooked(log, id))]),
    );
    const app = compose({ modules: [queue] });
    await compose({
      parent: childOf(app, []),
      modules: [{ name: 'sms', requires: [queue, codec] }],
    }).start();
    expect([log, app.has('codec')]).toEqual([['start queue', 'start codec'], false]);
  });

  test('scope values, late or optional, without making any optional for the parent', async () => {
    const app = appOf([], [], { scopeValues: ['user'] });
    const child = childOf(
      app,
      [factory('who', [current('user')], (user) => user)],
      [{ id: 'user', optional: true }],
    );
    const values = Promise.resolve([value('user', 'ann')]);
    expect(await app.run(() => child.get('who').getAsync(), { values })).toBe('ann');
    const scope = child.createScope({ values });
    expect(await scope.getAsync('user')).toBe('ann');
    expect(thrown(() => child.createScope()).message).toContain('"user"');

    const lenient = appOf([], [{ id: 'user', optional: true }], { scopeValues: ['user'] });
    const guest = childOf(
      lenient,
      [object('guest', ['user'], { lifetime: 'scoped' })],
      [{ id: 'user', optional: true }],
    );
    expect(await guest.run((scope) => scope.get('guest').services)).toEqual([undefined]);
  });

  test("its overrides in place of the parent's services, which go on seeing theirs", () => {
    const app = appOf([value('mail', 'smtp'), object('billing', ['mail'])]);
    const child = childOf(app, [], [], { overrides: [value('mail', 'pigeon')] });
    const below = childOf(child, [object('orders', ['mail', 'billing'])], ['mail', 'billing']);
    expect(below.get('orders').services).toEqual(['pigeon', { id: 'billing', services: ['smtp'] }]);
  });

  test("the parent's service in place of its own fallback", () => {
    const modules = [
      { name: 'm', exports: [{ id: 'mail', fallback: true }], services: [value('mail', 'own')] },
    ];
    expect(compose({ parent: appOf([value('mail', 'smtp')]), modules }).get('mail')).toBe('smtp');
  });
});

describe('what a child owns', () => {
  test("not what it passes on of the parent's, even a private service", async () => {
    const closed = [];
    const socket = factory('socket', [], () => ({ [Symbol.dispose]: () => closed.push('socket') }));
    const app = compose({
      modules: [
        { name: 'main', exports: ['client'], services: [socket, object('client', ['socket'])] },
      ],
    });
    const child = childOf(
      app,
      [factory('raw', ['client'], ({ services }) => services[0])],
      ['client'],
    );
    child.get('raw');
    await child.dispose();
    expect(closed).toEqual([]);
    await app.dispose();
    expect(closed).toEqual(['socket']);
  });

  test("a disposable transient of the parent's that was built for it, which ends after its user", async () => {
    const log = [];
    const app = appOf([
      object('cursor', [], { lifetime: 'transient', dispose: () => log.push('cursor') }),
    ]);
    const child = childOf(
      app,
      [object('feed', ['cursor'], { dispose: () => log.push('feed') })],
      ['cursor'],
    );
    child.get('feed');
    await child.dispose();
    expect(log).toEqual(['feed', 'cursor']);
    await app.dispose();
    expect(log).toHaveLength(2);
  });
});

describe('what is refused', () => {
  const parent = appOf([
    value('mail', 1),
    object('cart', [], { lifetime: 'scoped' }),
    object('till', ['cart'], { lifetime: 'transient' }),
  ]);
  const rival = sharing('rival', [value('mail', 2)]);

  test.each([
    [
      'an export that collides',
      { modules: [rival] },
      'DUPLICATE_EXPORT',
      /"mail".*parent app.*overrides/s,
    ],
    [
      'a replacement',
      { modules: [mount(rival, { replaces: ['mail'] })] },
      'DUPLICATE_EXPORT',
      /"mail"/,
    ],
    [
      'an item for what is no list',
      { modules: [sharing('m', [contribute('mail', [], () => 1)])] },
      'DUPLICATE_EXPORT',
      /"mail"/,
    ],
    [
      'an extension',
      {
        modules: [{ name: 'm', services: [extend('mail', [], (one) => one, { optional: true })] }],
      },
      'MISSING_TARGET',
      /extends "mail" of the parent/,
    ],
    [
      'a missing import',
      { modules: [{ name: 'm', imports: ['db'] }] },
      'MISSING_IMPORT',
      /siblings/,
    ],
    [
      'a captive',
      { modules: [sharing('m', [object('cache', ['cart'])], ['cart'])] },
      'CAPTIVE_DEPENDENCY',
      /"cart" in "main"/,
    ],
    [
      'a captive behind a transient',
      { modules: [sharing('m', [object('cache', ['till'])], ['till'])] },
      'CAPTIVE_DEPENDENCY',
      /"till" in "main".*"cart" in "main"/s,
    ],
    [
      'a host',
      { modules: [], host: new Map() },
      'INVALID_MODULE',
      /host cannot be combined with parent/,
    ],
    [
      'scope values',
      { modules: [], scopeValues: ['user'] },
      'INVALID_MODULE',
      /scopeValues cannot/,
    ],
    [
      'a parent that is no app',
      { modules: [], parent: {} },
      'INVALID_MODULE',
      /parent.*compose\(\)/,
    ],
    [
      'a parent of another copy',
      { modules: [], parent: { createScope() {} } },
      'INVALID_MODULE',
      /installed copy/,
    ],
  ])('%s', (_, options, code, text) => {
    expect(problemsOf({ parent, ...options })).toMatchObject([
      { code, message: expect.stringMatching(text) },
    ]);
  });

  test('a hundredth generation', () => {
    let app = appOf([]);
    const error = thrown(() => {
      for (let level = 0; level < 100; level++) app = childOf(app, []);
    });
    expect(error.problems[0].code).toBe('LIMIT_EXCEEDED');
  });
});

test("the parent's onEvent hears of a child's modules, and so does the child's own", () => {
  const [above, below] = [[], []];
  const app = appOf([object('pool')], [], { onEvent: ({ module }) => above.push(module) });
  childOf(app, [object('db', ['pool'])], ['pool']).get('db');
  childOf(app, [object('db')], [], { onEvent: ({ module }) => below.push(module) }).get('db');
  expect([above, below]).toEqual([['main', 'plugin', 'plugin'], ['plugin']]);
});

test('graphOf shows a child with its parent, composed or not', () => {
  const main = { modules: [sharing('main', [object('pool')])] };
  const modules = [
    { ...sharing('plugin', [object('db', ['pool'])], ['pool']), requires: main.modules },
  ];
  const graph = graphOf({ parent: main, modules });
  expect(graphOf({ parent: compose(main), modules })).toEqual(graph);
  expect(graph).toMatchObject({
    modules: [
      { name: 'main', ancestor: 1 },
      { name: 'plugin', requires: [0], imports: [{ service: 0 }] },
    ],
    services: [{ id: 'pool' }, { id: 'db', needs: [0] }],
    exports: [{ id: 'pool', ancestor: 1 }, { id: 'db' }],
    problems: [],
  });
});

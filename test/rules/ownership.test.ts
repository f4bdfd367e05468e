// Only an object's builder disposes it, and before all that it used.
import { compose, extend, factory, lazy, resource, value } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { composeOn, gate, tick } from '../support/apps';
import { Awilix, containers, moduleOn, variants } from '../support/containers';

class Socket {
  closed = 0;
  [Symbol.dispose]() {
    this.closed++;
  }
}

describe('an object that a definition passes on', () => {
  const wrappers = {
    'a bare proxy': (inner) => new Proxy(inner, {}),
    'a proxy that binds methods': (inner) =>
      new Proxy(inner, {
        get: (target, key) =>
          typeof target[key] === 'function' ? target[key].bind(target) : target[key],
      }),
    'an heir': (inner) =>
      Object.create(inner, { closed: { get: () => inner.closed, set: (n) => (inner.closed = n) } }),
  };

  test.each(Object.entries(wrappers))('is closed once behind %s', async (_, wrap) => {
    const socket = new Socket();
    const services = [
      factory('socket', [], () => socket),
      extend('socket', [], wrap),
      factory('traced', ['socket'], wrap, { lifetime: 'scoped' }),
    ];
    const app = compose({ modules: [{ name: 'net', exports: ['socket', 'traced'], services }] });
    const scope = app.createScope();
    scope.get('traced');
    await scope.dispose();
    expect(socket.closed).toBe(0);
    await app.dispose();
    expect(socket.closed).toBe(1);
    expect(Object.getOwnPropertySymbols(socket)).toEqual([]);
  });

  test('is told from a second instance of its class, and from a proxy with a disposer of its own', async () => {
    const log = [];
    const flushing = (inner) =>
      new Proxy(inner, {
        get: (target, key) => (key === Symbol.dispose ? () => log.push('flushed') : target[key]),
      });
    const services = [
      factory('first', [], () => new Socket()),
      factory('second', ['first'], () => new Socket()),
      factory('third', ['first'], flushing),
    ];
    const app = compose({
      modules: [{ name: 'net', exports: ['first', 'second', 'third'], services }],
    });
    const [first, second] = ['first', 'second', 'third'].map((id) => app.get(id));
    await app.dispose();
    expect([first.closed, second.closed, log]).toEqual([1, 1, ['flushed']]);
  });

  test.each(containers)("stays $name's when a scope picks it from a list", async (kind) => {
    const socket = new Socket();
    function container() {
      const own = kind.create();
      own.addItem('shards', socket);
      return own.adapter();
    }
    const pick = (shards) => shards[0];
    const services = [
      factory('shard', ['shards'], pick, { lifetime: 'scoped' }),
      lazy(factory('lazy shard', ['shards'], pick, { lifetime: 'scoped' })),
      factory('main', ['shards'], pick),
    ];
    const app = compose({
      modules: [
        { name: 'shards', exports: [{ id: 'shards', many: true }], container },
        {
          name: 'router',
          imports: [{ id: 'shards', many: true }],
          exports: ['shard', 'lazy shard', 'main'],
          services,
        },
      ],
    });
    const scope = app.createScope();
    expect([
      scope.get('shard').closed,
      scope.get('lazy shard').closed,
      scope.get('main').closed,
    ]).toEqual([0, 0, 0]);
    await app.dispose();
    expect(socket.closed).toBe(0);
  });

  test.each(['value', 'hosted'])('stays open when it is a %s that was read later', async (id) => {
    const socket = new Socket();
    const services = [
      value('value', id === 'value' && socket),
      factory('same', [{ deferred: [id] }], (view) => view.get(id), { lifetime: 'scoped' }),
    ];
    const modules = [{ name: 'net', imports: ['hosted'], exports: ['same'], services }];
    const { app } = composeOn(Awilix, { modules }, { hosted: socket });
    expect(app.createScope().get('same')).toBe(socket);
    await app.dispose();
    expect(socket.closed).toBe(0);
  });
});

describe.each(variants)('the order of disposal, with $name', (kind) => {
  function ledger() {
    const log = [];
    const entry = (id, deps = [], more = {}) => ({
      id,
      deps,
      create: (...used) => ({ used }),
      dispose: () => void log.push(id),
      ...more,
    });
    const service = (id, deps = [], more = {}) =>
      factory(id, deps, (...used) => ({ used }), { dispose: () => log.push(id), ...more });
    return { log, entry, service };
  }

  test('follows a lazy service to the entry that it first uses later', async () => {
    const { log, entry, service } = ledger();
    const entries = [entry('disk'), entry('api', ['journal'])];
    const app = compose({
      modules: [
        moduleOn(kind, {
          name: 'm',
          exports: ['api'],
          entries,
          services: [lazy(service('journal', ['disk']))],
        }),
      ],
    });
    expect(app.get('api').used[0].used).toHaveLength(1);
    await app.dispose();
    expect(log).toEqual(['api', 'journal', 'disk']);
  });

  test.each([true, false])(
    'follows a use through the host (cached there: %s)',
    async (isCached) => {
      const { log, entry, service } = ledger();
      const host = kind.create();
      host.add({ id: 'repository', deps: ['disk'], create: (disk) => ({ disk }) });
      const app = compose({
        host: host.adapter(),
        modules: [
          {
            name: 'journal',
            imports: ['repository'],
            exports: ['journal'],
            services: [lazy(service('journal', ['repository']))],
          },
          moduleOn(kind, { name: 'disk', exports: ['disk'], entries: [entry('disk')] }),
        ],
      });
      const journal = app.get('journal');
      if (isCached) host.get('repository');
      expect(journal.used).toHaveLength(1);
      await app.dispose();
      expect(log).toEqual(['journal', 'disk']);
    },
  );

  test('takes over what was built before the container was mounted', async () => {
    const { log, entry, service } = ledger();
    const own = kind.create();
    own.add(entry('cache'));
    own.add(entry('api', ['disk']));
    own.get('cache');
    const services = [service('disk', ['cache'])];
    const app = compose({
      modules: [{ name: 'm', exports: ['api'], services, container: () => own.adapter() }],
    });
    app.get('api');
    await app.dispose();
    expect(log).toEqual(['api', 'disk', 'cache']);
  });

  test('waits for a private entry that is still opening', async () => {
    const { log, entry } = ledger();
    const opening = gate();
    const entries = [
      entry('disk'),
      entry('lease', ['disk'], { async: true, create: () => opening.promise }),
    ];
    const own = kind.create();
    for (const one of entries) own.add(one);
    const app = compose({ modules: [{ name: 'm', container: () => own.adapter() }] });
    await app.start();
    const lease = own.native.getAsync?.('lease') ?? own.get('lease');
    const disposal = app.dispose();
    await tick(5);
    expect(log).toEqual([]);
    opening.open({});
    await Promise.all([lease, disposal]);
    expect(log).toEqual(['lease', 'disk']);
  });
});

test('a singleton that reads a built service through the app is disposed before it', async () => {
  const log = [];
  const services = [
    lazy(
      factory('report', [], () => ({ disk: app.get('disk') }), {
        dispose: () => log.push('report'),
      }),
    ),
    factory('page', [{ deferred: ['report'] }], (view) => view.get('report')),
    resource('disk', [], async () => ({}), { dispose: () => log.push('disk') }),
  ];
  const app = compose({ modules: [{ name: 'm', exports: ['page', 'disk'], services }] });
  const report = app.get('page');
  await app.start();
  expect(report.disk).toEqual({});
  await app.dispose();
  expect(log).toEqual(['report', 'disk']);
});

test("a bare container's read gets the scope that it was asked for, before and after a nested lookup", () => {
  function container(imports) {
    const entries = {
      name: () => imports.get('user'),
      pair: () => [imports.get('user'), scopeOf('bob').get('name'), imports.get('user')],
      later: () => () => imports.get('user'),
    };
    return { has: (id) => id in entries, get: (id) => entries[id]() };
  }
  const exports = ['name', 'pair', 'later'].map((id) => ({ id, lifetime: 'transient' }));
  const app = compose({
    modules: [{ name: 'm', imports: ['user'], exports, container }],
    scopeValues: ['user'],
  });
  const scopeOf = (user) => app.createScope({ values: [value('user', user)] });
  expect(scopeOf('ann').get('pair')).toEqual(['ann', 'bob', 'ann']);
  expect(scopeOf('ann').get('later')).toThrow(expect.objectContaining({ code: 'SCOPE_REQUIRED' }));
});

import { compose, factory, mount, value } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { codesOf, composeOn, thrown } from '../support/apps';
import { bubbles, containers, moduleOn, None, pairings } from '../support/containers';

const holder = (id, deps = []) => ({ id, deps, create: (...got) => ({ got }) });

describe.each(pairings)('$name', ({ host, bubble }) => {
  const vendor = (name) =>
    moduleOn(bubble, {
      name,
      imports: [{ id: 'app/logger', local: 'logger' }],
      exports: [{ id: `${name}/api`, local: 'api' }],
      entries: [
        { id: 'cache', create: () => ({ owner: name }) },
        holder('api', ['cache', 'logger']),
      ],
    });

  test('two private caches stay apart, and only exports reach the host', () => {
    const logger = {};
    const { get, has, app } = composeOn(
      host,
      { modules: [vendor('a'), vendor('b')] },
      { 'app/logger': logger },
    );
    expect(get('a/api').got[0].owner).toBe('a');
    expect(get('b/api').got[0].owner).toBe('b');
    expect(get('a/api').got[1]).toBe(logger);
    expect(app.get('a/api')).toBe(get('a/api'));
    expect(app.get('app/logger')).toBe(logger);
    for (const id of ['cache', 'api', 'logger']) {
      expect([has(id), app.has(id)]).toEqual([false, false]);
      expect(thrown(() => app.get(id))).toMatchObject({ code: 'NOT_FOUND', id });
    }
  });

  test('a module sees nothing that it does not import', () => {
    const nosy = moduleOn(bubble, {
      name: 'nosy',
      exports: ['spy'],
      entries: [holder('spy', ['secret'])],
    });
    const error = thrown(() => composeOn(host, { modules: [nosy] }, { secret: {} }).app.get('spy'));
    expect(error.code).toBe(bubble === None ? 'INVALID_COMPOSITION' : 'FACTORY_FAILED');
    expect(error.message).toContain('secret');
  });

  test('an absent optional import is undefined', () => {
    const module = moduleOn(bubble, {
      name: 'm',
      imports: [{ id: 'metrics', optional: true }],
      exports: ['api'],
      entries: [holder('api', ['metrics'])],
    });
    expect(composeOn(host, { modules: [module] }).get('api').got).toEqual([undefined]);
    expect(composeOn(host, { modules: [module] }, { metrics: 7 }).get('api').got).toEqual([7]);
  });

  test('strings, symbols and classes are ids', () => {
    for (const [imported, exported] of [
      ['in', 'out'],
      [Symbol('x'), Symbol('x')],
      [class {}, class {}],
    ]) {
      const supplier = { name: 's', exports: [imported], services: [value(imported, 1)] };
      const user = moduleOn(bubble, {
        name: 'u',
        imports: [imported],
        exports: [exported],
        entries: [holder(exported, [imported])],
      });
      expect(composeOn(host, { modules: [user, supplier] }).get(exported).got).toEqual([1]);
    }
  });

  test('nested modules export to their parent and each other, and no further', () => {
    const store = moduleOn(bubble, {
      name: 'store',
      imports: ['url', 'logger'],
      exports: ['db'],
      entries: [holder('db', ['url', 'logger'])],
    });
    const repos = moduleOn(bubble, {
      name: 'repos',
      imports: ['db'],
      exports: ['repo'],
      entries: [holder('repo', ['db'])],
    });
    const parent = moduleOn(bubble, {
      name: 'parent',
      imports: [{ id: 'app/logger', local: 'logger' }],
      exports: ['api', { id: 'public/repo', local: 'repo' }],
      services: [value('url', 'pg://')],
      modules: [repos, store],
      entries: [holder('api', ['repo', 'db'])],
    });
    const { get, has } = composeOn(host, { modules: [parent] }, { 'app/logger': 'log' });
    const [repo, db] = get('api').got;
    expect(db.got).toEqual(['pg://', 'log']);
    expect(repo.got[0]).toBe(db);
    expect(get('public/repo')).toBe(repo);
    expect([has('db'), has('repo')]).toEqual([false, false]);
  });

  test('each compose builds its own instances, and leaves the provider as it was', () => {
    const freeze = (data) => (
      typeof data === 'object' && Object.values(Object.freeze(data)).forEach(freeze),
      data
    );
    const module = freeze(vendor('a'));
    const [first, second] = [1, 2].map(() =>
      composeOn(host, { modules: [module, module] }, { 'app/logger': 1 }),
    );
    expect(first.get('a/api').got[0]).not.toBe(second.get('a/api').got[0]);
    expect(
      composeOn(
        host,
        { modules: [mount(module, { name: 'b', hide: ['a/api'] })] },
        { 'app/logger': 1 },
      ).has('a/api'),
    ).toBe(false);
  });
});

describe.each(bubbles.filter((kind) => kind !== None))('in a container of $name', (bubble) => {
  test('an id means a service, then an import, then a nested export, then an entry', () => {
    const offering = (name, ids) => ({
      name,
      exports: ids,
      services: ids.map((id) => value(id, name)),
    });
    const ids = ['a', 'b', 'c', 'd'];
    const module = moduleOn(bubble, {
      name: 'm',
      imports: ['a', 'b'],
      exports: ['fromContainer', 'fromServices'],
      services: [value('a', 'service'), factory('fromServices', ids, (...got) => ({ got }))],
      modules: [offering('nested', ['a', 'b', 'c'])],
      entries: [
        ...ids.map((id) => ({ id, create: () => ['entry'] })),
        holder('fromContainer', ids),
      ],
    });
    const app = compose({ modules: [module, offering('import', ['a', 'b'])] });
    expect(app.get('fromContainer').got).toEqual(['service', 'import', 'nested', ['entry']]);
    expect(app.get('fromServices')).toEqual(app.get('fromContainer'));
  });

  test('a nested module may import an entry of its parent, also as an option', () => {
    const imports = ['pool', { id: 'tls', optional: true }, { id: 'proxy', optional: true }];
    const nested = moduleOn(None, {
      name: 'n',
      imports,
      exports: ['api'],
      entries: [holder('api', ['pool', 'tls', 'proxy'])],
    });
    const entries = ['pool', 'tls'].map((id) => ({ id, create: () => [id] }));
    const app = compose({
      modules: [moduleOn(bubble, { name: 'p', exports: ['api'], modules: [nested], entries })],
    });
    expect(app.get('api').got).toEqual([['pool'], ['tls'], undefined]);
  });

  test('what the container lacks is named on use, and is not NOT_FOUND', () => {
    const module = moduleOn(bubble, {
      name: 'm',
      exports: ['gone', 'user'],
      services: [factory('user', ['lost'], () => 1)],
    });
    const app = compose({ modules: [module] });
    expect(thrown(() => app.get('gone'))).toMatchObject({
      code: 'MISSING_EXPORT',
      id: 'gone',
      module: 'm',
    });
    expect(thrown(() => app.get('user'))).toMatchObject({
      code: 'MISSING_DEPENDENCY',
      path: ['user', 'lost'],
    });
  });
});

test('a nested module cannot import past its parent', () => {
  const supplier = { name: 's', exports: ['x'], services: [value('x', 1)] };
  const nested = { name: 'n', imports: ['x'] };
  expect(codesOf({ modules: [supplier, { name: 'p', modules: [nested] }] })).toEqual([
    'MISSING_IMPORT',
  ]);
  const optional = { name: 'p', imports: [{ id: 'x', optional: true }], modules: [nested] };
  expect(codesOf({ modules: [optional] })).toEqual(['MISSING_IMPORT']);
});

test('a bare container works as a host, which receives nothing, and as a bubble', () => {
  const host = new Map([['app/logger', 'log']]);
  const module = {
    name: 'bare',
    imports: [{ id: 'app/logger', local: 'logger' }],
    exports: ['api'],
    services: [value('level', 3)],
    container(imports) {
      expect([imports.has('logger'), imports.has('app/logger'), imports.has('api')]).toEqual([
        true,
        false,
        false,
      ]);
      expect(thrown(() => imports.get('app/logger')).code).toBe('NOT_FOUND');
      return new Map([['api', [imports.get('logger'), imports.get('level')]]]);
    },
  };
  expect(compose({ host, modules: [module] }).get('api')).toEqual(['log', 3]);
  expect([...host.keys()]).toEqual(['app/logger']);
});

test('a provider may be an instance with members of its own', () => {
  class Provider {
    #greeting = 'hello';
    retries = 3;
    exports = ['greeting'];
    get name() {
      return 'classy';
    }
    container() {
      return new Map([['greeting', this.#greeting]]);
    }
  }
  expect(compose({ modules: [new Provider()] }).get('greeting')).toBe('hello');
  const mounted = mount(
    { name: 'p', exports: ['greeting'], modules: [new Provider()] },
    { rename: [['greeting', 'hi']] },
  );
  expect(compose({ modules: [mounted, mount(new Provider())] }).get('hi')).toBe('hello');
});

test.each([...containers, None])(
  '25 modules whose private keys all collide work in $name',
  (host) => {
    const kinds = [...containers, None];
    const modules = Array.from({ length: 25 }, (_, m) =>
      moduleOn(kinds[m % kinds.length], {
        name: `m${m}`,
        imports: [{ id: m ? `api${m - 1}` : 'seed', local: 'key0' }],
        exports: [{ id: `api${m}`, local: 'key20' }],
        entries: Array.from({ length: 20 }, (_, k) => ({
          id: `key${k + 1}`,
          deps: [`key${k}`],
          create: (before) => [...before, `${m}.${k}`],
        })),
      }),
    );
    const { get, has } = composeOn(host, { modules: modules.toReversed() }, { seed: [] });
    expect(get('api24')).toEqual(
      Array.from({ length: 500 }, (_, n) => `${Math.floor(n / 20)}.${n % 20}`),
    );
    expect(has('key1')).toBe(false);
  },
);

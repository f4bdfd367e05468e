import { compose, extend, factory, mount, resource, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { composeOn, gate, rejected, thrown, tick } from '../support/apps';
import {
  Awilix,
  bubbles,
  containers,
  moduleOn,
  None,
  pairings,
  Tsyringe,
} from '../support/containers';

const holder = (id, deps = [], lifetime) => ({ id, deps, lifetime, create: (...got) => ({ got }) });
const slow = (id, deps = [], more) => ({
  id,
  deps,
  async: true,
  create: vi.fn(async (...got) => (await tick(), { got })),
  ...more,
});
const appOf = (services, exports = []) => compose({ modules: [{ name: 'm', exports, services }] });

describe.each(pairings)('$name', ({ host, bubble }) => {
  const setUp = () => {
    const db = slow('db');
    const modules = [
      moduleOn(bubble, {
        name: 'api',
        imports: ['db'],
        exports: ['api'],
        entries: [holder('api', ['db'])],
      }),
      moduleOn(bubble, { name: 'store', exports: ['db'], entries: [db] }),
    ];
    return { db, ...composeOn(host, { modules }) };
  };

  test('get is an error before start, and synchronous after', async () => {
    const { app, get, db } = setUp();
    expect(thrown(() => get('api'))).toMatchObject({ code: 'NOT_STARTED', id: 'db' });
    expect(db.create).not.toHaveBeenCalled();
    await Promise.all([app.start(), app.start()]);
    expect(get('db')).toEqual({ got: [] });
    expect(get('api').got[0]).toBe(get('db'));
    expect(db.create).toHaveBeenCalledOnce();
  });

  test('callers of getAsync share one build, and a failed one is tried again', async () => {
    const { app, db } = setUp();
    const cause = new Error('refused');
    db.create.mockRejectedValueOnce(cause);
    const errors = await Promise.all([rejected(app.getAsync('api')), rejected(app.getAsync('db'))]);
    for (const error of errors)
      expect(error).toMatchObject({ code: 'FACTORY_FAILED', id: 'db', module: 'store', cause });
    const [api, one, two] = await Promise.all(['api', 'db', 'db'].map((id) => app.getAsync(id)));
    expect(new Set([api.got[0], one, two]).size).toBe(1);
    expect(db.create).toHaveBeenCalledTimes(2);
  });
});

describe.each(bubbles)('on $name', (bubble) => {
  test('a scoped resource is awaited in each scope, and never by start', async () => {
    const tx = slow('tx', ['user'], { lifetime: 'scoped' });
    const app = compose({
      scopeValues: ['user'],
      modules: [
        moduleOn(bubble, { name: 'store', imports: ['user'], exports: ['tx'], entries: [tx] }),
        moduleOn(bubble, {
          name: 'api',
          imports: ['tx'],
          exports: ['api', 'plain'],
          entries: [holder('api', ['tx'], 'scoped'), holder('plain')],
        }),
      ],
    });
    await app.start();
    const scopes = [1, 2].map((user) => app.createScope({ values: [value('user', user)] }));
    await scopes[0].getAsync('plain');
    expect(thrown(() => scopes[0].get('api')).code).toBe('NOT_STARTED');
    expect(tx.create).not.toHaveBeenCalled();
    const apis = await Promise.all([...scopes, ...scopes].map((scope) => scope.getAsync('api')));
    expect(apis.map((api) => api.got[0].got)).toEqual([[1], [2], [1], [2]]);
    expect(tx.create).toHaveBeenCalledTimes(2);
    expect((await rejected(app.getAsync('tx'))).code).toBe('SCOPE_REQUIRED');
  });

  const side = (me, other, need) =>
    moduleOn(bubble, {
      name: me,
      imports: [other + need],
      exports: [`${me}Leaf`, `${me}Top`],
      entries: [slow(`${me}Leaf`), slow(`${me}Top`, [other + need])],
    });

  test('modules in a ring start, when their services are not in one', async () => {
    const app = compose({ modules: [side('a', 'b', 'Top'), side('b', 'a', 'Leaf')] });
    await app.start();
    expect(app.get('aTop').got[0].got[0]).toBe(app.get('aLeaf'));
  });

  test('a ring of async services is a CYCLE, not a hang', async () => {
    const error = await rejected(
      (async () => compose({ modules: [side('a', 'b', 'Top'), side('b', 'a', 'Top')] }).start())(),
    );
    expect((error.problems?.[0] ?? error).code).toBe('CYCLE');
  });

  test('a replaced or overridden resource is never opened', async () => {
    const db = slow('db');
    const modules = [moduleOn(bubble, { name: 'store', exports: ['db'], entries: [db] })];
    await compose({ modules, overrides: [value('db', 1)] }).start();
    await compose({
      modules: [{ name: 'p', exports: ['db'], modules }],
      overrides: [value('db', 1)],
    }).start();
    expect(db.create).not.toHaveBeenCalled();
  });

  test('a hidden async export is still awaited', async () => {
    const module = moduleOn(bubble, {
      name: 'm',
      exports: ['db', 'api'],
      entries: [slow('db')],
      services: [factory('api', ['db'], (db) => [db])],
    });
    const app = compose({ modules: [mount(module, { hide: ['db'] })] });
    await app.start();
    expect(app.get('api')).toEqual([{ got: [] }]);
  });
});

describe.each(containers)('with $name', (kind) => {
  test('an async container factory opens once, after its imports are ready', async () => {
    const container = vi.fn(async (imports) => {
      const made = kind.create();
      made.value('api', [imports.get('db')]);
      await tick();
      return made.adapter();
    });
    const store = {
      name: 'store',
      exports: ['db'],
      services: [resource('db', [], async () => (await tick(5), 'open'))],
    };
    const app = compose({
      modules: [{ name: 'm', imports: ['db'], exports: ['api'], container }, store],
    });
    await Promise.all([app.start(), app.getAsync('api')]);
    expect(app.get('api')).toEqual(['open']);
    expect(container).toHaveBeenCalledOnce();
  });

  test('start checks that each container holds its exports', async () => {
    const app = compose({ modules: [moduleOn(kind, { name: 'm', exports: ['gone'] })] });
    expect(await rejected(app.start())).toMatchObject({
      code: 'MISSING_EXPORT',
      id: 'gone',
      module: 'm',
    });
  });

  test("getAsync awaits what a host's entry turns out to need", async () => {
    const host = kind.create();
    host.add(holder('controller', ['db']));
    const app = compose({
      host: host.adapter(),
      modules: [moduleOn(None, { name: 'm', exports: ['db'], entries: [slow('db')] })],
    });
    expect((await app.getAsync('controller')).got).toEqual([{ got: [] }]);
  });
});

test('a get that meets an async container leaves it opening, with no unhandled rejection', async () => {
  const container = vi.fn(async () => new Map([['x', 1]])).mockRejectedValueOnce(new Error('down'));
  const app = compose({ modules: [{ name: 'm', exports: ['x'], container }] });
  expect(thrown(() => app.get('x')).code).toBe('NOT_STARTED');
  await tick();
  for (const attempt of [1, 2])
    expect([attempt, thrown(() => app.get('x')).code]).toEqual([attempt, 'NOT_STARTED']);
  expect(await app.getAsync('x')).toBe(1);
  expect(container).toHaveBeenCalledTimes(2);
});

test('start awaits independent resources side by side, private ones too, and builds nothing else', async () => {
  const [a, b] = [gate(), gate()];
  const lazy = vi.fn();
  const app = appOf(
    [
      resource('a', [], () => (b.open(), a.promise)),
      resource('b', [], () => (a.open(), b.promise)),
      factory('lazy', ['a'], lazy),
    ],
    ['lazy'],
  );
  await app.start();
  expect(lazy).not.toHaveBeenCalled();
});

test('getAsync awaits only what the id can need, extensions included', async () => {
  const unrelated = vi.fn();
  const app = appOf(
    [
      value('x', 1),
      resource('n', [], async () => 2),
      extend('x', ['n'], (x, n) => x + n),
      resource('other', [], unrelated),
    ],
    ['x'],
  );
  expect(await app.getAsync('x')).toBe(3);
  expect(unrelated).not.toHaveBeenCalled();
  expect((await rejected(app.getAsync('n'))).code).toBe('NOT_FOUND');
});

test('the failure of a resource shows the path that led to it', async () => {
  const app = appOf(
    [
      factory('top', ['mid'], () => 1),
      factory('mid', ['db'], () => 1),
      resource('db', [], () => {
        throw new Error('no');
      }),
    ],
    ['top'],
  );
  expect(await rejected(app.getAsync('top'))).toMatchObject({
    code: 'FACTORY_FAILED',
    path: ['top', 'mid', 'db'],
  });
});

test('a resource that gets another too early fails, and is not run twice', async () => {
  const early = vi.fn(async () => app.get('late'));
  const app = appOf([resource('early', [], early), resource('late', [], () => tick(5))], ['late']);
  expect((await rejected(app.start())).code).toBe('NOT_STARTED');
  expect(early).toHaveBeenCalledOnce();
});

test('resources that await each other through the app are a CYCLE', async () => {
  const app = appOf(
    [
      resource('a', [], () => app.getAsync('b')),
      resource('b', [], () => app.getAsync('c')),
      factory('c', ['a'], () => 1),
    ],
    ['b', 'c'],
  );
  expect(await rejected(app.start())).toMatchObject({ code: 'CYCLE', path: ['b', 'c', 'a', 'b'] });
});

describe('a start that does not succeed', () => {
  const setUp = (...more) => {
    const closed = [];
    const late = gate();
    const dispose = (name) => void closed.push(name);
    const app = appOf(
      [
        resource('db', [], async () => 'db', { dispose }),
        resource('late', ['db'], () => late.promise, { dispose }),
        ...more,
      ],
      ['db'],
    );
    return { app, closed, late };
  };
  const failing = resource('bad', ['db'], () => Promise.reject(new Error('boom')));

  test('waits for what is under way, then disposes all in order', async () => {
    const { app, closed, late } = setUp(failing);
    setTimeout(() => late.open('late'), 20);
    expect(await rejected(app.start())).toMatchObject({ code: 'FACTORY_FAILED', id: 'bad' });
    expect(closed).toEqual(['late', 'db']);
    expect(thrown(() => app.get('db')).code).toBe('DISPOSED');
    expect((await rejected(app.start())).code).toBe('DISPOSED');
  });

  test('does not wait for ever for a build that hangs', async () => {
    const { app, closed } = setUp(failing);
    expect((await rejected(app.start())).id).toBe('bad');
    expect(closed).toEqual(['db']);
  });

  test('names what was pending at an abort, and disposes it when it arrives', async () => {
    const { app, closed, late } = setUp();
    const error = await rejected(app.start({ signal: AbortSignal.timeout(10) }));
    expect(error).toMatchObject({
      code: 'START_ABORTED',
      message: expect.stringContaining('pending: "late" in "m".'),
      cause: { name: 'TimeoutError' },
    });
    expect(closed).toEqual(['db']);
    await app.dispose();
    late.open('late');
    await tick();
    expect(closed).toEqual(['db', 'late']);
  });

  test('logs the failure of a disposer that runs too late to be thrown', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const late = gate();
    const app = appOf([
      resource('late', [], () => late.promise, {
        dispose: () => Promise.reject(new Error('stuck')),
      }),
    ]);
    await rejected(app.start({ signal: AbortSignal.timeout(1) }));
    late.open();
    await tick();
    expect(log.mock.calls).toMatchObject([[{ code: 'DISPOSE_FAILED' }]]);
    log.mockRestore();
  });

  test('builds nothing when the signal is aborted already', async () => {
    const { app, closed } = setUp();
    expect((await rejected(app.start({ signal: AbortSignal.abort() }))).code).toBe('START_ABORTED');
    await tick();
    expect([closed, thrown(() => app.get('db')).code]).toEqual([[], 'DISPOSED']);
  });

  test('keeps its own error, and adds the failures of disposal', async () => {
    const stuck = new Error('stuck');
    const app = appOf([
      resource('db', [], async () => 1, { dispose: () => Promise.reject(stuck) }),
      failing,
    ]);
    expect(await rejected(app.start())).toMatchObject({
      code: 'FACTORY_FAILED',
      errors: [stuck],
      message: expect.stringContaining('stuck'),
    });
  });

  // tsyringe disposes only what it constructs, which is never async.
  test.each(bubbles.filter((kind) => kind !== None && kind !== Tsyringe))(
    'disposes an entry of $name that finishes late',
    async (bubble) => {
      const [late, dispose] = [gate(), vi.fn()];
      const app = compose({
        modules: [
          moduleOn(bubble, {
            name: 'm',
            exports: ['x'],
            entries: [{ id: 'x', async: true, create: () => late.promise, dispose }],
          }),
        ],
      });
      expect((await rejected(app.start({ signal: AbortSignal.timeout(10) }))).code).toBe(
        'START_ABORTED',
      );
      late.open({});
      await tick(5);
      expect(dispose).toHaveBeenCalledOnce();
    },
  );

  test('disposes a container that opens late', async () => {
    const [late, dispose] = [gate(), vi.fn()];
    const app = compose({ modules: [{ name: 'm', container: () => late.promise }] });
    expect((await rejected(app.start({ signal: AbortSignal.timeout(5) }))).message).toContain(
      'the container of "m"',
    );
    const container = Awilix.create();
    container.add({ id: 'x', create: () => ({}), dispose });
    container.get('x');
    late.open(container.adapter());
    await tick(5);
    expect(dispose).toHaveBeenCalledOnce();
  });
});

test('an abort after the start changes nothing, and a misspelt option is refused', async () => {
  const app = appOf([value('x', 1)], ['x']);
  const controller = new AbortController();
  for (const options of [{ signl: controller.signal }, { signal: controller }, controller.signal]) {
    expect((await rejected(app.start(options))).code).toBe('INVALID_MODULE');
  }
  await app.start({ signal: controller.signal });
  controller.abort();
  await tick();
  expect(app.get('x')).toBe(1);
});

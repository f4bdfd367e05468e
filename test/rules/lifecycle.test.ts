import 'reflect-metadata';
import {
  compose,
  contribute,
  factory,
  graphOf,
  lazy,
  mount,
  perScope,
  resource,
  value,
} from '@interbubble/core';
import { fromTsyringe } from '@interbubble/tsyringe';
import fc from 'fast-check';
import { container, instanceCachingFactory } from 'tsyringe';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, composeOn, gate, problemsOf, rejected, thrown, tick } from '../support/apps';
import { bubbles, containers, moduleOn, None, pairings } from '../support/containers';

const appOf = (services, more, options) =>
  compose({ modules: [{ name: 'm', services, ...more }], ...options });
const never = () => new Promise(() => {});
const boom = () => {
  throw new Error('boom');
};
const nothing = () => ({});
function recorder() {
  const log = [];
  const note = (text) => async () => void (await tick(), log.push(text));
  const hooks = (name) => ({ start: note(`start ${name}`), stop: note(`stop ${name}`) });
  return { log, note, hooks };
}

/** A module whose singletons have hooks: on their definitions, or on their exports from its container. */
function hookedModule(kind, name, entries, imports = []) {
  if (kind === None) {
    const services = entries.map(({ id, deps, create, hooks, dispose }) =>
      factory(id, deps, create, { ...hooks, dispose }),
    );
    return { name, imports, exports: entries.map(({ id }) => id), services };
  }
  return moduleOn(kind, {
    name,
    imports,
    entries,
    exports: entries.map(({ id, hooks }) => ({ id, ...hooks })),
  });
}

test.each(pairings)(
  '$name: hooks run in the order of use, through mount and nesting',
  async ({ host, bubble }) => {
    const { log, note, hooks } = recorder();
    const entry = (id, deps) => ({
      id,
      deps,
      create: nothing,
      hooks: hooks(id),
      dispose: note(`close ${id}`),
    });
    const inner = hookedModule(
      bubble,
      'inner',
      [entry('worker', ['queue']), entry('queue', ['db'])],
      ['db'],
    );
    const outer = mount(
      { name: 'outer', imports: ['db'], modules: [mount(inner, { hide: ['worker'] })] },
      { rename: [['db', 'primary']] },
    );
    const { app } = composeOn(host, {
      modules: [outer, hookedModule(None, 'db', [entry('primary', [])])],
    });
    await Promise.all([app.start(), app.start()]);
    await app.dispose();
    const order = ['primary', 'queue', 'worker'];
    const reversed = order.toReversed();
    expect(log).toEqual([
      ...order.map((id) => `start ${id}`),
      ...reversed.map((id) => `stop ${id}`),
      ...reversed.map((id) => `close ${id}`),
    ]);
  },
);

test.each(containers)(
  "an export that only $name's own service has built is stopped",
  async (kind) => {
    const [stop, idle] = [vi.fn(), vi.fn()];
    const entries = [
      { id: 'api', deps: ['hub'], create: nothing, hooks: {} },
      { id: 'hub', deps: [], create: nothing, hooks: { stop } },
      { id: 'unused', deps: [], create: boom, hooks: { stop: idle } },
    ];
    const app = compose({ modules: [hookedModule(kind, 'm', entries)] });
    app.get('api');
    await app.dispose();
    expect([stop.mock.calls.length, idle.mock.calls.length]).toEqual([1, 0]);
  },
);

test('each service that started is stopped once, before anything that it uses is disposed, whatever fails', async () => {
  const service = fc.record({
    module: fc.nat(2),
    uses: fc.array(fc.nat(9), { maxLength: 3 }),
    eager: fc.boolean(),
    start: fc.boolean(),
    stop: fc.boolean(),
    fails: fc.constantFrom(...Array(14).fill('nothing'), 'build', 'start', 'stop', 'dispose'),
  });
  const plans = fc.record({
    kinds: fc.array(fc.nat(bubbles.length - 1), { minLength: 3, maxLength: 3 }),
    services: fc.array(service, { minLength: 1, maxLength: 10, size: 'max' }),
    disposeAfter: fc.option(fc.nat(80), { freq: 2 }),
  });
  let stops = 0;
  async function check({ kinds, services, disposeAfter }) {
    const log = [];
    const step = (what, n) => async () => {
      log.push(`${what} ${n}`);
      for (let turn = 0; turn < 5; turn++) await undefined;
      if (services[n].fails === what) boom();
      log.push(`${what} ${n} done`);
    };
    const usesOf = (n) => [...new Set(n ? services[n].uses.map((use) => use % n) : [])];
    const below = (n) => usesOf(n).flatMap((used) => [used, ...below(used)]);
    const entries = services.map(({ eager, start, stop, fails }, n) => ({
      id: `s${n}`,
      deps: usesOf(n).map((used) => `s${used}`),
      create: () => (fails === 'build' ? boom() : (log.push(`build ${n}`), {})),
      hooks: {
        eager,
        start: start ? step('start', n) : undefined,
        stop: stop ? step('stop', n) : undefined,
      },
      dispose: step('dispose', n),
    }));
    const modules = kinds.map((kind, index) => {
      const own = entries.filter((_, n) => services[n].module === index);
      const imports = own
        .flatMap(({ deps }) => deps)
        .filter((dep) => !own.some(({ id }) => id === dep));
      return hookedModule(bubbles[kind], `m${index}`, own, imports);
    });
    const app = compose({ modules });
    const started = app.start().catch(() => {});
    if (disposeAfter === null) await started;
    for (let turn = 0; turn < disposeAfter; turn++) await undefined;
    await Promise.allSettled([app.dispose(), started]);

    const at = (line) => log.indexOf(line);
    for (const [n, { start, stop }] of services.entries()) {
      const isDue = stop && at(start ? `start ${n} done` : `build ${n}`) >= 0;
      expect(log.filter((line) => line === `stop ${n}`)).toHaveLength(isDue ? 1 : 0);
      if (isDue) stops++;
      for (const used of [n, ...below(n)]) {
        if (isDue)
          expect(at(`dispose ${used}`)).toBeGreaterThan(
            Math.max(at(`stop ${n}`), at(`stop ${n} done`)),
          );
        if (used === n) continue;
        if (isDue && at(`stop ${used}`) >= 0)
          expect(at(`stop ${used}`)).toBeGreaterThan(at(`stop ${n}`));
        if (at(`start ${n}`) >= 0 && services[used].start)
          expect(log.slice(0, at(`start ${n}`))).toContain(`start ${used} done`);
      }
    }
  }
  await fc.assert(fc.asyncProperty(plans, check), {
    seed: Number(process.env.SEED ?? 20261223),
    numRuns: Number(process.env.RUNS ?? 300),
  });
  expect(stops).toBeGreaterThan(100);
});

describe('start', () => {
  test('hooks run after every async singleton is ready, and eager builds with no hook', async () => {
    const { log, note, hooks } = recorder();
    await appOf([
      factory('worker', [], nothing, hooks('worker')),
      factory('settings', [], () => log.push('read'), { eager: true }),
      resource('migration', [], () => tick(10).then(note('migrated'))),
    ]).start();
    expect(log).toEqual(['migrated', 'read', 'start worker']);
  });

  test('a hook that fails is a failed start, which stops only what had started', async () => {
    const { log, hooks } = recorder();
    const app = appOf([
      factory('a', [], nothing, hooks('a')),
      factory('b', ['a'], nothing, { ...hooks('b'), start: boom }),
      factory('c', ['b'], nothing, hooks('c')),
    ]);
    expect(await rejected(app.start())).toMatchObject({
      code: 'FACTORY_FAILED',
      id: 'b',
      cause: { message: 'boom' },
    });
    expect(log).toEqual(['start a', 'stop a']);
  });

  test('an abort reaches a running hook, which is stopped if it succeeds all the same', async () => {
    const [late, stop] = [gate(), vi.fn()];
    let heard;
    const start = (_, { signal }) => ((heard = signal), late.promise);
    const error = await rejected(
      appOf([factory('a', [], nothing, { start, stop })]).start({
        signal: AbortSignal.timeout(10),
      }),
    );
    expect([error.message, heard.aborted]).toEqual([expect.stringContaining('pending: "a"'), true]);
    late.open();
    await vi.waitFor(() => expect(stop).toHaveBeenCalledOnce());
  });

  test.each([None, ...containers])(
    'an export of $name that gives way is not started',
    async (kind) => {
      const { log, hooks } = recorder();
      const entry = (id) => ({ id, deps: [], create: nothing, hooks: hooks(id) });
      const vendor = {
        name: 'parent',
        exports: ['a', 'b', 'c'],
        modules: [hookedModule(kind, 'vendor', ['a', 'b', 'c'].map(entry))],
      };
      const mine = mount(
        { name: 'mine', exports: ['a'], services: [value('a', 1)] },
        { replaces: ['a'] },
      );
      await compose({ modules: [vendor, mine], overrides: [value('b', 2)] }).start();
      expect(log).toEqual(['start c']);
    },
  );

  test('it ends when a container keeps a rejected promise, and gives the fix', async () => {
    const bubble = (name, imports, factories) => ({
      name,
      imports,
      exports: Object.keys(factories).map((id) => ({ id, async: true })),
      container() {
        const child = container.createChildContainer();
        for (const [id, create] of Object.entries(factories))
          child.register(id, { useFactory: instanceCachingFactory(create) });
        return fromTsyringe(child);
      },
    });
    const modules = [
      bubble('left', ['right'], { top: async (c) => c.resolve('right'), base: async () => 0 }),
      bubble('right', ['base'], { right: async (c) => c.resolve('base') }),
    ];
    expect(await rejected(compose({ modules }).start())).toMatchObject({
      code: 'FACTORY_FAILED',
      path: expect.arrayContaining(['right']),
      message: expect.stringContaining('Cache no rejected promise'),
    });
  });

  test('hooks are for singletons, and on an export for an entry of a container', () => {
    expect(
      problemsOf({
        modules: [
          { name: 'm', services: [factory('a', [], nothing, { lifetime: 'scoped', stop() {} })] },
        ],
      })[0].message,
    ).toContain('only a singleton');
    expect(
      problemsOf({
        modules: [{ name: 'm', exports: [{ id: 'a', eager: true }], services: [value('a', 1)] }],
      })[0].message,
    ).toContain('Put them on the definition');
    expect(
      codesOf({
        modules: [{ name: 'm', services: [factory('a', [], nothing, { start: 'run' })] }],
      }),
    ).toEqual(['INVALID_MODULE']);
  });
});

describe('dispose', () => {
  test('the app and its scopes work in full during stop hooks, and one failure stops nothing', async () => {
    const { log, note } = recorder();
    const app = appOf(
      [
        factory('late', [], nothing, { stop: note('stop late') }),
        factory('session', ['late'], () => 'session', { lifetime: 'scoped' }),
        factory('a', [], nothing, {
          eager: true,
          stop: () => log.push(app.createScope().get('session')),
        }),
        factory('b', ['a'], nothing, { eager: true, stop: boom, dispose: note('close b') }),
      ],
      { exports: ['session'] },
    );
    await app.start();
    expect(await rejected(app.dispose())).toMatchObject({
      code: 'DISPOSE_FAILED',
      errors: [{ message: 'boom' }],
    });
    expect(log).toEqual(['session', 'stop late', 'close b']);
  });

  test.each(['stop', 'dispose'])(
    'a signal ends the wait for a %s that hangs, and the error names it',
    async (hook) => {
      const { log, note } = recorder();
      const app = appOf([
        factory('pool', [], nothing, { dispose: note('pool closed') }),
        factory('cache', ['pool'], nothing, { dispose: note('cache closed') }),
        factory('worker', ['cache'], nothing, { eager: true, [hook]: never }),
      ]);
      await app.start();
      const first = rejected(app.dispose());
      expect((await rejected(app.dispose({ signal: AbortSignal.timeout(10) }))).message).toMatch(
        /1 failure[^]*"worker" in "m": Its .* had not finished/,
      );
      expect([log, (await first).code]).toEqual([
        ['cache closed', 'pool closed'],
        'DISPOSE_FAILED',
      ]);
    },
  );

  test('a signal ends the wait for a scope that was already hanging', async () => {
    const app = appOf([factory('tx', [], nothing, { lifetime: 'scoped', dispose: never })], {
      exports: ['tx'],
    });
    const scope = app.createScope();
    scope.get('tx');
    void scope.dispose();
    expect((await rejected(app.dispose({ signal: AbortSignal.abort() }))).message).toContain(
      '"tx"',
    );
  });

  test('in the same tick as an abort it waits for no build', async () => {
    vi.useFakeTimers();
    const controller = new AbortController();
    const app = appOf([resource('slow', [], never)]);
    const started = rejected(app.start({ signal: controller.signal }));
    await vi.advanceTimersByTimeAsync(1);
    controller.abort();
    await app.dispose().finally(vi.useRealTimers);
    expect((await started).code).toBe('START_ABORTED');
  });

  test('it can be passed as a callback, and refuses what is no signal', async () => {
    expect((await rejected(appOf([]).dispose({ signal: 5 }))).code).toBe('INVALID_MODULE');
    await expect(Promise.resolve('SIGTERM').then(appOf([]).dispose)).resolves.toBeUndefined();
  });

  test('a lazy service that nobody used is not built to be stopped', async () => {
    const stop = vi.fn();
    const app = appOf(
      [lazy(factory('a', [], boom, { stop })), lazy(factory('b', [], () => ({ n: 1 }), { stop }))],
      { exports: ['a', 'b'] },
    );
    expect([typeof app.get('a'), app.get('b').n]).toEqual(['object', 1]);
    await app.dispose();
    expect(stop).toHaveBeenCalledOnce();
  });
});

describe('perScope', () => {
  function worker(kind = None, wrap = (definition) => definition) {
    const log = [];
    const module = moduleOn(kind, {
      name: 'm',
      imports: ['job'],
      exports: ['worker'],
      entries: [
        {
          id: 'handler',
          deps: ['job', 'tx'],
          lifetime: kind.keepsScoped ? 'scoped' : 'transient',
          create: (job, tx) => ({ job, tx }),
        },
      ],
      services: [
        factory('pool', [], nothing, { dispose: () => log.push('pool closed') }),
        resource('tx', ['pool'], async () => ({}), {
          lifetime: 'scoped',
          dispose: () => log.push('tx released'),
        }),
        wrap(
          factory(
            'worker',
            [perScope(['tx', 'handler']), perScope(['tx'])],
            (withHandler, withTx) => ({ withHandler, withTx }),
          ),
        ),
      ],
    });
    const app = compose({ modules: [module], scopeValues: ['job'] });
    return {
      app,
      log,
      withHandler: app.get('worker').withHandler,
      withTx: app.get('worker').withTx,
    };
  }

  test.each(bubbles)(
    'each job has a scope of its own, with private services of $name',
    async (kind) => {
      const { withHandler, log } = worker(kind);
      const run = (job) =>
        withHandler(async (tx, handler) => (await tick(), [handler.job, handler.tx === tx]), {
          values: [value('job', job)],
        });
      expect(await Promise.all([1, 2].map(run))).toEqual([
        [1, true],
        [2, true],
      ]);
      expect(log).toEqual(['tx released', 'tx released']);
    },
  );

  test('a value that is not given is an error only if something needs it', async () => {
    const { withHandler, withTx, log } = worker(None, lazy);
    expect(await withTx(() => 'done')).toBe('done');
    expect(await rejected(withHandler(boom))).toMatchObject({
      code: 'MISSING_DEPENDENCY',
      path: ['handler', 'job'],
    });
    expect((await rejected(withTx(boom))).message).toBe('boom');
    expect(log).toHaveLength(3);
  });

  test('a job that is running finishes before anything closes', async () => {
    const { app, withTx, log } = worker();
    const job = withTx(() => tick(20).then(() => log.push('wrote')));
    await Promise.all([app.dispose(), job]);
    expect(log).toEqual(['wrote', 'tx released', 'pool closed']);
    expect((await rejected(withTx(boom))).code).toBe('DISPOSED');
  });

  test('compose checks its list, and graphOf shows it with the hooks', () => {
    const services = [factory('worker', [perScope(['tx'])], nothing, { eager: true, stop() {} })];
    expect(codesOf({ modules: [{ name: 'm', services }] })).toEqual(['MISSING_DEPENDENCY']);
    const graph = graphOf({
      modules: [
        { name: 'm', services: [...services, factory('tx', [], nothing, { lifetime: 'scoped' })] },
      ],
    });
    expect([graph.services[0], graph.problems]).toEqual([
      expect.objectContaining({ needs: [], perScope: [1], eager: true, stop: true }),
      [],
    ]);
  });
});

describe('scope values that are known late', () => {
  const app = appOf(
    [factory('hi', ['user'], (user) => `hi ${user}`, { lifetime: 'scoped' })],
    { imports: ['user'], exports: ['hi'] },
    { scopeValues: ['user'] },
  );

  test('a factory runs once, when it is first needed, and only its own dispose is called', async () => {
    const [create, dispose] = [vi.fn(() => 'ann'), vi.fn()];
    const scope = app.createScope({ values: [factory('user', [], create, { dispose })] });
    expect(create).not.toHaveBeenCalled();
    expect([scope.get('hi'), scope.get('user'), create.mock.calls.length]).toEqual([
      'hi ann',
      'ann',
      1,
    ]);
    await scope.dispose();
    expect(dispose).toHaveBeenCalledWith('ann');
    expect(
      thrown(() => app.createScope({ values: [factory('user', ['a'], create)] })).message,
    ).toContain('no dependencies');
  });

  test('getAsync awaits a promise of values, and rejects as that does', async () => {
    const scope = app.createScope({ values: tick().then(() => [value('user', 'ann')]) });
    expect(thrown(() => scope.get('hi')).code).toBe('NOT_STARTED');
    expect(await scope.getAsync('hi')).toBe('hi ann');
    const failed = app.createScope({ values: tick().then(boom) });
    await tick(5);
    expect((await rejected(failed.getAsync('hi'))).message).toBe('boom');
    expect(
      (await rejected(app.createScope({ values: Promise.resolve([]) }).getAsync('hi'))).code,
    ).toBe('MISSING_DEPENDENCY');
  });
});

test('an override supplies an import that nothing else does', () => {
  const notes = {
    name: 'notes',
    imports: ['db'],
    exports: ['notes'],
    services: [factory('notes', ['db'], (db) => db)],
  };
  expect(compose({ modules: [notes], overrides: [value('db', 'fake')] }).get('notes')).toBe('fake');
  expect(codesOf({ modules: [notes], overrides: [value('db', 1), value('typo', 2)] })).toEqual([
    'MISSING_TARGET',
  ]);
});

describe('messages', () => {
  test('an error with a name and no message is named', () => {
    const error = Object.assign(new Error(), { name: 'DbUnreachable' });
    expect(
      thrown(() =>
        appOf(
          [
            factory('a', [], () => {
              throw error;
            }),
          ],
          { exports: ['a'] },
        ).get('a'),
      ).message,
    ).toContain('"m": DbUnreachable');
  });

  test('the advice for a captive fits the case', async () => {
    const options = (module) => ({
      scopeValues: ['user'],
      modules: [{ name: 'm', imports: ['user'], ...module }],
    });
    expect(
      (await rejected(compose(options({ container: (imports) => imports.get('user') })).start()))
        .message,
    ).toContain('not in container() itself');
    expect(
      problemsOf(options({ services: [contribute('list', ['user'], nothing)] }))[0].message,
    ).toContain('An item of a list is always a singleton');
  });

  test.each([[() => Symbol('Menu')], [() => class Menu {}]])(
    'an id that prints like a known one says where the other is',
    (createId) => {
      const [mine, theirs] = [createId(), createId()];
      const menus = { name: 'menus', exports: [theirs], services: [value(theirs, 1)] };
      expect(thrown(() => compose({ modules: [menus] }).get(mine)).message).toMatch(
        /There is another .*Menu.* in "menus"/,
      );
      expect(
        problemsOf({ modules: [menus, { name: 'user', imports: [mine] }] })[0].message,
      ).toContain('only looks the same');
    },
  );
});

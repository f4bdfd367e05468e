// hostExports, attach, signal, and who a container belongs to.
import { compose, factory, graphOf, mount, resource, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, problemsOf, rejected, thrown, tick } from '../support/apps';
import { variants } from '../support/containers';

const holder = (id, deps, more) => ({ id, deps, create: (...got) => ({ got }), ...more });
const supplies = (id, service, name = id) => ({
  name,
  exports: [id],
  services: [value(id, service)],
});
const uses = (id) => ({
  name: 'user',
  imports: [id],
  exports: ['got'],
  services: [factory('got', [id], (got) => got)],
});

describe.each(variants)('on $name', (kind) => {
  test("a host's async entry is awaited, under the name that hostExports gives it", async () => {
    const host = kind.create();
    host.add({ id: 'pool', async: true, create: async () => ({ open: true }) });
    const app = compose({
      host: host.adapter(),
      hostExports: [{ id: 'db', local: 'pool', async: true }],
      modules: [uses('db')],
    });
    expect(thrown(() => app.get('got')).code).toBe('NOT_STARTED');
    await app.start();
    expect([host.get('got'), app.get('db')]).toEqual([{ open: true }, { open: true }]);
  });

  test("a host's default is used unless replaced, and comes back with its instance", async () => {
    const host = kind.create();
    const dispose = vi.fn();
    host.add(holder('clock', [], { dispose }));
    host.add(holder('timer', ['clock'], { lifetime: 'transient' }));
    const own = host.get('clock');
    const options = { host: host.adapter(), hostExports: [{ id: 'clock', fallback: true }] };
    const plain = compose({ ...options, modules: [uses('clock')] });
    expect(plain.get('got')).toBe(own);
    await plain.dispose();

    const app = compose({ ...options, modules: [supplies('clock', 'mine'), uses('clock')] });
    expect([app.get('got'), host.get('timer').got]).toEqual(['mine', ['mine']]);
    await app.dispose();
    expect(host.get('timer').got[0]).toBe(own);
    expect(dispose).not.toHaveBeenCalled();
  });

  test('a default that the host inherits is replaced in the host alone', async () => {
    const parent = kind.create();
    parent.add(holder('clock', []));
    const host = parent.child();
    const app = compose({
      host: host.adapter(),
      hostExports: [{ id: 'clock', fallback: true }],
      modules: [supplies('clock', 'mine')],
    });
    expect([host.get('clock'), parent.get('clock')]).toEqual(['mine', { got: [] }]);
    await app.dispose();
    expect(host.get('clock')).toBe(parent.get('clock'));
  });

  test('a listed entry that the host lacks is one problem', () => {
    expect(
      codesOf({ host: kind.create().adapter(), hostExports: ['db'], modules: [uses('db')] }),
    ).toEqual(['MISSING_EXPORT']);
  });

  test('after attach, an import wins over what the library registers, and an absent one does not', () => {
    let built;
    function container(_, { attach }) {
      const own = kind.create();
      const registry = attach(own.adapter());
      for (const id of ['url', 'logger']) own.value(id, 'default');
      own.add(holder('queue', ['url', 'logger']));
      built = own.get('queue');
      own.add(holder('later', ['url', 'logger']));
      return registry;
    }
    const library = {
      name: 'library',
      imports: ['url', { id: 'logger', optional: true }],
      exports: ['queue', 'later'],
      container,
    };
    const app = compose({ modules: [supplies('url', 'imported'), library] });
    expect([app.get('queue'), app.get('later').got]).toEqual([built, ['imported', 'default']]);
    expect(built.got).toEqual(['imported', 'default']);
  });

  test('what a library built before a failure in container() is disposed', async () => {
    const dispose = vi.fn();
    function container(_, { attach }) {
      const own = kind.create();
      own.add(holder('pool', [], { dispose }));
      attach(own.adapter());
      own.get('pool');
      throw new Error('boom');
    }
    await rejected(compose({ modules: [{ name: 'm', container }] }).start());
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('an entry that is registered after the container has opened is followed too', async () => {
    const own = kind.create();
    const dispose = vi.fn();
    own.add(holder('first', []));
    const exports = ['first', { id: 'handler', lifetime: 'scoped' }, 'pool'];
    const app = compose({
      scopeValues: ['user'],
      modules: [{ name: 'm', imports: ['user'], exports, container: own.adapter }],
    });
    app.get('first');
    own.add(holder('keeper', ['user']));
    own.add(holder('handler', ['keeper'], { lifetime: 'transient' }));
    own.add(holder('pool', [], { dispose }));
    expect(thrown(() => app.createScope({ values: [value('user', 1)] }).get('handler')).code).toBe(
      'CAPTIVE_DEPENDENCY',
    );
    app.get('pool');
    await app.dispose();
    expect(dispose).toHaveBeenCalledOnce();
  });

  test.each(['before', 'during'])(
    "a library that disposes its container %s the app's disposal closes each once",
    async (when) => {
      const [own, log] = [kind.create(), []];
      const closing = (name, then) => async () => {
        log.push(name);
        await tick(2);
        await then?.();
      };
      own.add(holder('pool', [], { dispose: closing('pool') }));
      own.add(
        holder('agent', ['pool'], {
          dispose: closing('agent', when === 'during' ? own.dispose : undefined),
        }),
      );
      const app = compose({ modules: [{ name: 'm', exports: ['agent'], container: own.adapter }] });
      app.get('agent');
      const theirs = when === 'before' && own.dispose();
      await Promise.all([theirs, app.dispose()]);
      expect(log.toSorted()).toEqual(['agent', 'pool']);
    },
  );

  test('one container is refused as two bubbles, and as the bubble of two apps with imports', async () => {
    const own = kind.create();
    own.add(holder('db', ['url'], { lifetime: 'transient' }));
    const module = {
      name: 'db',
      imports: ['url'],
      exports: [{ id: 'db', lifetime: 'transient' }],
      container: own.adapter,
    };
    const first = compose({
      modules: [
        supplies('url', 'first'),
        module,
        mount(module, { name: 'replica', rename: [['db', 'replica']] }),
      ],
    });
    const second = compose({ modules: [supplies('url', 'second'), module] });
    expect(first.get('db').got).toEqual(['first']);
    expect(thrown(() => first.get('replica')).message).toContain('already belongs to "db",');
    expect((await rejected(second.start())).message).toContain('in another app');
    expect(first.get('db').got).toEqual(['first']);
  });
});

describe('the signal of container()', () => {
  function appWith(...modules) {
    const seen = {};
    const container = (_, { signal }) => ((seen.signal = signal), new Map());
    return { seen, app: compose({ modules: [{ name: 'm', container }, ...modules] }) };
  }

  test('fires when the app is disposed, and not before', async () => {
    const { app, seen } = appWith();
    await app.start();
    expect(seen.signal.aborted).toBe(false);
    await app.dispose();
    expect(seen.signal.aborted).toBe(true);
  });

  test('fires when another module fails the start, in time to end a wait', async () => {
    const container = (_, { signal }) =>
      new Promise((_, reject) =>
        signal.addEventListener('abort', () => reject(new Error('heard'))),
      );
    const failing = {
      name: 'f',
      services: [resource('a', [], () => tick(5).then(() => Promise.reject(new Error('boom'))))],
    };
    const { app, seen } = appWith({ name: 'waiting', container }, failing);
    expect((await rejected(app.start())).cause.message).toBe('boom');
    expect(seen.signal.aborted).toBe(true);
  });
});

test('container() is told what it is to hold', async () => {
  let seen;
  const imports = ['a', { id: 'b', local: 'c', optional: true }, { id: 'd', many: true }];
  const container = (_, context) => ((seen = context.imports), new Map());
  await compose({ modules: [supplies('a', 1), { name: 'm', imports, container }] }).start();
  expect(seen.map(({ id, many, absent }) => [id, many, absent])).toEqual([
    ['a', false, false],
    ['c', false, true],
    ['d', true, false],
  ]);
});

test('attach refuses a bare container, and container() another than it attached', async () => {
  const [kind] = variants;
  const failureOf = async (container) =>
    (await rejected(compose({ modules: [{ name: 'm', container }] }).start())).message;
  expect(await failureOf((_, { attach }) => attach(new Map()))).toContain(
    'needs an adapter with register()',
  );
  expect(
    await failureOf((_, { attach }) => (attach(kind.create().adapter()), kind.create().adapter())),
  ).toContain('Return what attach() gave');
});

test('with no host, graphOf takes hostExports as supplied, and compose does not', () => {
  const options = { hostExports: [{ id: 'db', async: true }], modules: [uses('db')] };
  const { problems, services } = graphOf(options);
  expect([problems, services.find(({ kind }) => kind === 'host').async]).toEqual([[], true]);
  expect(problemsOf(options)[0].message).toContain('there is no host');
  expect(
    codesOf({
      hostExports: [
        { id: 'a', many: true },
        { id: 'a', many: true },
        { id: 'b', many: true, optional: true },
      ],
      modules: [],
    }),
  ).toEqual(['INVALID_MODULE', 'INVALID_MODULE']);
});

test.each([
  ['an import', (token) => ({ imports: [token] })],
  ['an export', (token) => ({ exports: [token] })],
  ['a dependency', (token) => ({ services: [factory('a', [token], () => 1)] })],
  ['a definition', (token) => ({ services: [value(token, 1)] })],
])('an object as the id of %s is one problem, with the fix', (_, moduleWith) => {
  for (const token of [
    new (class Token {
      description = 'url';
    })(),
    { description: 'url' },
  ]) {
    expect(problemsOf({ modules: [{ name: 'm', ...moduleWith(token) }] })).toMatchObject([
      { message: expect.stringContaining('token object cannot be an id') },
    ]);
  }
});

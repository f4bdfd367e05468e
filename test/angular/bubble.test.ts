import '@angular/compiler';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import {
  computed,
  DestroyRef,
  effect,
  EnvironmentInjector,
  importProvidersFrom,
  inject,
  Injectable,
  InjectionToken,
  NgModule,
  signal,
} from '@angular/core';
import { angularId, fromAngular, provideInterbubble } from '@interbubble/angular';
import { compose, contribute, factory, mount, resource, value } from '@interbubble/core';
import fc from 'fast-check';
import { firstValueFrom } from 'rxjs';
import { expect, onTestFinished, test } from 'vitest';
import { atStart, bubble, inEnvironment } from '../support/angular';
import { rejected, thrown } from '../support/apps';
import { rootInjector } from '../support/immutable';

const plain = (...services) => ({ name: 'plain', exports: services.map(({ id }) => id), services });
const inRoot = (Class) => (Injectable({ providedIn: 'root' })(Class), Class);

test("inject(), tokens, their factories and providedIn: 'root' work, with instances of the bubble's own", () => {
  const Url = new InjectionToken('url');
  const Retries = new InjectionToken('retries', { factory: () => 3 });
  const Api = inRoot(
    class {
      settings = [inject(Url), inject(Retries), inject('absent', { optional: true })];
    },
  );
  const appWith = (url) =>
    compose({
      modules: [
        plain(value(angularId(Url), url)),
        bubble([], [Api, angularId(Retries)], [angularId(Url)]),
      ],
    });
  expect(['a', 'b'].map((url) => appWith(url).get(Api).settings)).toEqual([
    ['a', 3, null],
    ['b', 3, null],
  ]);
  expect(appWith('a').get(angularId(Retries))).toBe(3);
});

test('effect() and HttpClient work, as in an application', async () => {
  const server = createServer((_, response) => response.end('"hello"'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const seen = [];
  const Api = inRoot(
    class {
      http = inject(HttpClient);
      count = signal(1);
      watch = effect(() => seen.push(this.count()));
    },
  );
  const app = compose({ modules: [bubble([provideHttpClient(withFetch())], [Api])] });
  expect(
    await firstValueFrom(app.get(Api).http.get(`http://127.0.0.1:${server.address().port}`)),
  ).toBe('hello');
  app.get(Api).count.set(2);
  await expect.poll(() => seen.at(-1)).toBe(2);
  await app.dispose();
});

test('has builds nothing', async () => {
  let builds = 0;
  const Api = inRoot(
    class {
      number = ++builds;
    },
  );
  await compose({
    modules: [bubble([{ provide: 'b', useFactory: () => ++builds }], [Api, 'b'])],
  }).start();
  expect(builds).toBe(0);
});

test("multi-providers come before the app's items, for the bubble's own services too", () => {
  const Rules = new InjectionToken('rules');
  const list = { id: angularId(Rules), many: true };
  const providers = [
    ...['a', 'b'].map((useValue) => ({ provide: Rules, useValue, multi: true })),
    { provide: 'user', useFactory: () => inject(Rules) },
  ];
  const plugin = { name: 'plugin', services: [contribute(list.id, [], () => 'c')] };
  const app = compose({ modules: [bubble(providers, ['user', list], [list]), plugin] });
  expect([app.get('user'), app.get(list.id)]).toEqual([
    ['a', 'b', 'c'],
    ['a', 'b', 'c'],
  ]);
});

test('a get before start does not poison the provider', async () => {
  const providers = [{ provide: 'user', useFactory: () => ({ db: inject('db') }) }];
  const app = compose({
    modules: [plain(resource('db', [], async () => 'open')), bubble(providers, ['user'], ['db'])],
  });
  expect(thrown(() => app.get('user')).code).toBe('NOT_STARTED');
  await app.start();
  expect(app.get('user').db).toBe('open');
});

test('a cycle and a missing provider are named with their path, and a transient import stays one', () => {
  const reading = (provide, dep) => ({ provide, useFactory: () => inject(dep) });
  let count = 0;
  const twice = { provide: 'twice', useFactory: () => [inject('n'), inject('n')] };
  const app = compose({
    modules: [
      plain(factory('n', [], () => ++count, { lifetime: 'transient' })),
      bubble(
        [reading('a', 'b'), reading('b', 'a'), reading('c', 'd'), reading('d', 'absent'), twice],
        ['a', 'c', 'twice'],
        ['n'],
      ),
    ],
  });
  expect(thrown(() => app.get('a'))).toMatchObject({ code: 'CYCLE', path: ['a', 'b', 'a'] });
  expect(thrown(() => app.get('c'))).toMatchObject({
    code: 'FACTORY_FAILED',
    path: ['c', 'd'],
    message: expect.stringContaining('absent'),
  });
  expect(app.get('twice')).toEqual([1, 2]);
});

test.each([false, true])(
  'users are destroyed first and once, and no import is; the library destroys first: %s',
  async (itself) => {
    const log = [];
    const service = (name) => ({ ngOnDestroy: () => log.push(name) });
    const providers = [
      { provide: 'alias', useExisting: 'import' },
      { provide: 'inner', useFactory: () => (inject('alias'), service('inner')) },
      { provide: 'outer', useFactory: () => (inject('inner'), inject('inner'), service('outer')) },
    ];
    const app = compose({
      modules: [
        plain(value('import', service('import'))),
        bubble(providers, ['outer', EnvironmentInjector], ['import']),
      ],
    });
    app.get('outer');
    const injector = app.get(EnvironmentInjector);
    injector.get(DestroyRef).onDestroy(() => log.push('later'));
    injector.get(DestroyRef).onDestroy(() => log.push('removed'))();
    if (itself) injector.destroy();
    await app.dispose();
    expect(log).toEqual(itself ? ['inner', 'outer', 'later'] : ['outer', 'inner', 'later']);
    expect(injector.destroyed).toBe(true);
  },
);

test('environment initializers and NgModules find the imports, and app initializers are awaited', async () => {
  const seen = [];
  class Feature {
    constructor() {
      seen.push(`module ${inject('url')}`);
    }
  }
  NgModule({})(Feature);
  const providers = [
    importProvidersFrom(Feature),
    inEnvironment(() => seen.push(`environment ${inject('url')}`)),
    atStart(() =>
      new Promise((done) => setTimeout(done, 5, inject('url'))).then(
        (url) => void seen.push(`app ${url}`),
      ),
    ),
  ];
  await compose({
    modules: [plain(resource('url', [], async () => 'u')), bubble(providers, [], ['url'])],
  }).start();
  expect(seen).toEqual(['module u', 'environment u', 'app u']);
});

test("a module's factory cannot inject from the bubble, and its signals are not tracked", () => {
  const count = signal(1);
  const providers = [
    { provide: 'secret', useValue: 1 },
    { provide: 'user', useFactory: () => inject('nosy') },
  ];
  const services = [
    factory('nosy', [], () => inject('secret')),
    factory('n', [], () => count(), { lifetime: 'transient' }),
  ];
  const app = compose({
    modules: [plain(...services), bubble(providers, ['user', EnvironmentInjector], ['nosy', 'n'])],
  });
  expect(thrown(() => app.get('user')).message).toContain('NG0203');
  const read = computed(() => app.get(EnvironmentInjector).get('n'));
  read();
  count.set(2);
  expect(read()).toBe(1);
});

test('bad input is refused with its fix', async () => {
  expect(thrown(() => fromAngular(class {})).message).toContain('importProvidersFrom');
  expect(thrown(() => angularId(undefined)).message).toContain('circular import');
  const typo = mount(bubble([{ provide: 'clock', useValue: 1 }], []), {
    overrides: [value('clokc', 2)],
  });
  expect((await rejected(compose({ modules: [typo] }).start())).code).toBe('MISSING_TARGET');
});

const plans = fc.record({
  entries: fc.array(
    fc.record({
      form: fc.constantFrom('factory', 'class', 'root', 'token', 'alias', 'value', 'multi'),
      uses: fc.array(
        fc.record({
          pick: fc.nat(20),
          how: fc.constantFrom(
            {},
            { optional: true },
            { self: true },
            { skipSelf: true, optional: true },
          ),
        }),
        { maxLength: 3 },
      ),
      onDestroy: fc.boolean(),
    }),
    { minLength: 1, maxLength: 8, size: 'max' },
  ),
  reads: fc.array(fc.nat(20), { minLength: 1, maxLength: 8 }),
});

async function observe({ entries, reads }, role) {
  const log = [];
  const tokens = ['outside', 'rules'];
  const providers = [{ provide: 'rules', useValue: 'own', multi: true }];
  entries.forEach(({ form, uses, onDestroy }, n) => {
    const earlier = [...tokens];
    function build() {
      const deps = uses.map(({ pick, how }) => inject(earlier[pick % earlier.length], how));
      if (onDestroy) inject(DestroyRef).onDestroy(() => log.push(`callback ${n}`));
      log.push(`built ${n}`);
      return { n, deps, ngOnDestroy: () => log.push(`destroyed ${n}`) };
    }
    class Service {
      constructor() {
        Object.assign(this, build());
      }
    }
    const provide =
      { class: Service, root: Service, token: new InjectionToken(`e${n}`, { factory: build }) }[
        form
      ] ?? `e${n}`;
    if (form === 'root') inRoot(Service);
    const given = {
      factory: [{ provide, useFactory: build }],
      class: [Service],
      alias: [{ provide, useExisting: earlier.at(-1) }],
      value: [{ provide, useValue: { n, ngOnDestroy: () => log.push(`destroyed ${n}`) } }],
      multi: [1, 2].map(() => ({ provide, useFactory: build, multi: true })),
    };
    providers.push(...(given[form] ?? []));
    tokens.push(provide);
  });

  const RULES = { id: 'rules', many: true };
  const supplier = {
    ...plain(value('outside', 'outside')),
    services: [value('outside', 'outside'), contribute('rules', [], () => 'added')],
  };
  const ids = tokens.slice(2).map(angularId);
  let running;
  if (role === 'alone') {
    const injector = rootInjector([
      ...providers,
      { provide: 'rules', useValue: 'added', multi: true },
      { provide: 'outside', useValue: 'outside' },
    ]);
    running = { get: (n) => injector.get(tokens[n + 2]), dispose: () => injector.destroy() };
  } else if (role === 'bubble') {
    const app = compose({ modules: [supplier, bubble(providers, ids, ['outside', RULES])] });
    running = { get: (n) => app.get(ids[n]), dispose: app.dispose };
  } else {
    const injector = rootInjector([
      providers,
      provideInterbubble({ hostExports: [RULES], modules: [supplier] }),
    ]);
    running = { get: (n) => injector.get(tokens[n + 2]), dispose: () => injector.destroy() };
  }
  const services = reads.map((pick) => JSON.stringify(running.get(pick % entries.length)));
  const builds = log.splice(0);
  await running.dispose();
  return { services, builds, ends: log };
}

test('random providers behave as a bubble, and as a host, as they do alone', async () => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const alone = await observe(plan, 'alone');
      expect(await observe(plan, 'host')).toEqual(alone);
      // A bubble destroys users first, which Angular does not.
      const inBubble = await observe(plan, 'bubble');
      expect({ ...inBubble, ends: inBubble.ends.sort() }).toEqual({
        ...alone,
        ends: alone.ends.sort(),
      });
    }),
    { seed: Number(process.env.SEED ?? 20261223), numRuns: Number(process.env.RUNS ?? 300) },
  );
});

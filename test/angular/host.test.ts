import '@angular/compiler';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import * as ng from '@angular/core';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { platformServerTesting, ServerTestingModule } from '@angular/platform-server/testing';
import {
  provideRouter,
  RouterModule,
  RouterOutlet,
  withNavigationErrorHandler,
  withRouterConfig,
} from '@angular/router';
import { angularId, INTERBUBBLE_APP, provideInterbubble } from '@interbubble/angular';
import { contribute, factory, resource, value } from '@interbubble/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  bubble,
  component,
  inEnvironment,
  later,
  major,
  plain,
  render,
  zoneless,
} from '../support/angular';
import { rejected, thrown } from '../support/apps';
import { rootInjector } from '../support/immutable';

const hosting = (providers, ...modules) =>
  rootInjector([...providers, provideInterbubble({ modules })]);

test('each server rendering has an app of its own, which is ready first and then disposed', async () => {
  let count = 0;
  const closed = [];
  const Root = component(
    'app-root',
    'page {{ db }}',
    class {
      db = inject('db');
    },
  );
  const modules = [
    plain([resource('db', [], () => later(++count), { dispose: (n) => closed.push(n) })]),
  ];
  const providers = [provideInterbubble({ modules })];
  const pages = await Promise.all([render(Root, providers), render(Root, providers)]);
  expect(pages.map((page) => /page \d/.exec(page)[0])).toEqual(['page 1', 'page 2']);
  await expect.poll(() => closed.sort()).toEqual([1, 2]);
});

describe("a lazy route's providers", () => {
  const Root = component('app-root', '<router-outlet />', class {}, [RouterOutlet]);
  const Page = component(
    'app-page',
    'orders of {{ orders }}',
    class {
      orders = inject('orders');
    },
  );
  const lazily = {
    routes: (provider) => [{ path: '', providers: [provider], component: Page }],
    'an NgModule'(provider) {
      class Feature {}
      ng.NgModule({
        imports: [RouterModule.forChild([{ path: '', component: Page }])],
        providers: [provider],
      })(Feature);
      return Feature;
    },
  };

  test.each(Object.keys(lazily))(
    "as %s, wait for async exports, and end before the root's app",
    async (form) => {
      const log = [];
      const orders = resource('orders', ['db'], later, {
        dispose: () => later().then(() => log.push('orders')),
      });
      const db = factory('db', [], () => 'the root', { dispose: () => log.push('db') });
      const loadChildren = async () =>
        lazily[form](provideInterbubble({ modules: [plain([orders], ['db'])] }));
      const providers = [
        provideRouter([{ path: 'orders', loadChildren }]),
        provideInterbubble({ modules: [plain([db])] }),
      ];
      expect(await render(Root, providers, '/orders')).toContain(
        major > 17 ? 'orders of the root' : '<app-page>',
      );
      await expect.poll(() => log).toEqual(['orders', 'db']);
    },
  );

  test('fail the navigation if the start fails', async () => {
    const errors = [];
    const modules = [plain([resource('orders', [], () => later().then(() => JSON.parse('{')))])];
    const routes = [
      { path: 'orders', loadChildren: async () => lazily.routes(provideInterbubble({ modules })) },
    ];
    const handler = { provide: ng.ErrorHandler, useValue: { handleError() {} } };
    const router = provideRouter(
      routes,
      withRouterConfig({ resolveNavigationPromiseOnError: true }),
      withNavigationErrorHandler(({ error }) => void errors.push(error.code)),
    );
    expect(await render(Root, [router, handler], '/orders')).not.toContain('orders of');
    expect(errors).toEqual(['FACTORY_FAILED']);
  });
});

describe('TestBed', () => {
  const Url = new ng.InjectionToken('url');
  const Db = new ng.InjectionToken('db');
  const [url, db] = [Url, Db].map(angularId);
  function configure(modules, providers, options) {
    TestBed.initTestEnvironment(ServerTestingModule, platformServerTesting());
    onTestFinished(() => TestBed.resetTestEnvironment());
    TestBed.configureTestingModule({
      providers: [zoneless(), provideInterbubble({ modules, ...options }), ...providers],
    });
  }
  const ready = () => TestBed.inject(ng.ApplicationInitStatus).donePromise;

  test.each([
    ['a provider', [], [{ provide: Url, useValue: 'real' }], {}],
    ['another module', [plain([value(url, 'real')], [], 'settings')], [], {}],
    ['the overrides', [], [], { overrides: [value(url, 'real')] }],
  ])(
    'replaces an import that %s supplies, and disposes the app',
    async (_, more, providers, options) => {
      const dispose = vi.fn();
      configure(
        [plain([resource(db, [url], later, { dispose })], [url]), ...more],
        providers,
        options,
      );
      TestBed.overrideProvider(Url, { useValue: 'fake' });
      await ready();
      expect(TestBed.inject(Db)).toBe('fake');
      TestBed.resetTestingModule();
      await expect.poll(() => dispose.mock.calls).toEqual([['fake']]);
    },
  );

  test('replaces an export for modules too, and the real one is never opened', async () => {
    const open = vi.fn();
    configure(
      [
        plain([resource(db, [], open)]),
        plain([factory('user', [db], (one) => one)], [db], 'users'),
      ],
      [{ provide: Url, useValue: 'fake' }],
    );
    TestBed.overrideProvider(Db, { useFactory: (name) => ({ name }), deps: [Url] });
    await ready();
    expect(TestBed.inject('user')).toBe(TestBed.inject(Db));
    expect([TestBed.inject(Db), open.mock.calls]).toEqual([{ name: 'fake' }, []]);
  });
});

test('an initializer that is listed earlier finds the exports, and a transient is new each time', () => {
  let count = 0;
  const seen = [];
  const early = inEnvironment(() => seen.push(inject('n'), inject('n')));
  hosting([early], plain([factory('n', [], () => ++count, { lifetime: 'transient' })]));
  expect(seen).toEqual([1, 2]);
});

test("an early NOT_STARTED poisons no provider, while the host's own failure does, as in Angular", async () => {
  const providers = [
    { provide: 'user', useFactory: () => inject('db') },
    { provide: 'broken', useFactory: () => JSON.parse('{') },
  ];
  const injector = hosting(providers, plain([resource('db', [], () => later('open'))]));
  expect(thrown(() => injector.get('user')).code).toBe('NOT_STARTED');
  await injector.get(INTERBUBBLE_APP).start();
  expect(injector.get('user')).toBe('open');
  const failures = (one) => [1, 2].map(() => thrown(() => one.get('broken')).message.slice(0, 6));
  expect(failures(injector)).toEqual(failures(rootInjector(providers)));
});

test("an export replaces a providedIn: 'root' class, which else supplies an import unbuilt", () => {
  let builds = 0;
  const [Clock, Logger] = [
    class {},
    class {
      number = ++builds;
    },
  ];
  for (const Class of [Clock, Logger]) ng.Injectable({ providedIn: 'root' })(Class);
  const injector = hosting(
    [],
    plain([value(Clock, 'export'), factory('user', [Logger], (logger) => logger)], [Logger]),
  );
  expect([injector.get(Clock), builds]).toEqual(['export', 0]);
  expect(injector.get('user')).toBe(injector.get(Logger));
});

test("a module's factory cannot inject from the host", () => {
  const injector = hosting(
    [{ provide: 'secret', useValue: 1 }],
    plain([factory('nosy', [], () => inject('secret'))]),
  );
  expect(thrown(() => injector.get('nosy')).message).toContain('NG0203');
});

test("Angular destroys no export, and the app is disposed though the host's own service throws", async () => {
  const [ngOnDestroy, dispose] = [vi.fn(), vi.fn()];
  const providers = [
    { provide: 'alias', useExisting: 'a' },
    { provide: 'stuck', useValue: { ngOnDestroy: () => JSON.parse('{') } },
  ];
  const injector = hosting(
    providers,
    plain([factory('a', [], () => ({ ngOnDestroy }), { dispose })]),
  );
  ['alias', 'stuck'].forEach((token) => injector.get(token));
  expect(() => injector.destroy()).toThrow(SyntaxError);
  await expect.poll(() => dispose.mock.calls.length).toBe(1);
  expect(ngOnDestroy).not.toHaveBeenCalled();
});

test("a child injector's list follows its parent's items, and leaves the parent's as it was", async () => {
  const parent = rootInjector([{ provide: 'rules', useValue: 'own', multi: true }]);
  const modules = [{ name: 'plugin', services: [contribute('rules', [], () => 'added')] }];
  const child = ng.createEnvironmentInjector(
    [provideInterbubble({ hostExports: [{ id: 'rules', many: true }], modules })],
    parent,
  );
  expect([child.get('rules'), parent.get('rules')]).toEqual([['own', 'added'], ['own']]);
  expect(child.get('rules')).toBe(child.get('rules'));
  await child.get(INTERBUBBLE_APP).dispose();
  expect(child.get('rules')).toEqual(['own']);
});

test('a start that nobody awaits fails to the ErrorHandler, and a disposal to onDisposeError', async () => {
  const errors = [];
  const handleError = ({ code }) => errors.push(code);
  hosting(
    [{ provide: ng.ErrorHandler, useValue: { handleError } }],
    plain([resource('a', [], () => JSON.parse('{'))]),
  );
  const modules = [plain([factory('a', [], () => ({}), { dispose: () => JSON.parse('{') })])];
  const injector = rootInjector([provideInterbubble({ modules, onDisposeError: handleError })]);
  injector.get('a');
  injector.destroy();
  await expect.poll(() => errors.sort()).toEqual(['DISPOSE_FAILED', 'FACTORY_FAILED']);
});

test('bad options are refused with their fix', async () => {
  expect(thrown(() => provideInterbubble([])).message).toContain('{ modules }');
  expect(thrown(() => provideInterbubble({ modules: [], host: {} })).message).toContain(
    'the injector is the host',
  );
  const Root = component('app-root', '', class {});
  expect(
    (await rejected(render(Root, [provideInterbubble({ modules: [], overides: [] })]))).message,
  ).toContain('"overrides"');
});

test("a server waits for a bubble's request, whose relative URL it completes", async () => {
  const server = createServer((_, response) => setTimeout(() => response.end('"news"'), 50));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  function createNews() {
    const text = ng.signal('loading');
    inject(HttpClient).get('/news').subscribe(text.set);
    return text;
  }
  const providers = [provideHttpClient(withFetch()), { provide: 'news', useFactory: createNews }];
  const Root = component(
    'app-root',
    '{{ news() }}',
    class {
      news = inject('news');
    },
  );
  const url = `http://127.0.0.1:${server.address().port}/`;
  const alone = await render(Root, providers, url);
  expect(
    await render(Root, [provideInterbubble({ modules: [bubble(providers, ['news'])] })], url),
  ).toBe(alone);
  // Angular 17 redraws only with zone.js.
  if (major > 17) expect(alone).toContain('>news<');
});

import '@angular/compiler';
import * as ng from '@angular/core';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { platformServerTesting, ServerTestingModule } from '@angular/platform-server/testing';
import {
  provideRouter,
  RouterModule,
  RouterOutlet,
  withNavigationErrorHandler,
} from '@angular/router';
import { angularId, INTERBUBBLE_APP, provideInterbubble } from '@interbubble/angular';
import { contribute, factory, resource, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { rejected, thrown } from '../support/apps';
import { rootInjector } from '../support/immutable';

const plain = (services, imports = [], name = 'plain') => ({
  name,
  imports,
  exports: services.map(({ id }) => id),
  services,
});
const hosting = (providers, ...modules) =>
  rootInjector([...providers, provideInterbubble({ modules })]);
const later = (result) => new Promise((done) => setTimeout(done, 20, result));
const component = (selector, template, Class, imports = []) => (
  ng.Component({ selector, template, imports })(Class),
  Class
);

function render(Root, providers, url = '/') {
  const config = { providers: [provideServerRendering(), ...providers] };
  return renderApplication((context) => bootstrapApplication(Root, config, context), {
    document: '<app-root></app-root>',
    url,
  });
}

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
      expect(await render(Root, providers, '/orders')).toContain('orders of the root');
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
      withNavigationErrorHandler(({ error }) => void errors.push(error.code)),
    );
    expect(await render(Root, [router, handler], '/orders')).not.toContain('orders of');
    expect(errors).toEqual(['FACTORY_FAILED']);
  });
});

test('TestBed gets the exports, supplies an import, and disposes the app', async () => {
  TestBed.initTestEnvironment(ServerTestingModule, platformServerTesting());
  const Url = new ng.InjectionToken('url');
  const dispose = vi.fn();
  const modules = [plain([resource('db', [angularId(Url)], later, { dispose })], [angularId(Url)])];
  TestBed.configureTestingModule({
    providers: [provideInterbubble({ modules }), { provide: Url, useValue: 'real' }],
  });
  TestBed.overrideProvider(Url, { useValue: 'fake' });
  await TestBed.inject(ng.ApplicationInitStatus).donePromise;
  expect(TestBed.inject('db')).toBe('fake');
  TestBed.resetTestEnvironment();
  await expect.poll(() => dispose.mock.calls).toEqual([['fake']]);
});

test('an initializer that is listed earlier finds the exports, and a transient is new each time', () => {
  let count = 0;
  const seen = [];
  const early = ng.provideEnvironmentInitializer(() => seen.push(inject('n'), inject('n')));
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

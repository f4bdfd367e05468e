import '../support/page';
import { application, later, plain } from '../support/angular';
import * as ng from '@angular/core';
import { inject } from '@angular/core';
import {
  PreloadAllModules,
  provideRouter,
  Router,
  RouterModule,
  RouterPreloader,
  withEnabledBlockingInitialNavigation,
  withPreloading,
} from '@angular/router';
import { INTERBUBBLE_APP, provideInterbubble } from '@interbubble/angular';
import { factory, resource } from '@interbubble/core';
import { of } from 'rxjs';
import { beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => history.replaceState(null, '', '/'));

const feedOf = (open, ...more) =>
  provideInterbubble({ modules: [plain([resource('feed', [], open), ...more])] });
const leaf = (path, more) => ({ path, children: [], ...more });
async function routerOf(routes, ...features) {
  const injector = await application(
    provideRouter([leaf('', { pathMatch: 'full' }), ...routes], ...features),
  );
  return Object.assign(injector.get(Router), { injector });
}

test.each([
  ['canMatch', (guard) => leaf('desk', { canMatch: [guard] })],
  ['canActivate', (guard) => leaf('desk', { canActivate: [() => true, guard] })],
  ['an observable', (guard) => leaf('desk', { canActivate: [() => of(guard())] })],
  [
    'a class',
    (canActivate) =>
      leaf('desk', {
        canActivate: [new ng.InjectionToken('', { factory: () => ({ canActivate }) })],
      }),
  ],
  [
    'a redirect',
    (guard) => leaf('desk', { canActivate: [() => guard() || inject(Router).parseUrl('/')] }),
  ],
  [
    'canActivateChild',
    (guard) => ({ path: 'desk', canActivateChild: [() => later(guard())], children: [leaf('')] }),
  ],
  [
    "a child's guard",
    (guard) => ({ path: 'desk', children: [leaf('', { canActivate: [guard] })] }),
  ],
])('a route that %s refuses starts nothing, until it is entered', async (_, routeOf) => {
  let isAllowed = false;
  const open = vi.fn(later);
  const router = await routerOf([{ ...routeOf(() => isAllowed), providers: [feedOf(open)] }]);
  await router.navigateByUrl('/desk').catch(() => {});
  await later();
  expect([router.url, open.mock.calls.length]).toEqual(['/', 0]);
  isAllowed = true;
  await router.navigateByUrl('/desk');
  expect([router.url, open.mock.calls.length]).toEqual(['/desk', 1]);
});

test('preloading starts nothing, in routes and in an NgModule', async () => {
  const open = vi.fn(later);
  class Feature {}
  ng.NgModule({ imports: [RouterModule.forChild([leaf('')])], providers: [feedOf(open)] })(Feature);
  const router = await routerOf(
    [
      { path: 'routes', providers: [feedOf(open)], loadChildren: async () => [leaf('')] },
      { path: 'module', loadChildren: async () => Feature },
    ],
    withPreloading(PreloadAllModules),
  );
  await new Promise((complete) =>
    router.injector.get(RouterPreloader).preload().subscribe({ complete }),
  );
  await later();
  expect(open).not.toHaveBeenCalled();
  for (const url of ['/routes', '/module']) await router.navigateByUrl(url);
  expect(open).toHaveBeenCalledTimes(2);
});

test("a deep link's guards, resolvers and modules have the exports of the routes above", async () => {
  const seen = [];
  const read = (id) => () => !!seen.push(inject(id));
  const bills = plain([resource('bills', ['feed'], async (feed) => `bills of ${feed}`)], ['feed']);
  const child = leaf('bills', {
    providers: [provideInterbubble({ modules: [bills] })],
    resolve: { bills: read('bills') },
  });
  const router = await routerOf([
    {
      path: 'account',
      providers: [feedOf(() => later('ann'))],
      canActivate: [read('feed')],
      children: [child],
    },
  ]);
  await router.navigateByUrl('/account/bills');
  expect(seen).toEqual(['ann', 'bills of ann']);
  expect(router.config[1].children[0]).not.toHaveProperty('canActivate');
});

test('a blocking first navigation waits for the app', async () => {
  const seen = [];
  const read = () => !!seen.push(inject('feed'));
  const routes = [leaf('', { canMatch: [read], resolve: { read } })];
  await application(
    provideRouter(routes, withEnabledBlockingInitialNavigation()),
    feedOf(() => later('open')),
  );
  expect(seen).toEqual(['open', 'open']);
});

test('after a failed start the route can be entered, and its providers have the new app', async () => {
  let [builds, found] = [0];
  const open = vi.fn(later).mockRejectedValueOnce(new Error('offline'));
  const providers = [
    feedOf(
      open,
      factory('number', [], () => ++builds),
    ),
    { provide: 'user', useFactory: () => inject('number') },
  ];
  const resolve = {
    found: () => (found = [inject('user'), inject(INTERBUBBLE_APP).get('number')]),
  };
  const router = await routerOf([
    leaf('desk', { providers, canActivate: [() => !!inject('user')], resolve }),
  ]);
  await expect(router.navigateByUrl('/desk')).rejects.toMatchObject({ code: 'FACTORY_FAILED' });
  expect(await router.navigateByUrl('/desk')).toBe(true);
  expect(found).toEqual([2, 2]);
});

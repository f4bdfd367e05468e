// Each program runs alone in an application, as a bubble in one, and as a bubble with no Angular around it.
import { origin } from '../support/page';
import {
  application,
  atStart,
  bubble,
  inEnvironment,
  later,
  major,
  plain,
} from '../support/angular';
import { DOCUMENT, isPlatformBrowser } from '@angular/common';
import { HttpClient, provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import * as ng from '@angular/core';
import { inject } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { provideInterbubble } from '@interbubble/angular';
import { compose, resource } from '@interbubble/core';
import { firstValueFrom, timer } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { places } from './places';

describe.each(places)('%s', (_, place) => {
  test.each([
    ['its default backend', []],
    ['fetch', [withFetch()]],
  ])('HttpClient on %s sends the XSRF header', async (_, features) => {
    const http = await place([provideHttpClient(...features)], () => inject(HttpClient));
    expect(await firstValueFrom(http.post('/orders', {}))).toEqual({
      url: '/orders',
      token: 'sesame',
    });
  });

  test('the platform, the document and Title are those of the page', async () => {
    const found = await place([], () => [inject(ng.PLATFORM_ID), inject(DOCUMENT), inject(Title)]);
    found[2].setTitle(origin + _);
    expect([isPlatformBrowser(found[0]), found[1] === document, document.title]).toEqual([
      true,
      true,
      origin + _,
    ]);
  });

  test("an effect runs for each change, and its failure goes to the bubble's own ErrorHandler", async () => {
    const [seen, handleError] = [[], vi.fn()];
    const count = await place([{ provide: ng.ErrorHandler, useValue: { handleError } }], () => {
      const count = ng.signal(1);
      inject(ng.ApplicationRef);
      ng.effect(() => void seen.push(count()));
      inject(ng.ErrorHandler).handleError('told');
      return count;
    });
    await expect.poll(() => seen).toEqual([1]);
    count.set(2);
    await expect.poll(() => seen).toEqual([1, 2]);
    expect(handleError.mock.calls).toEqual([['told']]);
  });

  test.runIf(major >= 19)('afterNextRender runs', async () => {
    const rendered = vi.fn();
    await place([], () => ng.afterNextRender(rendered));
    await expect.poll(() => rendered.mock.calls.length).toBe(1);
  });
});

describe('a bubble in an application', () => {
  const reading = (...tokens) => ({
    provide: 'read',
    useFactory: () => tokens.map((token) => inject(token, { optional: true })),
  });

  test('shares its machinery, and does not destroy that', async () => {
    const shared = [
      ng.ApplicationRef,
      ng.NgZone,
      ng.ErrorHandler,
      ng.TransferState,
      ng.RendererFactory2,
    ];
    const injector = await application();
    const child = ng.createEnvironmentInjector(
      [provideInterbubble({ modules: [bubble([reading(...shared)], ['read'])] })],
      injector,
    );
    child
      .get('read')
      .forEach((service, index) => expect(service).toBe(injector.get(shared[index])));
    child.destroy();
    await later();
    expect(injector.get(ng.ApplicationRef).destroyed).toBe(false);
  });

  test("sees none of its services, and none of its HttpClient's interceptors", async () => {
    const intercept = vi.fn((request, next) => next(request));
    const providers = [provideHttpClient(), reading('secret', HttpClient, Title)];
    const injector = await application(
      { provide: 'secret', useValue: 1 },
      provideHttpClient(withInterceptors([(request, next) => intercept(request, next)])),
      provideInterbubble({ modules: [bubble(providers, ['read'])] }),
    );
    const [secret, http, title] = injector.get('read');
    await firstValueFrom(http.get('/'));
    expect([secret, title === injector.get(Title), intercept.mock.calls]).toEqual([
      null,
      false,
      [],
    ]);
  });
});

test('outside an application, drawing a component is refused with its fix', async () => {
  const app = compose({ modules: [bubble([], [ng.RendererFactory2])] });
  onTestFinished(app.dispose);
  expect(() => app.get(ng.RendererFactory2).createRenderer(null, {})).toThrow('BrowserModule');
});

describe('an async export is ready for', () => {
  const database = () =>
    provideInterbubble({ modules: [plain([resource('db', [], () => later('open'))])] });

  test('a second provideInterbubble', async () => {
    const users = plain([resource('users', ['db'], async (db) => `users of ${db}`)], ['db']);
    expect(
      (await application(database(), provideInterbubble({ modules: [users] }))).get('users'),
    ).toBe('users of open');
  });

  test('initializers, of which only those wait that need it or follow one that does', async () => {
    const log = [];
    await application(
      inEnvironment(() => log.push('first')),
      inEnvironment(() => log.push(`environment ${inject('db')}`)),
      inEnvironment(() => log.push('third')),
      atStart(
        () => (
          log.push(`app ${inject('db')}`),
          timer(10).pipe((source) => (log.push('observable'), source))
        ),
      ),
      database(),
    );
    expect(log).toEqual(['first', 'environment open', 'third', 'app open', 'observable']);
  });

  test('an async initializer, while another may be what the start waits for', async () => {
    let release, found;
    const loaded = new Promise((done) => (release = done));
    await application(
      provideInterbubble({ modules: [plain([resource('db', [], () => loaded)])] }),
      atStart(async () => void (found = inject('db'))),
      atStart(() => release('open')),
    );
    expect(found).toBe('open');
  });

  // Earlier versions build it before any initializer.
  test.runIf(major >= 20)('the ErrorHandler', async () => {
    const handler = {
      provide: ng.ErrorHandler,
      useFactory: () => ({ db: inject('db'), handleError() {} }),
    };
    expect((await application(handler, database())).get(ng.ErrorHandler).db).toBe('open');
  });
});

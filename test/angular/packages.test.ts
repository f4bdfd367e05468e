// Published libraries, unchanged, in each place that a bubble can be.
import { requests } from '../support/page';
import { application, component, later, plain } from '../support/angular';
import { FocusMonitor, LiveAnnouncer } from '@angular/cdk/a11y';
import { Overlay } from '@angular/cdk/overlay';
import { Platform } from '@angular/cdk/platform';
import { ComponentPortal } from '@angular/cdk/portal';
import { ViewportRuler } from '@angular/cdk/scrolling';
import { provideHttpClient } from '@angular/common/http';
import { importProvidersFrom, inject } from '@angular/core';
import { gql, InMemoryCache } from '@apollo/client';
import { provideInterbubble } from '@interbubble/angular';
import { resource } from '@interbubble/core';
import { Actions, createEffect, ofType, provideEffects, ROOT_EFFECTS_INIT } from '@ngrx/effects';
import { provideStore, Store } from '@ngrx/store';
import { provideTranslateService, TranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import { Apollo, provideApollo } from 'apollo-angular';
import { HttpLink } from 'apollo-angular/http';
import { LoggerModule, NGXLogger, NgxLoggerLevel } from 'ngx-logger';
import { firstValueFrom, map } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { places } from './places';

/** A store that keeps what its one effect says, once effects have started. */
function storeWith(say) {
  const greet = createEffect(
    (text = say()) =>
      inject(Actions).pipe(
        ofType(ROOT_EFFECTS_INIT),
        map(() => ({ type: 'said', text })),
      ),
    { functional: true },
  );
  return [
    provideStore({ said: (state = '', { text = state }) => text }),
    provideEffects({ greet }),
  ];
}
const saidIn = (store) => store.selectSignal(({ said }) => said)();

describe.each(places)('%s', (name, place) => {
  test("NgRx's effects start", async () => {
    expect(
      saidIn(
        await place(
          storeWith(() => 'hello'),
          () => inject(Store),
        ),
      ),
    ).toBe('hello');
  });

  test('ngx-translate loads over HTTP', async () => {
    const loader = provideTranslateHttpLoader({ prefix: '/i18n/' });
    const translate = await place([provideHttpClient(), provideTranslateService({ loader })], () =>
      inject(TranslateService),
    );
    await firstValueFrom(translate.use('de'));
    expect(translate.instant('url')).toBe('/i18n/de.json');
  });

  test('apollo-angular asks, with the XSRF header', async () => {
    const options = () => ({
      link: inject(HttpLink).create({ uri: '/graphql' }),
      cache: new InMemoryCache(),
    });
    const apollo = await place([provideHttpClient(), provideApollo(options)], () => inject(Apollo));
    const { data } = await firstValueFrom(apollo.query({ query: gql('{ token }') }));
    expect(data).toEqual({ token: 'sesame' });
  });

  test('ngx-logger posts to its server', async () => {
    const serverLoggingUrl = `/log/${encodeURIComponent(name)}`;
    const module = LoggerModule.forRoot({
      level: NgxLoggerLevel.OFF,
      serverLogLevel: NgxLoggerLevel.INFO,
      serverLoggingUrl,
    });
    (await place([provideHttpClient(), importProvidersFrom(module)], () => inject(NGXLogger))).info(
      'hello',
    );
    await expect.poll(() => requests).toContain(serverLoggingUrl);
  });

  test("the CDK's services see the page", async () => {
    const [platform, announcer, ruler] = await place([], () =>
      [Platform, LiveAnnouncer, ViewportRuler, FocusMonitor].map((token) => inject(token)),
    );
    const resized = firstValueFrom(ruler.change(0));
    window.dispatchEvent(new window.Event('resize'));
    await Promise.all([resized, announcer.announce(name)]);
    expect([platform.isBrowser, document.querySelector('[aria-live]').textContent]).toEqual([
      true,
      name,
    ]);
  });

  test.runIf(name !== 'in no application')("the CDK's overlay draws a component", async () => {
    const overlay = (await place([], () => inject(Overlay))).create();
    overlay.attach(new ComponentPortal(component(`x-${name.length}`, '{{ 1 + 1 }} toasts')));
    await expect.poll(() => overlay.overlayElement.textContent).toBe('2 toasts');
  });
});

test.each(['before', 'after'])(
  'an NgRx effect has an async export that is listed %s it',
  async (order) => {
    const providers = [
      provideInterbubble({ modules: [plain([resource('db', [], () => later('open'))])] }),
      storeWith(() => inject('db')),
    ];
    expect(
      saidIn((await application(order === 'before' ? providers : providers.reverse())).get(Store)),
    ).toBe('open');
  },
);

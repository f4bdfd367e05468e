import '../support/page';
import { application, atStart, inEnvironment, later, zoneless } from '../support/angular';
import * as ng from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { platformServerTesting, ServerTestingModule } from '@angular/platform-server/testing';
import { provideRouter, Router } from '@angular/router';
import { toAngular } from '@interbubble/angular';
import { factory } from '@interbubble/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { methodsOf, Refused, sample } from '../library/sample';
import { rejected, tick } from '../support/apps';

const url = 'smtp';
function plain() {
  class Mailer {}
  const services = [factory(Mailer, ['options'], (options) => options)];
  const module = { name: 'plain', imports: ['options'], exports: [Mailer], services };
  return { Mailer, library: { module, options: { id: 'options' }, expose: { mailer: Mailer } } };
}
const silent = { provide: ng.ErrorHandler, useValue: { handleError() {} } };

test('its options may inject, it takes imports, ends with the application, and patches nothing', async () => {
  const { library, Mailer, log } = sample({ imports: ['log'] });
  const own = [
    { provide: 'url', useValue: url },
    { provide: 'log', useValue: 'own' },
    { provide: 'connection', useValue: 'no rival' },
  ];
  const injector = await application(
    own,
    toAngular(library)(() => ({ url: ng.inject('url') })),
  );
  expect(injector.get(Mailer)).toMatchObject({ url, deps: ['own'] });
  expect(methodsOf(injector)).toEqual(methodsOf(await application()));
  injector.destroy();
  await expect.poll(() => log).toEqual(['open smtp:25', 'close']);
});

test('initializers that need it wait, through providers of their own too', async () => {
  const { library, Mailer } = sample();
  const seen = [];
  const note = () => void seen.push(ng.inject('user').url);
  await application(
    { provide: 'user', useFactory: () => ng.inject(Mailer) },
    inEnvironment(note),
    atStart(note),
    toAngular(library)({ url }),
  );
  expect(seen).toEqual([url, url]);
});

test('no initializer of the application runs twice for it', async () => {
  const { library, Mailer } = sample();
  let runs = 0;
  await application(
    atStart(() => void (runs++, ng.inject(Mailer))),
    toAngular(library)({ url }),
  );
  expect(runs).toBe(1);
});

test.each([
  ['an async library that comes after it', sample(), (loader, own) => [loader, own]],
  ['a library that comes before it', plain(), (loader, own) => [own, loader]],
])(
  'a function for the options sees what an initializer has loaded, in %s',
  async (_, { library, Mailer }, order) => {
    const settings = { url: 'the default' };
    const loader = atStart(() => tick(10).then(() => void (settings.url = 'loaded')));
    const injector = await application(
      order(
        loader,
        toAngular(library)(() => ({ ...settings })),
      ),
    );
    expect(injector.get(Mailer).url).toBe('loaded');
  },
);

test('a second copy has the tokens that its user gives', async () => {
  const [{ library, Mailer }, Backup] = [plain(), new ng.InjectionToken('backup')];
  const provideMail = toAngular(library);
  const injector = await application(
    provideMail({ url }),
    provideMail.as({ mailer: Backup })(Promise.resolve({ url: 'backup' })),
  );
  expect([injector.get(Mailer).url, injector.get(Backup).url]).toEqual([url, 'backup']);
});

test('with no AsyncLocalStorage, a library that uses current gives its singletons', async () => {
  const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => spy.mockRestore());
  const { library, Mailer, Visit } = sample({ perRequest: true });
  const injector = await application(toAngular(library)({ url }));
  expect([injector.get(Mailer).deps[0].isActive(), injector.get(Visit, null)]).toEqual([
    false,
    null,
  ]);
});

test('a later call or provider wins, and two libraries with one id are an error', async () => {
  const { library, Mailer, Digest, log } = sample();
  const provideMail = toAngular(library);
  const injector = await application(provideMail({ url: 'first' }), provideMail({ url }), {
    provide: Mailer,
    useValue: 'own',
  });
  expect([injector.get(Digest).mailer, log]).toEqual(['own', ['open smtp:25']]);
  const rival = toAngular({ ...library, module: { ...library.module, name: 'zenith/mail' } });
  expect(
    (await rejected(application(silent, provideMail({ url }), rival({ url })))).message,
  ).toMatch(/zenith\/mail.*acme\/mail/);
  expect(await rejected(application(silent, provideMail({ url: 'locked' })))).toBeInstanceOf(
    Refused,
  );
});

test('in a route it starts on entry, and again after a failure', async () => {
  const { library, Mailer, log } = sample();
  const urls = ['locked', url];
  const route = {
    path: 'mail',
    children: [],
    providers: [toAngular(library)(() => ({ url: urls.shift() }))],
    resolve: { mailer: () => log.push(ng.inject(Mailer).url) },
  };
  const injector = await application(silent, provideRouter([route]));
  await expect(injector.get(Router).navigateByUrl('/mail')).rejects.toBeInstanceOf(Refused);
  await injector.get(Router).navigateByUrl('/mail');
  injector.destroy();
  await expect.poll(() => log).toEqual(['open smtp:25', url, 'close']);
});

test('TestBed replaces the options, or all services, and then nothing opens', async () => {
  ng.destroyPlatform();
  TestBed.initTestEnvironment(ServerTestingModule, platformServerTesting());
  onTestFinished(() => TestBed.resetTestEnvironment());
  const { library, Mailer, Digest, Options, log } = sample();
  async function withFakes(...fakes) {
    TestBed.resetTestingModule().configureTestingModule({
      providers: [zoneless(), toAngular(library)({ url: 'production' })],
    });
    for (const [id, useValue] of fakes) TestBed.overrideProvider(id, { useValue });
    await TestBed.inject(ng.ApplicationInitStatus).donePromise.then(later);
    return [TestBed.inject(Mailer).url, ...log.splice(0)];
  }
  expect(await withFakes([Mailer, { url: 'fake' }], [Digest, {}])).toEqual(['fake']);
  expect(await withFakes([Options, { url: 'test' }])).toEqual(['test', 'open test:25']);
});

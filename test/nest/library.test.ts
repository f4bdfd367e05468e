import { factory } from '@interbubble/core';
import { INTERBUBBLE_APP, InterbubbleModule, toNest } from '@interbubble/nest';
import { Controller, Injectable, Scope } from '@nestjs/common';
import { NestApplicationContext } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { methodsOf, OUR_WORDS, Refused, sample } from '../library/sample';
import { rejected } from '../support/apps';
import {
  adapters,
  contextFor,
  exporting,
  moduleOf,
  route,
  serverFor,
  serviceOf,
} from '../support/nest';

const url = 'smtp';
async function compiled(imported, change) {
  const nest = await change(
    Test.createTestingModule({ imports: [moduleOf({ imports: [imported] })] }),
  ).compile();
  onTestFinished(() => nest.close());
  return nest;
}

// It runs first, since Nest's methods stay wrapped once an app has needed that.
test("a library of singletons changes nothing of Nest's", async () => {
  const before = methodsOf(NestApplicationContext.prototype);
  const { library, Mailer } = sample();
  expect((await contextFor({ imports: [toNest(library).forRoot({ url })] })).get(Mailer).url).toBe(
    url,
  );
  expect(methodsOf(NestApplicationContext.prototype)).toEqual(before);
});

describe.each([false, true])('with a service for each request: %s', (perRequest) => {
  test('it is global, is configured in each of four ways, and closes with Nest', async () => {
    const { library, Mailer, log } = sample({ perRequest });
    const MailModule = toNest(library);
    const Settings = serviceOf([], { create: async () => ({ url }) });
    const imports = [moduleOf({ providers: [Settings], exports: [Settings] })];
    const User = serviceOf([Mailer]);
    for (const module of [
      MailModule.forRoot({ url }),
      MailModule.forRootAsync({
        imports,
        inject: [Settings],
        useFactory: (settings) => settings.create(),
      }),
      MailModule.forRootAsync({ useClass: Settings }),
      MailModule.forRootAsync({ imports, useExisting: Settings }),
    ]) {
      const nest = await Test.createTestingModule({
        imports: [module, moduleOf({ providers: [User] })],
      }).compile();
      expect(nest.get(User).deps[0].url).toBe(url);
      expect(() => nest.get('connection')).toThrow();
      await nest.close();
      expect(log.splice(0)).toEqual(['open smtp:25', 'close']);
    }
    expect(MailModule.name).toBe('MailModule');
  });

  test('its imports come from the importing module, or from useMocker', async () => {
    const { library, Mailer } = sample({ perRequest, imports: ['log'] });
    const providers = [
      { provide: 'log', useValue: 'own' },
      { provide: 'connection', useValue: 'no rival' },
    ];
    const nest = await contextFor({ imports: [toNest(library).forRoot({ url })], providers });
    const mocked = await compiled(toNest(library).forRoot({ url }), (test) =>
      test.useMocker(() => 'mock'),
    );
    expect([nest, mocked].map((one) => one.get(Mailer).deps[0])).toEqual(['own', 'mock']);
  });

  test('a test replaces a service for the others too, or the options, or all, and then nothing opens', async () => {
    const { library, Mailer, Digest, Visit, Options, log } = sample({ perRequest });
    const unreachable = () =>
      toNest(library).forRootAsync({ useFactory: () => Promise.reject(new Error('production')) });
    const fake = (test, id) => test.overrideProvider(id).useValue('fake');
    await compiled(toNest(library).forRoot({ url }), (test) =>
      [Mailer, Digest, Visit].reduce(fake, test),
    );
    expect(log).toEqual([]);
    await compiled(unreachable(), (test) =>
      test.overrideProvider(Options).useValue({ url: 'test' }),
    );
    expect(log).toEqual(['open test:25']);
    expect(
      (await compiled(toNest(library).forRoot({ url }), (test) => fake(test, Mailer))).get(Digest)
        .mailer,
    ).toBe('fake');
  });

  test("its failures are its own, or in its user's words", async () => {
    const { library } = sample({ perRequest });
    const rival = { ...library, module: { ...library.module, name: 'zenith/mail' } };
    const failure = (...imports) => rejected(contextFor({ imports }));
    expect(await failure(toNest(library).forRoot({ url: 'locked' }))).toBeInstanceOf(Refused);
    const errors = [
      await failure(toNest(library).forRoot({})),
      await failure(toNest(sample({ perRequest, imports: ['log'] }).library).forRoot({ url })),
      await failure(toNest(library).forRoot({ url }), toNest(rival).forRoot({ url })),
    ];
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('options of acme/mail'),
      expect.stringContaining('acme/mail needs "log"'),
      expect.stringMatching(/zenith\/mail.*acme\/mail/),
    ]);
    for (const error of errors) expect(String(error)).not.toMatch(OUR_WORDS);
  });
});

test('a library of singletons refuses a request-scoped import', async () => {
  const Log = serviceOf([], {}, Injectable({ scope: Scope.REQUEST }));
  const module = toNest(sample({ imports: [Log] }).library).forRootAsync({
    imports: [moduleOf({ providers: [Log], exports: [Log] })],
    useFactory: () => ({ url }),
  });
  await expect(contextFor({ imports: [module] })).rejects.toThrow('which is request-scoped');
});

test.each(adapters)(
  'on %s, two libraries and an open app each follow the request',
  async (_, Adapter) => {
    const [mail, post] = ['mail', 'post'].map((name) => sample({ name, perRequest: true }));
    function show() {
      return [
        this.deps[0].user(),
        this.deps[1].user,
        new URL(this.deps[2].url).pathname,
        this.deps[3].has('open'),
      ];
    }
    const Api = serviceOf(
      [mail.Mailer, mail.Visit, post.Visit, INTERBUBBLE_APP],
      { show },
      Controller(),
    );
    route(Api, 'show');
    const open = InterbubbleModule.forFeature({
      modules: [exporting([factory('open', [], () => 1)])],
    });
    const imports = [
      ...[mail, post].map(({ library }) => toNest(library).forRoot({ url })),
      InterbubbleModule.forRoot({ modules: [] }),
      open,
    ];
    const server = await serverFor(Adapter, { imports, controllers: [Api] });
    expect(await (await fetch(`${server.url}/show`, { headers: { user: 'ann' } })).json()).toEqual([
      'ann',
      'ann',
      '/show',
      true,
    ]);
    for (const { log } of [mail, post]) expect(log).toEqual(['open smtp:25', 'commit ann']);
  },
);

// Runs twice: on Nest 12, and on Nest 11 through the aliases in vitest.config.js.
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { fromNest, INTERBUBBLE_APP, INTERBUBBLE_SCOPE, InterbubbleModule } from '@interbubble/nest';
import { compose, extend, factory, mount, resource, value } from '@interbubble/core';
import { Controller, Injectable, Logger, Scope, UseGuards } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { composeOn, gate, rejected, thrown, tick } from '../support/apps';
import { Awilix, containers, moduleOn, None } from '../support/containers';
import {
  boom,
  contextOf,
  exporting,
  moduleOf,
  quiet,
  route,
  scoped,
  serviceOf,
} from '../support/nest';

test('each project runs its own major', async ({ task }) => {
  const { version } = await import('@nestjs/core/package.json', { with: { type: 'json' } }).then(
    (json) => json.default,
  );
  const majors = { 'lowest versions': 10, 'Nest 11': 11, all: 12 };
  expect(parseInt(version)).toBe(majors[task.file.projectName]);
});

describe('Nest as host', () => {
  test.each([...containers, None])(
    'injects the exports of $name, and supplies its imports',
    async (kind) => {
      class Mailer {}
      const mail = moduleOn(kind, {
        name: 'mail',
        imports: ['logger', 'clock', { id: 'absent', optional: true }],
        exports: [{ id: Mailer, local: 'mailer' }],
        entries: [
          { id: 'cache', create: () => ({}) },
          { id: 'mailer', deps: ['logger', 'clock', 'absent'], create: (...deps) => ({ deps }) },
        ],
      });
      const User = serviceOf([Mailer]);
      const clocks = moduleOf({
        providers: [{ provide: 'clock', useValue: 0 }],
        exports: ['clock'],
      });
      const logger = { provide: 'logger', useFactory: () => tick(5).then(() => 'slow logger') };
      const nest = await contextOf(
        { modules: [mail] },
        { imports: [clocks, moduleOf({ providers: [User] })], providers: [logger] },
      );
      expect(nest.get(User).deps).toEqual([{ deps: ['slow logger', 0, undefined] }]);
      expect(nest.get(INTERBUBBLE_APP).get(Mailer)).toBe(nest.get(Mailer));
      expect(() => nest.get('cache')).toThrow();
    },
  );

  test("starts with Nest, is disposed after Nest's providers, and owns its services' cleanup", async () => {
    const log = [];
    const db = {
      onModuleInit: () => log.push('hook'),
      [Symbol.dispose]: () => log.push('db closed'),
    };
    const services = [
      resource('db', [], async () => db),
      resource('private', [], async () => log.push('opened')),
    ];
    const User = serviceOf(['db'], {
      onModuleInit: () => log.push('user ready'),
      onModuleDestroy: () => log.push('user closed'),
    });
    const nest = await contextOf(
      { modules: [{ name: 'm', exports: ['db'], services }] },
      { providers: [User] },
    );
    await nest.close();
    expect(log).toEqual(['opened', 'user ready', 'user closed', 'db closed']);
  });

  test('a Nest provider may stand between two exports of one container', async () => {
    const bubble = moduleOn(Awilix, {
      name: 'm',
      imports: ['middle'],
      exports: ['top', 'bottom'],
      entries: [
        { id: 'top', deps: ['middle'], create: (middle) => ({ middle }) },
        { id: 'bottom', create: () => ({ n: 1 }) },
      ],
    });
    const nest = await contextOf(
      { modules: [bubble] },
      { providers: [{ provide: 'middle', useClass: serviceOf(['bottom']) }] },
    );
    expect(nest.get('top').middle.deps).toEqual([{ n: 1 }]);
  });

  test('a ring through Nest is a CYCLE, not a hang', async () => {
    const modules = [exporting([factory('a', ['middle'], (middle) => middle)], ['middle'])];
    const error = await rejected(
      contextOf({ modules }, { providers: [{ provide: 'middle', useClass: serviceOf(['a']) }] }),
    );
    expect(error).toMatchObject({ code: 'CYCLE', path: ['a', 'middle', 'a'] });
  });

  test('a fallback gives way to Nest, and a transient is new for each user', async () => {
    const services = [
      value('logger', 'fallback'),
      factory('id', [], () => ({}), { lifetime: 'transient' }),
    ];
    const modules = [{ name: 'm', exports: [{ id: 'logger', fallback: true }, 'id'], services }];
    const [A, B] = [serviceOf(['id', 'logger']), serviceOf(['id'])];
    const nest = await contextOf(
      { modules },
      {
        imports: [moduleOf({ providers: [A, B] })],
        providers: [{ provide: 'logger', useValue: 'own' }],
      },
    );
    expect(nest.get(A).deps[1]).toBe('own');
    expect(nest.get(A).deps[0]).not.toBe(nest.get(B).deps[0]);
  });

  const needing = [exporting([factory('a', ['b'], (b) => b)], ['b'])];
  test.each([
    [
      'MISSING_IMPORT',
      needing,
      { imports: [moduleOf({ providers: [{ provide: 'b', useValue: 'private' }] })] },
    ],
    [
      'CAPTIVE_DEPENDENCY',
      needing,
      { providers: [{ provide: 'b', useClass: serviceOf([REQUEST]) }] },
    ],
    [
      'DUPLICATE_EXPORT',
      [exporting([value('a', 1)])],
      { providers: [{ provide: 'a', useValue: 2 }] },
    ],
  ])('reports %s when Nest starts', async (code, modules, metadata) => {
    expect((await rejected(contextOf({ modules }, metadata))).problems).toMatchObject([{ code }]);
  });

  test('refuses wrong options, broken modules and promises by name', async () => {
    expect(thrown(() => InterbubbleModule.forRoot({ modules: [], host: {} })).message).toContain(
      'no option "host"',
    );
    expect(
      thrown(() => InterbubbleModule.forRoot({ modules: [{ name: 'm', exports: ['a'] }] }))
        .problems,
    ).toMatchObject([{ code: 'MISSING_EXPORT' }]);
    expect(
      (await rejected(contextOf({ modules: [exporting([value('a', Promise.resolve())])] })))
        .message,
    ).toContain('Nest cannot hold "a"');
  });

  test('a failed start disposes what was built', async () => {
    const dispose = vi.fn();
    const services = [
      resource('db', [], async () => ({}), { dispose }),
      factory('a', ['db'], boom),
      factory('b', ['db'], () => 1),
    ];
    expect(await rejected(contextOf({ modules: [exporting(services)] }))).toMatchObject({
      code: 'FACTORY_FAILED',
      id: 'a',
    });
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('overrideProvider replaces an import, and an export for modules too', async () => {
    const real = vi.fn();
    const modules = [
      exporting([resource('mailer', [], real)]),
      exporting(
        [factory('billing', ['mailer', 'logger'], (...deps) => deps)],
        ['mailer', 'logger'],
        'billing',
      ),
    ];
    const nest = await Test.createTestingModule({
      imports: [InterbubbleModule.forRoot({ modules })],
      providers: [{ provide: 'logger', useValue: 'real' }],
    })
      .overrideProvider('mailer')
      .useFactory({ factory: () => 'fake mailer' })
      .overrideProvider('logger')
      .useValue('fake logger')
      .compile();
    expect([nest.get('mailer'), nest.get('billing')]).toEqual([
      'fake mailer',
      ['fake mailer', 'fake logger'],
    ]);
    expect(real).not.toHaveBeenCalled();
  });
});

describe.each([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
])('Nest over HTTP on %s', (_, Adapter) => {
  async function serve(create = (root) => NestFactory.create(root, new Adapter(), quiet)) {
    const released = [];
    const [entered, hold] = [gate(), gate()];
    const services = [
      resource('unit', ['user', 'tenant'], async (user, tenant) => ({ user, tenant }), {
        ...scoped,
        dispose: ({ user }) => released.push(user),
      }),
      factory('note', ['user'], (user) => user, { lifetime: 'transient' }),
    ];
    const Routes = serviceOf(
      ['unit', 'note', 'tenant', INTERBUBBLE_SCOPE],
      {
        async who() {
          await tick(Math.random() * 10);
          const [unit, note, tenant, scope] = this.deps;
          return [unit.user, note, unit.tenant === tenant, scope.get('unit') === unit];
        },
        fail: () => boom(),
        denied() {},
        slow: () => (entered.open(), hold.promise),
      },
      Controller(),
    );
    for (const name of ['who', 'fail', 'slow']) route(Routes, name);
    route(Routes, 'denied', UseGuards({ canActivate: () => false }));
    const interbubble = InterbubbleModule.forRoot({
      modules: [exporting(services, ['user', 'tenant'])],
      scopeValues: ['user'],
      values: (request) => [value('user', request.query.user)],
    });
    const providers = [{ provide: 'tenant', useClass: serviceOf([REQUEST]) }];
    const nest = await create(
      moduleOf({ imports: [interbubble], controllers: [Routes], providers }),
    );
    await nest.listen(0, '127.0.0.1');
    onTestFinished(() => (nest.getHttpServer().closeAllConnections(), nest.close()));
    return { url: await nest.getUrl(), released, entered, hold };
  }

  test('requests in flight each have their own scope, which is released once', async () => {
    const { url, released } = await serve();
    const users = Array.from({ length: 100 }, (_, n) => `u${n}`);
    const answers = await Promise.all(
      users.map(async (user) => (await fetch(`${url}/who?user=${user}`)).json()),
    );
    expect(answers).toEqual(users.map((user) => [user, user, true, true]));
    await expect.poll(() => released.toSorted()).toEqual(users.toSorted());
  });

  test('a failing handler and a refusing guard release too, in a testing module', async () => {
    const { url, released } = await serve(async (root) =>
      (await Test.createTestingModule({ imports: [root] }).compile()).createNestApplication(
        new Adapter(),
        quiet,
      ),
    );
    expect([
      (await fetch(`${url}/fail?user=a`)).status,
      (await fetch(`${url}/denied?user=b`)).status,
    ]).toEqual([500, 403]);
    await expect.poll(() => released).toEqual(['a', 'b']);
  });

  test('a dropped request is released only after its handler', async () => {
    const { url, released, entered, hold } = await serve();
    const request = httpRequest(`${url}/slow?user=a`).end();
    await entered.promise;
    await Promise.all([once(request, 'error'), request.destroy()]);
    await tick(50);
    expect(released).toEqual([]);
    hold.open();
    await expect.poll(() => released).toEqual(['a']);
  });
});

describe('Nest as bubble', () => {
  const HOOKS = [
    'onModuleInit',
    'onApplicationBootstrap',
    'onModuleDestroy',
    'beforeApplicationShutdown',
    'onApplicationShutdown',
  ];
  const hooks = (name, log) =>
    Object.fromEntries(HOOKS.map((hook) => [hook, async () => void log.push(`${name}.${hook}`)]));
  const bubbleOf = (metadata, exports, imports = []) => ({
    name: 'nest',
    imports,
    exports,
    container: fromNest(moduleOf(metadata)),
  });

  test.each([...containers, None])(
    'runs in $name, with its hooks and without its logging',
    async (kind) => {
      const [log, printed] = [[], vi.fn()];
      Logger.overrideLogger({ log: printed, error: printed, warn: printed });
      const Repository = serviceOf(['logger'], hooks('repository', log));
      const Users = serviceOf([Repository, 'absent'], hooks('users', log));
      const storage = moduleOf({ providers: [Repository], exports: [Repository] });
      const bubble = bubbleOf(
        { imports: [storage], providers: [Users] },
        [Users],
        ['logger', { id: 'absent', optional: true }],
      );
      const logger = hooks('logger', log);
      const { app, get, has } = composeOn(kind, { modules: [bubble] }, { logger });
      await app.start();
      expect(get(Users).deps).toMatchObject([{ deps: [logger] }, undefined]);
      expect(has(Repository)).toBe(false);
      await app.dispose();
      expect(log).toEqual(
        HOOKS.flatMap((hook, index) =>
          (index < 2 ? ['repository', 'users'] : ['users', 'repository']).map(
            (name) => `${name}.${hook}`,
          ),
        ),
      );
      expect(printed).not.toHaveBeenCalled();
      Logger.log('the app still logs');
      expect(printed).toHaveBeenCalledOnce();
    },
  );

  test('an override replaces its provider, and another module extends its export', async () => {
    const bubble = bubbleOf(
      {
        providers: [
          { provide: 'clock', useFactory: boom },
          { provide: 'a', useClass: serviceOf(['clock']) },
        ],
      },
      ['a'],
    );
    const extender = { name: 'e', services: [extend('a', [], ({ deps }) => deps)] };
    const app = compose({
      modules: [mount(bubble, { overrides: [value('clock', 'fake')] }), extender],
    });
    expect(await app.getAsync('a')).toEqual(['fake']);
  });

  test("a provider that injects a scope's value is built once in each scope", async () => {
    const providers = [
      { provide: 'a', useClass: serviceOf(['user']) },
      { provide: 'b', useClass: serviceOf(['a']) },
    ];
    const appOf = (link) =>
      compose({
        scopeValues: ['user'],
        modules: [
          bubbleOf(
            { providers },
            ['a', 'b'].map((id) => ({ id, ...link })),
            ['user'],
          ),
        ],
      });
    const scopeOf = (app, user) => app.createScope({ values: [value('user', user)] });
    const app = appOf({ ...scoped, async: true });
    const scopes = [scopeOf(app, 1), scopeOf(app, 2)];
    const [first, second] = await Promise.all(scopes.map((scope) => scope.getAsync('b')));
    expect([first.deps[0].deps, second.deps[0].deps]).toEqual([[1], [2]]);
    expect(await scopes[0].getAsync('a')).toBe(first.deps[0]);
    expect((await rejected(scopeOf(appOf({}), 1).getAsync('a'))).code).toBe('CAPTIVE_DEPENDENCY');
    expect((await rejected(scopeOf(appOf(scoped), 1).getAsync('a'))).message).toContain(
      'async: true',
    );
  });

  test('a transient provider is exported with async', async () => {
    const Transient = serviceOf([], {}, Injectable({ scope: Scope.TRANSIENT }));
    const app = compose({
      modules: [bubbleOf({ providers: [Transient] }, [{ id: Transient, async: true }])],
    });
    expect((await app.getAsync(Transient)).deps).toEqual([]);
  });

  test.each([
    ['an unknown dependency', serviceOf(['first', 'unknown']), "can't resolve"],
    ['a failing hook', serviceOf(['first'], { onModuleInit: boom }), 'boom'],
  ])('%s rejects the start, and ends no process', async (_, Broken, text) => {
    const closed = vi.fn();
    const providers = [{ provide: 'first', useValue: { onModuleDestroy: closed } }, Broken];
    expect(
      await rejected(compose({ modules: [bubbleOf({ providers }, [])] }).start()),
    ).toMatchObject({
      code: 'FACTORY_FAILED',
      message: expect.stringContaining(text),
    });
    expect(closed).toHaveBeenCalledOnce();
  });

  test('a failing shutdown hook stops no other, and is reported', async () => {
    const log = [];
    const First = serviceOf([], { onModuleDestroy: () => log.push('first') });
    const Second = serviceOf([First], { onModuleDestroy: () => (log.push('second'), boom()) });
    const app = compose({ modules: [bubbleOf({ providers: [Second, First] }, [])] });
    await app.start();
    expect(await rejected(app.dispose())).toMatchObject({
      code: 'DISPOSE_FAILED',
      errors: [{ message: 'boom' }],
    });
    expect(log).toEqual(['second', 'first']);
  });

  test('a ring through its imports is a CYCLE, and what is no module is refused', async () => {
    const bubble = bubbleOf(
      { providers: [{ provide: 'a', useClass: serviceOf(['b']) }] },
      ['a'],
      ['b'],
    );
    const app = compose({ modules: [bubble, exporting([factory('b', ['a'], (a) => a)], ['a'])] });
    expect((await rejected(app.start())).code).toBe('CYCLE');
    expect(thrown(() => fromNest(undefined)).code).toBe('INVALID_MODULE');
  });
});

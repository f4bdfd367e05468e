// Which provider an import means, who discovers a service, and in which order all starts and ends.
import { compose, contribute, extend, factory, resource, value } from '@interbubble/core';
import { fromNest, INTERBUBBLE_APP, InterbubbleModule, nestId } from '@interbubble/nest';
import { Controller, forwardRef } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { LazyModuleLoader } from '@nestjs/core';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { Cron, ScheduleModule, SchedulerRegistry } from '@nestjs/schedule';
import { Test } from '@nestjs/testing';
import { getDataSourceToken, getRepositoryToken, TypeOrmModule } from '@nestjs/typeorm';
import { EntitySchema } from 'typeorm';
import { describe, expect, test, vi } from 'vitest';
import { gate, rejected, thrown, tick } from '../support/apps';
import {
  adapters,
  boom,
  contextFor,
  decorate,
  exporting,
  moduleOf,
  route,
  serverFor,
  serviceOf,
} from '../support/nest';

const root = (modules, options) => InterbubbleModule.forRoot({ modules, ...options });
const reading = (name, id = 'url') =>
  exporting([factory(name, [id], (service) => service)], [id], name);
const provides = (provide, useValue) => ({ provide, useValue });
const RULES = { id: 'rules', many: true };
const plugin = { name: 'plugin', services: [contribute('rules', [], () => 'added')] };

describe('an import comes from the Nest module that lists it', () => {
  test.each([
    ['forRoot', (name) => root([reading(name)])],
    ['a promise of forRoot', async (name) => root([reading(name)])],
    ['a forward reference', (name, module = root([reading(name)])) => forwardRef(() => module)],
    ['forFeature', (name) => InterbubbleModule.forFeature({ modules: [reading(name)] })],
  ])('through %s, past promises and global providers', async (_, listing) => {
    const stranger = moduleOf({
      imports: [ConfigModule.forRoot({ ignoreEnvFile: true })],
      providers: [provides('url', 'stranger')],
    });
    const everywhere = {
      module: moduleOf({}),
      global: true,
      providers: [provides('url', 'global')],
      exports: ['url'],
    };
    const feature = (name) =>
      moduleOf({ imports: [listing(name)], providers: [provides('url', `${name} db`)] });
    const nest = await contextFor({
      imports: [
        stranger,
        everywhere,
        root([reading('main')]),
        feature('orders'),
        feature('billing'),
      ],
    });
    expect(['main', 'orders', 'billing'].map((id) => nest.get(id))).toEqual([
      'global',
      'orders db',
      'billing db',
    ]);
  });

  test('two listers that disagree are refused', async () => {
    const shared = root([reading('a')]);
    const imports = [1, 2].map((url) =>
      moduleOf({ imports: [shared], providers: [provides('url', url)] }),
    );
    expect((await rejected(contextFor({ imports }))).message).toContain(
      'Call forRoot() once for each',
    );
  });

  test('two roots may import from each other, and only a real cycle is one', async () => {
    const first = (dep) =>
      root([exporting([value('base', 1), factory('top', [dep], (middle) => middle + 1)], [dep])]);
    expect(
      (await contextFor({ imports: [first('middle'), root([reading('middle', 'base')])] })).get(
        'top',
      ),
    ).toBe(2);
    expect(
      (await rejected(contextFor({ imports: [first('middle'), root([reading('middle', 'top')])] })))
        .code,
    ).toBe('CYCLE');
  });
});

describe("Nest's conventions", () => {
  const config = () =>
    ConfigModule.forRoot({ ignoreEnvFile: true, load: [() => ({ url: 'configured' })] });

  test('forRootAsync decides overrides and further modules from a provider', async () => {
    const useFactory = async (settings) => ({
      overrides: [value('url', settings.get('url'))],
      modules: [reading('late'), reading('unannounced')],
    });
    const module = InterbubbleModule.forRootAsync({
      modules: [reading('early')],
      exports: ['late'],
      imports: [config()],
      inject: [ConfigService],
      useFactory,
    });
    const nest = await contextFor({ imports: [module] });
    expect([
      nest.get('early'),
      nest.get('late'),
      nest.get(INTERBUBBLE_APP).get('unannounced'),
    ]).toEqual(Array(3).fill('configured'));
  });

  test('forRootAsync refuses wrong options, and a useFactory that needs an export', async () => {
    const failure = (options) =>
      rejected(contextFor({ imports: [InterbubbleModule.forRootAsync(options)] }));
    expect(thrown(() => InterbubbleModule.forRootAsync({ modules: [] })).message).toContain(
      'useFactory is missing',
    );
    expect((await failure({ useFactory: () => ({ global: true }) })).message).toContain(
      'no option "global"',
    );
    expect(
      (
        await failure({
          modules: [exporting([value('a', 1)])],
          inject: ['a'],
          useFactory: () => ({}),
        })
      ).code,
    ).toBe('CYCLE');
  });

  test("a feature's modules import from the root's, extend them and add to their lists, and a test can override them", async () => {
    const modules = [
      { ...reading('orders', 'name'), modules: [plugin] },
      { name: 'e', services: [extend('name', [], (name) => `${name}!`)] },
    ];
    const User = serviceOf(['orders', 'rules']);
    const imports = [
      root([exporting([value('name', 'shop')])]),
      moduleOf({ imports: [InterbubbleModule.forFeature({ modules })], providers: [User] }),
    ];
    expect((await contextFor({ imports })).get(User).deps).toEqual(['shop!', ['added']]);
    const mocked = await Test.createTestingModule({ imports })
      .overrideProvider('orders')
      .useValue('fake')
      .compile();
    expect([mocked.get(User).deps[0], mocked.get(INTERBUBBLE_APP).get('orders')]).toEqual([
      'fake',
      'fake',
    ]);
  });

  test("hostExports adds to Nest's own array, and replaces its default, for Nest's own providers too", async () => {
    const [own, User] = [Object.freeze(['own']), serviceOf(['rules', 'clock'])];
    const reader = {
      name: 'reader',
      imports: [RULES],
      exports: ['seen', 'clock'],
      services: [factory('seen', ['rules'], (rules) => rules), value('clock', 'mine')],
    };
    const module = root([plugin, reader], {
      hostExports: [RULES, { id: 'clock', fallback: true }],
    });
    const nest = await contextFor({
      imports: [module],
      providers: [User, provides('rules', own), { provide: 'clock', useFactory: boom }],
    });
    expect([...nest.get(User).deps, nest.get('seen')]).toEqual([
      ['own', 'added'],
      'mine',
      ['own', 'added'],
    ]);
  });

  test("a bubble's array takes the app's items and gives its own, and an absent import leaves its default", async () => {
    const User = serviceOf(['rules', 'logger']);
    const container = fromNest(
      moduleOf({
        providers: [
          User,
          { provide: 'rules', useFactory: () => ['own'] },
          provides('logger', 'default'),
        ],
      }),
    );
    const app = compose({
      modules: [
        {
          name: 'nest',
          imports: [RULES, { id: 'logger', optional: true }],
          exports: [RULES, User],
          container,
        },
        plugin,
      ],
    });
    await app.start();
    expect([...app.get(User).deps, app.get('rules')]).toEqual([
      ['own', 'added'],
      'default',
      ['own', 'added'],
    ]);
  });
});

describe('a service is discovered once', () => {
  const Billing = () =>
    decorate(serviceOf([], { charge() {} }), 'charge', Cron('0 3 * * *', { name: 'charge' }));
  const bubble = (name, metadata, more) => ({
    name,
    ...more,
    exports: [{ id: name, local: SchedulerRegistry }, ...(more.exports ?? [])],
    container: fromNest(moduleOf({ ...metadata, imports: [ScheduleModule.forRoot()] })),
  });
  const jobsIn = (nest, id) => [...nest.get(id).getCronJobs().keys()];

  test("a bubble's @Cron runs in that bubble, not in the host or in another bubble", async () => {
    const Service = Billing();
    const modules = [
      bubble('owner', { providers: [Service] }, { exports: [Service] }),
      bubble('other', { providers: [serviceOf([Service])] }, { imports: [Service] }),
    ];
    const nest = await contextFor({ imports: [ScheduleModule.forRoot(), root(modules)] });
    expect(['owner', 'other', SchedulerRegistry].map((id) => jobsIn(nest, id))).toEqual([
      ['charge'],
      [],
      [],
    ]);
  });

  test("the host's @Cron does not run in a bubble that imports it", async () => {
    const Service = Billing();
    const nest = await contextFor({
      imports: [
        ScheduleModule.forRoot(),
        root([bubble('other', { providers: [serviceOf([Service])] }, { imports: [Service] })]),
      ],
      providers: [Service],
    });
    expect(['other', SchedulerRegistry].map((id) => jobsIn(nest, id))).toEqual([[], ['charge']]);
  });

  test("a plain module's @OnEvent runs as a provider's does, once, under however many ids", async () => {
    const Listener = decorate(
      serviceOf([], { placed: () => 'heard' }),
      'placed',
      OnEvent('placed'),
    );
    const module = {
      name: 'm',
      exports: ['a', { id: 'b', local: 'a' }],
      services: [factory('a', [], () => new Listener())],
    };
    for (const metadata of [{ providers: [Listener] }, { imports: [root([module])] }]) {
      const nest = await contextFor({
        imports: [EventEmitterModule.forRoot(), moduleOf(metadata)],
      });
      expect(await nest.get(EventEmitter2).emitAsync('placed')).toEqual(['heard']);
    }
  });
});

describe('start and shutdown', () => {
  const HOOKS = [
    'onModuleInit',
    'onApplicationBootstrap',
    'onModuleDestroy',
    'onApplicationShutdown',
  ];
  const hooked = (name, log, deps = []) =>
    serviceOf(
      deps,
      Object.fromEntries(HOOKS.map((hook) => [hook, () => void log.push(`${name} ${hook}`)])),
    );
  const logged = (name, log, deps) => {
    const note = (what) => () => log.push(`${name} ${what}`);
    return exporting(
      [
        factory(name, deps, () => ({}), {
          start: note('start'),
          stop: note('stop'),
          dispose: note('dispose'),
        }),
      ],
      deps,
      name,
    );
  };

  test('a service starts after what it imports, stops before all, and is disposed between its users and its imports', async () => {
    const log = [];
    const nest = await contextFor({
      imports: [root([logged('worker', log, ['db'])])],
      providers: [{ provide: 'db', useClass: hooked('db', log) }, hooked('user', log, ['worker'])],
    });
    expect(log.splice(0).slice(2)).toEqual([
      'worker start',
      'db onApplicationBootstrap',
      'user onApplicationBootstrap',
    ]);
    await nest.close();
    expect(log).toEqual([
      'worker stop',
      'user onModuleDestroy',
      'user onApplicationShutdown',
      'worker dispose',
      'db onModuleDestroy',
      'db onApplicationShutdown',
    ]);
  });

  test.each([[false], [true]])(
    "TypeORM's DataSource is open until its users are disposed (listed first: %s)",
    async (isFirst) => {
      const User = new EntitySchema({
        name: 'User',
        columns: { id: { type: Number, primary: true } },
      });
      const [Users, counts] = [nestId(getRepositoryToken(User)), []];
      const module = exporting(
        [
          factory('users', [Users], (users) => users, {
            dispose: async (users) => counts.push(await users.count()),
          }),
        ],
        [Users],
      );
      const imports = [
        TypeOrmModule.forRoot({ type: 'sqljs', entities: [User], synchronize: true }),
        root([module], { imports: [TypeOrmModule.forFeature([User])] }),
      ];
      const nest = await contextFor({ imports: isFirst ? imports : imports.toReversed() });
      const source = nest.get(getDataSourceToken());
      await nest.get('users').insert({ id: 1 });
      await nest.close();
      expect([counts, source.isInitialized]).toEqual([[1], false]);
    },
  );

  test.each([[false], [true]])(
    'two roots and a lazily loaded one close users first (reversed: %s)',
    async (isReversed) => {
      const log = [];
      const imports = [root([logged('outbox', log, ['db'])]), root([logged('db', log, [])])];
      const nest = await contextFor({ imports: isReversed ? imports.toReversed() : imports });
      await nest.get(LazyModuleLoader).load(() =>
        moduleOf({
          imports: [InterbubbleModule.forFeature({ modules: [logged('lazy', log, ['outbox'])] })],
        }),
      );
      await nest.close();
      const all = (what, names) => names.map((name) => `${name} ${what}`);
      const usersFirst = ['lazy', 'outbox', 'db'];
      expect(log).toEqual([
        ...all('start', usersFirst.toReversed()),
        ...all('stop', usersFirst),
        ...all('dispose', usersFirst),
      ]);
    },
  );

  test.each(adapters)(
    'on %s, a handler at work outlives the start of close()',
    async (_, Adapter) => {
      const [log, entered] = [[], gate()];
      const Api = serviceOf(
        ['tx'],
        { slow: () => (entered.open(), tick(50).then(() => log.push('wrote'))) },
        Controller(),
      );
      route(Api, 'slow');
      const tx = factory('tx', ['db'], () => ({}), {
        lifetime: 'scoped',
        dispose: () => log.push('released'),
      });
      const { nest, url } = await serverFor(Adapter, {
        imports: [root([exporting([tx], ['db'])])],
        controllers: [Api],
        providers: [provides('db', { onModuleDestroy: () => log.push('db closed') })],
      });
      const pending = fetch(`${url}/slow`, { headers: { connection: 'close' } }).catch(() => {});
      await entered.promise;
      await Promise.all([nest.close(), pending]);
      expect(log).toEqual(['wrote', 'released', 'db closed']);
    },
  );

  test.each([
    ['a provider', { provide: 'broken', inject: ['db'], useFactory: boom }],
    ['onModuleInit', serviceOf([], { onModuleInit: boom })],
    ['onApplicationBootstrap', serviceOf([], { onApplicationBootstrap: boom })],
  ])("when %s of Nest's own fails, the app is disposed", async (_, provider) => {
    const dispose = vi.fn();
    const error = await rejected(
      contextFor({
        imports: [root([exporting([resource('db', [], async () => ({}), { dispose })])])],
        providers: [provider],
      }),
    );
    expect([error.message, dispose.mock.calls.length]).toEqual(['boom', 1]);
  });

  test('when a bubble fails to start, a provider that was still connecting is shut down', async () => {
    const onModuleDestroy = vi.fn();
    const providers = [
      { provide: 'db', useFactory: () => tick(40).then(() => ({ onModuleDestroy })) },
      { provide: 'broken', useFactory: boom },
    ];
    await rejected(
      compose({ modules: [{ name: 'm', container: fromNest(moduleOf({ providers })) }] }).start(),
    );
    expect(onModuleDestroy).toHaveBeenCalledOnce();
  });

  test('an app inside a bubble ends with it', async () => {
    const log = [];
    const app = compose({
      modules: [
        {
          name: 'm',
          container: fromNest(moduleOf({ imports: [root([logged('inner', log, [])])] })),
        },
      ],
    });
    await app.start();
    await app.dispose();
    expect(log).toEqual(['inner start', 'inner stop', 'inner dispose']);
  });
});

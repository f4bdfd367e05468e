// Each case runs twice: with `tx` as a request-scoped provider of plain Nest, and as a scoped export.
import { factory, resource, value } from '@interbubble/core';
import { endScope, fromNest, InterbubbleModule } from '@interbubble/nest';
import { ApolloDriver } from '@nestjs/apollo';
import {
  Controller,
  ForbiddenException,
  Scope,
  Sse,
  UnauthorizedException,
  UseGuards,
} from '@nestjs/common';
import { APP_INTERCEPTOR, ContextIdFactory, ModuleRef, REQUEST } from '@nestjs/core';
import { AsyncContext, CommandBus, CommandHandler, CqrsModule } from '@nestjs/cqrs';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { firstValueFrom, interval, map, take, timeout, toArray } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rejected, tick } from '../support/apps';
import {
  adapters,
  contextFor,
  decorate,
  exporting,
  moduleOf,
  route,
  scoped,
  serverFor,
  serviceOf,
} from '../support/nest';
import { freePort } from '../support/servers';

/** Runs a case in both ways, expects one result, and then that every scope has been disposed. */
async function twins(run, { left = 0, create, ...options } = {}) {
  const results = [];
  for (const isPlain of [true, false]) {
    let [count, open] = [0, 0];
    const begin = async () => (await create?.(), open++, { n: ++count, open: true });
    const dispose = (tx) => ((tx.open = false), open--);
    const provider = { provide: 'tx', scope: Scope.REQUEST, useFactory: begin };
    const source = isPlain
      ? { module: moduleOf({}), global: true, providers: [provider], exports: ['tx'] }
      : InterbubbleModule.forRoot({
          modules: [exporting([resource('tx', [], begin, { ...scoped, dispose })])],
          ...options,
        });
    results.push(await run(source));
    if (!isPlain) await expect.poll(() => open).toBe(left);
  }
  expect(results[1]).toEqual(results[0]);
  return results[0];
}

async function useTx() {
  await tick(20);
  return { ...this.deps[0] };
}
const txs = (...numbers) => numbers.map((n) => ({ n, open: true }));
const jsonOf = async (url, init) => (await fetch(url, init)).json();

describe.each(adapters)('on %s', (_, Adapter) => {
  test('a GraphQL query has one scope for all its fields', async () => {
    async function run(source) {
      const Fields = decorate(
        serviceOf(
          ['tx'],
          {
            async tx() {
              return JSON.stringify(await useTx.call(this));
            },
          },
          Resolver('Query'),
        ),
        'tx',
        Query('tx'),
      );
      const graphql = GraphQLModule.forRoot({
        driver: ApolloDriver,
        typeDefs: 'type Query { tx: String }',
        playground: false,
        graphiql: false,
      });
      const { url } = await serverFor(Adapter, { imports: [source, graphql], providers: [Fields] });
      const query = () =>
        jsonOf(`${url}/graphql`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: '{"query":"{ a: tx b: tx }"}',
        });
      return [await query(), await query()].flatMap(({ data }) =>
        Object.values(data).map((text) => JSON.parse(text)),
      );
    }
    expect(await twins(run)).toEqual(txs(1, 1, 2, 2));
  });

  test('a handler that outlives a timeout interceptor keeps its scope, and is still the method of its class', async () => {
    async function run(source) {
      const seen = [];
      const Api = serviceOf(
        ['tx'],
        {
          async slow() {
            await tick(60);
            seen.push(await useTx.call(this));
          },
        },
        Controller(),
      );
      route(Api, 'slow');
      const intercept = (context, next) => (
        seen.push(context.getHandler() === Api.prototype.slow, context.getHandler().name),
        next.handle().pipe(timeout(10))
      );
      const { url } = await serverFor(Adapter, {
        imports: [source],
        controllers: [Api],
        providers: [{ provide: APP_INTERCEPTOR, useValue: { intercept } }],
      });
      const { status } = await fetch(`${url}/slow`);
      await expect.poll(() => seen.length).toBe(3);
      return [status, ...seen];
    }
    expect(await twins(run)).toEqual([500, true, 'slow', ...txs(1)]);
  });

  test("an HttpException reaches Nest's filters as itself", async () => {
    async function run(source) {
      const Api = serviceOf(['tx'], { me() {} }, Controller());
      route(Api, 'me');
      return jsonOf(
        `${(await serverFor(Adapter, { imports: [source], controllers: [Api] })).url}/me`,
      );
    }
    const create = () => Promise.reject(new UnauthorizedException('bad token'));
    expect(await twins(run, { create })).toMatchObject({ statusCode: 401, message: 'bad token' });
  });

  test("so does one from a bubble's provider", async () => {
    const providers = [
      {
        provide: 'user',
        scope: Scope.REQUEST,
        useFactory: () => Promise.reject(new UnauthorizedException()),
      },
    ];
    const auth = {
      name: 'auth',
      exports: [{ id: 'user', async: true, ...scoped }],
      container: fromNest(moduleOf({ providers })),
    };
    const Api = serviceOf(['user'], { me() {} }, Controller());
    route(Api, 'me');
    const { url } = await serverFor(Adapter, {
      imports: [InterbubbleModule.forRoot({ modules: [auth] })],
      controllers: [Api],
    });
    expect((await fetch(`${url}/me`)).status).toBe(401);
  });

  test('an async @Sse handler fails as it does in plain Nest', async () => {
    await twins(async (source) => {
      const Feed = decorate(
        serviceOf(
          ['tx'],
          { events: () => tick(20).then(() => Promise.reject(new ForbiddenException())) },
          Controller(),
        ),
        'events',
        Sse(),
      );
      const response = await fetch(
        (await serverFor(Adapter, { imports: [source], controllers: [Feed] })).url,
      );
      return [response.status, await response.text()];
    });
  });

  test('a durable provider has a scope of its own, beside that of each request', async () => {
    onTestFinished(() => ContextIdFactory.apply(undefined));
    async function run(source) {
      const tenants = { a: ContextIdFactory.create(), b: ContextIdFactory.create() };
      ContextIdFactory.apply({
        attach: (contextId, { headers }) => ({
          resolve: (info) => (info.isTreeDurable ? tenants[headers.tenant] : contextId),
          payload: {},
        }),
      });
      const Api = serviceOf(
        ['repository', 'tx'],
        {
          read() {
            return [this.deps[0].tx.open, this.deps[1].open];
          },
        },
        Controller(),
      );
      route(Api, 'read');
      const repository = {
        provide: 'repository',
        scope: Scope.REQUEST,
        durable: true,
        inject: ['tx'],
        useFactory: (tx) => ({ tx }),
      };
      const { url } = await serverFor(Adapter, {
        imports: [source],
        controllers: [Api],
        providers: [repository],
      });
      const seen = [];
      for (const tenant of 'abab')
        seen.push(await jsonOf(`${url}/read`, { headers: { tenant } }), await tick(10));
      return seen.filter(Boolean).flat();
    }
    expect(await twins(run, { left: 2 })).toEqual(Array(8).fill(true));
  });

  test('a durable provider that holds an export through another keeps that scope', async () => {
    onTestFinished(() => ContextIdFactory.apply(undefined));
    async function run(source) {
      const tenant = ContextIdFactory.create();
      ContextIdFactory.apply({
        attach: (contextId) => (info) => (info.isTreeDurable ? tenant : contextId),
      });
      const Api = serviceOf(
        ['top', 'tx'],
        {
          read() {
            return this.deps[0].open;
          },
        },
        Controller(),
      );
      route(Api, 'read');
      const providers = [
        { provide: 'middle', inject: ['tx'], useFactory: (tx) => tx },
        {
          provide: 'top',
          scope: Scope.REQUEST,
          durable: true,
          inject: ['middle'],
          useFactory: (tx) => tx,
        },
      ];
      const { url } = await serverFor(Adapter, {
        imports: [source],
        controllers: [Api],
        providers,
      });
      return [await jsonOf(`${url}/read`), await tick(20).then(() => jsonOf(`${url}/read`))];
    }
    expect(await twins(run, { left: 1 })).toEqual([true, true]);
  });

  test('a route builds only the request-scoped imports that its exports need', async () => {
    const useFactory = vi.fn(() => Promise.reject(new UnauthorizedException()));
    const modules = [
      exporting(
        [
          factory('trace', [], () => ({}), scoped),
          factory('invoices', ['tenant'], () => ({}), scoped),
        ],
        ['tenant'],
      ),
    ];
    const controllers = ['trace', 'invoices'].map((id) => {
      const Api = serviceOf([id], { [id]: () => 'ok' }, Controller());
      return (route(Api, id), Api);
    });
    const { url } = await serverFor(Adapter, {
      imports: [InterbubbleModule.forRoot({ modules })],
      providers: [{ provide: 'tenant', scope: Scope.REQUEST, useFactory }],
      controllers,
    });
    expect([(await fetch(`${url}/trace`)).status, useFactory.mock.calls.length]).toEqual([200, 0]);
    expect((await fetch(`${url}/invoices`)).status).toBe(401);
  });

  test('values may be async, and a factory among them sees what a guard has set', async () => {
    const modules = [
      exporting(
        [
          factory(
            'greet',
            [{ deferred: ['user'] }],
            (view) => () => `hi ${view.get('user')}`,
            scoped,
          ),
        ],
        ['user'],
      ),
    ];
    const values = async (request) => [factory('user', [], () => request.user)];
    const Api = serviceOf(
      ['greet'],
      {
        hi() {
          return this.deps[0]();
        },
      },
      Controller(),
    );
    route(
      Api,
      'hi',
      UseGuards({ canActivate: (context) => (context.switchToHttp().getRequest().user = 'ann') }),
    );
    const { url } = await serverFor(Adapter, {
      imports: [InterbubbleModule.forRoot({ modules, scopeValues: ['user'], values })],
      controllers: [Api],
    });
    expect(await (await fetch(`${url}/hi`)).text()).toBe('hi ann');
  });
});

test('each TCP message has a scope, for as long as it streams, and a refused one loses it', async () => {
  async function run(source) {
    const Messages = serviceOf(
      ['tx'],
      {
        save() {
          return useTx.call(this);
        },
        stream() {
          return interval(10).pipe(
            take(2),
            map(() => ({ ...this.deps[0] })),
          );
        },
        refused() {},
      },
      Controller(),
    );
    for (const name of ['save', 'stream', 'refused'])
      decorate(Messages, name, MessagePattern(name));
    decorate(Messages, 'refused', UseGuards({ canActivate: () => false }));
    const port = await freePort();
    await serverFor(adapters[0][1], { imports: [source], controllers: [Messages] }, (nest) => {
      nest.connectMicroservice({
        transport: Transport.TCP,
        options: { host: '127.0.0.1', port },
      });
      return nest.startAllMicroservices();
    });
    const client = ClientProxyFactory.create({
      transport: Transport.TCP,
      options: { host: '127.0.0.1', port },
    });
    const send = (name) => firstValueFrom(client.send(name, 1).pipe(toArray()));
    const answers = [...(await send('save')), ...(await send('stream'))];
    await rejected(send('refused'));
    client.close();
    return answers;
  }
  expect(await twins(run, { abandonAfter: 200 })).toEqual(txs(1, 2, 2));
});

// Nest 10's CQRS has no request scope.
describe.runIf(AsyncContext)('CQRS', () => {
  class Save {}
  const busOf = async (source) =>
    (
      await contextFor({
        imports: [source, CqrsModule.forRoot()],
        providers: [serviceOf(['tx'], { execute: useTx }, CommandHandler(Save))],
      })
    ).get(CommandBus);

  test('each command has a scope, and commands at work in one context share it', async () => {
    async function run(source) {
      const [bus, context] = [await busOf(source), new AsyncContext()];
      return [
        await bus.execute(new Save()),
        ...(await Promise.all([
          bus.execute(new Save(), context),
          tick(5).then(() => bus.execute(new Save(), context)),
        ])),
      ];
    }
    expect(await twins(run)).toEqual(txs(1, 2, 2));
  });

  test('a context that is used again after its work has ended gets a new scope', async () => {
    const tx = factory('tx', [], () => ({ open: true }), {
      ...scoped,
      dispose: (one) => (one.open = false),
    });
    const [bus, context] = [
      await busOf(InterbubbleModule.forRoot({ modules: [exporting([tx])] })),
      new AsyncContext(),
    ];
    await bus.execute(new Save(), context);
    await tick(10);
    expect(await bus.execute(new Save(), context)).toEqual({ open: true });
  });
});

test('each call of an event listener has a scope', async () => {
  async function run(source) {
    const Listener = decorate(
      serviceOf(['tx'], {
        placed() {
          return useTx.call(this);
        },
      }),
      'placed',
      OnEvent('placed'),
    );
    const events = (
      await contextFor({ imports: [source, EventEmitterModule.forRoot()], providers: [Listener] })
    ).get(EventEmitter2);
    return [...(await events.emitAsync('placed', {})), ...(await events.emitAsync('placed', {}))];
  }
  expect(await twins(run)).toEqual(txs(1, 2));
});

test("a job's own context is one scope for Nest and for modules, until endScope", async () => {
  const dispose = vi.fn();
  const modules = [
    exporting(
      [factory('orders', ['work', 'job'], (...deps) => deps, { ...scoped, dispose })],
      ['work', 'job'],
    ),
  ];
  const root = InterbubbleModule.forRoot({
    modules,
    scopeValues: ['job'],
    values: (job) => [value('job', job.id)],
  });
  const Job = serviceOf(['work', 'orders'], { execute() {} });
  const nest = await contextFor({
    imports: [root],
    providers: [Job, { provide: 'work', useClass: serviceOf([REQUEST]) }],
  });
  const contextId = ContextIdFactory.create();
  nest.get(ModuleRef).registerRequestByContextId({ id: 7 }, contextId);
  const job = await nest.resolve(Job, contextId);
  job.execute();
  await tick(10);
  expect([job.deps[1][0] === job.deps[0], job.deps[1][1], dispose.mock.calls.length]).toEqual([
    true,
    7,
    0,
  ]);
  await endScope(contextId);
  expect(dispose).toHaveBeenCalledOnce();
});

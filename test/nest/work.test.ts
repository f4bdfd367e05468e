// Commit, rollback and `current`, in each of Nest's kinds of work.
import 'reflect-metadata';
import { Readable } from 'node:stream';
import { current, factory, value } from '@interbubble/core';
import { endScope, InterbubbleModule } from '@interbubble/nest';
import { ApolloDriver } from '@nestjs/apollo';
import {
  Controller,
  Injectable,
  Scope,
  UseFilters,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { ContextIdFactory, ModuleRef, REQUEST } from '@nestjs/core';
import { AsyncContext, CommandBus, CommandHandler, CqrsModule } from '@nestjs/cqrs';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { catchError, concatMap, firstValueFrom, of, timeout } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ledger } from '../http/ledger';
import { rejected, tick } from '../support/apps';
import {
  adapters,
  contextFor,
  decorate,
  exporting,
  moduleOf,
  route,
  serverFor,
  serviceOf,
} from '../support/nest';
import { freePort } from '../support/servers';

// Nest 12 no longer takes the status of an error that it does not know.
const FAILED = /"statusCode":(409|500)/;

function setUp(options) {
  const book = ledger(factory('currentTx', [current('tx')], (handle) => handle));
  return { ...book, root: InterbubbleModule.forRoot({ modules: [book.module], ...options }) };
}

/** A handler reaches the transaction as a request-scoped provider, or as a singleton. */
const kinds = [
  { kind: 'request-scoped', tokens: ['tx'], txOf: (self) => self.deps[0] },
  { kind: 'singleton', tokens: ['currentTx'], txOf: (self) => self.deps[0].get() },
];

describe.each(kinds)('a $kind handler', ({ kind, tokens, txOf }) => {
  const methods = () => ({
    async saves() {
      return txOf(this) && 'saved';
    },
    async throws() {
      throw txOf(this) && new Error('refused');
    },
    async clashes() {
      txOf(this).clashes = true;
      return 'saved';
    },
    async slow() {
      return txOf(this) && tick(60).then(() => 'saved');
    },
  });
  const fallback = {
    intercept: (_, next) =>
      next.handle().pipe(
        timeout(20),
        catchError(() => of('cached')),
      ),
  };
  const TAKEN_OVER = 'rollback: Something else answered while the handler was still running.';

  describe.each(adapters)('on %s', (_, Adapter) => {
    test('commits a request, unless it threw or something answered for it', async () => {
      const { root, ended } = setUp();
      const Api = serviceOf(tokens, methods(), Controller());
      const sorry = {
        catch: (_, host) => void host.switchToHttp().getResponse().status(200).send('sorry'),
      };
      route(Api, 'saves');
      route(Api, 'clashes');
      route(Api, 'throws', UseFilters(sorry));
      route(Api, 'slow', UseInterceptors(fallback));
      const { url } = await serverFor(Adapter, { imports: [root], controllers: [Api] });
      const texts = [];
      for (const name of Object.keys(methods()))
        texts.push(await (await fetch(`${url}/${name}`)).text());
      expect(texts).toEqual(['saved', 'sorry', expect.stringMatching(FAILED), 'cached']);
      await ended('commit', 'rollback: refused', 'rollback: clash', TAKEN_OVER);
    });

    test('shows no data of a GraphQL operation that was rolled back', async () => {
      const { root, ended } = setUp();
      const Fields = serviceOf(tokens, methods(), Resolver('Query'));
      for (const name of ['saves', 'throws', 'clashes']) decorate(Fields, name, Query(name));
      const typeDefs =
        'type Query { saves: String, throws: String, clashes: String, slow: String }';
      const graphql = GraphQLModule.forRoot({
        driver: ApolloDriver,
        typeDefs,
        playground: false,
        graphiql: false,
      });
      const { url } = await serverFor(Adapter, { imports: [root, graphql], providers: [Fields] });
      const ask = (query) =>
        fetch(`${url}/graphql`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ query }),
        }).then((response) => response.json());
      expect(await ask('{ saves }')).toEqual({ data: { saves: 'saved' } });
      expect(await ask('{ saves throws }')).toEqual({
        errors: [expect.objectContaining({ message: 'refused' })],
      });
      expect(await ask('{ clashes }')).not.toHaveProperty('data');
      await ended('commit', 'rollback: refused', 'rollback: clash');
    });
  });

  test('commits a message after its interceptors, and before its reply', async () => {
    const { root, ended, log } = setUp();
    const Messages = serviceOf(tokens, methods(), Controller());
    for (const name of Object.keys(methods())) decorate(Messages, name, MessagePattern(name));
    const late = {
      intercept: (_, next) =>
        next.handle().pipe(concatMap((answer) => tick(20).then(() => [answer, ...log]))),
    };
    decorate(Messages, 'saves', UseInterceptors(late));
    decorate(Messages, 'slow', UseInterceptors(fallback));
    const transport = {
      transport: Transport.TCP,
      options: { host: '127.0.0.1', port: await freePort() },
    };
    await serverFor(adapters[0][1], { imports: [root], controllers: [Messages] }, (nest) => {
      nest.connectMicroservice(transport);
      return nest.startAllMicroservices();
    });
    const client = ClientProxyFactory.create(transport);
    onTestFinished(() => client.close());
    const send = (name) => firstValueFrom(client.send(name, 1));
    expect([await send('saves'), log[0]]).toEqual([['saved'], 'commit']);
    await rejected(send('throws'));
    await rejected(send('clashes'));
    expect(await send('slow')).toBe('cached');
    await ended('commit', 'rollback: refused', 'rollback: clash', TAKEN_OVER);
  });

  // Nest 10's CQRS has no request scope.
  describe.runIf(AsyncContext || kind === 'singleton')('of a command', () => {
    class Run {}
    async function busOf(root, execute) {
      const Handler = serviceOf(tokens, { execute }, CommandHandler(Run));
      const nest = await contextFor({
        imports: [root, CqrsModule.forRoot()],
        providers: [Handler],
      });
      return (name) => nest.get(CommandBus).execute(Object.assign(new Run(), { name }));
    }

    test('commits before its caller goes on', async () => {
      const { root, ended, log } = setUp();
      const run = await busOf(root, function ({ name }) {
        return methods()[name].call(this);
      });
      expect([await run('saves'), log[0]]).toEqual(['saved', 'commit']);
      expect((await rejected(run('throws'))).message).toBe('refused');
      expect((await rejected(run('clashes'))).message).toBe('clash');
      await ended('commit', 'rollback: refused', 'rollback: clash');
    });

    test.each([
      ['a stream', (rows) => Readable.from(rows)],
      ['an iterator', (rows) => rows],
    ])('keeps its scope for %s that it returns', async (_, wrap) => {
      const { root, log } = setUp();
      async function* rows() {
        yield await tick(20).then(() => 'row');
      }
      const run = await busOf(root, function () {
        return txOf(this) && wrap(rows());
      });
      for await (const row of await run()) log.push(row);
      await expect.poll(() => log).toEqual(['commit', 'row', 'dispose']);
    });
  });

  test('commits an event', async () => {
    const { root, ended } = setUp();
    const Listener = serviceOf(tokens, methods());
    for (const name of ['saves', 'throws']) decorate(Listener, name, OnEvent(name));
    const nest = await contextFor({
      imports: [root, EventEmitterModule.forRoot()],
      providers: [Listener],
    });
    await nest.get(EventEmitter2).emitAsync('saves', {});
    await nest.get(EventEmitter2).emitAsync('throws', {});
    await ended('commit', 'rollback: refused');
  });
});

describe.each(adapters)('on %s', (_, Adapter) => {
  test.each([
    ['is part of the request that awaits it', 'emitAsync', ['commit']],
    ['that nobody awaits is a unit of its own', 'emit', ['commit', 'commit']],
  ])("a singleton's command is part of its request, and a listener %s", async (_, emit, ends) => {
    const { root, ended } = setUp();
    const seen = [];
    async function note() {
      await tick(20);
      seen.push(this.deps[0].get());
    }
    class Run {}
    const Api = serviceOf(
      ['currentTx', CommandBus, EventEmitter2],
      {
        async place() {
          await this.deps[1].execute(new Run());
          await this.deps[2][emit]('placed');
          seen.push(this.deps[0].get());
        },
      },
      Controller(),
    );
    route(Api, 'place');
    const { url } = await serverFor(Adapter, {
      imports: [root, CqrsModule.forRoot(), EventEmitterModule.forRoot()],
      controllers: [Api],
      providers: [
        serviceOf(
          ['currentTx'],
          {
            execute() {
              return note.call(this);
            },
          },
          CommandHandler(Run),
        ),
        decorate(serviceOf(['currentTx'], { note }), 'note', OnEvent('placed')),
      ],
    });
    await fetch(`${url}/place`);
    await ended(...ends);
    expect([seen.length, new Set(seen).size]).toEqual([3, ends.length]);
  });

  test('middleware, request-scoped or not, shares the scope of its request', async () => {
    const { root, ended } = setUp();
    const seen = [];
    const middleware = kinds.map(({ tokens, txOf }) =>
      serviceOf(tokens, {
        use(_request, _response, next) {
          seen.push(txOf(this));
          next();
        },
      }),
    );
    const Api = serviceOf(
      ['tx'],
      {
        clash() {
          seen.push(Object.assign(this.deps[0], { clashes: true }));
        },
      },
      Controller(),
    );
    route(Api, 'clash');
    const Routes = moduleOf({ controllers: [Api] });
    Routes.prototype.configure = (consumer) =>
      consumer.apply(...middleware.toReversed()).forRoutes(Api);
    const { url } = await serverFor(Adapter, { imports: [root, Routes] });
    expect(await (await fetch(`${url}/clash`)).text()).toMatch(FAILED);
    expect([seen.length, new Set(seen).size]).toEqual([3, 1]);
    await ended('rollback: clash');
  });

  test('a scope that a guard opens for a request ends with it', async () => {
    const { root, ended } = setUp();
    const Guard = serviceOf([ModuleRef], {
      canActivate(context) {
        const contextId = ContextIdFactory.getByRequest(context.switchToHttp().getRequest());
        return this.deps[0].resolve('tx', contextId, { strict: false });
      },
    });
    const Api = serviceOf([], { open() {} }, Controller());
    route(Api, 'open', UseGuards(Guard));
    await fetch(`${(await serverFor(Adapter, { imports: [root], controllers: [Api] })).url}/open`);
    await ended('commit');
  });

  test("current reaches async values and Nest's request-scoped providers, from a singleton", async () => {
    const who = factory('who', [current('user'), current('session')], (...handles) => handles);
    const root = InterbubbleModule.forRoot({
      modules: [exporting([who], ['user', 'session'])],
      scopeValues: ['user'],
      values: async (request) => (await tick(), [value('user', request.headers.user)]),
    });
    const Api = serviceOf(
      ['who'],
      {
        me() {
          const [user, session] = this.deps[0].map((handle) => handle.get());
          return [user, session.deps[0].headers.user, (this.calls = (this.calls ?? 0) + 1)];
        },
      },
      Controller(),
    );
    route(Api, 'me');
    const session = {
      provide: 'session',
      useClass: serviceOf([REQUEST], {}, Injectable({ scope: Scope.REQUEST })),
    };
    const { url } = await serverFor(Adapter, {
      imports: [root],
      controllers: [Api],
      providers: [session],
    });
    const me = async (user) => (await fetch(`${url}/me`, { headers: { user } })).json();
    expect([await me('ann'), await me('bob')]).toEqual([
      ['ann', 'ann', 1],
      ['bob', 'bob', 2],
    ]);
  });
});

test('endScope commits only when it is told of a success', async () => {
  const { root, ended } = setUp();
  const nest = await contextFor({ imports: [root] });
  async function job(outcome, clashes) {
    const contextId = ContextIdFactory.create();
    Object.assign(await nest.resolve('tx', contextId), { clashes });
    await endScope(contextId, outcome);
  }
  await job({ succeeded: true });
  await job();
  await job({ error: new Error('refused') });
  expect((await rejected(job({ succeeded: true }, true))).message).toBe('clash');
  expect((await rejected(job({ success: true }))).code).toBe('INVALID_MODULE');
  await ended(
    'commit',
    'rollback',
    'rollback: refused',
    'rollback: clash',
    'rollback: INVALID_MODULE',
  );
});

// What is Nest's own about a library that takes part in requests.
import 'reflect-metadata';
import { request as send } from 'node:http';
import { factory } from '@interbubble/core';
import { toNest } from '@interbubble/nest';
import { Controller, Get, VersioningType } from '@nestjs/common';
import { describe, expect, test } from 'vitest';
import { clientOf, controllerOf, libraryOf } from '../library/hosts';
import { rejected } from '../support/apps';
import { adapters, contextFor, moduleOf, serverFor } from '../support/nest';

const ok = { answer: () => ({}) };

describe.each(adapters)('on %s', (name, Adapter) => {
  function recording(more) {
    const seen = [];
    const library = libraryOf(({ route, path, header }) => {
      seen.push([path, route]);
      return header('x-refuse') && new Response('no', { status: 403 });
    }, more);
    return { seen, library, Hooked: toNest(library) };
  }

  test("a method's options replace its controller's, before the body is parsed", async () => {
    const { seen, library, Hooked } = recording();
    const controllers = [
      controllerOf(library, 'a', ok),
      controllerOf(library, 'b/:id', ok, [Hooked.route('method')]),
    ];
    for (const controller of controllers) Hooked.route('class')(controller);
    const { url } = await serverFor(Adapter, { imports: [Hooked.forRoot()], controllers }, (nest) =>
      nest.setGlobalPrefix('api'),
    );
    const broken = { method: 'POST', body: '{', headers: { 'content-type': 'application/json' } };
    for (const path of ['/api/a', '/api/b/1'])
      expect((await clientOf(url)(path, broken)).status).toBe(400);
    expect(seen).toEqual([
      ['/api/a', 'class'],
      ['/api/b/1', 'method'],
    ]);
  });

  test('a route that only a header tells gets its own options', async () => {
    const { seen, library, Hooked } = recording();
    // On Fastify, Nest 11 drops the version of an `@All` route.
    const controllers = ['1', '2'].map((version) =>
      controllerOf(library, 'a', ok, [Hooked.route(version)], { version }, Get),
    );
    const { url } = await serverFor(Adapter, { imports: [Hooked.forRoot()], controllers }, (nest) =>
      nest.enableVersioning({ type: VersioningType.HEADER, header: 'v' }),
    );
    const ask = (headers) => clientOf(url)('/a', { headers });
    expect((await ask({ v: '2' })).status).toBe(200);
    const refused = await ask({ v: '1', 'x-refuse': 'yes' });
    expect([refused.status, await refused.text(), seen]).toEqual([
      403,
      'no',
      [
        ['/a', '2'],
        ['/a', '1'],
      ],
    ]);
  });

  test('controllers that inherit one method keep their own options', async () => {
    const { seen, library, Hooked } = recording();
    const Base = controllerOf(library, '', ok);
    const controllers = ['a', 'b'].map((path) => {
      class Derived extends Base {}
      Controller(path)(Derived);
      Hooked.route(path)(Derived);
      return Derived;
    });
    const { url } = await serverFor(Adapter, { imports: [Hooked.forRoot()], controllers });
    for (const path of ['/b', '/a']) await clientOf(url)(path);
    expect(seen).toEqual([
      ['/b', 'b'],
      ['/a', 'a'],
    ]);
  });

  test.each(['singleton', 'scoped'])(
    "the %s hook of register covers only its importer's controllers",
    async (lifetime) => {
      const { seen, library, Hooked } = recording({ lifetime });
      const feature = moduleOf({
        imports: [Hooked.register()],
        controllers: [controllerOf(library, 'inside', ok)],
      });
      const { url } = await serverFor(Adapter, {
        imports: [feature],
        controllers: [controllerOf(library, 'outside', ok)],
      });
      for (const path of ['/inside', '/outside', '/nowhere']) await clientOf(url)(path);
      expect(seen).toEqual([['/inside', undefined]]);
    },
  );

  test('the Request has the forwarded host only behind a proxy that is trusted', async () => {
    const Hooked = toNest(libraryOf(({ request }) => new Response(request.url)));
    async function urlWith(trustProxy) {
      const Server = name === 'Fastify' ? Adapter.bind(null, { trustProxy }) : Adapter;
      const { url } = await serverFor(
        Server,
        { imports: [Hooked.forRoot()] },
        (nest) => name === 'Express' && nest.set('trust proxy', trustProxy),
      );
      const headers = { host: 'inner.example', 'x-forwarded-host': 'shop.example:8443' };
      const response = await new Promise((answered) =>
        send(url, { headers, agent: false }, answered).end(),
      );
      return (await response.toArray()).join('');
    }
    expect([await urlWith(true), await urlWith(false)]).toEqual([
      'http://shop.example:8443/',
      'http://inner.example/',
    ]);
  });
});

describe("a library's worker", () => {
  function workerModule(log) {
    const hooks = Object.fromEntries(
      ['start', 'stop', 'dispose'].map((hook) => [hook, () => void log.push(hook)]),
    );
    const module = {
      name: 'acme',
      exports: ['worker'],
      services: [factory('worker', [], () => ({}), hooks)],
    };
    return toNest({ module, expose: { worker: 'worker' } }).forRoot();
  }

  test('starts after onModuleInit, and ends after a failed boot', async () => {
    const log = [];
    const useValue = {
      onModuleInit: () => log.push('init'),
      onApplicationBootstrap: () => Promise.reject(new Error('boom')),
    };
    await rejected(
      contextFor({ imports: [workerModule(log)], providers: [{ provide: 'jobs', useValue }] }),
    );
    expect(log).toEqual(['init', 'start', 'stop', 'dispose']);
  });
});

test.each(['singleton', 'scoped'])(
  'a second copy has its own tokens, beside a %s service',
  async (lifetime) => {
    const services = [
      factory('db', ['url'], (url) => ({ url })),
      factory('other', [], () => ({}), { lifetime }),
    ];
    const module = { name: 'acme/db', imports: ['url'], exports: ['db', 'other'], services };
    const Database = toNest({
      module,
      options: { id: 'url' },
      expose: { db: 'db', other: 'other' },
    });
    const REPLICA = Symbol('replica');
    const nest = await contextFor({
      imports: [
        Database.forRoot('primary'),
        Database.as({ db: REPLICA, other: 'second' }).forRoot('standby'),
      ],
    });
    expect([nest.get('db').url, nest.get(REPLICA).url]).toEqual(['primary', 'standby']);
  },
);

// Transactions, and apps for tenants, in each server.
import 'reflect-metadata';
import { compose, current, factory, resource, value } from '@interbubble/core';
import { withScope } from '@interbubble/http/fetch';
import * as forHono from '@interbubble/http/hono';
import { serve } from '@hono/node-server';
import { InterbubbleModule, Transactional } from '@interbubble/nest';
import { Controller, Get, Injectable, Scope } from '@nestjs/common';
import { once } from 'node:events';
import { Hono } from 'hono';
import { of } from 'rxjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { gate, rejected, tick } from '../support/apps';
import { emptyDatabase } from '../support/databases';
import { adapters, contextFor, serverFor, serviceOf } from '../support/nest';
import { call, frameworks } from '../support/servers';
import { Drizzle, SCHEMA } from './orms';
import { storage } from './scenarios';

async function listening(fetch) {
  const server = serve({ fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  return { port: server.address().port, close: () => once(server.close(), 'close') };
}

/** Each serves `answer(path)` for any path. `app`, if it is a function, is given the header "tenant". */
const servers = [
  ...frameworks.map((framework) => ({
    name: framework.name,
    open: (app, answer) =>
      framework.serve(
        { app: typeof app === 'function' ? ({ headers }) => app(headers.tenant) : app },
        (routes) =>
          routes.get(
            '/:path',
            framework.answer(({ params }) => answer(params.path)),
          ),
      ),
  })),
  {
    name: 'Hono',
    open(app, answer) {
      const hono = new Hono().onError((error, c) => c.text('failed', error.status ?? 500));
      hono.use(
        forHono.interbubble({
          app: typeof app === 'function' ? (c) => app(c.req.header('tenant')) : app,
        }),
      );
      return listening(
        hono.get('/:path', async (c) => c.json(await answer(c.req.param('path')))).fetch,
      );
    },
  },
  {
    name: 'withScope',
    open(app, answer) {
      const options = {
        app: typeof app === 'function' ? ({ headers }) => app(headers.get('tenant')) : app,
      };
      const handle = withScope(options, async (_, { url }) =>
        Response.json(await answer(url.split('/').at(-1))),
      );
      return listening((request) =>
        handle(request).catch(({ status = 500 }) => new Response(null, { status })),
      );
    },
  },
];

let database, orm;
beforeAll(async () => {
  database = await emptyDatabase();
  orm = Drizzle(database.url, 1);
  await orm.db.$client.query(SCHEMA);
});
afterAll(() => orm.close().then(database.close));
const takeSaved = async () =>
  (await orm.db.$client.query("delete from notes where text <> '' returning text")).rows
    .map(({ text }) => text)
    .sort();

/** A rollback that takes a while, so that an answer would overtake it. */
function slowToEnd() {
  const state = { open: 0 };
  async function begin(db, use) {
    state.open++;
    await orm.begin(db, use).finally(() => tick(40).then(() => state.open--));
  }
  return { state, module: storage({ ...orm, begin }) };
}
const ENDINGS = [
  ['saves', 200, ['saves']],
  ['throws', 500, []],
  ['conflicts', 500, []],
];
async function end(add, ending) {
  await add(ending, ending === 'conflicts' ? 0 : null);
  if (ending === 'throws') throw new Error('The card was refused.');
  return { ending };
}

describe.each(servers)('in $name', ({ open }) => {
  test.each(ENDINGS)(
    'a request that %s has given its connection back when it is answered',
    async (ending, status, saved) => {
      const { state, module } = slowToEnd();
      const app = compose({ modules: [module] });
      const { port, close } = await open(app, (path) => end(app.get('add'), path));
      onTestFinished(close);
      expect([(await call(port, `/${ending}`)).status, state.open, await takeSaved()]).toEqual([
        status,
        0,
        saved,
      ]);
    },
  );

  function newTenant(name, log) {
    const note = (text) => () => void log.push(`${name} ${text}`);
    const services = [
      resource('db', [], () => tick(5).then(() => ({})), {
        start: note('starts'),
        stop: note('stops'),
        dispose: note('is disposed'),
      }),
      factory('draft', [], () => ({}), { lifetime: 'scoped', commit: note('commits') }),
      factory('write', ['db', current('draft')], (_, draft) => () => draft.get()),
    ];
    return compose({ modules: [{ name, exports: ['write'], services }] });
  }

  test("a function chooses each request's app, which is started once and left running", async () => {
    const log = [];
    const apps = { acme: newTenant('acme', log), zenith: newTenant('zenith', log), odd: {} };
    const unknown = Object.assign(new Error('No such tenant.'), { status: 404, statusCode: 404 });
    const { port, close } = await open(
      async (tenant) => apps[tenant] ?? Promise.reject(unknown),
      async (tenant) => (await tick(), apps[tenant].get('write')()),
    );
    const ask = async (tenant) => (await call(port, `/${tenant}`, { tenant })).status;
    expect(await Promise.all(['acme', 'zenith', 'acme', 'nobody', 'odd'].map(ask))).toEqual([
      200, 200, 200, 404, 500,
    ]);
    await close();
    expect(log.sort()).toEqual([
      'acme commits',
      'acme commits',
      'acme starts',
      'zenith commits',
      'zenith starts',
    ]);
  });

  test("a tenant's disposal waits for its request, also one that has no scope yet", async () => {
    const [log, arrived, mayGoOn] = [[], gate(), gate()];
    const app = newTenant('acme', log);
    const { port, close } = await open(
      () => app,
      async () => (arrived.open(), await mayGoOn.promise, app.get('write')()),
    );
    onTestFinished(close);
    const answer = call(port, '/acme');
    await arrived.promise;
    const disposal = app.dispose();
    await tick(30).then(mayGoOn.open);
    expect((await answer).status).toBe(200);
    await disposal;
    expect(log).toEqual(['acme starts', 'acme stops', 'acme commits', 'acme is disposed']);
  });
});

describe('@Transactional', () => {
  function decorate(Class, name, ...decorators) {
    const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name);
    Object.defineProperty(
      Class.prototype,
      name,
      Reflect.decorate(decorators, Class.prototype, name, descriptor),
    );
    return Class;
  }
  const methods = {
    end(ending) {
      return end(this.deps[0], ending);
    },
    stream: () => of(1),
  };
  const ordersWith = (scope) =>
    decorate(
      decorate(serviceOf(['add'], methods, Injectable({ scope })), 'end', Transactional()),
      'stream',
      Transactional(),
    );

  test.each(adapters)(
    'a request on %s has given its connection back when it is answered',
    async (_, Adapter) => {
      const [{ state, module }, Orders] = [slowToEnd(), ordersWith(Scope.REQUEST)];
      const routes = ENDINGS.map(([ending]) => [
        ending,
        function () {
          return this.deps[0].end(ending);
        },
      ]);
      const Shop = serviceOf([Orders], Object.fromEntries(routes), Controller());
      decorate(Shop, 'saves', Transactional(), Get('saves'));
      decorate(Shop, 'throws', Get('throws'), Transactional());
      decorate(Shop, 'conflicts', Get('conflicts'));
      const imports = [InterbubbleModule.forRoot({ modules: [module] })];
      const { nest } = await serverFor(Adapter, {
        imports,
        controllers: [Shop],
        providers: [Orders],
      });
      const { port } = nest.getHttpServer().address();
      for (const [ending, status, saved] of ENDINGS)
        expect([(await call(port, `/${ending}`)).status, state.open, await takeSaved()]).toEqual([
          status,
          0,
          saved,
        ]);
    },
  );

  test('with no caller it is a unit of its own, in the app of its own Nest app', async () => {
    const Orders = ordersWith(Scope.DEFAULT);
    const tagged = (tag) =>
      storage({ ...orm, add: (tx, text, code) => orm.add(tx, `${tag} ${text}`, code) });
    const open = (tag) =>
      contextFor({
        imports: [InterbubbleModule.forRoot({ modules: [tagged(tag)], global: false })],
        providers: [Orders],
      });
    const [first, second] = [await open('first'), await open('second')];
    await first.get(Orders).end('saves');
    await second.get(Orders).end('saves');
    await rejected(first.get(Orders).end('throws'));
    expect(await takeSaved()).toEqual(['first saves', 'second saves']);
    expect((await rejected(first.get(Orders).stream())).message).toContain(
      'returned an Observable',
    );
  });

  test('an instance that has no app refuses to run', async () => {
    const Orders = ordersWith(Scope.DEFAULT);
    const nest = await contextFor({ providers: [Orders, { provide: 'add', useValue: value }] });
    expect((await rejected(nest.get(Orders).end('saves'))).message).toContain(
      'InterbubbleModule.forRoot()',
    );
  });
});

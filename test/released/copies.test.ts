// A library may have bundled release d835ff7. Its code, in the fixtures, runs here beside today's.
import * as awilix from '@interbubble/awilix';
import * as core from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import * as forHono from '@interbubble/http/hono';
import * as inversify from '@interbubble/inversify';
import * as tsyringe from '@interbubble/tsyringe';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ledger } from '../http/ledger';
import { sample } from '../library/sample';
import { thrown } from '../support/apps';
import { Awilix, Inversify, Tsyringe } from '../support/containers';
import { exporting } from '../support/nest';

const load = (name) => import(`./fixtures/d835ff7/code/${name}.js`);
const today = {
  core,
  fastify: forFastify,
  express: forExpress,
  hono: forHono,
  awilix,
  inversify,
  tsyringe,
};
const released = Object.fromEntries(
  await Promise.all(Object.keys(today).map(async (name) => [name, await load(name)])),
);

/** Each serves one route, behind an app and perhaps a library, and gives a function that asks for a status. */
const servers = {
  async fastify({ interbubble }, options, work, library) {
    const server = Fastify();
    onTestFinished(() => server.close());
    await server.register(interbubble, options);
    if (library) await server.register(library.from.toFastify(library.definition), { url: 'smtp' });
    server.get('/:how', async (request) => work(request.params.how, request.scope));
    return async (how) =>
      (await server.inject({ url: `/${how}`, headers: { user: how } })).statusCode;
  },
  async express({ interbubble }, options, work, library) {
    const scopes = interbubble(options);
    const web = express().set('env', 'test').use(scopes);
    if (library) web.use(library.from.toExpress(library.definition)({ url: 'smtp' }));
    web.get('/:how', async (request, response) =>
      response.json(work(request.params.how, request.scope)),
    );
    const { server, close } = await scopes.listen(web, { host: '127.0.0.1', port: 0 });
    onTestFinished(() => close());
    const url = `http://127.0.0.1:${server.address().port}`;
    return async (how) => (await fetch(`${url}/${how}`, { headers: { user: how } })).status;
  },
  async hono({ interbubble }, options, work, library) {
    const web = new Hono().onError((error, c) => c.text('failed', error.statusCode ?? 500));
    web.use(interbubble(options));
    if (library) web.use(library.from.toHono(library.definition)({ url: 'smtp' }));
    web.get('/:how', (c) => c.json(work(c.req.param('how'), c.var.scope)));
    return async (how) => {
      const response = await web.request(`/${how}`, { headers: { user: how } });
      return (await response.text(), response.status);
    };
  },
};

function shop(copy) {
  const book = ledger(core.factory('handle', [core.current('tx')], (handle) => handle));
  const app = copy.core.compose({ modules: [book.module] });
  function work(how) {
    app.get('handle').get().clashes = how === 'clashes';
    if (how === 'throws') throw new Error('refused');
    return 'saved';
  }
  return { ...book, app, work };
}

describe.each(Object.keys(servers))('in %s', (name) => {
  test.each([
    ["the release's app behind today's server", released, today],
    ["today's app behind the release's server", today, released],
  ])('%s commits, and rolls back', async (_, ofApp, ofServer) => {
    const { app, work, ended } = shop(ofApp);
    const ask = await servers[name](ofServer[name], { app }, work);
    expect([await ask('saves'), await ask('throws'), await ask('clashes')]).toEqual([
      200, 500, 409,
    ]);
    await ended('commit', 'rollback: refused', 'rollback: clash');
  });

  test.each([
    ["a library on the release beside today's app", today, released],
    ["today's library beside the release's app", released, today],
  ])('%s shares the outcome of each request', async (_, ofApp, ofLibrary) => {
    const { app, work, ended } = shop(ofApp);
    const { library: definition, log } = sample({ perRequest: true });
    const ask = await servers[name](ofApp[name], { app }, work, {
      definition,
      from: ofLibrary[name],
    });
    expect([await ask('saves'), await ask('throws')]).toEqual([200, 500]);
    await ended('commit', 'rollback: refused');
    await expect.poll(() => log).toEqual(['open smtp:25', 'commit saves', 'rollback throws']);
  });

  test('a wrapper of an app, which has no controls, still commits', async () => {
    const { app, ended } = shop(today);
    const wrapper = Object.fromEntries(Object.entries(app));
    const ask = await servers[name](today[name], { app: wrapper }, (_, scope) => scope.get('tx'));
    expect(await ask('saves')).toBe(200);
    await ended('commit');
  });
});

test('an app that cannot serve our version of the controls is refused', () => {
  const app = {
    ...core.compose({ modules: [] }),
    [Symbol.for('interbubble.app')]: () => undefined,
  };
  expect(thrown(() => forExpress.interbubble({ app })).message).toMatch(/does not offer version 2/);
});

test.each([
  ['awilix', Awilix, 'fromAwilix', 'toAwilix'],
  ['inversify', Inversify, 'fromInversify', 'toInversify'],
  ['tsyringe', Tsyringe, 'fromTsyringe', 'toTsyringe'],
])(
  "a library on the release and today's app share one %s container",
  async (name, kind, from, to) => {
    const host = kind.create();
    const module = exporting([core.value('mail/name', 'ours')]);
    const app = core.compose({ host: today[name][from](host.native), modules: [module] });
    const { library, log, Mailer } = sample({ imports: ['mail/name'] });
    const started = await released[name][to](library)(host.native, { url: 'smtp' });
    expect(host.get(name === 'awilix' ? 'mail' : Mailer).deps).toEqual(['ours']);
    await expect(today[name][to](library)(host.native, { url: 'smtp' })).rejects.toThrow(
      /has that already/,
    );
    await started.dispose();
    expect([host.get('mail/name'), log]).toEqual(['ours', ['open smtp:25', 'close']]);
    await app.dispose();
  },
);

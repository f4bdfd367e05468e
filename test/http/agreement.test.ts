// Random requests in which something other than the handler may answer. The client must see a whole
// success exactly when its work was saved.
import { once } from 'node:events';
import { pipeline, Readable } from 'node:stream';
import { serve } from '@hono/node-server';
import { compose, current, factory, resource, value } from '@interbubble/core';
import * as forExpress from '@interbubble/http/express';
import * as forFastify from '@interbubble/http/fastify';
import * as forHono from '@interbubble/http/hono';
import { InterbubbleModule } from '@interbubble/nest';
import { Controller, Req, StreamableFile } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Response as ForeignResponse } from '@whatwg-node/fetch';
import timeout from 'connect-timeout';
import express from 'express';
import fc from 'fast-check';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { timeout as timeoutInHono } from 'hono/timeout';
import { expect, onTestFinished, test } from 'vitest';
import { isToldOfSuccess } from '../outcomes/runners';
import { tick } from '../support/apps';
import { moduleOf, quiet, route, serviceOf } from '../support/nest';
import { logged } from './ledger';
import { LOOPBACK } from './pipelines';

const LIMIT = 40;
const plans = fc.record({
  timeout: fc.constantFrom('none', 'none', 'before', 'behind'),
  afterwards: fc.constantFrom('nothing', 'nothing', 'answers again', 'throws'),
  body: fc.constantFrom('whole', 'foreign', 'writes late', 'fails late'),
  clashes: fc.constantFrom(false, false, false, true),
});

const idOf = (url) => Number(url.split('=')[1]);
const valuesOf = (url) => [value('id', idOf(url))];
const pathOf = (plan, id) => `/${plan.timeout}?id=${id}`;

function storageFor(drawn, log) {
  const services = [
    resource('tx', ['id'], async (id) => (log[id].push('begin'), id), {
      lifetime: 'scoped',
      async commit(id) {
        await tick(10);
        if (drawn[id].clashes) throw new Error('clash');
        log[id].push('commit');
      },
      rollback: (id) => log[id].push('rollback'),
      dispose: (id) => log[id].push('release'),
    }),
    factory('handle', [current('tx')], (handle) => handle),
  ];
  return { name: 'storage', imports: ['id'], exports: ['handle'], services };
}

/** Gives the rows of a stream, or nothing for a whole answer. With a timeout, it ends while the error is handled. */
async function work(plan, handle) {
  if (plan.timeout === 'none' && plan.body.endsWith('late')) return rowsOf(plan, handle);
  await handle.getAsync();
  if (plan.timeout !== 'none') await tick(LIMIT + 15);
}

async function* rowsOf(plan, handle) {
  yield Buffer.from('first');
  await tick(10);
  await handle.getAsync();
  if (plan.body === 'fails late') throw new Error('The stream broke.');
  yield Buffer.from('last');
}

function afterAnswer(plan, answerAgain) {
  if (plan.afterwards === 'answers again') answerAgain();
  if (plan.afterwards === 'throws') throw new Error('The mail was not sent.');
}

const servers = {
  async Express(module, drawn) {
    const app = compose({ modules: [module], scopeValues: ['id'] });
    const scopes = forExpress.interbubble({ app, values: ({ url }) => valuesOf(url) });
    const web = express()
      .set('env', 'test')
      .use('/before', timeout(LIMIT))
      .use(scopes)
      .use('/behind', timeout(LIMIT));
    web.get('/:timeout', async ({ url }, response) => {
      const plan = drawn[idOf(url)];
      const rows = await work(plan, app.get('handle'));
      if (rows) return void pipeline(Readable.from(rows), response, () => {});
      response.send('saved');
      afterAnswer(plan, () => response.send('again'));
    });
    web.use(async (error, _request, response, next) => {
      if (error.timeout) await tick(60);
      if (response.headersSent) next(error);
      else response.status(500).end();
    });
    return scopes.listen(web, LOOPBACK);
  },
  async Fastify(module, drawn) {
    const app = compose({ modules: [module], scopeValues: ['id'] });
    const server = Fastify().register(forFastify.interbubble, {
      app,
      values: ({ url }) => valuesOf(url),
    });
    async function handle({ url }, reply) {
      const plan = drawn[idOf(url)];
      const rows = await work(plan, app.get('handle'));
      if (rows) return Readable.from(rows);
      reply.send(plan.body === 'foreign' ? new Response('saved') : 'saved');
      afterAnswer(plan, () => reply.send('again'));
      return reply;
    }
    server.get('/none', handle).get('/:timeout', { handlerTimeout: LIMIT }, handle);
    await server.listen(LOOPBACK);
    return { server: server.server, close: () => server.close() };
  },
  async Nest(module, drawn) {
    async function handle({ url }) {
      const rows = await work(drawn[idOf(url)], this.deps[0]);
      return rows ? new StreamableFile(Readable.from(rows)) : 'saved';
    }
    const Api = serviceOf(['handle'], { ':timeout': handle }, Controller());
    Req()(Api.prototype, ':timeout', 0);
    route(Api, ':timeout');
    const options = { modules: [module], scopeValues: ['id'], values: ({ url }) => valuesOf(url) };
    const root = moduleOf({ imports: [InterbubbleModule.forRoot(options)], controllers: [Api] });
    const nest = await NestFactory.create(root, quiet);
    nest.use(['/before', '/behind'], timeout(LIMIT)).useGlobalFilters({
      async catch(error, host) {
        if (error.timeout) await tick(60);
        const response = host.switchToHttp().getResponse();
        if (!response.headersSent) response.status(500).end();
      },
    });
    await nest.listen(0, LOOPBACK.host);
    return { server: nest.getHttpServer(), close: () => nest.close() };
  },
  async Hono(module, drawn) {
    const app = compose({ modules: [module], scopeValues: ['id'] });
    const scopes = forHono.interbubble({
      app,
      values: (c) => valuesOf(c.req.url),
      abandonAfter: 300,
    });
    const web = new Hono()
      .use('/before', timeoutInHono(LIMIT))
      .use(scopes)
      .use('/behind', timeoutInHono(LIMIT));
    web.get('/:timeout', async (c) => {
      const plan = drawn[idOf(c.req.url)];
      const rows = await work(plan, app.get('handle'));
      if (rows) return c.body(ReadableStream.from(rows));
      return plan.body === 'foreign' ? new ForeignResponse('saved') : c.text('saved');
    });
    const server = serve({ fetch: web.fetch, hostname: LOOPBACK.host, port: 0 });
    await once(server, 'listening');
    return { server, close: () => (server.close(), app.dispose()) };
  },
};

test.each(Object.keys(servers))(
  'in %s, a client sees a success exactly when its work is saved',
  async (name) => {
    logged();
    const settings = {
      seed: Number(process.env.SEED ?? 33),
      numRuns: Number(process.env.RUNS ?? 80),
    };
    const drawn = fc.sample(plans, settings);
    const log = drawn.map(() => []);
    const { server, close } = await servers[name](storageFor(drawn, log), drawn);
    onTestFinished(() => close());

    const told = [];
    for (let first = 0; first < drawn.length; first += 8) {
      const ask = (plan, index) =>
        isToldOfSuccess(server.address().port, pathOf(plan, first + index));
      told.push(...(await Promise.all(drawn.slice(first, first + 8).map(ask))));
    }
    await expect
      .poll(() => log.filter((ends) => ends.length % 3 !== 0), { timeout: 5000 })
      .toEqual([]);
    for (const [id, plan] of drawn.entries()) {
      const isSound = plan.timeout === 'none' && !plan.clashes && plan.body !== 'fails late';
      expect([told[id], log[id].includes('commit')], JSON.stringify(plan)).toEqual([
        isSound,
        isSound,
      ]);
    }
    expect(new Set(told).size).toBe(2);
  },
);

// A server with a worker, which reports what it did when it has shut down. Its argument is the framework.
import { once } from 'node:events';
import process from 'node:process';
import { pipeline, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import Fastify from 'fastify';
import { compose, factory, perScope, resource } from '../../../packages/core/dist/index.js';
import * as forExpress from '../../../packages/http/dist/express.js';
import * as forFastify from '../../../packages/http/dist/fastify.js';

const report = { stored: [], disposals: [], faults: [], jobsAtSignal: 0 };
const jobs = new Set();
let inFlight = 0;
const signal = once(process, 'SIGINT').then(() => (report.jobsAtSignal = jobs.size));

function begin(db) {
  const n = report.disposals.push(0) - 1;
  const use = () =>
    void (db.isOpen && report.disposals[n] === 0 ? 0 : report.faults.push(`scope ${n} was closed`));
  return { n, use };
}
function createWorker(inScope) {
  async function store(tx, order) {
    await signal.then(() => sleep(order % 40));
    tx.use();
    report.stored.push(order);
  }
  return (order) => {
    const job = inScope((tx) => store(tx, order)).finally(() => jobs.delete(job));
    jobs.add(job);
  };
}
const services = [
  resource('db', [], async () => ({ isOpen: true }), { dispose: (db) => (db.isOpen = false) }),
  resource('tx', ['db'], async (db) => begin(db), {
    lifetime: 'scoped',
    dispose: ({ n }) => report.disposals[n]++,
  }),
  factory('enqueue', [perScope(['tx'])], createWorker, {
    eager: true,
    stop: () => Promise.all(jobs),
  }),
];
const app = compose({ modules: [{ name: 'shop', exports: ['tx', 'enqueue'], services }] });

const arrive = () => ++inFlight === 200 && process.send('all in flight');
async function* rows(tx) {
  yield 'first ';
  await signal.then(() => sleep(30));
  tx.use();
  yield 'last';
}
function routes(web, handler, send, stream) {
  const order = (tx, enqueue) => async (request, response) => {
    const id = Number(request.query.id);
    // Half of the orders are accepted before the signal, and half during shutdown.
    if (id % 2) enqueue(id);
    arrive();
    await signal.then(() => sleep(id % 30));
    tx.use();
    if (id % 2 === 0) enqueue(id);
    return send(response, 'accepted');
  };
  web.get('/order', handler(['tx', 'enqueue'], order));
  web.get(
    '/stream',
    handler(
      ['tx'],
      (tx) => async (_, response) => (arrive(), stream(response, Readable.from(rows(tx)))),
    ),
  );
}

const where = { host: '127.0.0.1', port: 0 };
let listening;
if (process.argv[2] === 'Fastify') {
  listening = Fastify();
  await listening.register(forFastify.interbubble, { app });
  const send = (reply, body) => reply.send(body);
  routes(listening, forFastify.handler, send, send);
  await listening.listen(where);
} else {
  const scopes = forExpress.interbubble({ app });
  const web = express().use(scopes);
  routes(
    web,
    forExpress.handler,
    (response, body) => void response.send(body),
    (response, body) => void pipeline(body, response, () => {}),
  );
  listening = await scopes.listen(web, where);
}
process.send(listening.server.address().port);
await signal;
await listening.close();
process.send(report, () => process.disconnect());

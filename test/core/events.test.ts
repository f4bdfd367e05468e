import { compose, extend, factory, lazy, resource } from '@interbubble/core';
import { interbubble } from '@interbubble/http/fastify';
import Fastify from 'fastify';
import { expect, test, vi } from 'vitest';
import { logged } from '../http/ledger';
import { codesOf, rejected, thrown, tick } from '../support/apps';
import { containers, moduleOn } from '../support/containers';
import { contextOf, exporting } from '../support/nest';

const thing = () => ({});
const boom = () => {
  throw new Error('boom');
};

function listenTo(...modules) {
  const events = [];
  const app = compose({ modules, onEvent: (event) => events.push(event) });
  const lineOf = ({ type, module, id, message, error }) =>
    `${type} ${message ?? `${module}/${id}`}${id && error ? ` ${error.message}` : ''}`;
  return { app, events, heard: () => events.splice(0).map(lineOf) };
}

test('a singleton tells of each step that it has, timed to its end', async () => {
  const hooks = { start: () => tick(20), stop: thing, dispose: thing };
  const services = [resource('db', [], () => tick(20), hooks), factory('plain', [], thing)];
  const { app, events, heard } = listenTo(exporting(services));
  await app.start();
  expect(events.map(({ milliseconds }) => milliseconds > 10)).toEqual([true, true]);
  app.get('plain');
  await app.dispose();
  expect(heard()).toEqual([
    'built m/db',
    'started m/db',
    'built m/plain',
    'stopped m/db',
    'disposed m/db',
  ]);
});

test('a scoped service tells of its commit or its rollback', async () => {
  const options = { lifetime: 'scoped', commit: (tx) => tx.commit?.(), rollback: thing };
  const { app, heard } = listenTo(exporting([factory('tx', [], thing, options)]));
  await app.run((scope) => scope.get('tx'));
  await rejected(app.run((scope) => (scope.get('tx').commit = boom)));
  expect(heard()).toEqual([
    'built m/tx',
    'committed m/tx',
    'built m/tx',
    'committed m/tx boom',
    'rolledBack m/tx',
  ]);
});

test('a failure belongs to its own step alone, and a transient is told of only if it is kept', () => {
  const { app, heard } = listenTo(
    exporting([
      factory('broken', [], boom),
      factory('user', ['broken'], thing),
      factory('plain', [], thing, { lifetime: 'transient' }),
      factory('file', [], thing, { lifetime: 'transient', dispose: thing }),
    ]),
  );
  thrown(() => app.get('user'));
  for (const id of ['plain', 'file']) app.get(id);
  expect(heard()).toEqual(['built m/broken boom', 'built m/file']);
});

test('a lazy service is built when it is used, and an extension belongs to its own module', () => {
  const { app, heard } = listenTo(
    exporting([lazy(factory('late', [], () => ({ n: 1 }))), factory('base', [], thing)]),
    { name: 'more', services: [extend('base', [], thing)] },
  );
  const late = app.get('late');
  expect(heard()).toEqual([]);
  expect([late.n, app.get('base')]).toEqual([1, {}]);
  expect(heard()).toEqual(['built m/late', 'built m/base', 'built more/base']);
});

test.each(containers)("$name's export is told of once", async (kind) => {
  const entries = [
    { id: 'pool', create: thing, dispose: thing },
    { id: 'repo', deps: ['pool'], create: thing },
  ];
  const { app, heard } = listenTo(moduleOn(kind, { name: 'm', entries, exports: ['repo'] }));
  app.get('repo');
  await app.dispose();
  const lines = heard();
  expect(lines.filter((line) => line === 'built m/repo')).toHaveLength(1);
  if (kind.name === 'Awilix')
    expect(lines).toEqual(['built m/pool', 'built m/repo', 'disposed m/pool']);
});

test.each([
  ['throws', boom],
  ['rejects', async () => boom()],
])('a listener that %s changes nothing', async (_, onEvent) => {
  const app = compose({ modules: [exporting([factory('a', [], () => 1)])], onEvent });
  expect(app.get('a')).toBe(1);
  await app.dispose();
});

const leaky = () =>
  exporting([factory('tx', [], thing, { lifetime: 'scoped', commit: thing, dispose: boom })]);

test('what would be logged is an event, and onDisposeError is still called', async () => {
  const [calls, onDisposeError] = [logged(), vi.fn()];
  const { app, events } = listenTo(leaky());
  await app.run((scope) => scope.get('tx'));
  const server = Fastify().register(interbubble, { app, onDisposeError });
  await server.get('/', async (request) => request.scope.get('tx')).inject('/');
  await server.close();
  const errors = events.filter(({ type }) => type === 'error');
  expect(errors).toMatchObject(Array(2).fill({ error: { code: 'DISPOSE_FAILED' } }));
  expect([calls, onDisposeError.mock.calls.length]).toEqual([[], 1]);
});

test("Nest's forRoot takes it, and builds nothing twice for it", async () => {
  const events = [];
  const services = [factory('db', [], thing, { dispose: boom })];
  const nest = await contextOf({
    modules: [exporting(services)],
    onEvent: ({ type }) => events.push(type),
  });
  await nest.close();
  expect(events).toEqual(['built', 'disposed', 'error']);
});

test('anything but a function is refused', () => {
  expect(codesOf({ modules: [], onEvent: console })).toEqual(['INVALID_MODULE']);
});

// A shutdown has one deadline. A job is refused or gets its time, and what is cut is named.
import { compose, factory, perScope, resource } from '@interbubble/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { rejected, tick } from '../support/apps';
import { containers, moduleOn, None } from '../support/containers';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const never = new Promise(() => {});
const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
function after(milliseconds) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), milliseconds);
  return { signal: controller.signal };
}

function storage(log) {
  const closing = (id, lifetime) => ({ lifetime, dispose: () => log.push(`${id} closed`) });
  const services = [
    factory('pool', [], () => ({}), closing('pool')),
    factory('tx', ['pool'], () => ({}), closing('tx', 'scoped')),
    factory('inScope', [perScope(['tx'])], (inScope) => inScope),
  ];
  return { name: 'storage', exports: ['inScope'], services };
}

function appWithJob(milliseconds) {
  const log = [];
  const app = compose({ modules: [storage(log)] });
  const inScope = app.get('inScope');
  const job = inScope(() => tick(milliseconds).then(() => log.push('job')));
  return {
    log,
    app,
    inScope,
    outcome: job.then(
      () => 'done',
      ({ code }) => code,
    ),
  };
}

test('a job has until the signal', async () => {
  const { log, app, outcome } = appWithJob(20_000);
  const disposal = app.dispose(after(30_000));
  await pass(20_001);
  await disposal;
  expect([await outcome, ...log]).toEqual(['done', 'job', 'tx closed', 'pool closed']);
});

test.each([
  ['the signal', () => after(5000), 'when the signal fired'],
  ['the default', () => undefined, 'after 2000 ms'],
])('a job that outlasts %s is named, and fails', async (_, options, text) => {
  const { log, app, outcome } = appWithJob(20_000);
  const failure = rejected(app.dispose(options()));
  await pass(20_001);
  expect(await failure).toMatchObject({
    code: 'DISPOSE_FAILED',
    message: expect.stringContaining(text),
  });
  expect((await failure).message).toContain('"inScope" in "storage": Its job');
  expect([await outcome, ...log]).toEqual(['DISPOSED', 'tx closed', 'pool closed', 'job']);
});

test('a job that begins during the shutdown gets its own time, and a later one is refused', async () => {
  const { app, inScope } = appWithJob(1900);
  const disposal = app.dispose();
  await pass(1800);
  const second = inScope(() => tick(1900).then(() => 'done'));
  await pass(200);
  expect((await rejected(inScope(() => {}))).message).toContain('takes no more jobs');
  await pass(1800);
  expect(await second).toBe('done');
  await disposal;
});

describe.each([...containers, None])('a worker in $name that drains in its disposer', (kind) => {
  test('keeps the scope of its job, and outlives the requests that use it', async () => {
    const log = [];
    const create = (inScope) => ({ job: inScope(() => tick(9000).then(() => log.push('job'))) });
    const entries = [
      {
        id: 'worker',
        deps: ['inScope'],
        create,
        dispose: ({ job }) => job.then(() => log.push('drained')),
      },
    ];
    const services = [
      factory('page', ['worker'], () => ({}), {
        lifetime: 'scoped',
        dispose: () => log.push('page'),
      }),
    ];
    const app = compose({
      modules: [
        storage(log),
        moduleOn(kind, { name: 'queue', imports: ['inScope'], exports: ['worker'], entries }),
        { name: 'pages', imports: ['worker'], exports: ['page'], services },
      ],
    });
    app.createScope().get('page');
    const disposal = app.dispose();
    await pass(9001);
    await disposal;
    expect(log).toEqual(['page', 'job', 'tx closed', 'drained', 'pool closed']);
  });
});

test('a slow start hook and a slow build have until the signal', async () => {
  const log = [];
  const services = [
    resource('lease', [], () => tick(8000), {
      lifetime: 'scoped',
      dispose: () => log.push('lease'),
    }),
    factory('pool', [], () => ({}), { dispose: () => log.push('pool') }),
    factory('worker', ['pool'], () => ({}), {
      start: () => tick(5000),
      stop: () => log.push('stopped'),
    }),
  ];
  const app = compose({ modules: [{ name: 'm', exports: ['lease'], services }] });
  const pending = Promise.allSettled([app.start(), app.createScope().getAsync('lease')]);
  await pass(1);
  const disposal = app.dispose(after(30_000));
  await pass(8000);
  await Promise.all([disposal, pending]);
  expect(log).toEqual(['stopped', 'lease', 'pool']);
});

test.each([
  ['while it opens', () => never],
  ['while it rolls back', () => Promise.reject(new Error('no schema'))],
])('a start that is aborted %s ends, although a disposer hangs', async (_, migrate) => {
  const services = [
    resource('pool', [], async () => ({}), { dispose: () => never }),
    resource('schema', ['pool'], migrate),
  ];
  const failure = rejected(compose({ modules: [{ name: 'm', services }] }).start(after(100)));
  await pass(2100);
  expect((await failure).message).toContain('"pool" in "m": Its disposal had not finished');
});

test('a start that disposal overtakes fails as disposed, and the late container is named', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const slow = moduleOn(containers[0], {
    name: 'm',
    exports: ['a'],
    entries: [{ id: 'a', create: () => ({}) }],
  });
  const app = compose({ modules: [{ ...slow, container: () => tick(3000).then(slow.container) }] });
  const failure = rejected(app.start());
  await pass(1);
  const disposal = app.dispose();
  await pass(3000);
  await disposal;
  expect((await failure).code).toBe('DISPOSED');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('the container of "m"'));
  warn.mockRestore();
});

test('a disposer that ends its own scope changes nothing when the app began the disposal', async () => {
  const seen = [];
  const services = [
    factory('tx', [{ deferred: ['tx'] }], (view) => ({ view }), {
      lifetime: 'scoped',
      dispose: (tx) => seen.push(tx.view.get('tx') === tx),
    }),
    factory('stream', ['tx'], () => ({}), {
      lifetime: 'scoped',
      dispose: () => (void scope.dispose(), tick(1)),
    }),
  ];
  const app = compose({ modules: [{ name: 'm', exports: ['stream'], services }] });
  const scope = app.createScope();
  scope.get('stream');
  await Promise.all([app.dispose(), pass(5)]);
  expect(seen).toEqual([true]);
});

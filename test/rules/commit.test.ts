import { fromConfig } from '@interbubble/config';
import { checkProvider } from '@interbubble/conformance';
import { compose, factory, graphOf, lazy, mount, perScope, resource } from '@interbubble/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate, problemsOf, rejected, tick } from '../support/apps';
import { Awilix, Inversify, moduleOn, Tsyringe, variants } from '../support/containers';

function ledger() {
  const log = [];
  const outcomes = (name) => ({
    commit: () => void log.push(`commit ${name}`),
    rollback: (_, error) => void log.push(`rollback ${name}: ${error?.message}`),
  });
  const noting = (name, more) => ({
    lifetime: 'scoped',
    ...outcomes(name),
    dispose: () => void log.push(`dispose ${name}`),
    ...more,
  });
  return { log, noting, outcomes };
}
const appOf = (...services) =>
  compose({ modules: [{ name: 'm', exports: services.map(({ id }) => id), services }] });
const thing = () => ({});
const failing = (error) => () => Promise.reject(error);
function logged() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

test('the first commit that fails stops the rest, and what has committed is not rolled back', async () => {
  const { log, noting } = ledger();
  const clash = new Error('clash');
  const app = appOf(
    factory('c', [], thing, noting('c')),
    factory('b', ['c'], thing, noting('b', { commit: failing(clash) })),
    factory('a', ['b'], thing, noting('a')),
  );
  expect(await rejected(app.run((scope) => scope.get('a')))).toBe(clash);
  expect(log).toEqual([
    'commit a',
    'dispose a',
    'rollback b: clash',
    'dispose b',
    'rollback c: clash',
    'dispose c',
  ]);
});

test('what a commit builds commits in the same pass, before what it uses', async () => {
  const { log, noting } = ledger();
  const app = appOf(
    factory('tx', [], thing, noting('tx')),
    factory('audit', ['tx'], thing, noting('audit')),
    factory('outbox', ['tx', { deferred: ['audit'] }], (_, view) => view, {
      lifetime: 'scoped',
      commit: (view) => view.get('audit'),
    }),
  );
  await app.run((scope) => void scope.get('outbox'));
  expect(log).toEqual(['commit audit', 'commit tx', 'dispose audit', 'dispose tx']);
});

test('a second commit() joins the first, and after a failure repeats its error', async () => {
  const commit = vi.fn(failing(new Error('clash')));
  const scope = appOf(factory('tx', [], thing, { lifetime: 'scoped', commit })).createScope();
  scope.get('tx');
  const errors = await Promise.all([rejected(scope.commit()), rejected(scope.commit())]);
  expect(await rejected(scope.commit())).toBe(errors[0]);
  expect(commit).toHaveBeenCalledTimes(1);
  await scope.dispose();
  expect(await rejected(scope.commit())).toMatchObject({ code: 'DISPOSED' });
});

test.each(['scope', 'app'])('disposing the %s waits for a commit that is running', async (who) => {
  const { log, noting } = ledger();
  const commit = () => tick(10).then(() => log.push('commit tx'));
  const app = appOf(factory('tx', [], thing, noting('tx', { commit })));
  const scope = app.createScope();
  scope.get('tx');
  await Promise.all([scope.commit(), { scope, app }[who].dispose()]);
  expect(log).toEqual(['commit tx', 'dispose tx']);
});

test.each([
  ['ends well', (scope) => scope.dispose(), 'commit late'],
  ['fails', (scope) => scope.dispose({ error: new Error('cut') }), 'rollback late: cut'],
  [
    'is cut by the app',
    (_, app) => app.dispose(),
    expect.stringMatching(/^rollback late: The app was disposed while/),
  ],
])('a service that is built after the commit, in a scope that %s', async (_, end, outcome) => {
  const { log, noting } = ledger();
  const app = appOf(factory('late', [], thing, noting('late')));
  const scope = app.createScope();
  await scope.commit();
  scope.get('late');
  await end(scope, app);
  expect(log).toEqual([outcome, 'dispose late']);
});

test('a late commit that fails is rolled back, and its disposal says so', async () => {
  const { log, noting } = ledger();
  const clash = new Error('clash');
  const scope = appOf(
    factory('tx', [], thing, noting('tx')),
    factory('late', [], thing, noting('late', { commit: failing(clash) })),
  ).createScope();
  scope.get('tx');
  await scope.commit();
  scope.get('late');
  expect((await rejected(scope.dispose())).errors).toEqual([clash]);
  expect(log).toEqual(['commit tx', 'rollback late: clash', 'dispose late', 'dispose tx']);
});

test("a disposer's failure fails the unit only if nothing has committed", async () => {
  const calls = logged();
  const dispose = failing(new Error('stuck'));
  const app = appOf(
    factory('plain', [], thing, { lifetime: 'scoped', dispose }),
    factory('tx', [], thing, { lifetime: 'scoped', commit() {}, dispose }),
  );
  expect(await rejected(app.run((scope) => scope.get('plain')))).toMatchObject({
    code: 'DISPOSE_FAILED',
  });
  expect(calls).toEqual([]);
  expect(await app.run((scope) => (scope.get('tx'), 'saved'))).toBe('saved');
  const scope = app.createScope();
  scope.get('tx');
  await scope.commit();
  await scope.dispose();
  expect(calls.map(([error]) => error.code)).toEqual(['DISPOSE_FAILED', 'DISPOSE_FAILED']);
});

test('a rollback that throws is a failed disposal, and stops nothing', async () => {
  const { log, noting } = ledger();
  const gone = new Error('gone');
  const scope = appOf(
    factory('tx', [], thing, noting('tx', { rollback: failing(gone) })),
  ).createScope();
  scope.get('tx');
  expect((await rejected(scope.dispose())).errors).toEqual([gone]);
  expect(log).toEqual(['dispose tx']);
});

test('a lazy service commits only once it is real', async () => {
  const { log, noting } = ledger();
  const app = appOf(lazy(factory('tx', [], () => ({ n: 1 }), noting('tx'))));
  await app.run((scope) => void scope.get('tx'));
  expect(log).toEqual([]);
  const scope = app.createScope();
  const tx = scope.get('tx');
  await scope.commit();
  expect(tx.n).toBe(1);
  await scope.dispose();
  expect(log).toEqual(['commit tx', 'dispose tx']);
});

test('a job that a shutdown cuts is rolled back, and is told why', async () => {
  const { log, noting } = ledger();
  const app = appOf(
    factory('tx', [], thing, noting('tx')),
    factory('inScope', [perScope(['tx'])], (inScope) => inScope),
  );
  const { promise, open } = gate();
  const job = rejected(app.get('inScope')(() => promise));
  await tick();
  await rejected(app.dispose({ signal: AbortSignal.timeout(10) }));
  open();
  expect(await job).toMatchObject({ code: 'DISPOSED' });
  expect(log).toEqual([
    expect.stringMatching(/^rollback tx: The app was disposed while this scope was open/),
    'dispose tx',
  ]);
});

test('a shutdown waits for app.run', async () => {
  const { log, noting } = ledger();
  const app = appOf(factory('tx', [], thing, noting('tx')));
  const work = app.run((scope) => tick(20).then(() => void scope.get('tx')));
  await Promise.all([app.dispose(), work]);
  expect(log).toEqual(['commit tx', 'dispose tx']);
});

describe('hold', () => {
  test('keeps a scope usable after dispose(), and runs a query builder once', async () => {
    const { log, noting } = ledger();
    const scope = appOf(factory('tx', [], thing, noting('tx'))).createScope();
    const then = vi.fn((done) => void tick(10).then(() => done(scope.get('tx'))));
    const held = scope.hold({ then });
    await scope.commit();
    await scope.dispose();
    expect(await held).toEqual({});
    expect(then).toHaveBeenCalledTimes(1);
    expect(log).toEqual(['commit tx', 'dispose tx']);
    expect(() => scope.hold(held)).toThrow(expect.objectContaining({ code: 'DISPOSED' }));
  });

  test('is part of the work of app.run', async () => {
    const { log, noting } = ledger();
    const app = appOf(factory('tx', [], thing, noting('tx')));
    const late = new Error('late');
    const work = (scope) => (scope.get('tx'), void scope.hold(tick(5).then(failing(late))));
    expect(await rejected(app.run(work))).toBe(late);
    expect(log).toEqual(['rollback tx: late', 'dispose tx']);
  });
});

describe("a container's export", () => {
  function ormOn(kind, { log, outcomes }, more = {}) {
    const entry = (id, deps) => ({
      id,
      deps,
      lifetime: 'scoped',
      create: thing,
      dispose: () => void log.push(`dispose ${id}`),
    });
    const module = moduleOn(kind, {
      name: 'orm',
      entries: [{ ...entry('tx', []), ...more }, entry('orders', ['tx'])],
    });
    const exports = [
      { id: 'tx', lifetime: 'scoped', async: more.async, ...outcomes('tx') },
      { id: 'orders', lifetime: 'scoped' },
    ];
    return { ...module, exports };
  }

  test.each([Awilix, Tsyringe])(
    'commits once in $name, even if only the container asked for it',
    async (kind) => {
      const book = ledger();
      const app = compose({ modules: [ormOn(kind, book)] });
      await app.run((scope) => void scope.get('orders'));
      await app.run((scope) => void [scope.get('orders'), scope.get('tx')]);
      await rejected(app.run((scope) => (scope.get('orders'), Promise.reject(new Error('no')))));
      const well = ['commit tx', 'dispose orders', 'dispose tx'];
      expect(book.log).toEqual([
        ...well,
        ...well,
        'dispose orders',
        'rollback tx: no',
        'dispose tx',
      ]);
    },
  );

  test('is given to commit as its result, if it is async', async () => {
    const seen = [];
    const book = { log: [], outcomes: () => ({ commit: (tx) => void seen.push(tx) }) };
    const app = compose({
      modules: [ormOn(Awilix, book, { async: true, create: async () => ({ n: 1 }) })],
    });
    await app.run((scope) => scope.getAsync('tx'));
    await app.run(async (scope) => (scope.get('orders'), await tick()));
    expect(seen).toEqual([{ n: 1 }, { n: 1 }]);
  });

  test.each(variants.filter(({ keepsScoped }) => !keepsScoped))(
    'is refused where $name would build a second, which would never commit',
    async (kind) => {
      const book = ledger();
      const app = compose({ modules: [ormOn(kind, book)] });
      await app.run((scope) => void scope.get('tx'));
      expect(book.log).toEqual(['commit tx']);
      const error = await rejected(app.run((scope) => scope.get('orders')));
      expect(error.message).toContain('builds another for this user');
    },
  );

  test("gives way to an override's own options", async () => {
    const book = ledger();
    const overrides = [factory('tx', [], thing, book.noting('fake'))];
    await compose({ modules: [mount(ormOn(Inversify, book), { overrides })] }).run(
      (scope) => void scope.get('orders'),
    );
    expect(book.log).toEqual(['commit fake', 'dispose fake']);
  });
});

test.each([
  [{ services: [factory('tx', [], thing, { commit() {} })] }, 'Add lifetime: "scoped"'],
  [{ services: [resource('tx', [], thing, { rollback() {} })] }, 'Add lifetime: "scoped"'],
  [{ services: [factory('tx', [], thing, { lifetime: 'scoped', commit: 1 })] }, 'a function'],
  [{ services: [factory('tx', [], thing)], exports: [{ id: 'tx', commit() {} }] }, 'definition'],
  [{ container: thing, exports: [{ id: 'tx', commit() {} }] }, 'Add lifetime: "scoped"'],
])('compose refuses a commit that could never run: %#', (module, fix) => {
  expect(problemsOf({ modules: [{ name: 'm', ...module }] })[0].message).toContain(fix);
});

test("a config's lifecycle makes a service scoped, and names its methods", async () => {
  const log = [];
  class Tx {
    save = (...args) => log.push(['save', ...args]);
    undo = (error) => log.push(['undo', error.message]);
    close = (...args) => log.push(['close', ...args]);
  }
  const lifecycle = {
    tx: { lifetime: 'scoped', commit: 'save', rollback: 'undo', dispose: 'close' },
  };
  const config = (more) =>
    fromConfig({
      name: 'm',
      exports: ['tx'],
      dependencies: { invokables: { tx: Tx }, lifecycle, ...more },
    });
  const app = compose({ modules: [config()] });
  await app.run((scope) => void scope.get('tx'));
  await rejected(app.run((scope) => (scope.get('tx'), Promise.reject(new Error('no')))));
  expect(log).toEqual([['save'], ['close'], ['undo', 'no'], ['close']]);
  expect(graphOf({ modules: [config()] }).services).toContainEqual(
    expect.objectContaining({ id: 'tx', lifetime: 'scoped', commit: true, rollback: true }),
  );
  expect(problemsOf({ modules: [config({ shared: { tx: true } })] })[0].message).toContain(
    'Keep one',
  );
});

test.each(['commit', 'rollback', 'dispose'])('checkProvider notices a broken %s', async (hook) => {
  const options = { lifetime: 'scoped', commit() {}, [hook]: failing(new Error(`bad ${hook}`)) };
  const services = [factory('tx', [], thing, options)];
  const error = await rejected(checkProvider({ name: 'm', exports: ['tx'], services }));
  expect(error.message).toContain(`bad ${hook}`);
});

// The corners of one round of commits, and of what comes after it.
import { compose, factory } from '@interbubble/core';
import { expect, test } from 'vitest';
import { logged } from '../http/ledger';
import { gate, rejected, tick } from '../support/apps';

function setUp(options) {
  const log = [];
  const services = Object.entries(options).map(([id, { commit = () => {}, dispose }]) =>
    factory(id, [], () => ({}), {
      lifetime: 'scoped',
      commit: async () => (await commit(), log.push(`commit ${id}`)),
      rollback: (_, error) => log.push(`rollback ${id}: ${error?.code ?? error?.message}`),
      dispose,
    }),
  );
  const module = { name: 'm', exports: Object.keys(options), services };
  return { log, app: compose({ modules: [module] }) };
}
const fail = (message) => () => Promise.reject(new Error(message));

test.each([
  ['is lost', fail('lost'), ['commit first', 'rollback late: lost'], 'lost'],
  ['succeeds', () => {}, ['commit first', 'commit late'], undefined],
])('run waits for a late commit that %s', async (_, commit, expected, message) => {
  const calls = logged();
  let scope;
  const later = () => void scope.hold(tick(5).then(() => scope.get('late')));
  const { app, log } = setUp({ first: { commit: later }, late: { commit } });
  const error = await app.run((own) => void (scope = own).get('first')).catch((thrown) => thrown);
  expect([error?.message, log, calls]).toEqual([message, expected, []]);
});

test('a lost late commit is thrown, and a disposer that fails beside it is logged', async () => {
  const calls = logged();
  let scope;
  const later = () => void scope.hold(tick(5).then(() => scope.get('late')));
  const { app } = setUp({
    first: { commit: later },
    late: { commit: fail('lost'), dispose: fail('stuck') },
  });
  expect(await rejected(app.run((own) => (scope = own).get('first')))).toEqual(new Error('lost'));
  expect(calls).toMatchObject([[{ errors: [{ message: 'lost' }, { message: 'stuck' }] }]]);
});

test.each([
  ['stops the commits that are left', ['tx', 'first'], ['commit first', 'rollback tx: held'], true],
  ['does not undo the last commit', ['first'], ['commit first'], false],
])('held work that rejects during a commit %s', async (_, ids, expected, isRefused) => {
  let scope;
  const commit = () => scope.hold(fail('held')()).catch(() => tick());
  const { app, log } = setUp({ first: { commit }, tx: {} });
  const ran = app.run((own) => ids.forEach((id) => (scope = own).get(id)));
  expect([
    await ran.then(
      () => false,
      () => true,
    ),
    log,
  ]).toEqual([isRefused, expected]);
});

test('a commit waits for the values, and fails with them, also with nothing to commit', async () => {
  for (const ids of [[], ['tx']]) {
    const { app, log } = setUp({ tx: {} });
    const scope = app.createScope({ values: tick(5).then(fail('no login')) });
    for (const id of ids) scope.get(id);
    expect((await rejected(scope.commit())).message).toBe('no login');
    await scope.dispose();
    expect(log).toEqual(ids.map(() => 'rollback tx: no login'));
  }
});

test('a failure is final: a later commit rejects with the first one', async () => {
  const { app, log } = setUp({ tx: {} });
  const scope = app.createScope();
  await scope.commit();
  for (const message of ['first', 'second']) await scope.hold(fail(message)()).catch(() => tick());
  scope.get('tx');
  expect((await rejected(scope.commit())).message).toBe('first');
  await scope.dispose();
  expect(log).toEqual(['rollback tx: first']);
});

test('a scope that has failed, and is then cut, tells its rollback that its code may still run', async () => {
  const errors = [];
  const tx = factory('tx', [], () => ({}), {
    lifetime: 'scoped',
    rollback: (_, error) => errors.push(error),
  });
  const app = compose({ modules: [{ name: 'm', exports: ['tx'], services: [tx] }] });
  const scope = app.createScope();
  scope.get('tx');
  await scope.hold(fail('held')()).catch(() => tick());
  await app.dispose();
  expect(errors).toMatchObject([{ code: 'ABANDONED', cause: { message: 'held' } }]);
});

/** A scope with two commits, of which the first waits for `slow`. */
function stuckInCommit() {
  const slow = gate();
  const { app, log } = setUp({ first: { commit: () => slow.promise }, tx: {} });
  const scope = app.createScope();
  for (const id of ['tx', 'first']) scope.get(id);
  return { app, log, slow, scope, committed: rejected(scope.commit()) };
}

test('once a shutdown has given up on a commit, the next one does not follow its rollback', async () => {
  const { app, log, slow, committed } = stuckInCommit();
  await tick();
  await rejected(app.dispose({ signal: AbortSignal.timeout(5) }));
  slow.open();
  expect((await committed).code).toBe('ABANDONED');
  expect(log).toEqual(['rollback first: ABANDONED', 'rollback tx: ABANDONED', 'commit first']);
});

test('a failure during the last commit is final for what is built afterwards', async () => {
  const commit = () => scope.hold(fail('held')()).catch(() => tick());
  const { app, log } = setUp({ first: { commit }, late: {} });
  const scope = app.createScope();
  scope.get('first');
  await scope.commit();
  scope.get('late');
  await scope.dispose().catch(() => {});
  expect(log).toEqual(['commit first', 'rollback late: held']);
});

test('work that fails while its values arrive is not saved, though nothing has a commit', async () => {
  const log = [];
  const upload = factory('upload', [], () => ({}), {
    lifetime: 'scoped',
    rollback: (_, error) => log.push(error.message),
  });
  const values = gate();
  const app = compose({ modules: [{ name: 'm', exports: ['upload'], services: [upload] }] });
  const scope = app.createScope({ values: values.promise.then(() => []) });
  scope.get('upload');
  const committing = rejected(scope.commit());
  await scope.hold(fail('held')()).catch(() => tick());
  values.open();
  expect((await committing).message).toBe('held');
  await scope.dispose();
  expect(log).toEqual(['held']);
});

test('a commit that a shutdown gives up on is named, and no further commit follows', async () => {
  const { app, log, slow, scope, committed } = stuckInCommit();
  const ending = scope.dispose().catch(() => {});
  const { message } = await rejected(app.dispose({ signal: AbortSignal.timeout(20) }));
  slow.open();
  expect(message).toMatch(/commit[^]*"first"|"first"[^]*commit/);
  expect((await committed).code).toBe('ABANDONED');
  await ending;
  expect(log).not.toContain('commit tx');
});

// Every way to fail, by every way to end, by every way to run a unit of work.
import { current, factory, value } from '@interbubble/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { logged } from '../http/ledger';
import { gate, tick } from '../support/apps';
import { programs, servers } from './runners';

const fail = (message) => Promise.reject(new Error(message));

const failures = [
  { name: 'nothing fails', succeeds: true },
  { name: 'the work throws', during: () => fail('thrown') },
  { name: 'the answer is a 4xx', status: 409 },
  { name: 'the login rejects', login: () => tick(2).then(() => fail('no login')) },
  {
    name: 'held work rejects, and that is caught',
    needsScope: true,
    during: ({ scope }) => scope.hold(fail('held')).catch(() => tick()),
  },
  { name: 'the commit fails', commit: () => fail('clash') },
  {
    name: 'a shutdown gives up',
    isAbandoned: true,
    during: ({ cut, resume }) => (void cut().then(resume.open), resume.promise),
  },
];

const row = Buffer.from('row');
const endings = {
  'a whole answer': { answer: async (work, status) => (await work(), { status }) },
  'a stream that follows the work': {
    answer: async (work, status) => (await work(), { status, rows: rowsOf(() => tick(1)) }),
  },
  'a stream that does the work': {
    answer: async (work, status) => ({ status, rows: rowsOf(work) }),
  },
  'a stream whose client leaves': {
    leaves: true,
    answer: async (work, status) => ({ status, rows: rowsOf(work, 50) }),
  },
};

async function* rowsOf(work, more = 1) {
  yield row;
  await tick(15);
  await work();
  for (let count = 0; count < more; count++) {
    yield row;
    await tick(5);
  }
}

async function check(runner, failure, { answer, leaves }) {
  logged();
  const [log, worked, resume] = [[], gate(), gate()];
  const rollback = (name) => (_, error) =>
    log.push(`${error?.code === 'ABANDONED' ? 'abandon' : 'rollback'} ${name}`);
  const services = [
    factory('tx', [], () => (log.push('begin'), {}), {
      lifetime: 'scoped',
      commit: () =>
        tick(2)
          .then(failure.commit)
          .then(() => log.push('commit tx')),
      rollback: rollback('tx'),
      dispose: () => log.push('release'),
    }),
    factory('upload', ['tx'], () => ({}), { lifetime: 'scoped', rollback: rollback('upload') }),
    factory('handle', [current('upload')], (handle) => handle),
  ];
  const module = { name: 'storage', exports: ['upload', 'handle'], services };
  const login = failure.login ?? (async () => [value('user', 'ann')]);
  const opened = await runner.open({ module, login }, (scope) => {
    scope.has?.('upload');
    async function work() {
      scope.get('upload');
      worked.open();
      await failure.during?.({ scope, cut: opened.cut, resume });
    }
    return answer(work, failure.status);
  });
  onTestFinished(() => opened.cut());

  const leave = (request) => worked.promise.then(() => request.destroy());
  const isTold = await opened.ask(leaves ? leave : undefined);
  const succeeds = !!failure.succeeds && !leaves;
  expect(isTold).toBe(succeeds);
  // A failed login may keep the work from beginning.
  if (failure.login && !log.includes('begin')) return expect(log).toEqual([]);
  await expect.poll(() => log.at(-1), { interval: 5 }).toBe('release');
  const end = failure.isAbandoned ? 'abandon' : 'rollback';
  const expected = succeeds ? ['commit tx'] : [`${end} upload`, `${end} tx`];
  expect(log).toEqual(['begin', ...expected, 'release']);
}

describe.each(programs)('$name', (runner) => {
  const possible = failures.filter((one) => !one.status && !(one.needsScope && runner.hasNoScope));
  test.each(possible)('$name', (failure) => check(runner, failure, endings['a whole answer']));
});

describe.each(servers)('$name', (runner) => {
  describe.each(Object.entries(endings))('%s', (_, ending) => {
    test.each(failures)('$name', (failure) => check(runner, failure, ending));
  });
});

import { compose, current, factory, perScope, resource, transaction } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { gate, rejected, thrown, tick } from '../support/apps';
import { appOf, childOf, committed, hooked, object } from './support';

const never = () => new Promise(() => {});

describe('starting', () => {
  test("a child's failure or signal leaves its parent running", async () => {
    const log = [];
    const app = appOf([object('main', [], hooked(log, 'main'))]);
    const broken = childOf(app, [
      object('a', [], hooked(log, 'a')),
      object('b', ['a'], { start: () => Promise.reject(new Error('no')) }),
    ]);
    expect((await rejected(broken.start())).code).toBe('FACTORY_FAILED');
    const slow = childOf(app, [
      object('c', [], { start: (_, { signal }) => new Promise((done) => (signal.onabort = done)) }),
    ]);
    expect((await rejected(slow.start({ signal: AbortSignal.timeout(5) }))).code).toBe(
      'START_ABORTED',
    );
    expect(log).toEqual(['start main', 'start a', 'stop a', 'dispose a']);
    expect(app.get('main').id).toBe('main');
  });

  test("a parent's failure fails the child that started it", async () => {
    const app = appOf([resource('pool', [], () => Promise.reject(new Error('down')))]);
    const child = childOf(app, [object('db')]);
    expect((await rejected(child.start())).cause.message).toBe('down');
    expect(thrown(() => child.get('db')).code).toBe('DISPOSED');
  });

  test("a parent's hook can wait for a child, and an aborted start ends both", async () => {
    const log = [];
    const hangs = object('hangs', ['sms'], {
      start: (_, { signal }) => new Promise((done) => (signal.onabort = done)),
    });
    const start = () => childOf(app, [object('sms', [], hooked(log, 'sms')), hangs]).start();
    const app = appOf([object('loader', [], { start })]);
    expect((await rejected(app.start({ signal: AbortSignal.timeout(50) }))).code).toBe(
      'START_ABORTED',
    );
    expect(log).toEqual(['start sms', 'stop sms', 'dispose sms']);
  });
});

describe('one unit', () => {
  function family() {
    const log = [];
    const app = appOf([resource('tx', [], async () => ({}), committed(log, 'tx'))]);
    const services = (name, below) => [
      object(name, [below], committed(log, name)),
      factory(`${name} here`, [current(name)], (one) => one),
    ];
    const child = childOf(app, services('outbox', 'tx'), ['tx']);
    const below = childOf(child, services('batch', 'outbox'), ['outbox']);
    return { log, apps: [app, child, below], work: () => below.get('batch here').getAsync() };
  }
  const each = (step) => ['batch', 'outbox', 'tx'].map((name) => `${step} ${name}`);

  test.each([0, 1, 2])('commits children first, if generation %i began it', async (index) => {
    const { log, apps, work } = family();
    await apps[index].run(work);
    expect(log.splice(0)).toEqual([...each('commit'), ...each('dispose')]);

    const scope = apps[index].createScope();
    await scope.enter(work);
    await scope.commit();
    await scope.dispose();
    expect(log.splice(0)).toEqual([...each('commit'), ...each('dispose')]);

    await rejected(
      apps[index].run((scope) =>
        work().then(() => scope.hold(Promise.reject(new Error('no'))).catch(() => {})),
      ),
    );
    expect(log.filter((line) => !line.startsWith('dispose'))).toEqual(each('rollback'));
  });

  test("a child's transaction nests, joins and retries in its parent's units", async () => {
    const log = [];
    const bracket = (name) => async (use) => {
      log.push(`begin ${name}`);
      await use({}).then(
        () => log.push(`commit ${name}`),
        (error) => (log.push(`undo ${name}`), Promise.reject(error)),
      );
    };
    const app = appOf([]);
    const tx = transaction('tx', [], bracket('tx'), {
      nested: (_, use) => bracket('savepoint')(use),
    });
    const child = childOf(app, [tx]);
    const write = (scope) => scope.getAsync('tx');
    await app.run(
      async () => {
        await child.run(write, { propagation: 'required' });
        await child
          .run((scope) => write(scope).then(() => Promise.reject(new Error('no'))), {
            propagation: 'nested',
          })
          .catch(() => {});
        if (!log.includes('undo tx')) throw new Error('again');
      },
      { retry: (_, attempt) => attempt === 1 },
    );
    const attempt = ['begin tx', 'begin savepoint', 'undo savepoint'];
    expect(log).toEqual([...attempt, 'undo tx', ...attempt, 'commit tx']);
    await app.dispose();
  });

  test("a child's perScope and afterCommit work as an app's do", async () => {
    const log = [];
    const app = appOf([object('tx', [], committed(log, 'tx'))]);
    const mail = object('mail', ['tx'], {
      lifetime: 'scoped',
      afterCommit: () => log.push('sent'),
    });
    const child = childOf(
      app,
      [mail, factory('worker', [perScope(['mail'])], (inScope) => inScope)],
      ['tx'],
    );
    expect(await child.get('worker')(({ id }) => id)).toBe('mail');
    expect(log).toEqual(['commit tx', 'sent', 'dispose tx']);
  });
});

describe('ending', () => {
  test('a child waits for work that it was given a moment ago, and not for other units', async () => {
    const log = [];
    const app = appOf([]);
    const child = childOf(app, [
      object('modem', [], { dispose: () => log.push('dispose modem') }),
      object('batch', ['modem'], committed(log, 'batch')),
    ]);
    void app.run(never);
    const job = child.run(async (scope) => (await tick(20), scope.get('batch').id));
    await child.dispose();
    expect([await job, log]).toEqual(['batch', ['commit batch', 'dispose batch', 'dispose modem']]);
    expect((await rejected(child.run(() => {}))).code).toBe('DISPOSED');
  });

  test("a unit that a child gives up on fails whole, and the parent's part is rolled back", async () => {
    const told = [];
    const rollback = ({ id }, error) => told.push([id, error.code]);
    const app = appOf([
      object('tx', [], { lifetime: 'scoped', commit: () => told.push('commit'), rollback }),
    ]);
    const child = childOf(app, [object('batch', ['tx'], { lifetime: 'scoped', rollback })], ['tx']);
    const late = gate();
    const job = child.run((scope) => (scope.get('batch'), late.promise));
    await tick();
    expect((await rejected(child.dispose({ signal: AbortSignal.timeout(5) }))).code).toBe(
      'DISPOSE_FAILED',
    );
    late.open();
    await rejected(job);
    expect(told).toEqual([
      ['batch', 'ABANDONED'],
      ['tx', 'ABANDONED'],
    ]);
  });

  test('a parent stops its children, then itself, waits for units, and disposes in the same order', async () => {
    const log = [];
    const app = appOf([object('app', [], hooked(log, 'app'))]);
    const start = async (parent, name, more = []) => {
      const child = childOf(parent, [object(name, [], hooked(log, name)), ...more]);
      await child.start();
      return child;
    };
    const first = await start(app, 'first', [
      object('work', [], { lifetime: 'scoped' }),
      factory('here', [current('work')], (one) => one),
    ]);
    await start(first, 'below');
    await start(app, 'second');
    log.length = 0;
    const here = first.get('here');
    const job = app.run(async () => (await tick(40), log.push(here.get().id)));
    await Promise.all([app.dispose(), job]);
    const order = ['second', 'below', 'first', 'app'];
    expect(log).toEqual([
      ...order.map((name) => `stop ${name}`),
      'work',
      ...order.map((name) => `dispose ${name}`),
    ]);
    expect(thrown(() => compose({ parent: first, modules: [] })).code).toBe('DISPOSED');
  });

  test("a parent's signal bounds its children, and it reports their failures", async () => {
    const app = appOf([]);
    childOf(app, [object('hangs', [], { dispose: never })]).get('hangs');
    childOf(app, [object('fails', [], { dispose: () => Promise.reject(new Error('locked')) })]).get(
      'fails',
    );
    const error = await rejected(app.dispose({ signal: AbortSignal.timeout(20) }));
    expect(error.message).toMatch(
      /"fails" in "plugin": locked.*"hangs" in "plugin": Its disposal had not finished/s,
    );
  });

  test("a child's scope that was left open ends with the parent, as the parent's own does", async () => {
    const log = [];
    const app = appOf([object('tx', [], committed(log, 'tx'))]);
    childOf(app, [object('batch', ['tx'], committed(log, 'batch'))], ['tx'])
      .createScope()
      .get('batch');
    await app.dispose();
    expect(log).toEqual(['rollback batch', 'dispose batch', 'rollback tx', 'dispose tx']);
  });
});

import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import {
  compose,
  current,
  factory,
  graphOf,
  lazy,
  mount,
  perScope,
  resource,
  value,
} from '@interbubble/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { problemsOf, rejected, thrown, tick } from '../support/apps';
import { containers, moduleOn } from '../support/containers';

const same = (service) => service;
function setUp(services = [], more = {}) {
  const all = [factory('who', [current('user')], same), ...services];
  const module = { name: 'm', imports: ['user'], exports: all.map(({ id }) => id), services: all };
  const app = compose({ modules: [module], scopeValues: ['user'], ...more });
  const as = (user, work) => app.run(work, { values: [value('user', user)] });
  return { app, as, who: app.get('who') };
}
const nameIn = (who) => (who.isActive() ? who.get() : 'nobody');

test('a listener is in the scope of whoever emits, unless it enters another', async () => {
  const { app, as, who } = setUp();
  const ann = app.createScope({ values: [value('user', 'ann')] });
  const heard = [];
  const emitter = new EventEmitter();
  ann.enter(() =>
    emitter.on('news', () =>
      heard.push(
        who.get(),
        ann.enter(() => who.get()),
      ),
    ),
  );
  await as('bob', () => emitter.emit('news'));
  expect(heard).toEqual(['bob', 'ann']);
});

test.each([
  ['a factory', (create) => factory('clock', ['who'], create)],
  ['a resource', (create) => resource('clock', ['who'], async (who) => create(who))],
  ['a lazy service', (create) => lazy(factory('clock', ['who'], create))],
])('%s that is built during a request does not keep it in its timers', async (_, define) => {
  const { as } = setUp([define((who) => ({ seen: tick(1).then(() => nameIn(who)) }))]);
  expect(await as('ann', async (scope) => (await scope.getAsync('clock')).seen)).toBe('nobody');
});

test.each(containers)(
  "a singleton of $name gets a handle through the bubble's services, and keeps no request",
  async (kind) => {
    const create = (who) => ({ name: () => nameIn(who), seen: tick(1).then(() => nameIn(who)) });
    const module = moduleOn(kind, {
      name: 'vendor',
      imports: ['user'],
      exports: ['log'],
      entries: [{ id: 'log', deps: ['who'], create }],
      services: [factory('who', [current('user')], same)],
    });
    const app = compose({ modules: [module], scopeValues: ['user'] });
    const work = async (scope) => [scope.get('log').name(), await scope.get('log').seen];
    expect(await app.run(work, { values: [value('user', 'ann')] })).toEqual(['ann', 'nobody']);
  },
);

test('a singleton that reads its handle as it is built is told to read it later', async () => {
  const { as } = setUp([factory('greeting', ['who'], (who) => who.get())]);
  const error = await rejected(as('ann', (scope) => scope.get('greeting')));
  expect(error).toMatchObject({
    code: 'SCOPE_REQUIRED',
    message: expect.stringContaining('in a method'),
  });
});

test("a scope's builds, commits, rollbacks and disposers are in it, whoever calls", async () => {
  const seen = [];
  const note = (who) => void seen.push(who.get());
  const options = { lifetime: 'scoped', commit: note, rollback: note, dispose: note };
  const { app, as } = setUp([factory('tx', ['who'], (who) => (note(who), who), options)]);
  for (const commits of [true, false]) {
    const scope = app.createScope({ values: [value('user', 'ann')] });
    await as('bob', async () => {
      scope.get('tx');
      if (commits) await scope.commit();
      await scope.dispose();
    });
  }
  expect(seen).toEqual(Array(6).fill('ann'));
});

test('a disposer gets what it reaches through a singleton, and code that is left over gets nothing', async () => {
  const log = [];
  const { as, app } = setUp([
    factory('tx', [], () => 'tx', { lifetime: 'scoped', dispose: () => log.push('tx closed') }),
    factory('events', [current('tx')], same),
    factory('outbox', ['events'], same, {
      lifetime: 'scoped',
      dispose: (events) => tick(20).then(async () => log.push(await events.getAsync())),
    }),
  ]);
  let stray;
  await as('ann', (scope) => {
    scope.get('outbox');
    scope.get('tx');
    stray = tick(5).then(() => thrown(() => app.get('events').get()).code);
  });
  expect([await stray, ...log]).toEqual(['DISPOSED', 'tx', 'tx closed']);
});

test('a job is in its own scope, and is not active for a value that it was not given', async () => {
  const { app, as, who } = setUp([factory('inScope', [perScope([])], same)]);
  const inScope = app.get('inScope');
  const names = await as('ann', async () => [
    await inScope(() => nameIn(who)),
    await inScope(() => nameIn(who), { values: [value('user', 'job')] }),
    nameIn(who),
  ]);
  expect(names).toEqual(['nobody', 'job', 'ann']);
});

test('two apps do not mix', async () => {
  const [one, other] = [setUp(), setUp()];
  const names = () => [nameIn(one.who), nameIn(other.who)];
  expect(await one.as('ann', names)).toEqual(['ann', 'nobody']);
  expect(await one.as('ann', () => other.as('bob', names))).toEqual(['ann', 'bob']);
});

test('it follows the id as its module sees it, and the graph shows it', async () => {
  const module = {
    name: 'm',
    imports: ['user'],
    exports: ['who'],
    services: [factory('who', [current('user')], same)],
  };
  const options = {
    modules: [mount(module, { rename: [['user', 'caller']] })],
    scopeValues: ['caller'],
  };
  const app = compose(options);
  expect(await app.run(() => app.get('who').get(), { values: [value('caller', 'ann')] })).toBe(
    'ann',
  );
  const { services } = graphOf(options);
  const { needs, current: reached } = services.find(({ id }) => id === 'who');
  expect([needs, reached.map((index) => services[index].id)]).toEqual([[], ['caller']]);
});

test('an app with no current never turns AsyncLocalStorage on', async () => {
  const run = vi.spyOn(AsyncLocalStorage.prototype, 'run');
  onTestFinished(() => run.mockRestore());
  const services = [factory('tx', [], () => 1, { lifetime: 'scoped', commit() {}, dispose() {} })];
  const app = compose({ modules: [{ name: 'm', exports: ['tx'], services }] });
  await app.run((scope) => scope.enter(() => scope.get('tx')));
  expect(run).not.toHaveBeenCalled();
  await setUp().as('ann', () => {});
  expect(run).toHaveBeenCalled();
});

test('compose says so where there is no AsyncLocalStorage', () => {
  const builtIn = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => builtIn.mockRestore());
  expect(setUp).toThrow('needs AsyncLocalStorage');
});

test('compose checks the id', () => {
  const moduleWith = (dep) => ({ modules: [{ name: 'm', services: [factory('a', [dep], same)] }] });
  expect(problemsOf(moduleWith(current('typo')))).toMatchObject([{ code: 'MISSING_DEPENDENCY' }]);
  expect(problemsOf(moduleWith(current(undefined)))).toMatchObject([{ code: 'INVALID_MODULE' }]);
  expect(problemsOf(moduleWith({ deferred: [], current: true }))[0].message).toContain('one id');
});

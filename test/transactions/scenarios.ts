// One table for every ORM, and for nestjs-cls. A scenario gives whether its unit succeeded, and what was saved.
import { setTimeout as sleep } from 'node:timers/promises';
import { compose, current, factory, transaction, value } from '@interbubble/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { emptyDatabase, postgresUrl } from '../support/databases';
import { poolOn, SCHEMA } from './orms';

const refuse = () => Promise.reject(new Error('The card was refused.'));
const hush = (work) => work.catch(() => {});
export const succeeds = (...saved) => ({ succeeded: true, saved });
const fails = (...saved) => ({ succeeded: false, saved });

export const storage = ({ db, begin, nested, add }) => ({
  name: 'storage',
  exports: ['tx', 'add'],
  services: [
    value('db', db),
    transaction('tx', ['db'], begin, { nested }),
    factory(
      'add',
      [current('tx')],
      (tx) =>
        async (text, code = null) =>
          void (await add(await tx.getAsync(), text, code)),
    ),
  ],
});

export function withInterbubble(orm) {
  const app = compose({ modules: [storage(orm)] });
  return {
    run: (propagation, work) => app.run(work, { propagation }),
    add: app.get('add'),
    keep: (scope) => scope.getAsync('tx'),
    close: () => app.dispose(),
  };
}

const scenarios = {
  'a success saves all': [succeeds('a', 'b'), async ({ add }) => (await add('a'), add('b'))],
  'a failure saves nothing': [fails(), ({ add }) => add('a').then(refuse)],
  'a refused COMMIT is a failure': [fails(), async ({ add }) => (await add('a'), add('b', 0))],
  'a caught SQL error is a failure': [fails(), async ({ add }) => (await add('a'), hush(add('a')))],
  'joined work is saved with its caller': [
    succeeds('a', 'b'),
    async ({ add, run }) => (await add('a'), run('required', () => add('b'))),
  ],
  'joined work is undone with its caller': [
    fails(),
    ({ add, run }) => run('required', () => add('a')).then(refuse),
  ],
  'a caught failure of joined work fails its caller': [
    fails(),
    async ({ add, run }) => (await add('a'), hush(run('required', () => add('b').then(refuse)))),
  ],
  'joined work that nobody awaits still fails its caller': [
    fails(),
    async ({ add, run }) => (
      await add('a'),
      void hush(
        run('required', () =>
          sleep(30)
            .then(() => add('b'))
            .then(refuse),
        ),
      )
    ),
  ],
  'nested work fails alone': [
    succeeds('a', 'c'),
    async ({ add, run }) => {
      await add('a');
      await hush(run('nested', () => add('b').then(refuse)));
      await add('c');
    },
  ],
  'a SQL error in nested work leaves its caller usable': [
    succeeds('a', 'c'),
    async ({ add, run }) => {
      await add('a');
      await hush(run('nested', () => add('b').then(() => add('a'))));
      await add('c');
    },
  ],
  'nested work is undone with its caller': [
    fails(),
    ({ add, run }) => run('nested', () => add('a')).then(refuse),
  ],
  'nested work may nest': [
    succeeds('a', 'c'),
    ({ add, run }) =>
      run('nested', async () => {
        await add('a');
        await hush(run('nested', () => add('b').then(refuse)));
        await run('nested', () => add('c'));
      }),
  ],
  'nested units that begin together do not undo each other': [
    succeeds('b'),
    ({ add, run }) =>
      Promise.allSettled([
        run('nested', () =>
          add('a')
            .then(() => sleep(60))
            .then(refuse),
        ),
        run('nested', () => sleep(20).then(() => add('b'))),
      ]),
  ],
  "a caller's write does not vanish with a savepoint that is open meanwhile": [
    succeeds('b'),
    ({ add, run }) =>
      Promise.allSettled([
        run('nested', () =>
          add('a')
            .then(() => sleep(80))
            .then(refuse),
        ),
        sleep(40).then(() => add('b')),
      ]),
  ],
  'new work outlives its failed caller': [
    fails('b'),
    async ({ add, run }) => (await add('a'), run('new', () => add('b')).then(refuse)),
    { needsServer: true },
  ],
  'new work fails alone': [
    succeeds('a'),
    async ({ add, run }) => (await add('a'), hush(run('new', () => add('b').then(refuse)))),
    { needsServer: true },
  ],
  'a transaction that was kept writes nothing afterwards': [
    succeeds('a'),
    async ({ add, run, keep }, orm) => {
      const kept = await run('new', keep);
      await add('a');
      await hush((async () => orm.add(kept, 'stray', null))());
    },
  ],
};

/** `differences` has, by name, the results that are not ours. */
export function runScenarios(open, serve = withInterbubble, differences = {}) {
  let database, observer, orm, api;
  beforeAll(async () => {
    database = await emptyDatabase();
    observer = poolOn(database.url);
    await observer.query(SCHEMA);
    orm = await open(database.url);
    api = await serve(orm);
  });
  afterAll(async () => {
    await api.close();
    await Promise.all([orm.close(), observer.end()]);
    await database.close();
  });
  for (const [name, [expected, work, { needsServer } = {}]] of Object.entries(scenarios)) {
    test.skipIf(needsServer && !postgresUrl)(name, async () => {
      const succeeded = await api
        .run('required', () => work(api, orm))
        .then(
          () => true,
          () => false,
        );
      // Where work is not waited for, it must not run into the next scenario.
      if (name in differences) await sleep(500);
      const { rows } = await observer.query("delete from notes where text <> '' returning text");
      expect({ succeeded, saved: rows.map(({ text }) => text).sort() }).toEqual(
        differences[name] ?? expected,
      );
    });
  }
}

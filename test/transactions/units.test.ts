// The rules of transactions and of propagation that no database is needed for.
import { checkProvider } from '@interbubble/conformance';
import { fromAwilix } from '@interbubble/awilix';
import {
  alias,
  compose,
  current,
  extend,
  factory,
  graphOf,
  inflect,
  lazy,
  mount,
  perScope,
  transaction,
  value,
} from '@interbubble/core';
import { asFunction, asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { gate, problemsOf, rejected, thrown, tick } from '../support/apps';

const boom = new Error('boom');
const fail = () => Promise.reject(boom);
const scoped = (id, deps, options) =>
  factory(id, deps, () => ({}), { lifetime: 'scoped', ...options });

/** An app whose transaction "tx" tells what happens to it. */
function appWith(services = [], { begin, ...options } = {}) {
  const log = [];
  const form =
    (name) =>
    async (...args) => {
      class Tx {
        #name = name;
        notes = { add: (text) => void log.push(text) };
        write(text) {
          log.push(`${text} in ${this.#name}`);
          return this;
        }
      }
      log.push(`begin ${name}`);
      await args
        .at(-1)(new Tx())
        .catch((error) => (log.push(`undo ${name}`), Promise.reject(error)));
      log.push(`end ${name}`);
    };
  const own = [
    transaction('tx', [], begin ?? form('tx'), { nested: form('savepoint') }),
    ...services,
  ];
  const exports = own.flatMap(({ id, kind }) => (id && kind !== 'extend' ? [id] : []));
  const modules = [{ name: 'storage', imports: options.scopeValues ?? [], exports, services: own }];
  return { log, app: compose({ modules, ...options }), modules };
}
const getTx = (scope) => scope.getAsync('tx');

describe('a library that does not keep to the form', () => {
  test.each([
    ['fails to begin', () => fail(), 'boom'],
    ['never calls use', async () => {}, 'before its unit of work had ended'],
    ['does not await use', async (use) => void use({}), 'before its unit of work had ended'],
    ['fails while the work runs', (use) => Promise.race([use({}), tick().then(fail)]), 'boom'],
    ['fails to commit', (use) => use({}).then(fail), 'boom'],
    [
      'tries again',
      (use) => use({}).then(() => use({}).catch(() => {})),
      'run the transaction "tx" in "storage" again',
    ],
  ])('fails the unit if it %s', async (_, begin, text) => {
    const published = [];
    const { app } = appWith([scoped('events', [], { afterCommit: () => published.push(1) })], {
      begin,
    });
    const work = async (scope) => (scope.get('events'), await getTx(scope), tick(10));
    expect((await rejected(app.run(work))).message).toContain(text);
    expect(published).toEqual([]);
  });

  test("a failed rollback is reported, and the work's own error is thrown", async () => {
    const errors = [];
    const { app } = appWith([], {
      begin: (use) => use({}).catch(() => Promise.reject(new Error('no connection'))),
      onEvent: ({ type, message }) => type === 'error' && errors.push(message),
    });
    expect(await rejected(app.run((scope) => getTx(scope).then(fail)))).toBe(boom);
    expect(errors).toEqual([expect.stringContaining('no connection')]);
  });

  test('what is no function, or no option, is refused by compose', () => {
    const services = [transaction('a', [], undefined), transaction('b', [], fail, { nestd: fail })];
    expect(
      problemsOf({ modules: [{ name: 'm', services }] }).map(({ message }) => message),
    ).toEqual([expect.stringContaining('create'), expect.stringContaining('nestd')]);
  });
});

describe('a finished transaction', () => {
  test('refuses calls, also through what was taken from it before', async () => {
    const { app, log } = appWith();
    const calls = await app.run(async (scope) => {
      const tx = await getTx(scope);
      const { notes } = tx;
      const calls = [tx.write.bind(tx), tx.write('a').write.bind(tx), (text) => notes.add(text)];
      for (const call of calls) call('b');
      return calls;
    });
    expect(calls.map((call) => thrown(() => call('stray')).code)).toEqual(
      Array(3).fill('DISPOSED'),
    );
    expect(log).toEqual(['begin tx', 'a in tx', 'b in tx', 'b in tx', 'b', 'end tx']);
  });

  test('is not handed out under an alias or an extension either', async () => {
    const { modules, log } = appWith([alias('db', 'tx')]);
    const tracing = {
      name: 'tracing',
      services: [extend('tx', [], (tx) => ({ write: (text) => tx.write(text) }))],
    };
    const scope = compose({ modules: [...modules, tracing] }).createScope();
    for (const round of ['early', 'late']) {
      for (const id of ['db', 'tx']) (await scope.getAsync(id)).write(round);
      await scope.commit();
    }
    const round = (text) => ['begin tx', `${text} in tx`, `${text} in tx`, 'end tx'];
    expect(log).toEqual([...round('early'), ...round('late')]);
  });

  test('is never disposed by us, and nor is it inflected', async () => {
    const seen = [];
    const { app } = appWith([inflect({ when: () => true }, 'missing', [])], {
      begin: (use) => use({ [Symbol.asyncDispose]: () => seen.push('disposed') }),
      onEvent: ({ type, id }) => seen.push(`${type} ${id}`),
    });
    await app.run(getTx);
    expect(seen).toEqual(['built tx', 'committed tx']);
  });
});

describe('afterCommit', () => {
  test('works on a lazy service, a scope value and an entry of a container', async () => {
    const seen = [];
    const note = (name) => ({ lifetime: 'scoped', afterCommit: () => seen.push(name) });
    const container = () =>
      fromAwilix(createContainer().register({ entry: asFunction(() => ({})).scoped() }));
    const services = ['used', 'unused'].map((id) => lazy(scoped(id, [], note(id))));
    const app = compose({
      scopeValues: ['user'],
      modules: [
        { name: 'plain', exports: ['used', 'unused'], services },
        { name: 'bubble', exports: [{ id: 'entry', ...note('entry') }], container },
      ],
    });
    const values = [factory('user', [], () => 'ann', { afterCommit: () => seen.push('value') })];
    await app.run(
      (scope) => [
        scope.get('used').member,
        ...['unused', 'user', 'entry'].map((id) => scope.get(id)),
      ],
      { values },
    );
    expect(seen).toEqual(['used', 'value', 'entry']);
  });

  test('runs before disposal for a service that was built after the commit', async () => {
    const hooks = {
      afterCommit: () => tick(5).then(() => log.push('after')),
      dispose: () => log.push('disposed'),
    };
    const { app, log } = appWith([scoped('events', ['tx'], hooks)]);
    const scope = app.createScope();
    await scope.commit();
    await scope.getAsync('events');
    await scope.dispose();
    expect(log).toEqual(['begin tx', 'end tx', 'after', 'disposed']);
  });

  test('may run work of its own, with the values of its unit', async () => {
    const afterCommit = () =>
      app.run(async (scope) => void (await getTx(scope)).write(scope.get('user')), {
        propagation: 'required',
      });
    const { app, log } = appWith([scoped('events', ['tx'], { afterCommit })], {
      scopeValues: ['user'],
    });
    await app.run((scope) => scope.getAsync('events'), { values: [value('user', 'ann')] });
    expect(log).toEqual(['begin tx', 'end tx', 'begin tx', 'ann in tx', 'end tx']);
  });

  test('is refused on a singleton', () => {
    const services = [factory('a', [], () => ({}), { afterCommit() {} })];
    expect(problemsOf({ modules: [{ name: 'm', services }] })[0].message).toContain('scoped');
  });
});

describe('a nested unit', () => {
  function withHooks() {
    const note = (text) => () => void made.log.push(text);
    const hooks = Object.fromEntries(
      ['commit', 'rollback', 'afterCommit', 'dispose'].map((hook) => [hook, note(hook)]),
    );
    const made = appWith([scoped('outbox', ['tx'], hooks)]);
    const nest = (work) => made.app.run(work, { propagation: 'nested' });
    return { ...made, nest, useOutbox: (scope) => scope.getAsync('outbox') };
  }
  const RELEASED = ['begin tx', 'begin savepoint', 'commit', 'end savepoint'];

  test('that succeeds leaves afterCommit and disposal to the outermost unit', async () => {
    const { app, log, nest, useOutbox } = withHooks();
    await app.run(() => nest(() => nest(useOutbox)).then(() => log.push('returned')));
    expect(log.slice(log.indexOf('returned'))).toEqual([
      'returned',
      'end tx',
      'afterCommit',
      'dispose',
    ]);
  });

  test('that has succeeded is rolled back with its caller', async () => {
    const { app, log, nest, useOutbox } = withHooks();
    await rejected(app.run(() => nest(useOutbox).then(fail)));
    expect(log).toEqual([...RELEASED, 'rollback', 'dispose', 'undo tx']);
  });

  test('that fails ends at once', async () => {
    const { app, log, nest, useOutbox } = withHooks();
    await app.run(() => nest((scope) => useOutbox(scope).then(fail)).catch(() => {}));
    expect(log).toEqual([
      'begin tx',
      'begin savepoint',
      'rollback',
      'dispose',
      'undo savepoint',
      'end tx',
    ]);
  });

  test("keeps the caller's transaction from being used, and from committing, while its savepoint is open", async () => {
    const { app, log, nest } = withHooks();
    const [scope, opened, mayEnd] = [app.createScope(), gate(), gate()];
    const tx = await getTx(scope);
    const nested = scope.enter(() =>
      nest((inner) => getTx(inner).then(() => (opened.open(), mayEnd.promise))),
    );
    await opened.promise;
    expect(thrown(() => tx.write('lost')).message).toContain('open savepoint');
    const committed = scope.commit();
    await tick(5).then(mayEnd.open);
    await Promise.all([nested, committed]);
    expect(log).toEqual(['begin tx', 'begin savepoint', 'end savepoint', 'end tx']);
  });

  test('gives nothing more once it has returned', async () => {
    const { app, nest } = withHooks();
    const late = await app.run(async () => rejected(getTx(await nest((scope) => scope))));
    expect(late.code).toBe('DISPOSED');
  });

  test('fails its caller if only some of its savepoints could be released', async () => {
    const plain = (...args) => args.at(-1)({});
    const { app } = appWith([
      transaction('other', [], plain, { nested: (_, use) => use({}).then(fail) }),
    ]);
    const work = async (scope) => (await scope.getAsync('other'), getTx(scope));
    expect(
      await rejected(app.run(() => app.run(work, { propagation: 'nested' }).catch(() => {}))),
    ).toBe(boom);
  });
});

describe("a caller's values", () => {
  const NEW = { propagation: 'new' };
  const getUser = (scope) => scope.get('user');

  test('are built once, and stay its own', async () => {
    const { app, log } = appWith([], { scopeValues: ['user'] });
    const user = factory('user', [], () => (log.push('built'), {}), {
      dispose: () => log.push('disposed'),
    });
    await app.run(
      async (scope) => {
        expect(await app.run(getUser, NEW)).toBe(getUser(scope));
        log.push('returned');
      },
      { values: Promise.resolve([user]) },
    );
    expect(log).toEqual(['built', 'returned', 'disposed']);
  });

  test('reach new work that outlives it', async () => {
    const { app } = appWith([], { scopeValues: ['user'] });
    for (const user of [value('user', 'ann'), factory('user', [], () => 'ann')]) {
      const [later] = await app.run(
        () => [app.run((scope) => tick(5).then(() => getUser(scope)), NEW)],
        { values: [user] },
      );
      expect(await later).toBe('ann');
    }
  });

  test('are read from its linked host', async () => {
    const host = createContainer();
    const { app } = appWith([], { scopeValues: ['user'], host: fromAwilix(host) });
    const child = host.createScope().register({ user: asValue('ann') });
    expect(await app.run(() => app.run(getUser, NEW), { host: fromAwilix(child) })).toBe('ann');
  });

  test('cannot be replaced by work that joins', async () => {
    const { app } = appWith([], { scopeValues: ['user'] });
    const values = [value('user', 'ann')];
    const error = await app.run(
      () => rejected(app.run(getUser, { propagation: 'required', values })),
      { values },
    );
    expect(error.message).toContain('cannot bring "values"');
  });
});

describe('retry', () => {
  test('is asked after each disposal, in any app, and for a perScope function too', async () => {
    const log = [];
    const services = [
      scoped('session', [], { dispose: () => log.push('disposed') }),
      factory('inScope', [perScope(['session'])], (inScope) => inScope),
    ];
    const app = compose({ modules: [{ name: 'm', exports: ['inScope'], services }] });
    const retry = async (error, attempt) => (log.push(`${error.message} ${attempt}`), attempt < 2);
    expect(await rejected(app.get('inScope')(fail, { retry }))).toBe(boom);
    expect(log).toEqual(['disposed', 'boom 1', 'disposed', 'boom 2']);
  });

  test.each([{ retry: 3 }, { propagation: 'maybe' }, { retry: fail, valuse: [] }])(
    '%o is refused before the work',
    async (options) => {
      const { app, log } = appWith();
      expect((await rejected(app.run(getTx, options))).code).toBe('INVALID_MODULE');
      expect(log).toEqual([]);
    },
  );

  test('propagation is refused in an app that cannot know the caller', async () => {
    const refusal = await rejected(compose({ modules: [] }).run(fail, { propagation: 'new' }));
    expect(refusal.message).toContain('needs an app that has a transaction() or a current()');
  });
});

test('a singleton cannot capture a transaction', () => {
  const services = [
    transaction('tx', [], fail),
    factory('a', ['tx'], () => ({})),
    factory('b', [current('tx')], () => ({})),
  ];
  expect(problemsOf({ modules: [{ name: 'm', services }] })).toMatchObject([
    { code: 'CAPTIVE_DEPENDENCY' },
  ]);
});

test('mount, checkProvider and graphOf know a transaction', async () => {
  const { modules, log } = appWith([scoped('events', [], { afterCommit() {} })]);
  const mounted = mount(modules[0], { rename: [['tx', 'archive']] });
  await checkProvider(mounted);
  expect(log).toEqual(['begin tx', 'end tx', 'begin tx', 'undo tx']);
  expect(graphOf({ modules }).services).toMatchObject([
    { kind: 'resource', lifetime: 'scoped', transaction: true },
    { afterCommit: true },
  ]);
});

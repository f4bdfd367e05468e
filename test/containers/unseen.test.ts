// What a container does out of our sight is never taken for nothing.
import 'reflect-metadata';
import { fromAwilix } from '@interbubble/awilix';
import { compose, contribute, factory } from '@interbubble/core';
import { fromTsyringe } from '@interbubble/tsyringe';
import { aliasTo, asFunction, createContainer } from 'awilix';
import * as tsyringe from 'tsyringe';
import { describe, expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';
import { containers, Tsyringe } from '../support/containers';

describe('a transaction that only another entry of its container uses', () => {
  const awilixWith = (registrations) =>
    createContainer().register({
      orders: asFunction(({ transaction }) => ({ transaction })).scoped(),
      ...registrations,
    });
  /** An adapter that reports no builds. */
  const silent = (real) => ({
    ...Object.fromEntries(
      ['has', 'get', 'register', 'lifetimeOf'].map((method) => [method, real[method].bind(real)]),
    ),
    createScope: () => silent(real.createScope()),
  });
  function appOn(container, log) {
    const outcomes = { commit: () => log.push('commit'), rollback: () => log.push('rollback') };
    const exports = [
      { id: 'transaction', lifetime: 'scoped', ...outcomes },
      { id: 'orders', lifetime: 'scoped' },
    ];
    return compose({ modules: [{ name: 'storage', exports, container }] });
  }

  test.each(
    Object.entries({
      'in an adapter that reports no builds': (begin) =>
        silent(fromAwilix(awilixWith({ transaction: asFunction(begin).scoped() }))),
      'behind an alias': (begin) =>
        fromAwilix(
          awilixWith({
            real: asFunction(begin).scoped(),
            transaction: aliasTo('real'),
            orders: asFunction(({ real }) => ({ real })).scoped(),
          }),
        ),
      'through an alias': (begin) =>
        fromAwilix(awilixWith({ real: asFunction(begin).scoped(), transaction: aliasTo('real') })),
      "from tsyringe's factory for each container": (begin) => {
        const native = tsyringe.container.createChildContainer();
        const useFactory = tsyringe.instancePerContainerCachingFactory(begin);
        native.register('transaction', { useFactory });
        native.register('orders', { useFactory: (asked) => [asked.resolve('transaction')] });
        return fromTsyringe(native);
      },
    }),
  )('commits or rolls back %s', async (_, containerFor) => {
    const log = [];
    const app = appOn(() => containerFor(() => (log.push('begin'), {})), log);
    await app.run((scope) => scope.get('orders'));
    await rejected(app.run((scope) => (scope.get('orders'), Promise.reject(new Error('no')))));
    expect(log).toEqual(['begin', 'commit', 'begin', 'rollback']);
  });

  test('is refused by name if a scope could have several, unseen', async () => {
    const transaction = asFunction(() => ({}));
    const app = appOn(() => silent(fromAwilix(awilixWith({ transaction }))), []);
    expect(await rejected(app.run((scope) => scope.get('orders')))).toMatchObject({
      code: 'INVALID_MODULE',
      message: expect.stringContaining('"transaction" in "storage"'),
    });
  });
});

describe.each(containers)('in a host of $name', (kind) => {
  const RULES = { id: 'rules', many: true };
  const adding = (item) => ({ name: item, services: [contribute('rules', [], () => item)] });

  test("a second app sees the first one's items of a list, flat", async () => {
    const host = kind.create();
    host.addItem('rules', 'own');
    const appWith = (item) =>
      compose({ host: host.adapter(), hostExports: [RULES], modules: [adding(item)] });
    const [first, second] = [appWith('first'), appWith('second')];
    expect(second.get('rules')).toEqual(['own', 'first', 'second']);
    expect(host.all('rules')).toEqual(['own', 'first', 'second']);
    await first.dispose();
    expect(host.all('rules')).toEqual(['own', 'second']);
  });

  test("a transient export is closed after the host's service that uses it", async () => {
    const log = [];
    const host = kind.create();
    host.add({ id: 'client', deps: ['socket'], create: (socket) => ({ socket }) });
    const closing = (name) => ({ dispose: () => log.push(name) });
    const sockets = {
      name: 'sockets',
      exports: ['socket'],
      services: [
        factory('socket', [], () => ({}), { lifetime: 'transient', ...closing('socket') }),
      ],
    };
    const worker = {
      name: 'worker',
      imports: ['client'],
      exports: ['worker'],
      services: [factory('worker', ['client'], () => ({}), closing('worker'))],
    };
    const app = compose({ host: host.adapter(), modules: [sockets, worker] });
    host.get('client');
    app.get('worker');
    await app.dispose();
    expect(log).toEqual(['worker', 'socket']);
  });
});

test('a transient list that has changed its length is refused, and gives no undefined', async () => {
  const items = ['a', 'b'];
  const host = Tsyringe.create();
  const services = [factory('rules', [], () => [...items], { lifetime: 'transient' })];
  const modules = [{ name: 'rules', exports: [{ id: 'rules', many: true }], services }];
  await compose({
    host: host.adapter(),
    hostExports: [{ id: 'rules', many: true }],
    modules,
  }).start();
  expect(host.all('rules')).toEqual(['a', 'b']);
  items.pop();
  expect(thrown(() => host.all('rules')).message).toContain('had 2 items');
});

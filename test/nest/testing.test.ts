// Nest's test tools, and providers that are not one for all.
import { construct, current, factory, lazy, resource, value } from '@interbubble/core';
import { INTERBUBBLE_SCOPE, InterbubbleModule } from '@interbubble/nest';
import { Injectable, Scope } from '@nestjs/common';
import { INQUIRER } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { contextFor, exporting, moduleOf, scoped, serviceOf } from '../support/nest';

async function compiled(module, change, providers = []) {
  const nest = await change(
    Test.createTestingModule({ imports: [moduleOf({ imports: [module], providers })] }),
  ).compile();
  onTestFinished(() => nest.close());
  return nest;
}
const client = exporting([resource('client', ['url'], async (url) => ({ url }))], ['url']);
const production = value('url', 'production');
const settings = exporting([production], [], 'settings');
const late = (options, modules = [client], exports = undefined) =>
  InterbubbleModule.forRootAsync({ modules, exports, useFactory: () => options });

test.each([
  ['overrides', () => InterbubbleModule.forRoot({ modules: [client], overrides: [production] })],
  ['another module', () => InterbubbleModule.forRoot({ modules: [client, settings] })],
  ["useFactory's overrides", () => late({ overrides: [production] })],
  ["useFactory's modules", () => late({ modules: [client, settings] }, [], ['client'])],
  ['nothing', () => InterbubbleModule.forFeature({ modules: [client] })],
])('overrideProvider wins over what %s supplies', async (_, module) => {
  const byValue = await compiled(module(), (test) => test.overrideProvider('url').useValue('test'));
  const byFactory = await compiled(module(), (test) =>
    test.overrideProvider('url').useFactory({ factory: async () => 'test' }),
  );
  expect([byValue.get('client'), byFactory.get('client')]).toEqual([
    { url: 'test' },
    { url: 'test' },
  ]);
});

test('overrideProvider wins over a scope value', async () => {
  const modules = [
    exporting([factory('greeting', ['user'], (user) => `Hello, ${user}`, scoped)], ['user']),
  ];
  const root = InterbubbleModule.forRoot({
    modules,
    scopeValues: ['user'],
    values: () => [value('user', 'ann')],
  });
  const nest = await compiled(root, (test) => test.overrideProvider('user').useValue('tester'));
  expect((await nest.resolve(INTERBUBBLE_SCOPE)).get('greeting')).toBe('Hello, tester');
});

test('useMocker supplies a missing import, with the mock that providers get, and no optional one', async () => {
  const imports = ['url', { id: 'extra', optional: true }];
  const modules = [exporting([factory('client', ['url', 'extra'], (...deps) => deps)], imports)];
  const User = serviceOf(['url']);
  const nest = await compiled(
    InterbubbleModule.forRoot({ modules }),
    (test) => test.useMocker((token) => ({ token })),
    [User],
  );
  expect(nest.get('client')).toEqual([{ token: 'url' }, undefined]);
  expect(nest.get(User).deps).toEqual([{ token: 'url' }]);
});

test('a faked export needs none of its imports, and a real one beside it still does', async () => {
  const fake = (test) => test.overrideProvider('client').useValue('fake');
  expect(
    (await compiled(InterbubbleModule.forFeature({ modules: [client] }), fake)).get('client'),
  ).toBe('fake');
  const both = exporting([...client.services, factory('other', ['url'], () => 1)], ['url']);
  await expect(compiled(InterbubbleModule.forFeature({ modules: [both] }), fake)).rejects.toThrow(
    'imports "url", which nothing supplies',
  );
});

test('each module has one instance of a transient provider, which is told its name', async () => {
  const Log = serviceOf([INQUIRER], {}, Injectable({ scope: Scope.TRANSIENT }));
  const modules = ['orders', 'refunds'].map((name) =>
    exporting([factory(name, [Log, Log], (...logs) => logs)], [Log], name),
  );
  const nest = await contextFor({
    imports: [InterbubbleModule.forRoot({ modules })],
    providers: [Log],
  });
  const [[orders, again], [refunds]] = [nest.get('orders'), nest.get('refunds')];
  expect([orders === again, orders === refunds]).toEqual([true, false]);
  expect([orders, refunds].map(({ deps }) => deps[0].constructor.name)).toEqual([
    'orders',
    'refunds',
  ]);
});

test.each([
  ['factory', (built) => factory('auth', ['users'], (users) => (built(), { users }))],
  [
    'class',
    (built) =>
      construct(
        'auth',
        class {
          constructor(users) {
            built();
            this.users = users;
          }
        },
        ['users'],
      ),
  ],
])("a lazy %s stays unbuilt, and so breaks a cycle with Nest's provider", async (_, define) => {
  const built = vi.fn();
  const services = [
    lazy(define(built)),
    factory('tx', [], () => 1, scoped),
    factory('reader', [current('tx')], () => ({})),
  ];
  const nest = await contextFor({
    imports: [InterbubbleModule.forRoot({ modules: [exporting(services, ['users'])] })],
    providers: [{ provide: 'users', inject: ['auth'], useFactory: (auth) => ({ auth }) }],
  });
  expect(built).not.toHaveBeenCalled();
  expect(nest.get('users').auth.users).toBe(nest.get('users'));
});

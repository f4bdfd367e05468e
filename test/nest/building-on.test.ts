// Modules that build on each other, and on Nest's own providers.
import { compose, contribute, extend, factory, value } from '@interbubble/core';
import { fromNest, InterbubbleModule } from '@interbubble/nest';
import { Scope } from '@nestjs/common';
import { expect, test, vi } from 'vitest';
import { rejected } from '../support/apps';
import { contextFor, exporting, moduleOf } from '../support/nest';

const tracing = { name: 'tracing', services: [extend('timer', [], (inner) => ({ inner }))] };
const extending = (provider) => ({
  imports: [
    InterbubbleModule.forRoot({
      modules: [tracing],
      hostExports: [{ id: 'timer', fallback: true }],
    }),
  ],
  providers: [
    { provide: 'timer', ...provider },
    { provide: 'report', inject: ['timer'], useFactory: (timer) => ({ timer }) },
  ],
});

test("Nest's users get the extension of a default, which keeps its hooks", async () => {
  const onModuleDestroy = vi.fn();
  const nest = await contextFor(extending({ useFactory: async () => ({ onModuleDestroy }) }));
  expect(nest.get('report')).toEqual({ timer: { inner: { onModuleDestroy } } });
  await nest.close();
  expect(onModuleDestroy).toHaveBeenCalledOnce();
});

test.each([Scope.REQUEST, Scope.TRANSIENT])(
  'a default with the scope %s is refused by name',
  async (scope) => {
    const error = await rejected(contextFor(extending({ scope, useFactory: () => ({}) })));
    expect(error.message).toMatch(/extends "timer", but/);
  },
);

test('two features share the module that they require, and each gets its own logger', async () => {
  const bus = exporting(
    [factory('bus', [], () => ({})), contribute('probes', [], () => 'bus')],
    [],
    'bus',
  );
  bus.exports = ['bus'];
  const feature = (name) => {
    const module = {
      ...exporting([factory(name, ['bus', 'log'], (...all) => all)], ['bus', 'log'], name),
      requires: [bus],
    };
    return moduleOf({ imports: [InterbubbleModule.forFeature({ modules: [module] })] });
  };
  const hostExports = [{ id: 'log', forImporter: (log, { name }) => `${log}/${name}` }];
  const nest = await contextFor({
    imports: [
      InterbubbleModule.forRoot({ modules: [], hostExports }),
      feature('mail'),
      feature('sms'),
    ],
    providers: [{ provide: 'log', useValue: 'nest' }],
  });
  expect([nest.get('mail')[1], nest.get('sms')[1], nest.get('probes')]).toEqual([
    'nest/mail',
    'nest/sms',
    ['bus'],
  ]);
  expect(nest.get('mail')[0]).toBe(nest.get('sms')[0]);
});

test.each([
  [[], undefined],
  [[{ provide: 'user', useValue: 'guest' }], 'guest'],
])('a bubble with the providers %j reads an absent scope value as %s', async (own, absent) => {
  const signature = { provide: 'signature', inject: ['user'], useFactory: (user) => ({ user }) };
  const module = {
    name: 'audit',
    imports: [{ id: 'user', optional: true }],
    exports: [{ id: 'signature', lifetime: 'scoped', async: true }],
    container: fromNest(moduleOf({ providers: [...own, signature] })),
  };
  const app = compose({ modules: [module], scopeValues: ['user'] });
  const userIn = (...values) =>
    app.run(async (scope) => (await scope.getAsync('signature')).user, { values });
  expect([await userIn(), await userIn(value('user', 'ann'))]).toEqual([absent, 'ann']);
  await app.dispose();
});

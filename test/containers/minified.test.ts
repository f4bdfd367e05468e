// The entries that a container marks in no way. test/bundles runs these tests again after each minifier.
import 'reflect-metadata';
import { fromAwilix } from '@interbubble/awilix';
import { compose, factory, value } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import * as awilix14 from 'awilix';
import * as awilix12 from 'awilix12';
import { Container } from 'inversify6';
import * as tsyringe from 'tsyringe';
import { expect, test } from 'vitest';

test.each([
  { name: 'Awilix 14', lib: awilix14 },
  { name: 'Awilix 12', lib: awilix12 },
])("$name: an alias has its target's lifetime", ({ lib }) => {
  const container = lib.createContainer().register({
    cart: lib.asFunction(() => ({})).scoped(),
    pool: lib.asFunction(() => ({})).singleton(),
    basket: lib.aliasTo('cart'),
    database: lib.aliasTo('pool'),
  });
  const adapter = fromAwilix(container);
  expect(['basket', 'database'].map((id) => adapter.lifetimeOf(id))).toEqual([
    'scoped',
    'singleton',
  ]);
});

test("Inversify 6: an alias has its target's lifetime", () => {
  const container = new Container();
  container.bind('pool').toConstantValue({});
  container.bind('database').toService('pool');
  expect(fromInversify(container).lifetimeOf('database')).toEqual('singleton');
});

test("tsyringe: a caching factory never hands one scope's user to the next", () => {
  const host = tsyringe.container.createChildContainer();
  const useFactory = tsyringe.instanceCachingFactory((asked) => ({ user: asked.resolve('name') }));
  host.register('greeter', { useFactory });
  expect(fromTsyringe(host).lifetimeOf('greeter')).toEqual('singleton');

  const services = [factory('name', ['user'], (user) => user, { lifetime: 'scoped' })];
  const modules = [{ name: 'names', imports: ['user'], exports: ['name'], services }];
  const app = compose({ host: fromTsyringe(host), scopeValues: ['user'], modules });
  const codes = ['first', 'second'].map((user) => {
    const child = host.createChildContainer();
    app.createScope({ host: fromTsyringe(child), values: [value('user', user)] });
    try {
      return child.resolve('greeter').user;
    } catch (error) {
      return error.code;
    }
  });
  expect(codes).toEqual(['CAPTIVE_DEPENDENCY', 'CAPTIVE_DEPENDENCY']);
});

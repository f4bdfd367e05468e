// What an adapter remembers of a container must follow each change to it.
import 'reflect-metadata';
import { fromAwilix } from '@interbubble/awilix';
import { compose, value } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { asFunction, createContainer } from 'awilix';
import * as inversify8 from 'inversify';
import * as inversify6 from 'inversify6';
import * as inversify7 from 'inversify7';
import { container as tsyringe, instanceCachingFactory } from 'tsyringe';
import { describe, expect, test, vi } from 'vitest';
import { thrown } from '../support/apps';

const appOn = (registry, lifetime = 'transient') =>
  compose({
    scopeValues: ['user'],
    modules: [
      { name: 'm', imports: ['user'], exports: [{ id: 'a', lifetime }], container: () => registry },
    ],
  });
const scopeOf = (app, user = 'ann') => app.createScope({ values: [value('user', user)] });

describe.each([
  [6, inversify6],
  [7, inversify7],
  [8, inversify8],
])('Inversify %i', (major, { Container }) => {
  test.each(['itself', 'a parent'])(
    'an export follows what is unbound, bound and restored in %s',
    async (where) => {
      const holder = new Container();
      const container =
        where === 'itself' ? holder : (holder.createChild?.() ?? new Container({ parent: holder }));
      holder.bind('a').toDynamicValue(() => 1);
      const app = appOn(fromInversify(container));
      expect(app.get('a')).toBe(1);
      await holder.unbind('a');
      expect(thrown(() => app.get('a')).code).toBe('MISSING_EXPORT');
      holder.bind('a').toDynamicValue(() => 2);
      expect(app.get('a')).toBe(2);
      if (where !== 'itself') return;
      holder.snapshot();
      await holder.unbind('a');
      holder.bind('a').toDynamicValue(() => 3);
      expect(app.get('a')).toBe(3);
      holder.restore();
      expect(app.get('a')).toBe(2);
    },
  );

  test('a scoped export that is bound again as a singleton is refused', async () => {
    const container = new Container();
    container.bind('a').toDynamicValue(() => ({}));
    const app = appOn(fromInversify(container), 'scoped');
    scopeOf(app).get('a');
    await container.unbind('a');
    container
      .bind('a')
      .toDynamicValue(() => ({}))
      .inSingletonScope();
    expect(thrown(() => scopeOf(app).get('a')).message).toContain('keeps one instance');
  });

  // Inversify 8 alone takes such a binding for a transient.
  test.runIf(major < 8)(
    'a singleton that joins a list which was read before is disposed once',
    async () => {
      const container = new Container();
      container.bind('items').toConstantValue(0);
      container.bind('a').toDynamicValue(() => container.getAll('items'));
      const app = appOn(fromInversify(container));
      app.get('a');
      const closed = vi.fn();
      container
        .bind('items')
        .toDynamicValue(() => 1)
        .inSingletonScope()
        .onDeactivation(closed);
      expect(app.get('a')).toEqual([0, 1]);
      await app.dispose();
      expect(closed).toHaveBeenCalledOnce();
    },
  );
});

test('a tsyringe transient that is registered again as a singleton keeps no scope', () => {
  const container = tsyringe.createChildContainer();
  container.register('a', { useFactory: (asked) => asked.resolve('b') });
  const readUser = (asked) => asked.resolve('user');
  container.register('b', { useFactory: readUser });
  const app = appOn(fromTsyringe(container), 'scoped');
  expect(scopeOf(app).get('a')).toBe('ann');
  container.register('b', { useFactory: instanceCachingFactory(readUser) });
  expect(thrown(() => scopeOf(app).get('a')).code).toBe('CAPTIVE_DEPENDENCY');
});

test.each([
  [
    'Awilix',
    () =>
      fromAwilix(
        createContainer().register({
          a: { resolve: (scope) => scope.createScope(), lifetime: 'SCOPED' },
        }),
      ),
  ],
  [
    'tsyringe',
    () =>
      fromTsyringe(
        tsyringe
          .createChildContainer()
          .register('a', { useFactory: (child) => child.createChildContainer() }),
      ),
  ],
])("a child that a library makes inside a scope of %s has that scope's values", (_, make) => {
  const app = appOn(make(), 'scoped');
  const children = ['ann', 'bob'].map((user) => scopeOf(app, user).get('a'));
  expect(children.map((child) => child.resolve('user'))).toEqual(['ann', 'bob']);
});

test("what a library registers in a scope's own Awilix container is disposed before the scope has ended", async () => {
  const closed = [];
  const close = async (service) =>
    void closed.push(await new Promise((done) => setTimeout(done, 5, service)));
  const a = {
    lifetime: 'SCOPED',
    resolve: (scope) =>
      scope
        .register({
          b: asFunction(() => 'b')
            .scoped()
            .disposer(close),
        })
        .resolve('b'),
  };
  const scope = scopeOf(appOn(fromAwilix(createContainer().register({ a })), 'scoped'));
  scope.get('a');
  await scope.dispose();
  expect(closed).toEqual(['b']);
});

test("a scope's tsyringe child is closed with the scope", async () => {
  const container = tsyringe.createChildContainer().register('a', { useFactory: (child) => child });
  const scope = scopeOf(appOn(fromTsyringe(container), 'scoped'));
  const child = scope.get('a');
  await scope.dispose();
  expect(() => child.resolve('a')).toThrow('has been disposed');
});

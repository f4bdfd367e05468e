// What only tsyringe's own API can show. The conformance suite covers the rest.
import 'reflect-metadata';
import { compose, factory, value } from '@interbubble/core';
import { fromTsyringe } from '@interbubble/tsyringe';
import { container, inject, injectable, injectAll, singleton } from 'tsyringe';
import { afterEach, expect, test } from 'vitest';
import { thrown } from '../support/apps';

afterEach(() => container.reset());

function serviceOf(decorator, ...parameters) {
  class Service {
    constructor(...deps) {
      this.deps = deps;
    }
  }
  parameters.forEach((decorate, index) => decorate(Service, undefined, index));
  decorator(Service);
  return Service;
}
const child = () => container.createChildContainer();
const bubbleOf = (name, local, create, more) => ({
  name,
  exports: [{ id: name, local }],
  container: () => fromTsyringe(create()),
  ...more,
});

test.each([
  ['a child', child],
  ['the global container', () => container],
])('each bubble on %s has its own instance of a @singleton() class', (_, create) => {
  const Mailer = serviceOf(singleton(), inject('sender'));
  const modules = ['a', 'b'].map((name) =>
    bubbleOf(name, Mailer, create, { services: [value('sender', name)] }),
  );
  const app = compose({ modules });
  expect([app.get('a').deps, app.get('b').deps]).toEqual([['a'], ['b']]);
  expect(container.isRegistered('sender')).toBe(false);
});

test('a bubble sees neither the entries of a global host nor the exports in it', () => {
  container.registerInstance('secret', 1);
  const reading = (id) =>
    bubbleOf(`reads ${id}`, 'user', () =>
      child().register('user', serviceOf(injectable(), inject(id))),
    );
  const other = { name: 'other', exports: ['published'], services: [value('published', 2)] };
  const app = compose({
    host: fromTsyringe(container),
    modules: [other, reading('secret'), reading('published')],
  });
  for (const id of ['secret', 'published']) {
    expect(thrown(() => app.get(`reads ${id}`))).toMatchObject({
      code: 'FACTORY_FAILED',
      message: expect.stringContaining('unregistered'),
    });
  }
});

test("@inject and @injectAll in a host's class see an export once, also after a new app", async () => {
  const host = child();
  const appOf = (n) =>
    compose({
      host: fromTsyringe(host),
      modules: [{ name: 'm', exports: ['a'], services: [value('a', n)] }],
    });
  await appOf(1).dispose();
  appOf(2);
  expect(host.resolve(serviceOf(injectable(), inject('a'), injectAll('a'))).deps).toEqual([2, [2]]);
});

test('an error under constructor injection keeps its cause, in a host and in a bubble', () => {
  const cause = new Error('boom');
  const failing = factory('a', [], () => {
    throw cause;
  });
  const withUser = () => child().register('user', serviceOf(injectable(), inject('a')));
  const hosted = compose({
    host: fromTsyringe(withUser()),
    modules: [{ name: 'm', exports: ['a'], services: [failing] }],
  });
  const bubbled = compose({
    modules: [bubbleOf('user', 'user', withUser, { services: [failing] })],
  });
  for (const app of [hosted, bubbled])
    expect(thrown(() => app.get('user'))).toMatchObject({ cause, path: ['user', 'a'] });
});

test("a ring of a host's factories is a CYCLE, not a stack overflow", () => {
  const host = child()
    .register('a', { useFactory: (asked) => asked.resolve('b') })
    .register('b', { useFactory: (asked) => asked.resolve('a') });
  expect(thrown(() => compose({ host: fromTsyringe(host), modules: [] }).get('a')).code).toBe(
    'CYCLE',
  );
});

test('what is no container is refused', () => {
  expect(thrown(() => fromTsyringe({})).message).toContain('needs a tsyringe container');
});

// What only Awilix's own API can show. The conformance suite covers the rest.
import { awilixKey, fromAwilix } from '@interbubble/awilix';
import { compose, factory, value } from '@interbubble/core';
import { aliasTo, asClass, asFunction, createContainer } from 'awilix';
import { expect, test } from 'vitest';
import { thrown, tick } from '../support/apps';

const bubbleOf = (registrations, more, options) => ({
  name: 'bubble',
  container: () => fromAwilix(createContainer(options).register(registrations)),
  ...more,
});

test('CLASSIC mode injects by parameter name, in a host and in a bubble', () => {
  class Mailer {
    constructor(sender) {
      this.sender = sender;
    }
  }
  const classic = { injectionMode: 'CLASSIC' };
  const host = createContainer(classic).register({ user: asFunction((mailer) => mailer.sender) });
  const bubble = bubbleOf(
    { mailer: asClass(Mailer) },
    { exports: ['mailer'], services: [value('sender', 's')] },
    classic,
  );
  compose({ host: fromAwilix(host), modules: [bubble] });
  expect(host.resolve('user')).toBe('s');
});

test("the cradle, aliases and a strict host's singletons read exports of any lifetime", () => {
  class Clock {}
  const host = createContainer({ strict: true }).register({
    user: asFunction(({ fresh, kept }) => [fresh, kept]).singleton(),
    clock: aliasTo(awilixKey(Clock)),
  });
  const services = [
    factory('fresh', [], () => 1, { lifetime: 'transient' }),
    value('kept', 2),
    value(Clock, 3),
  ];
  compose({
    host: fromAwilix(host),
    modules: [{ name: 'm', exports: ['fresh', 'kept', Clock], services }],
  });
  expect([host.cradle.user, host.cradle.clock]).toEqual([[1, 2], 3]);
});

test("a bubble's singleton is built from the root, whichever scope asks first", () => {
  const registrations = {
    kept: asFunction(({ user }) => user).singleton(),
    handler: asFunction(({ kept }) => kept).scoped(),
  };
  const bubble = bubbleOf(registrations, {
    imports: ['user'],
    exports: [{ id: 'handler', lifetime: 'scoped' }],
  });
  const scope = compose({ modules: [bubble], scopeValues: ['user'] }).createScope({
    values: [value('user', 1)],
  });
  expect(thrown(() => scope.get('handler'))).toMatchObject({
    code: 'CAPTIVE_DEPENDENCY',
    id: 'kept',
  });
});

test("a bubble's disposers run one after the other, users first", async () => {
  const log = [];
  const closing = (name, create, ms) =>
    asFunction(create)
      .singleton()
      .disposer(() => tick(ms).then(() => log.push(name)));
  const app = compose({
    modules: [
      bubbleOf(
        { db: closing('db', () => ({}), 0), user: closing('user', ({ db }) => ({ db }), 20) },
        { exports: ['user'] },
      ),
    ],
  });
  app.get('user');
  await app.dispose();
  expect(log).toEqual(['user', 'db']);
});

test('what is no container is refused', () => {
  expect(thrown(() => fromAwilix(createContainer)).message).toContain('needs an Awilix container');
});

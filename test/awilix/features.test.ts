// Awilix's own features, on each major.
import { fromAwilix } from '@interbubble/awilix';
import { compose, contribute, factory, value } from '@interbubble/core';
import * as awilix14 from 'awilix';
import * as awilix12 from 'awilix12';
import * as awilix13 from 'awilix13';
import { describe, expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';

describe.each([
  [12, awilix12],
  [13, awilix13],
  [14, awilix14],
])('Awilix %i', (_, { aliasTo, asFunction, asValue, createContainer }) => {
  const bubbleOf = (container, exports, imports = []) => ({
    name: 'm',
    imports,
    exports,
    container: () => fromAwilix(container),
  });
  const mailer = {
    name: 'm',
    imports: ['logger'],
    exports: ['mailer'],
    services: [factory('mailer', ['logger'], () => 'ok')],
  };

  // Strict mode came with Awilix 10.
  test.runIf(asValue(0).isLeakSafe).each(['mailer', 'user'])(
    'in strict mode an export resolves when the host asks first for %s',
    (id) => {
      const host = createContainer({ strict: true }).register({
        logger: asFunction(() => ({})),
        user: asFunction(({ mailer }) => mailer).singleton(),
        leaky: asFunction(({ logger }) => logger).singleton(),
      });
      compose({ host: fromAwilix(host), modules: [mailer] });
      expect(host.resolve(id)).toBe('ok');
      expect(thrown(() => host.resolve('leaky')).message).toContain('shorter lifetime');
    },
  );

  test("a host's singleton does not keep a linked scope's registration", () => {
    const host = createContainer().register({
      user: asValue('nobody'),
      audit: asFunction(({ user }) => user).singleton(),
    });
    const scope = host.createScope().register({ user: asValue('somebody') });
    compose({ host: fromAwilix(host), modules: [] }).createScope({ host: fromAwilix(scope) });
    expect([scope.resolve('audit'), scope.resolve('user')]).toEqual(['nobody', 'somebody']);
  });

  test('an alias lasts as long as its target', async () => {
    const container = createContainer().register({
      kept: asFunction(() => []).singleton(),
      cart: aliasTo('kept'),
    });
    const app = compose({ modules: [bubbleOf(container, [{ id: 'cart', lifetime: 'scoped' }])] });
    expect((await rejected(app.start())).message).toContain('keeps one instance for all scopes');

    const host = createContainer().register({
      session: asFunction(() => ({})).scoped(),
      logger: aliasTo('session'),
    });
    expect(
      thrown(() => compose({ host: fromAwilix(host), modules: [mailer] })).problems,
    ).toMatchObject([{ code: 'CAPTIVE_DEPENDENCY' }]);
  });

  test("a library's own scope, and a copy of a registration, work as they do alone", async () => {
    const container = createContainer().register({
      user: asValue('nobody'),
      greeting: asFunction(({ user }) => ({ user })),
      api: asFunction(
        () => () =>
          container
            .createScope()
            .register({ user: asValue('somebody') })
            .resolve('copy'),
      ).singleton(),
    });
    const app = compose({ modules: [bubbleOf(container, ['api'])] });
    await app.start();
    container.register({ copy: container.registrations.greeting.scoped() });
    expect(app.get('api')()).toEqual({ user: 'somebody' });
    expect(container.resolve('copy')).toBe(container.resolve('copy'));
  });

  test('a list that a library registers again keeps the added items last', async () => {
    const host = createContainer().register({ rules: asValue(['a']) });
    const plugin = { name: 'plugin', services: [contribute('rules', [], () => 'x')] };
    const app = compose({
      host: fromAwilix(host),
      hostExports: [{ id: 'rules', many: true }],
      modules: [plugin],
    });
    host.register({ rules: asValue(['a', 'b']) });
    expect(host.resolve('rules')).toEqual(['a', 'b', 'x']);
    expect(host.resolve('rules')).toBe(host.resolve('rules'));
    await app.dispose();
    expect(host.resolve('rules')).toEqual(['a', 'b']);
  });

  test("a host's disposer can read an export that was built", async () => {
    let seen;
    const host = createContainer();
    host.register({
      user: asFunction(({ db }) => db)
        .singleton()
        .disposer(() => (seen = host.resolve('db'))),
    });
    compose({
      host: fromAwilix(host),
      modules: [{ name: 'm', exports: ['db'], services: [value('db', 'open')] }],
    });
    host.resolve('user');
    await host.dispose();
    expect(seen).toBe('open');
  });

  test('a test can mock an export, put the registration back, and compose again', async () => {
    const host = createContainer().register({ logger: asValue({}) });
    const make = () => compose({ host: fromAwilix(host), modules: [mailer] });
    const app = make();
    const real = host.getRegistration('mailer');
    host.register({ mailer: asValue('mock') });
    await app.dispose();
    expect(host.resolve('mailer')).toBe('mock');
    host.register({ mailer: real });
    make();
    expect(host.resolve('mailer')).toBe('ok');
  });
});

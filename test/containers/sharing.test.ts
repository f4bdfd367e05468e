// Several apps on one host, several scopes on one child, and what is left when all have gone.
import { compose, contribute, factory, value } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/apps';
import { moduleOn, variants } from '../support/containers';

const ORDERS = ['abc', 'acb', 'bac', 'bca', 'cab', 'cba'];

describe.each(variants)('$name', (kind) => {
  test.each(ORDERS)(
    'keeps the export of the latest live app, when they go as %s',
    async (order) => {
      const host = kind.create();
      host.value('theme', 'own');
      const load = (name) => [
        name,
        compose({
          host: host.adapter(),
          hostExports: [{ id: 'theme', fallback: true }],
          modules: [{ name, exports: ['theme'], services: [value('theme', name)] }],
        }),
      ];
      const live = new Map([...'abc'].map(load));
      for (const name of order) {
        await live.get(name).dispose();
        live.delete(name);
        expect(host.get('theme')).toBe([...live.keys()].at(-1) ?? 'own');
      }
    },
  );

  describe.each(['its own', "its parent's"])('with %s items', (whose) => {
    test.each(ORDERS)("keeps each live app's items, when they go as %s", async (order) => {
      const root = kind.create();
      root.addItem('tabs', 'own');
      const host = whose === 'its own' ? root : root.child();
      const hostExports = [{ id: 'tabs', many: true }];
      const load = (name) => [
        name,
        compose({
          host: host.adapter(),
          hostExports,
          modules: [{ name, services: [contribute('tabs', [], () => name)] }],
        }),
      ];
      const live = new Map([...'abc'].map(load));
      for (const name of order) {
        expect(host.all('tabs')).toEqual(['own', ...live.keys()]);
        await live.get(name).dispose();
        live.delete(name);
      }
      expect(host.all('tabs')).toEqual(['own']);
    });
  });

  function tenant() {
    const host = kind.create();
    const services = [factory('session', ['user'], (user) => ({ user }), { lifetime: 'scoped' })];
    const modules = [{ name: 'sessions', imports: ['user'], exports: ['session'], services }];
    const app = compose({ host: host.adapter(), modules, scopeValues: ['user'] });
    const child = host.child();
    const open = (user) =>
      app.createScope({ host: child.adapter(), values: [value('user', user)] });
    return { app, host, child, open };
  }

  test('links a child to one scope at a time', async () => {
    const { child, open } = tenant();
    child.add({
      id: 'settings',
      create: () => ({}),
      lifetime: kind.keepsScoped ? 'scoped' : 'singleton',
    });
    const ann = open('ann');
    expect(thrown(() => open('bob'))).toMatchObject({
      code: 'INVALID_MODULE',
      message: expect.stringContaining('a new child'),
    });
    child.get('settings');
    expect(child.get('session').user).toBe('ann');
    await ann.dispose();
    expect(() => child.get('session')).toThrow(/disposed/);
    open('bob');
    expect(child.get('session').user).toBe('bob');
  });

  test("does not link a child again that has kept a scope's service", async () => {
    const { child, open } = tenant();
    const lifetime = kind.keepsScoped ? 'scoped' : 'singleton';
    child.add({ id: 'receipt', deps: ['session'], create: (session) => ({ session }), lifetime });
    const ann = open('ann');
    expect(child.get('receipt').session.user).toBe('ann');
    await ann.dispose();
    expect(thrown(() => open('bob')).message).toContain('linked to before');
  });

  const methodsOf = ({ native }) =>
    Object.entries(Object.getOwnPropertyDescriptors(native)).flatMap(([name, { value, get }]) =>
      typeof value === 'function' || get ? [[name, value ?? get]] : [],
    );

  test('gets its own methods back when the last app has gone', async () => {
    const [host, bubble] = [kind.create(), kind.create()];
    const child = host.child();
    host.value('api', 'own');
    bubble.add({ id: 'api', create: () => ({}) });
    const before = [host, child, bubble].map(methodsOf);
    const hostExports = [
      { id: 'tabs', many: true },
      { id: 'api', fallback: true },
    ];
    const first = compose({
      host: host.adapter(),
      hostExports,
      modules: [{ name: 'm', exports: ['api'], container: () => bubble.adapter() }],
    });
    const second = compose({
      host: host.adapter(),
      hostExports,
      modules: [{ name: 'm', services: [contribute('tabs', [], () => 'tab')] }],
    });
    const scope = first.createScope({ host: child.adapter() });
    child.get('api');
    await scope.dispose();
    await first.dispose();
    expect(host.all('tabs')).toEqual(['tab']);
    await second.dispose();
    expect([host, child, bubble].map(methodsOf)).toEqual(before);
    host.addItem('tabs', 'later');
    expect([host.get('api'), host.all('tabs')]).toEqual(['own', ['later']]);
  });

  test('builds each item of a transient list once for each read', async () => {
    let builds = 0;
    const services = [
      factory('checks', [], () => [builds++, builds++, builds++], { lifetime: 'transient' }),
    ];
    const host = kind.create();
    const modules = [
      moduleOn({}, { name: 'm', exports: [{ id: 'checks', many: true }], services }),
    ];
    await compose({
      host: host.adapter(),
      hostExports: [{ id: 'checks', many: true }],
      modules,
    }).start();
    builds = 0;
    expect([host.all('checks'), host.all('checks')]).toEqual([
      [0, 1, 2],
      [3, 4, 5],
    ]);
  });
});

// Every host with every bubble, each through its own API.
import { compose, factory, resource } from '@interbubble/core';
import { fromNest } from '@interbubble/nest';
import { describe, expect, test, vi } from 'vitest';
import { billing, BillingSettings, Invoices } from '../../examples/shop/src/vendors/billing';
import { Logger } from '../../examples/shop/src/vendors/logger';
import { templates, Templates } from '../../examples/shop/src/vendors/templates';
import { containers } from '../support/containers';
import { Angular, EffectDriver } from '../support/immutable';
import { contextOf, moduleOf } from '../support/nest';

function filled(kind, entries) {
  const container = kind.create();
  for (const entry of entries) container.add(entry);
  return container;
}

const asDriver = (kind) => ({
  name: kind.name,
  bubble: (entries) => () => filled(kind, entries).adapter(),
  async host(entries, options) {
    const host = filled(kind, entries);
    const app = compose({ ...options, host: host.adapter() });
    await app.start();
    return { resolve: host.get, dispose: app.dispose };
  },
});

const providersOf = (entries) =>
  entries.map(({ id, deps, create, dispose }) => ({
    provide: id,
    inject: deps,
    useFactory: (...services) =>
      Object.assign(create(...services), dispose && { onModuleDestroy: dispose }),
  }));
const Nest = {
  name: 'Nest',
  bubble: (entries) => fromNest(moduleOf({ providers: providersOf(entries) })),
  async host(entries, options) {
    const nest = await contextOf(options, { providers: providersOf(entries) });
    return { resolve: (id) => nest.get(id), dispose: () => nest.close() };
  },
};

const seven = [...containers.map(asDriver), Nest, Angular, EffectDriver];
const entry = (id, deps = [], dispose = undefined, name = id) => ({
  id,
  deps,
  dispose,
  create: (...got) => ({ name, got }),
});

test('there are seven', () => expect(new Set(seven.map(({ name }) => name)).size).toBe(7));

describe.each(seven)('in $name', (host) => {
  test.each(seven)(
    'two bubbles on $name keep their caches, share exports and end in order',
    async (bubble) => {
      const log = [];
      const note = (name) => () => void log.push(name);
      const vendor = (name, imports) => ({
        name,
        imports,
        exports: [name],
        container: bubble.bubble([
          entry('cache', [], undefined, `${name}'s cache`),
          entry(name, ['cache', ...imports], note(name)),
        ]),
      });
      const plain = {
        name: 'plain',
        imports: ['logger', 'billing'],
        exports: ['db', 'checkout'],
        services: [
          resource('db', ['logger'], async (logger) => ({ logger }), { dispose: note('db') }),
          factory('checkout', ['billing'], (billing) => ({ billing }), {
            dispose: note('checkout'),
          }),
        ],
      };
      const modules = [vendor('billing', ['mail']), plain, vendor('mail', ['db'])];
      const running = await host.host(
        [entry('logger'), entry('cache', [], undefined, "the host's cache")],
        { modules },
      );

      const [bills, mail] = [running.resolve('checkout').billing, running.resolve('mail')];
      expect([bills.got[0], mail.got[0], running.resolve('cache')].map(({ name }) => name)).toEqual(
        ["billing's cache", "mail's cache", "the host's cache"],
      );
      expect(bills.got[1]).toBe(mail);
      expect(mail.got[1].logger).toBe(running.resolve('logger'));
      await running.dispose();
      expect(log).toEqual(['checkout', 'billing', 'mail', 'db']);
    },
  );

  test("the shop's billing vendor works unchanged", async () => {
    const debug = vi.fn();
    const own = [
      { id: Logger, deps: [], create: () => ({ debug }) },
      { id: BillingSettings, deps: [], create: () => ({ currency: 'EUR', taxRate: 0.2 }) },
    ];
    const running = await host.host(own, { modules: [templates, billing] });
    expect(running.resolve(Invoices).issue(1000)).toEqual({ net: 1000, tax: 200, total: 1200 });
    expect(running.resolve(Templates).renderString('{{ 1200 | money }}')).toBe('€12.00');
    expect(debug).toHaveBeenCalledOnce();
    expect(() => running.resolve('cache')).toThrow();
    await running.dispose();
  });
});

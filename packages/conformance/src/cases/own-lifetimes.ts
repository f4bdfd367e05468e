// How a container's own entries are kept and released.
import { factory } from '@interbubble/core';
import { appOf, bubbleOn, exporting, type DrivenCase } from '../case.js';
import type { Own } from '../driver.js';
import { failsWith, same, sameItems } from '../expect.js';

type Kept = 'singleton' | 'scoped';

/** Adds an entry whose disposer takes some time, and returns what has been closed. */
function addSlowEntry(own: Own, lifetime: Kept, uses?: string): string[] {
  const closed: string[] = [];
  async function close(): Promise<void> {
    await new Promise((done) => setTimeout(done, 20));
    closed.push('entry');
  }
  own[lifetime]('entry', (get) => ({ used: uses && get(uses) }), close);
  return closed;
}

/** An adapter need not wait for a disposer that its container, when it is alone, does not wait for. */
async function awaitsDisposers(own: Own): Promise<boolean> {
  const alone = own.alone();
  if (!alone) return true;
  const closed = addSlowEntry(alone, 'singleton');
  await alone.resolve('entry');
  await alone.dispose();
  return closed.length > 0;
}

function awaitedDisposer(lifetime: Kept): DrivenCase {
  return {
    name: `the disposer of a bubble's own ${lifetime} entry is awaited, before its import is disposed`,
    needs: lifetime === 'scoped' ? ['dispose', 'createScope'] : ['dispose'],
    async run(bubble, own) {
      if (!(await awaitsDisposers(own))) return;
      const closed = addSlowEntry(own, lifetime, 'pool');
      const app = appOf(
        exporting([
          factory('pool', [], () => ({}), { lifetime, dispose: () => closed.push('import') }),
        ]),
        bubbleOn(bubble, [{ id: 'entry', lifetime }], { imports: ['pool'] }),
      );
      const owner = lifetime === 'scoped' ? app.createScope() : app;
      owner.get('entry');
      await owner.dispose();
      sameItems('What has been closed when dispose() resolves', closed, ['entry', 'import']);
    },
  };
}

export const ownDisposers: DrivenCase[] = [
  awaitedDisposer('singleton'),
  {
    name: "lifetimeOf never gives a container's own entry a wrong lifetime",
    needs: ['lifetimeOf'],
    drives: ['transient'],
    run(registry, own) {
      for (const lifetime of ['singleton', 'transient'] as const) {
        own[lifetime](lifetime, () => ({}));
        same(`lifetimeOf() a ${lifetime}`, registry.lifetimeOf!(lifetime) ?? lifetime, lifetime);
      }
    },
  },
];

export const ownScopedEntries: DrivenCase[] = [
  awaitedDisposer('scoped'),
  {
    name: "lifetimeOf says that a container's own scoped entry is scoped",
    needs: ['lifetimeOf'],
    run(registry, own) {
      own.scoped('cart', () => ({}));
      same('lifetimeOf() a scoped entry', registry.lifetimeOf!('cart'), 'scoped');
    },
  },
  {
    name: "a bubble's private scoped entry is one for each scope",
    needs: ['createScope'],
    drives: ['transient'],
    run(bubble, own) {
      own.scoped('cart', () => ({}));
      own.transient('page', (get) => ({ cart: get('cart') }));
      const app = appOf(bubbleOn(bubble, [{ id: 'page', lifetime: 'transient' }]));
      const [first, second] = [app.createScope(), app.createScope()];
      const carts = [first, first, second].map((scope) => scope.get<{ cart: object }>('page').cart);
      same('Whether one scope has one instance', carts[0] === carts[1], true);
      same('Whether two scopes share it', carts[0] === carts[2], false);
    },
  },
  {
    name: "a bubble's own scoped entry is refused outside a scope",
    needs: ['lifetimeOf'],
    async run(bubble, own) {
      own.scoped('cart', () => ({}));
      const app = appOf(bubbleOn(bubble, [{ id: 'cart', lifetime: 'transient' }]));
      await failsWith('get() from the app', 'SCOPE_REQUIRED', () => app.get('cart'));
    },
  },
];

export const ownTransients: DrivenCase[] = [
  {
    name: "a bubble's own transient is built for each use, also in a scope",
    drives: ['transient'],
    run(bubble, own) {
      own.transient('token', () => ({}));
      own.transient('form', (get) => ({ token: get('token') }));
      const app = appOf(bubbleOn(bubble, [{ id: 'form', lifetime: 'transient' }]));
      for (const asked of [app, app.createScope()]) {
        const read = (): unknown => asked.get<{ token: object }>('form').token;
        same('Whether two uses share an instance', read() === read(), false);
      }
    },
  },
  {
    name: "a host's child keeps what it has built, and countInstances counts it",
    drives: ['createChild'],
    async run(_host, own) {
      const { registry, own: child } = own.createChild();
      (own.hasScoped ? child.scoped : child.singleton)('cart', () => ({}));
      const before = registry.countInstances?.() ?? 0;
      same('The second get', await child.resolve('cart'), await child.resolve('cart'));
      if (registry.countInstances)
        same('The rise of countInstances()', registry.countInstances() - before, 1);
    },
  },
];

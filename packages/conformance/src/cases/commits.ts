// A container's scoped entry is exported with `commit`, and only another of its entries uses it.
import type { App, ServiceRegistry } from '@interbubble/core';
import { appOf, bubbleOn, type DrivenCase } from '../case.js';
import type { Own } from '../driver.js';
import { failsWith, sameItems } from '../expect.js';

function storage(bubble: ServiceRegistry, own: Own): { app: App; log: string[] } {
  const log: string[] = [];
  own.scoped('transaction', () => (log.push('begin'), {}));
  own.scoped('orders', (get) => ({ transaction: get('transaction') }));
  const outcomes = { commit: () => log.push('commit'), rollback: () => log.push('rollback') };
  const app = appOf(
    bubbleOn(bubble, [
      { id: 'transaction', lifetime: 'scoped', ...outcomes },
      { id: 'orders', lifetime: 'scoped' },
    ]),
  );
  // A driver may call a factory to learn what it reads.
  log.length = 0;
  return { app, log };
}

export const commits: DrivenCase[] = [
  {
    name: 'an entry that only another entry uses commits, or rolls back, in each scope',
    needs: ['createScope', 'lifetimeOf'],
    async run(bubble, own) {
      const { app, log } = storage(bubble, own);
      await app.run((scope) => scope.get('orders'));
      const failing = app.createScope();
      failing.get('orders');
      await failing.dispose();
      sameItems('What the transactions saw', log, ['begin', 'commit', 'begin', 'rollback']);
    },
  },
  {
    name: "a scoped entry's build is reported to the context of its own scope",
    needs: ['createScope', 'isolate'],
    async run(bubble, own) {
      let isSetUp = false;
      own.scoped('cart', () => {
        if (isSetUp) throw new Error('There is no cart.');
        return {};
      });
      own.scoped('page', (get) => ({ cart: get('cart') }));
      isSetUp = true;
      const app = appOf(bubbleOn(bubble, [{ id: 'page', lifetime: 'scoped' }]));
      const getPage = (): unknown => app.createScope().get('page');
      const { path } = await failsWith('get() of its user', 'FACTORY_FAILED', getPage);
      sameItems("The error's path", path, ['page', 'cart']);
    },
  },
];

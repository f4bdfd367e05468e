// The optional methods that no other topic reaches. An adapter may lack each of them.
import { constant, counter, type Case } from '../case.js';
import { same, sameItems } from '../expect.js';

export const protocol: Case[] = [
  {
    name: 'an entry stays when the one whose place it took is removed',
    run(registry) {
      const ours = { ...constant(1), retired: false };
      registry.register('a', ours);
      registry.register('a', constant('mock'));
      ours.retired = true;
      if (registry.remove) same('The result of remove()', registry.remove('a', ours), false);
      same('get() afterwards', registry.get('a'), 'mock');
    },
  },
  {
    name: 'a new entry under an ordinary id is not refused, is no default, and has replaced nothing',
    run(registry) {
      same('refuses()', registry.refuses?.('mailer'), undefined);
      registry.register('mailer', constant(1));
      same('isDefault()', registry.isDefault?.('mailer') ?? false, false);
      same('getReplaced()', registry.getReplaced?.('mailer'), undefined);
      same('get() afterwards', registry.get('mailer'), 1);
    },
  },
  {
    name: 'a host keeps its entries while it serves an app, and afterwards',
    run(host) {
      host.register('a', constant(1));
      const end = host.serve?.();
      same('get() while it serves', host.get('a'), 1);
      if (host.serve) same("The type of serve()'s result", typeof end, 'function');
      end?.();
      same('get() afterwards', host.get('a'), 1);
    },
  },
  {
    name: 'a scope marks one child, and neither its parent nor a sibling',
    needs: ['createScope'],
    run(parent) {
      const [id, scope, child] = [Symbol('scope'), {}, parent.createScope!()];
      if (child.setScope) child.setScope(id, scope);
      else child.register(id, constant(scope, 'transient'));
      same("The child's get() after setScope()", child.has(id) && child.get(id), scope);
      sameItems(
        'has() of the others',
        [parent.has(id), parent.createScope!().has(id)],
        [false, false],
      );
    },
  },
  {
    name: 'a child does not cache a transient entry',
    needs: ['createScope'],
    run(parent) {
      parent.register('a', counter('transient'));
      const child = parent.createScope!();
      sameItems('Two calls of get() in the child', [child.get('a'), child.get('a')], [1, 2]);
    },
  },
];

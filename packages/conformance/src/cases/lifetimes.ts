import { factory, type Lifetime } from '@interbubble/core';
import {
  appOf,
  bubbleOn,
  constant,
  counter,
  exporting,
  hostedBy,
  reading,
  type Case,
} from '../case.js';
import { same, sameItems } from '../expect.js';

const LIFETIMES: Lifetime[] = ['singleton', 'scoped', 'transient'];

export const lifetimes: Case[] = [
  ...LIFETIMES.slice(1).map((lifetime): Case => ({
    name: `a ${lifetime} entry is asked each time`,
    run(registry) {
      registry.register('a', counter(lifetime));
      sameItems(
        'The results of two calls of get()',
        [registry.get('a'), registry.get('a')],
        [1, 2],
      );
    },
  })),
  ...LIFETIMES.map((lifetime): Case => ({
    name: `lifetimeOf tells a ${lifetime} entry`,
    needs: ['lifetimeOf'],
    run(registry) {
      registry.register('a', constant(1, lifetime));
      same('lifetimeOf()', registry.lifetimeOf!('a'), lifetime);
    },
  })),
  {
    name: 'lifetimeOf is undefined for an unregistered id',
    needs: ['lifetimeOf'],
    run: (registry) => same('lifetimeOf()', registry.lifetimeOf!('absent'), undefined),
  },
  {
    name: 'a host hands out the same singleton as the app',
    run(host) {
      const app = hostedBy(host, exporting([factory('a', [], () => ({}))]));
      same("The host's instance", host.get('a'), app.get('a'));
    },
  },
  {
    name: "a host's transient is asked each time a module needs it",
    run(host) {
      host.register('own', counter('transient'));
      const app = hostedBy(
        host,
        exporting([factory('a', ['own'], (own) => own, { lifetime: 'transient' })], ['own']),
      );
      sameItems('Two reads of the import', [app.get('a'), app.get('a')], [1, 2]);
    },
  },
  {
    name: "a bubble's export is a singleton unless it says otherwise",
    run(bubble) {
      bubble.register('a', counter('transient'));
      bubble.register('b', counter('transient'));
      const app = appOf(bubbleOn(bubble, ['a', { id: 'b', lifetime: 'transient' }]));
      sameItems(
        'Two reads of each export',
        ['a', 'a', 'b', 'b'].map((id) => app.get(id)),
        [1, 1, 1, 2],
      );
    },
  },
  {
    name: 'a transient import is new each time a bubble reads it',
    run(bubble) {
      let count = 0;
      bubble.register('user', reading(bubble, 'a'));
      const app = appOf(
        exporting([factory('a', [], () => ++count, { lifetime: 'transient' })]),
        bubbleOn(bubble, [{ id: 'user', lifetime: 'transient' }], { imports: ['a'] }),
      );
      const read = (): number => app.get<{ read: number }>('user').read;
      sameItems('Two reads of the import', [read(), read()], [1, 2]);
    },
  },
];

import { factory, value } from '@interbubble/core';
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
import { failsWith, same } from '../expect.js';

const unregistered: [string, Parameters<typeof value>[0]][] = [
  ['string', 'absent'],
  ['symbol', Symbol('absent')],
  ['class', class Absent {}],
  ...['then', 'toString', 'constructor', '__proto__', 'inspect'].map((id): [string, string] => [
    `"${id}"`,
    id,
  ]),
];

export const lookups: Case[] = [
  {
    name: 'a registered entry is there',
    run(registry) {
      registry.register('a', constant(1));
      same('has("a")', registry.has('a'), true);
      same('get("a")', registry.get('a'), 1);
    },
  },
  ...unregistered.map(([kind, id]): Case => ({
    name: `an unregistered ${kind} is not there`,
    async run(registry) {
      same('has() of it', registry.has(id), false);
      await failsWith('get() of it', 'NOT_FOUND', () => registry.get(id));
      same('has() of it, after get()', registry.has(id), false);
    },
  })),
  {
    name: 'register and has build nothing',
    run(registry) {
      const entry = counter('singleton');
      registry.register('a', entry);
      same('The number of builds after register()', entry.count, 0);
      registry.has('a');
      same('The number of builds after has()', entry.count, 0);
    },
  },
  {
    name: 'two containers share nothing',
    run(registry, create) {
      registry.register('a', constant(1));
      same('has() in a second container', create().has('a'), false);
    },
  },
  {
    name: 'a host receives exports, and nothing private',
    run(host) {
      const services = [value('hidden', 1), factory('shown', ['hidden'], (hidden) => hidden)];
      hostedBy(host, { name: 'm', exports: ['shown'], services });
      same("The host's get() of an export", host.get('shown'), 1);
      same("The host's has() of a private service", host.has('hidden'), false);
    },
  },
  {
    name: 'a host supplies imports, and the app answers for its entries',
    run(host) {
      host.register('own', constant(1));
      const app = hostedBy(host, exporting([factory('user', ['own'], (own) => own)], ['own']));
      same('An import from the host', app.get('user'), 1);
      same("app.get() of the host's entry", app.get('own'), 1);
    },
  },
  {
    name: 'a bubble exports an entry under a public name, and keeps the rest',
    run(bubble) {
      bubble.register('local', constant(1));
      bubble.register('hidden', constant(2));
      const app = appOf(bubbleOn(bubble, [{ id: 'public', local: 'local' }]));
      same('The export', app.get('public'), 1);
      same('app.has() of a private entry', app.has('hidden'), false);
    },
  },
  {
    name: 'a bubble receives imports and services under their local names',
    run(bubble) {
      const imports = [{ id: 'public', local: 'local' }];
      const app = appOf(
        exporting([value('public', 1)]),
        bubbleOn(bubble, ['a', 'b'], { imports, services: [value('own', 2)] }),
      );
      bubble.register('a', reading(bubble, 'local'));
      bubble.register('b', reading(bubble, 'own'));
      same('The import that an entry reads', app.get<{ read: number }>('a').read, 1);
      same('The service that an entry reads', app.get<{ read: number }>('b').read, 2);
    },
  },
  {
    name: "a bubble does not see its host's entries, nor another bubble's",
    async run(host, create) {
      const [first, second] = [create(), create()];
      host.register('own', constant(0));
      first.register('cache', constant(1));
      second.register('cache', constant(2));
      const app = hostedBy(
        host,
        bubbleOn(first, [{ id: 'a', local: 'cache' }], { name: 'first' }),
        bubbleOn(second, [
          { id: 'b', local: 'cache' },
          { id: 'c', local: 'own' },
        ]),
      );
      same("The first bubble's cache", host.get('a'), 1);
      same("The second bubble's cache", host.get('b'), 2);
      await failsWith("A bubble's export of the host's entry", 'MISSING_EXPORT', () =>
        app.get('c'),
      );
    },
  },
];

import { value } from '@interbubble/core';
import { appOf, bubbleOn, constant, exporting, hostedBy, reading, type Case } from '../case.js';
import { holdsOrRefuses, same } from '../expect.js';

const plain: [string, unknown][] = [
  ['undefined', undefined],
  ['null', null],
  ['0', 0],
  ['false', false],
  ['the empty string', ''],
  ['NaN', NaN],
  ['a function', () => 'called'],
  ['a class', class Service {}],
  ['an array', [1, 2]],
];
const thenables: [string, unknown][] = [
  ['a promise', Promise.resolve(1)],
  ['an object with a then method', { then: (done: (result: number) => void) => done(1) }],
];

export const values: Case[] = [
  ...plain.flatMap(([kind, service]): Case[] => [
    {
      name: `${kind} is a service in a host`,
      run(host) {
        hostedBy(host, exporting([value('a', service)]));
        same('get() of the export', host.get('a'), service);
        same('A second get()', host.get('a'), service);
        same('has() of the export', host.has('a'), true);
      },
    },
    {
      name: `${kind} is a service in a bubble`,
      run(bubble) {
        bubble.register('own', constant(service));
        bubble.register('user', reading(bubble, 'a'));
        const app = appOf(
          exporting([value('a', service)]),
          bubbleOn(bubble, ['own', 'user'], { imports: ['a'] }),
        );
        same('The export', app.get('own'), service);
        same('The import', app.get<{ read: unknown }>('user').read, service);
      },
    },
  ]),
  ...thenables.map(([kind, service]): Case => ({
    name: `${kind} is handed out as it is, or is refused by name`,
    run: (registry) =>
      holdsOrRefuses('later', () => {
        registry.register('later', constant(service));
        same('get() of it', registry.get('later'), service);
      }),
  })),
  {
    name: 'an absent optional import is undefined in a bubble',
    run(bubble) {
      bubble.register('user', reading(bubble, 'maybe'));
      const app = appOf(bubbleOn(bubble, ['user'], { imports: [{ id: 'maybe', optional: true }] }));
      same('The import', app.get<{ read: unknown }>('user').read, undefined);
    },
  },
];

import { factory, type RegistryEntry } from '@interbubble/core';
import { appOf, bubbleOn, constant, exporting, hostedBy, reading, type Case } from '../case.js';
import { failsWith, failure, same, sameItems } from '../expect.js';

function failingOnce(fail: () => unknown): RegistryEntry {
  let tries = 0;
  return { lifetime: 'singleton', resolve: () => (tries++ ? 'second' : fail()) };
}
const throwing = (error: unknown) => (): never => {
  throw error;
};

export const rings: Case[] = [
  {
    name: 'a ring through a bubble and a module is a CYCLE with its path',
    async run(bubble) {
      bubble.register('a', reading(bubble, 'b'));
      const app = appOf(
        bubbleOn(bubble, ['a'], { imports: ['b'] }),
        exporting([factory('b', ['a'], (a) => a)], ['a']),
      );
      const { path } = await failsWith('get() in the cycle', 'CYCLE', () => app.get('a'));
      sameItems('The path', path, ['a', 'b', 'a']);
    },
  },
  {
    name: 'a ring through two bubbles is a CYCLE with its path',
    async run(first, create) {
      const second = create();
      first.register('a', reading(first, 'b'));
      second.register('b', reading(second, 'a'));
      const app = appOf(
        bubbleOn(first, ['a'], { name: 'first', imports: ['b'] }),
        bubbleOn(second, ['b'], { imports: ['a'] }),
      );
      const { path } = await failsWith('get() in the cycle', 'CYCLE', () => app.get('a'));
      sameItems('The path', path, ['a', 'b', 'a']);
    },
  },
  {
    name: 'a ring through a host is a CYCLE',
    async run(host) {
      host.register('own', reading(host, 'a'));
      const app = hostedBy(host, exporting([factory('a', ['own'], (own) => own)], ['own']));
      await failsWith('get() in the cycle', 'CYCLE', () => app.get('a'));
    },
  },
  {
    name: 'two bubbles may import from each other when their services form no ring',
    run(first, create) {
      const second = create();
      first.register('a', reading(first, 'b'));
      first.register('c', constant(1));
      second.register('b', reading(second, 'c'));
      const app = appOf(
        bubbleOn(first, ['a', 'c'], { name: 'first', imports: ['b'] }),
        bubbleOn(second, ['b'], { imports: ['c'] }),
      );
      same('The service at the far end', app.get<{ read: { read: number } }>('a').read.read, 1);
    },
  },
];

export const errors: Case[] = [
  ...[new Error('boom'), new RangeError('boom'), 'boom'].map((error): Case => ({
    name: `an entry's own ${error instanceof Error ? error.name : 'thrown string'} passes through get unchanged`,
    async run(registry) {
      registry.register('a', failingOnce(throwing(error)));
      same('What get() throws', await failure('get()', () => registry.get('a')), error);
    },
  })),
  {
    name: 'a failed build is tried again',
    async run(registry) {
      registry.register('a', failingOnce(throwing(new Error('boom'))));
      await failure('The first get()', () => registry.get('a'));
      same('The second get()', registry.get('a'), 'second');
    },
  },
  {
    name: "a bubble's failure is wrapped once, with its cause",
    async run(bubble) {
      const error = new Error('boom');
      bubble.register('inner', failingOnce(throwing(error)));
      bubble.register('a', reading(bubble, 'inner'));
      const app = appOf(bubbleOn(bubble, ['a']));
      same(
        'The cause',
        (await failsWith('get()', 'FACTORY_FAILED', () => app.get('a'))).cause,
        error,
      );
    },
  },
  {
    name: "a module's failure reaches the host's caller, with its cause",
    async run(host) {
      const error = new Error('boom');
      hostedBy(host, exporting([factory('a', [], throwing(error))]));
      same(
        'The cause',
        (await failsWith("The host's get()", 'FACTORY_FAILED', () => host.get('a'))).cause,
        error,
      );
    },
  },
  {
    name: 'what a bubble lacks inside is not NOT_FOUND for the caller',
    async run(bubble) {
      bubble.register('a', reading(bubble, 'absent'));
      await failsWith('get()', 'FACTORY_FAILED', () => appOf(bubbleOn(bubble, ['a'])).get('a'));
    },
  },
  {
    name: 'start finds an export that the bubble lacks',
    run: (bubble) =>
      failsWith('start()', 'MISSING_EXPORT', () => appOf(bubbleOn(bubble, ['absent'])).start()),
  },
  {
    name: 'getAsync gives a service that needs no waiting',
    needs: ['getAsync'],
    async run(registry) {
      registry.register('a', constant(1));
      same('The result of getAsync()', await registry.getAsync!('a'), 1);
    },
  },
  {
    name: 'getAsync rejects an unregistered id with NOT_FOUND',
    needs: ['getAsync'],
    run: (registry) => failsWith('getAsync()', 'NOT_FOUND', () => registry.getAsync!('absent')),
  },
  {
    name: 'getAsync does not cache a failure',
    needs: ['getAsync'],
    async run(registry) {
      registry.register('a', failingOnce(throwing(new Error('boom'))));
      await failure('The first getAsync()', () => registry.getAsync!('a'));
      same('The second getAsync()', await registry.getAsync!('a'), 'second');
    },
  },
];

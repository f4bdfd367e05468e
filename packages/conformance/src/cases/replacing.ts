import { mount, value } from '@interbubble/core';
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

export const replacing: Case[] = [
  {
    name: 'registering an id again replaces its entry',
    run(registry) {
      registry.register('a', constant(1));
      registry.register('a', constant(2));
      same('get() after the second register()', registry.get('a'), 2);
    },
  },
  {
    name: 'replacing an entry drops its cached instance',
    run(registry) {
      registry.register('a', constant(1));
      registry.get('a');
      registry.register('a', constant(2));
      same('get() after the built entry was replaced', registry.get('a'), 2);
    },
  },
  {
    name: 'replacing an entry replaces its lifetime',
    run(registry) {
      registry.register('a', constant(0));
      registry.register('a', counter('transient'));
      registry.get('a');
      same('The second get() of the transient', registry.get('a'), 2);
    },
  },
  {
    name: "an import replaces a bubble's entry of that name",
    run(bubble) {
      bubble.register('logger', constant('own'));
      bubble.register('user', reading(bubble, 'logger'));
      const app = appOf(
        exporting([value('logger', 'imported')]),
        bubbleOn(bubble, ['user'], { imports: ['logger'] }),
      );
      same('What the entry reads', app.get<{ read: string }>('user').read, 'imported');
    },
  },
  {
    name: "mount overrides a bubble's private entry",
    run(bubble) {
      bubble.register('clock', constant('real'));
      bubble.register('user', reading(bubble, 'clock'));
      const app = appOf(mount(bubbleOn(bubble, ['user']), { overrides: [value('clock', 'fake')] }));
      same('What the entry reads', app.get<{ read: string }>('user').read, 'fake');
    },
  },
  {
    name: "a host's entry is never replaced by an export, and wins over a fallback",
    async run(host) {
      host.register('a', constant('own'));
      await failsWith('compose()', 'INVALID_COMPOSITION', () =>
        hostedBy(host, exporting([value('a', 'export')])),
      );
      hostedBy(host, {
        name: 'm',
        exports: [{ id: 'a', fallback: true }],
        services: [value('a', 'fallback')],
      });
      same("The host's entry", host.get('a'), 'own');
    },
  },
];

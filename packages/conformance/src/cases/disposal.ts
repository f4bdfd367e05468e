import { factory, resource, value, type FactoryDefinition } from '@interbubble/core';
import { appOf, bubbleOn, constant, exporting, hostedBy, reading, type Case } from '../case.js';
import { failsWith, same, sameItems } from '../expect.js';

/** A service that any container would think it can dispose. */
function closable(id: string, log: string[]): FactoryDefinition {
  const close = (): void => void log.push(id);
  return factory(id, [], () => ({ dispose: close, [Symbol.dispose]: close }), { dispose: close });
}

export const disposal: Case[] = [
  {
    name: 'a host is synchronous after start, and refuses before',
    async run(host) {
      const app = hostedBy(host, exporting([resource('a', [], async () => 1)]));
      await failsWith("The host's get() before start()", 'NOT_STARTED', () => host.get('a'));
      await app.start();
      same("The host's get() after start()", host.get('a'), 1);
    },
  },
  {
    name: "a disposed app's export is retired: has is false, and get throws DISPOSED",
    async run(host) {
      const app = hostedBy(host, exporting([value('a', 1)]));
      host.get('a');
      await app.dispose();
      same('has() of a retired entry', host.has('a'), false);
      await failsWith('get() of a retired entry', 'DISPOSED', () => host.get('a'));
    },
  },
  {
    name: "a retired entry is absent in the host's children too",
    needs: ['createScope'],
    async run(host) {
      const app = hostedBy(host, exporting([value('a', 1)]));
      const child = host.createScope!();
      await app.dispose();
      same("A child's has() of a retired entry", child.has('a'), false);
    },
  },
  {
    name: "a host takes a new app after the old one's disposal, and keeps its own entries",
    async run(host) {
      host.register('own', constant('own'));
      await hostedBy(host, exporting([value('a', 'old')])).dispose();
      hostedBy(host, exporting([value('a', 'new')]));
      sameItems(
        "The new export and the host's entry",
        [host.get('a'), host.get('own')],
        ['new', 'own'],
      );
    },
  },
  {
    name: "a disposed scope hands nothing out through the host's child",
    needs: ['createScope'],
    async run(host) {
      const app = hostedBy(host, exporting([factory('a', [], () => ({}), { lifetime: 'scoped' })]));
      const child = host.createScope!();
      const scope = app.createScope({ host: child });
      child.get('a');
      await scope.dispose();
      await failsWith("The child's get()", 'DISPOSED', () => child.get('a'));
    },
  },
  {
    name: "a host's dispose leaves the app's exports alone",
    needs: ['dispose'],
    async run(host) {
      const log: string[] = [];
      const app = hostedBy(host, exporting([closable('a', log)]));
      host.get('a');
      await host.dispose!();
      sameItems('What the host disposed', log, []);
      await app.dispose();
      sameItems('What the app disposed', log, ['a']);
    },
  },
  {
    name: 'a bubble does not dispose its imports',
    async run(bubble) {
      const log: string[] = [];
      bubble.register('user', reading(bubble, 'a'));
      const app = appOf(
        exporting([closable('a', log)]),
        bubbleOn(bubble, ['user'], { imports: ['a'] }),
      );
      app.get('user');
      await app.dispose();
      sameItems('What was disposed', log, ['a']);
    },
  },
  {
    name: 'dispose builds nothing',
    needs: ['dispose'],
    async run(registry) {
      let built = false;
      registry.register('a', { lifetime: 'singleton', resolve: () => (built = true) });
      await registry.dispose!();
      same('Whether dispose() built an entry', built, false);
    },
  },
  {
    name: "a child's dispose leaves its parent working",
    needs: ['createScope', 'dispose'],
    async run(parent) {
      parent.register('a', constant(1));
      const child = parent.createScope!();
      child.get('a');
      await child.dispose?.();
      same("The parent's has()", parent.has('a'), true);
      same("The parent's get()", parent.get('a'), 1);
    },
  },
];

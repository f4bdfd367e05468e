import { compose, contribute, type RegistryEntry, type ServiceProvider } from '@interbubble/core';
import { appOf, bubbleOn, constant, type DrivenCase } from '../case.js';
import type { Own } from '../driver.js';
import { same, sameItems } from '../expect.js';

const drives = ['addItem'] as const;
const RULES = { id: 'rules', many: true };
const [one, two, added] = [{}, {}, {}];

const plugin = (create = (): object => added): ServiceProvider => ({
  name: 'plugin',
  services: [contribute('rules', [], create)],
});

function addOwnItems(own: Own): void {
  for (const item of [one, two]) own.addItem('rules', item);
}

export const lists: DrivenCase[] = [
  {
    name: "the app's items come after a bubble's own",
    drives,
    async run(bubble, own) {
      addOwnItems(own);
      await appOf(bubbleOn(bubble, [], { imports: [RULES] }), plugin()).start();
      sameItems("The container's own list", await own.resolveList('rules'), [one, two, added]);
    },
  },
  {
    name: 'no item appears twice when a bubble imports and exports a list',
    drives,
    async run(bubble, own) {
      addOwnItems(own);
      const app = appOf(bubbleOn(bubble, [RULES], { imports: [RULES] }), plugin());
      await app.start();
      sameItems("The app's list", app.get<unknown[]>('rules'), [one, two, added]);
      sameItems("The container's own list", await own.resolveList('rules'), [one, two, added]);
    },
  },
  {
    name: "contributions join a host's own items, until the app is disposed",
    drives,
    async run(host, own) {
      addOwnItems(own);
      const app = compose({ host, hostExports: [RULES], modules: [plugin()] });
      sameItems("The container's own list", await own.resolveList('rules'), [one, two, added]);
      sameItems("The app's list", app.get<unknown[]>('rules'), [one, two, added]);
      await app.dispose();
      sameItems("The container's own list after disposal", await own.resolveList('rules'), [
        one,
        two,
      ]);
    },
  },
  {
    name: 'an added item is built only when the list is read, and once',
    drives,
    async run(host, own) {
      let builds = 0;
      addOwnItems(own);
      await compose({
        host,
        hostExports: [RULES],
        modules: [plugin(() => (builds++, added))],
      }).start();
      same('The number of builds after start()', builds, 0);
      await own.resolveList('rules');
      await own.resolveList('rules');
      same('The number of builds after two reads', builds, 1);
    },
  },
];

export const scopedLists: DrivenCase[] = [
  {
    name: "a list's added items are resolved for the child that asks",
    needs: ['listOf'],
    drives: ['addItem', 'createChild'],
    async run(host, own) {
      own.addItem('rules', one);
      const list = host.listOf!('rules');
      const itemFor: RegistryEntry['resolve'] = (asker) => asker?.has('user') && asker.get('user');
      if (list.kind === 'bindings') list.add([{ lifetime: 'scoped', resolve: itemFor }]);
      else list.add({ lifetime: 'scoped', resolve: (asker) => [itemFor(asker)] });
      for (const user of [two, added]) {
        const child = own.createChild();
        child.registry.register('user', constant(user, 'transient'));
        sameItems("The child's own list", await child.own.resolveList('rules'), [one, user]);
      }
    },
  },
];

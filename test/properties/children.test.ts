// Random children load, fail and unload while units run and the parent shuts down.
import { compose, contribute, current, factory, live, resource } from '@interbubble/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

async function pause(steps) {
  for (let step = 0; step < steps; step++)
    await (step % 4 === 3 ? new Promise(setImmediate) : undefined);
}

const pick = fc.nat(20);
const delay = fc.nat(12);
const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constant('load'),
      pick,
      delay,
      fails: fc.constantFrom(null, null, null, 'resource', 'hook', 'item'),
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('unload'), pick }) },
  {
    weight: 5,
    arbitrary: fc.record({ kind: fc.constant('unit'), pick, delay, throws: fc.boolean() }),
  },
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('wait'), delay }) },
);

async function play(actions) {
  const faults = [];
  const objects = [];
  function make(...uses) {
    if (uses.some(({ disposals }) => disposals > 0)) faults.push('built on what is disposed');
    return objects[objects.push({ uses, disposals: 0 }) - 1];
  }
  async function dispose(object) {
    await pause(2);
    if (object.uses.some(({ disposals }) => disposals > 0))
      faults.push('disposed after what it used');
    object.disposals++;
  }
  const inUnit = {
    lifetime: 'scoped',
    dispose,
    commit: async (object) => (await pause(1), (object.end = 'commit')),
    rollback: (object, error) => (
      (object.end = 'rollback'),
      error?.code === 'ABANDONED' && faults.push('cut')
    ),
  };
  const fail = (when) => {
    if (when) throw new Error('planned');
  };

  const app = compose({
    onEvent: ({ type, message }) =>
      (type === 'error' || type === 'warning') && faults.push(message),
    modules: [
      {
        name: 'main',
        imports: [{ id: 'items', many: true }],
        exports: ['own 0', 'work 0', 'menu'],
        services: [
          resource('own 0', [], async () => make(), { dispose }),
          factory('work 0', ['own 0'], make, inUnit),
          factory('menu', [live('items')], (items) => items),
        ],
      },
    ],
  });
  await app.start();
  const menu = app.get('menu');
  function checkWhole(items) {
    for (const { own } of items) {
      if (items.filter((other) => other.own === own).length !== 2)
        faults.push('half a child in the list');
      if (own.hasStopped || !own.hasStarted) faults.push('an item of a child that is not running');
    }
  }
  menu.subscribe(checkWhole);

  const apps = [app];
  const pending = [];
  const expected = (error) =>
    /planned|DISPOSED/.test(`${error.code} ${error.message}`) || faults.push(error);
  function load({ pick, delay, fails }) {
    const above = pick % apps.length;
    const [own, work] = [`own ${apps.length}`, `work ${apps.length}`];
    const open = async (used) => (await pause(delay), fail(fails === 'resource'), make(used));
    const start = async (object) => (
      await pause(delay),
      fail(fails === 'hook'),
      (object.hasStarted = true)
    );
    const stop = (object) => ((object.hasStopped = true), checkWhole(menu.get()));
    const services = [
      resource(own, [`own ${above}`], open, { dispose, start, stop }),
      factory(work, [own, `work ${above}`], make, inUnit),
      contribute('items', [own, current(work)], (own, here) => ({ own, here }), {
        priority: pick % 3,
      }),
      contribute(
        'items',
        [own, current(work)],
        (own, here) => (fail(fails === 'item'), { own, here }),
      ),
    ];
    const module = {
      name: own,
      imports: [`own ${above}`, `work ${above}`],
      exports: [own, work],
      services,
    };
    apps.push(compose({ parent: apps[above], modules: [module] }));
    return apps.at(-1).start();
  }
  async function unit({ pick, delay, throws }) {
    const built = [];
    const work = async (scope) => {
      built.push(scope.get('work 0'));
      for (const { here } of menu.get().slice(pick % 3, (pick % 3) + 2)) built.push(here.get());
      await pause(delay);
      if (built.some(({ disposals, uses }) => disposals + uses[0].disposals > 0))
        faults.push('disposed under a unit');
      fail(throws);
    };
    const end = await apps[pick % apps.length].run(work).then(
      () => 'commit',
      (error) => (expected(error), 'rollback'),
    );
    if (built.some((object) => object.end !== end)) faults.push('two outcomes');
  }
  const unload = ({ pick }) => apps.length > 1 && apps[1 + (pick % (apps.length - 1))].dispose();

  for (const step of actions) {
    if (step.kind === 'wait') await pause(step.delay * 8);
    else pending.push((async () => ({ load, unit, unload })[step.kind](step))().catch(expected));
  }
  await app.dispose();
  await Promise.all(pending);
  expect(faults).toEqual([]);
  expect(objects.filter(({ disposals }) => disposals !== 1)).toEqual([]);
  return objects.filter(({ end, uses }) => end === 'commit' && uses.length === 2).length;
}

test('each object is disposed once and before what it used, no unit is cut, and a live list is whole', async () => {
  let commitsInChildren = 0;
  const property = fc.asyncProperty(
    fc.array(action, { minLength: 8, maxLength: 40, size: 'max' }),
    async (actions) => {
      commitsInChildren += await play(actions);
    },
  );
  await fc.assert(property, { seed: 37, numRuns: 400 });
  expect(commitsInChildren).toBeGreaterThan(100);
});

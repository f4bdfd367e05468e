// Overlapping units of work on random graphs, with failures at every step.
import { compose, current, factory, resource, value } from '@interbubble/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';

const STEPS = ['commit', 'rollback', 'dispose'];
const plans = fc.record({
  services: fc.array(
    fc.record({
      isAsync: fc.boolean(),
      uses: fc.array(fc.record({ index: fc.nat(20), isDirect: fc.boolean() }), { maxLength: 3 }),
      turns: fc.nat(5),
    }),
    { minLength: 1, maxLength: 8, size: 'max' },
  ),
  units: fc.array(
    fc.record({
      gets: fc.array(fc.nat(20), { minLength: 1, maxLength: 4 }),
      throws: fc.constantFrom(false, false, true),
      faults: fc.array(fc.tuple(fc.nat(20), fc.constantFrom(...STEPS)), { maxLength: 2 }),
    }),
    { minLength: 1, maxLength: 4 },
  ),
});

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await undefined;
}

/** A service reaches some earlier ones directly, and others through a singleton, first in its commit. */
function definitionsOf({ isAsync, uses, turns: pause }, n, world) {
  const used = n ? uses.map((use) => ({ ...use, id: `s${use.index % n}` })) : [];
  const direct = used.filter(({ isDirect }) => isDirect).map(({ id }) => id);
  const reached = used.filter(({ isDirect }) => !isDirect).map(({ id }) => current(id));
  function create(unit, handles, ...deps) {
    const service = { n, unit, handles, deps, log: [] };
    world.built.push(service);
    return service;
  }
  const step = (name) => async (service) => {
    await turns(pause);
    if (name === 'commit')
      for (const handle of service.handles) service.deps.push(await handle.getAsync());
    for (const dep of service.deps) {
      if (dep.unit !== service.unit) world.faults.push(`s${n} got another scope's s${dep.n}`);
      if (dep.log.includes(name === 'commit' ? name : 'dispose'))
        world.faults.push(`s${dep.n} had ended before the ${name} of s${n}`);
    }
    const fails = service.unit.faults.some(([at, what]) => at % world.count === n && what === name);
    if (!fails || name !== 'commit') service.log.push(name);
    if (fails) throw new Error(name);
  };
  const options = {
    lifetime: 'scoped',
    ...Object.fromEntries(STEPS.map((one) => [one, step(one)])),
  };
  const deps = ['unit', `via${n}`, ...direct];
  return [
    factory(`via${n}`, reached, (...handles) => handles),
    isAsync
      ? resource(`s${n}`, deps, (...args) => turns(pause).then(() => create(...args)), options)
      : factory(`s${n}`, deps, create, options),
  ];
}

async function check({ services, units }) {
  const world = { built: [], faults: [], count: services.length };
  const module = {
    name: 'm',
    imports: ['unit'],
    exports: services.map((_, n) => `s${n}`),
    services: services.flatMap((service, n) => definitionsOf(service, n, world)),
  };
  const app = compose({ modules: [module], scopeValues: ['unit'] });
  const work = (unit) => async (scope) => {
    for (const index of unit.gets) await scope.getAsync(`s${index % world.count}`);
    if (unit.throws) throw new Error('work');
  };
  const results = await Promise.allSettled(
    units.map((unit) => app.run(work(unit), { values: [value('unit', unit)] })),
  );

  expect(world.faults).toEqual([]);
  for (const { log, unit } of world.built) {
    const { status, reason } = results[units.indexOf(unit)];
    const allowed = unit.throws
      ? ['rollback']
      : status === 'fulfilled'
        ? ['commit']
        : STEPS.slice(0, 2);
    expect(log).toEqual([expect.toBeOneOf(allowed), 'dispose']);
    if (reason) expect(reason.message).toBe(unit.throws ? 'work' : 'commit');
  }
  return world.built.length;
}

test('each service gets one commit or one rollback, then one dispose, all in its own scope', async () => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  let built = 0;
  const numRuns = Number(process.env.RUNS ?? 1000);
  const property = fc.asyncProperty(plans, async (plan) => void (built += await check(plan)));
  await fc.assert(property, { seed: Number(process.env.SEED ?? 21), numRuns });
  expect(built).toBeGreaterThan(numRuns);
});

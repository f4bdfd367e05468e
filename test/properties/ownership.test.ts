// Random apps that share a host, with overlapping scopes, starts and disposals.
import { compose, contribute, factory, lazy, resource } from '@interbubble/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bubbles, containers, moduleOn, None } from '../support/containers';

const kindOf = (kinds) => fc.constantFrom(...kinds.map(({ name }) => name));
const apps = fc.record({
  kinds: fc.array(kindOf([...bubbles, ...containers, None, None, None]), {
    minLength: 1,
    maxLength: 3,
  }),
  services: fc.array(
    fc.record({
      module: fc.nat(2),
      uses: fc.array(fc.nat(20), { maxLength: 3 }),
      isScoped: fc.boolean(),
      style: fc.constantFrom('plain', 'entry', 'entry', 'lazy', 'async', 'picked', 'hosted'),
    }),
    { minLength: 2, maxLength: 10, size: 'max' },
  ),
});
const steps = fc.record({
  action: fc.constantFrom(
    'start',
    'get',
    'get',
    'get',
    'get',
    'touch',
    'touch',
    'end scope',
    'end app',
  ),
  app: fc.nat(2),
  scope: fc.nat(2),
  service: fc.nat(20),
  turns: fc.nat(40),
});
const plans = fc.record({
  host: kindOf(containers),
  apps: fc.array(apps, { minLength: 1, maxLength: 3 }),
  steps: fc.array(steps, { minLength: 5, maxLength: 30, size: 'max' }),
});

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await undefined;
}

/** Every object that is built, and each rule that a disposal breaks. */
class World {
  objects = [];
  faults = [];
  standIns = [];

  build(name, used) {
    const state = { name, used: used.flat(), closed: 0, isClosing: false };
    this.objects.push(state);
    return { state, [Symbol.asyncDispose]: () => this.close({ state }) };
  }

  async close({ state }) {
    state.isClosing = true;
    await turns(3);
    state.closed++;
    // A stand-in that was never used has built nothing, and must not be built by this check.
    const isBuilt = (one) => one[Symbol.asyncDispose] !== undefined;
    for (const one of state.used.filter(isBuilt))
      if (one.state.isClosing) this.faults.push(`${one.state.name} closed before ${state.name}`);
  }
}

function composeApp(plan, name, host, world) {
  const kinds = plan.kinds.map((one) => bubbles.find((kind) => kind.name === one));
  const modules = kinds.map((_, index) => ({
    name: `m${index}`,
    imports: new Set(),
    exports: [],
    entries: [],
    services: [],
  }));
  const known = [];
  for (const [n, drawn] of plan.services.entries()) {
    const [module, kind] = [modules, kinds].map((all) => all[drawn.module % kinds.length]);
    const id = `${name}${n}`;
    const style = drawn.style === 'entry' && !kind.create ? 'plain' : drawn.style;
    const isScoped =
      drawn.isScoped && style !== 'hosted' && (style !== 'entry' || kind.keepsScoped);
    const lifetime = isScoped ? 'scoped' : 'singleton';
    const used = [...new Set(n ? drawn.uses.map((use) => known[use % n]) : [])].filter(
      (one) => isScoped || !one.isScoped,
    );
    const deps = used.map((one) => one.id);
    const create = (...services) => world.build(id, services);
    known.push({ id, module, isScoped });
    for (const one of used) if (one.module !== module) module.imports.add(one.id);
    module.exports.push(id);

    if (style === 'entry') {
      module.entries.push({ id, deps, create, lifetime, dispose: (one) => world.close(one) });
    } else if (style === 'async') {
      module.services.push(
        resource(id, deps, (...services) => turns(7).then(() => create(...services)), { lifetime }),
      );
    } else if (style === 'picked') {
      module.imports.add({ id: `${id} list`, many: true });
      module.services.push(
        factory(`${id} item`, [], create),
        contribute(`${id} list`, [`${id} item`], (item) => item),
      );
      module.services.push(factory(id, [`${id} list`], ([item]) => item, { lifetime }));
    } else if (style === 'hosted') {
      // The host's entry stands between the service and what it uses.
      host.add({ id: `${id} in host`, deps, create: (...services) => ({ services }) });
      module.imports.add(`${id} in host`);
      module.services.push(factory(id, [`${id} in host`], ({ services }) => create(...services)));
    } else {
      const definition = factory(id, deps, create, { lifetime });
      module.services.push(style === 'lazy' ? lazy(definition) : definition);
    }
  }
  const app = compose({
    host: host.adapter(),
    hostExports: [{ id: 'plugins', many: true }],
    modules: [
      ...modules.map((module, index) =>
        moduleOn(kinds[index], { ...module, imports: [...module.imports] }),
      ),
      { name: 'plugin', services: [contribute('plugins', [], () => name)] },
    ],
  });
  return { app, name, ids: known.map(({ id }) => id), scopes: [], isLive: true };
}

async function run(plan) {
  const world = new World();
  const host = containers.find(({ name }) => name === plan.host).create();
  const all = plan.apps.map((one, index) => composeApp(one, 'abc'[index], host, world));
  const pending = [];
  const overtaken = (error) =>
    ['DISPOSED', 'NOT_STARTED'].includes(error.code) ||
    /disposed|awaited/.test(error.message) ||
    world.faults.push(error.message);
  const begin = (work) => pending.push((async () => work())().catch(overtaken));

  for (const { action, service, turns: pause, ...which } of plan.steps) {
    const one = all[which.app % all.length];
    const scope = () => (one.scopes[which.scope] ??= one.app.createScope());
    const actions = {
      start: () => one.app.start(),
      get: () =>
        scope()
          .getAsync(one.ids[service % one.ids.length])
          .then((got) => world.standIns.push(got)),
      touch: () => world.standIns[service % world.standIns.length]?.state,
      'end scope': () => one.scopes.splice(which.scope, 1)[0]?.dispose(),
      'end app': () => ((one.isLive = false), one.app.dispose()),
    };
    begin(actions[action]);
    await turns(pause);
  }
  await Promise.all(pending);
  expect(host.all('plugins')).toEqual(all.filter(({ isLive }) => isLive).map(({ name }) => name));
  for (const { app } of all) await app.dispose();

  expect(world.faults).toEqual([]);
  expect(
    world.objects
      .filter(({ closed }) => closed !== 1)
      .map(({ name, closed }) => ({ name, closed })),
  ).toEqual([]);
  return world.objects.length;
}

test('each object is disposed once, by its owner, before all that it used', async () => {
  let objects = 0;
  const numRuns = Number(process.env.RUNS ?? 400);
  const property = fc.asyncProperty(plans, async (plan) => void (objects += await run(plan)));
  await fc.assert(property, { seed: Number(process.env.SEED ?? 20), numRuns });
  expect(objects).toBeGreaterThan(numRuns);
});

test("a host's entry that answers from its cache keeps what it was built from open", async () => {
  const drawn = (style, ...uses) => ({ module: 0, uses, isScoped: false, style });
  const services = [
    drawn('plain'),
    drawn('hosted', 0),
    drawn('entry', 1),
    drawn('entry', 1),
    drawn('hosted', 2),
  ];
  const get = (service) => ({ action: 'get', app: 0, scope: 0, service, turns: 14 });
  const plan = { host: 'Inversify', apps: [{ kinds: ['Inversify'], services }] };
  expect(await run({ ...plan, steps: [get(3), get(4)] })).toBe(5);
});

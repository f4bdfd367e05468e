// Random graphs on mixed containers, checked against a model that knows nothing of containers.
import { resource } from '@interbubble/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { composeOn, tick } from '../support/apps';
import { bubbles, containers, moduleOn, None } from '../support/containers';

const SCOPES = 2;
const kindOf = (kinds) => fc.constantFrom(...kinds.map(({ name }) => name));
const plans = fc.record({
  host: kindOf([...containers, None]),
  kinds: fc.array(kindOf([...bubbles, ...containers, None, None]), { minLength: 1, maxLength: 5 }),
  starts: fc.boolean(),
  services: fc.array(
    fc.record({
      module: fc.nat(4),
      uses: fc.array(fc.nat(20), { maxLength: 3 }),
      lifetime: fc.constantFrom('singleton', 'singleton', 'scoped', 'transient'),
      async: fc.boolean(),
      exported: fc.boolean(),
      delay: fc.nat(3),
    }),
    { minLength: 1, maxLength: 16, size: 'max' },
  ),
});

/** Bends a random plan into a sound graph: each service uses only earlier ones, and no captives. */
function modelOf(plan) {
  const kinds = plan.kinds.map((name) => bubbles.find((kind) => kind.name === name));
  const services = [];
  for (const [n, drawn] of plan.services.entries()) {
    const module = drawn.module % kinds.length;
    const async = drawn.async && drawn.lifetime !== 'transient';
    const lifetime =
      drawn.lifetime === 'scoped' && !async && !kinds[module].keepsScoped
        ? 'transient'
        : drawn.lifetime;
    const deps = [...new Set(n ? drawn.uses.map((use) => services[use % n]) : [])].filter(
      (dep) => lifetime !== 'singleton' || !dep.needsScope,
    );
    for (const dep of deps) if (dep.module !== module) dep.exported = true;
    services.push({
      ...{ n, module, async, lifetime, deps, delay: drawn.delay, id: `public${n}` },
      // Every module names its own from zero, so all private keys collide.
      local: `s${services.filter((other) => other.module === module).length}`,
      needsScope: lifetime === 'scoped' || deps.some((dep) => dep.needsScope),
      exported: drawn.exported || (async && lifetime === 'scoped'),
    });
  }
  return { kinds, services };
}

function expectedBuilds(services) {
  const counts = services.map(() => 0);
  const build = (service, kept) => {
    if (service.lifetime !== 'transient' && kept[service.lifetime].has(service)) return;
    kept[service.lifetime]?.add(service);
    counts[service.n]++;
    for (const dep of service.deps) build(dep, kept);
  };
  const singleton = new Set();
  for (let scope = 0; scope < SCOPES; scope++) {
    const kept = { singleton, scoped: new Set() };
    for (const service of services) if (service.exported || service.async) build(service, kept);
  }
  return counts;
}

/** Runs the whole life of an app, and records all that happens to each instance. */
async function live(plan, fault = {}) {
  const { kinds, services } = modelOf(plan);
  const [instances, errors, breaches] = [[], [], []];
  const injected = new Error('injected');
  const pause = async ({ delay }) => {
    for (let turn = 0; turn < 5 * delay; turn++) await undefined;
  };
  const kept = (instance) =>
    instance.deps.flatMap((dep) => (dep.service.lifetime === 'transient' ? kept(dep) : [dep]));

  function entryOf(service) {
    const create = (...deps) => {
      if (fault.at === 'factory' && fault.n === service.n) throw injected;
      const instance = { service, deps, closings: 0, closed: false };
      if (deps.some((dep, index) => dep.service !== service.deps[index]))
        breaches.push(`${service.n} got a wrong dependency`);
      if (kept(instance).some((dep) => dep.closings))
        breaches.push(`${service.n} was built on something closed`);
      instances.push(instance);
      return instance;
    };
    const dispose = async (instance) => {
      instance.closings++;
      await pause(service);
      if (kept(instance).some((dep) => dep.closings))
        breaches.push(`${service.n} outlived what it uses`);
      instance.closed = true;
      if (fault.at === 'disposer' && fault.n === service.n) throw injected;
    };
    const deps = service.deps.map((dep) =>
      dep.module === service.module ? dep.local : `in${dep.n}`,
    );
    return {
      id: service.local,
      deps,
      create,
      lifetime: service.lifetime,
      dispose: service.lifetime === 'transient' ? undefined : dispose,
    };
  }

  const modules = kinds.map((kind, module) => {
    const own = services.filter((service) => service.module === module);
    const imported = new Set(
      own.flatMap(({ deps }) => deps).filter((dep) => dep.module !== module),
    );
    return moduleOn(kind, {
      name: `m${module}`,
      imports: [...imported].map(({ id, n }) => ({ id, local: `in${n}` })),
      exports: own.filter(({ exported }) => exported).map(({ id, local }) => ({ id, local })),
      entries: own.filter(({ async }) => !async).map(entryOf),
      services: own
        .filter(({ async }) => async)
        .map((service) => {
          const { id, deps, create, lifetime, dispose } = entryOf(service);
          return resource(id, deps, (...args) => pause(service).then(() => create(...args)), {
            lifetime,
            dispose,
          });
        }),
    });
  });

  const { app, has } = composeOn(
    [...containers, None].find(({ name }) => name === plan.host),
    { modules },
  );
  const visible = services.filter(({ id }) => has(id));
  const leaked = services.filter(({ local }) => has(local));
  const attempt = (promise) =>
    promise.then(
      () => true,
      (error) => void errors.push(error),
    );
  if (!plan.starts || (await attempt(app.start()))) {
    const scopes = Array.from({ length: SCOPES }, () => app.createScope());
    await Promise.all(
      scopes.flatMap((scope) => visible.map(({ id }) => attempt(scope.getAsync(id)))),
    );
    await attempt(scopes[0].dispose());
    await attempt(app.start());
  }
  await attempt(app.dispose());
  await tick();

  const unsound = instances.filter(({ service, closings, closed }) =>
    service.lifetime === 'transient' ? closings : closings !== 1 || !closed,
  );
  expect([
    ...breaches,
    ...unsound.map(({ service, closings }) => `${service.n} was closed ${closings} times`),
  ]).toEqual([]);
  expect([visible, leaked]).toEqual([services.filter(({ exported }) => exported), []]);
  return {
    services,
    errors,
    injected,
    builds: services.map((service) => instances.filter((one) => one.service === service).length),
  };
}

async function holds(property) {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  process.on('unhandledRejection', note);
  onTestFinished(() => process.off('unhandledRejection', note));
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 20261221),
    numRuns: Number(process.env.RUNS ?? 250),
    timeout: 5000,
  });
  expect(unhandled).toEqual([]);
}

test('only exports are visible, each thing is built as often as its lifetime says, and all closes in order', () =>
  holds(
    fc.asyncProperty(plans, async (plan) => {
      const { services, errors, builds } = await live(plan);
      expect(errors).toEqual([]);
      const expected = expectedBuilds(services);
      // A resource that meets a container's hidden async need waits, and gathers its arguments again.
      const retries =
        plan.kinds.some((name) => name !== None.name) &&
        services.some(({ async, deps }) => async && deps.length);
      const capped = builds.map((count, n) =>
        retries && services[n].lifetime === 'transient' && expected[n]
          ? Math.min(count, expected[n])
          : count,
      );
      expect(capped).toEqual(expected);
    }),
  ));

test('a failing factory is reported with its cause, and leaves nothing open', () =>
  holds(
    fc.asyncProperty(plans, fc.nat(), async (plan, pick) => {
      const n = pick % plan.services.length;
      const { services, errors, injected } = await live(plan, { at: 'factory', n });
      expect(errors.length > 0).toBe(expectedBuilds(services)[n] > 0);
      for (const { code, cause } of errors)
        expect([code, cause]).toEqual(['FACTORY_FAILED', injected]);
    }),
  ));

test('a failing disposer is reported once for each instance, and stops no other', () =>
  holds(
    fc.asyncProperty(plans, fc.nat(), async (plan, pick) => {
      const n = pick % plan.services.length;
      const { services, errors, builds } = await live(plan, { at: 'disposer', n });
      expect(errors.filter(({ code }) => code !== 'DISPOSE_FAILED')).toEqual([]);
      expect(errors.flatMap((error) => error.errors)).toHaveLength(
        services[n].lifetime === 'transient' ? 0 : builds[n],
      );
    }),
  ));

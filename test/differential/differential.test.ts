// A random container, made of its own features, does the same alone, as a bubble and as a host.
// Where the plan is bent, docs/apps/containers.md lists the difference.
import { compose, contribute, factory } from '@interbubble/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kits } from './kits';

const plansFor = (kit) =>
  fc.record({
    hasParent: fc.boolean(),
    namedInParent: fc.boolean(),
    ownItems: fc.nat(2),
    usesScopes: fc.boolean(),
    disposesItself: fc.boolean(),
    entries: fc.array(
      fc.record({
        form: fc.constantFrom(...kit.forms),
        lifetime: fc.constantFrom(...kit.lifetimes),
        uses: fc.array(fc.record({ pick: fc.nat(20), how: fc.constantFrom(...kit.hows) }), {
          maxLength: 3,
        }),
        hooks: fc.nat(3),
        place: fc.constantFrom('own', 'own', 'parent', 'late'),
      }),
      { minLength: 1, maxLength: 8, size: 'max' },
    ),
    steps: fc.array(
      fc.record({
        pick: fc.nat(20),
        via: fc.constantFrom('own', 'app', 'first scope', 'second scope'),
      }),
      { minLength: 1, maxLength: 10, size: 'max' },
    ),
  });

/** Each entry uses only earlier ones, an outside service or the list. */
function entriesOf(plan) {
  const entries = [];
  for (const [n, drawn] of plan.entries.entries()) {
    const isKept = drawn.lifetime === 'singleton' && drawn.form !== 'alias';
    const uses = drawn.uses.flatMap(({ pick, how }) => {
      if (how !== 'one') return [{ id: how === 'all' ? 'rules' : 'outside', how }];
      const used = entries[pick % (n + 1)];
      if (!used) return [{ id: 'outside', how }];
      // No singleton may keep what belongs to a scope, or to the lookup that a scope began.
      return isKept && plan.usesScopes && used.isShortLived ? [] : [{ id: used.id, how, used }];
    });
    const target = uses.find(({ used }) => used);
    const form = drawn.form === 'alias' && !target ? 'value' : drawn.form;
    const real = { alias: [target], value: [] }[form] ?? uses;
    const lifetime = ['alias', 'value'].includes(form) ? 'transient' : drawn.lifetime;
    const reaches = (quality) => real.some(({ used }) => used?.[quality]);
    entries.push({
      ...drawn,
      ...{ id: `e${n}`, form, lifetime, uses: real, isIntercepted: !plan.usesScopes },
      // tsyringe would share a scoped entry that the parent gets after its child was made.
      place: lifetime === 'scoped' && drawn.place === 'parent' ? 'own' : drawn.place,
      isShortLived: ['scoped', 'request'].includes(lifetime) || reaches('isShortLived'),
      needsScope: lifetime === 'scoped' || reaches('needsScope'),
    });
  }
  return entries;
}

/** Runs the plan in one role, and returns all that could be seen of it. */
async function observe(kit, plan, role) {
  const [log, counts] = [[], {}];
  const count = (what) => (counts[what] = (counts[what] ?? 0) + 1);
  const make = (id, deps) => {
    const name = `${id}#${count(`${id} built`)}`;
    return { name, deps, close: () => void count(`${name} closed`) };
  };
  const entries = entriesOf(plan).map((entry) => ({
    ...entry,
    build: (deps) => make(entry.id, deps),
    note: (what) => count(`${entry.id} ${what}`),
  }));
  const [native, parent] = kit.create(plan);
  const addAt = (place, target) =>
    entries.filter((entry) => entry.place === place).forEach((entry) => kit.add(target, entry));
  addAt('parent', parent);
  addAt('own', native);

  const [ownItems, added] = [['a', 'b'].slice(0, plan.ownItems), ['x', 'y']];
  const outside = () => make('outside', []);
  kit.items(native, 'rules', role === 'alone' ? [...ownItems, ...added] : ownItems);
  // Alone, a child's plain binding would hide a named one in its parent.
  kit.named?.(plan.namedInParent && role !== 'alone' ? parent : native, 'outside', 'named');
  if (role === 'alone') kit.external(native, 'outside', outside);

  const supplier = {
    name: 'supplier',
    exports: ['outside'],
    services: [
      factory('outside', [], outside, { lifetime: 'transient' }),
      ...added.map((item) => contribute('rules', [], () => item)),
    ],
  };
  const RULES = { id: 'rules', many: true };
  const bubble = {
    name: 'bubble',
    imports: ['outside', RULES],
    exports: entries.map(({ id }) => ({ id, lifetime: 'transient' })),
    container: () => kit.adapt(native),
  };
  let app;
  if (role === 'bubble')
    app = compose({
      modules: [
        supplier,
        { name: 'opener', imports: ['opened'] },
        { ...bubble, exports: [...bubble.exports, { id: 'opened', local: 'rules', many: true }] },
      ],
    });
  if (role === 'host')
    app = compose({ host: kit.adapt(native), hostExports: [RULES], modules: [supplier] });
  if (role === 'bubble') app.get('opened');
  addAt('late', native);

  const scopes = new Map();
  function scopeOf(name) {
    if (!scopes.has(name)) {
      const child = role === 'bubble' ? undefined : kit.child(native, role);
      scopes.set(name, { child, scope: app?.createScope({ host: child && kit.adapt(child) }) });
    }
    return scopes.get(name);
  }
  function read({ id, needsScope }, via) {
    if (via.endsWith('scope') && plan.usesScopes) {
      const { child, scope } = scopeOf(via);
      return child ? kit.read(child, { id, how: 'one' }) : scope.get(id);
    }
    // The app refuses a scoped entry outside a scope.
    return app && via === 'app' && !needsScope ? app.get(id) : kit.read(native, { id, how: 'one' });
  }
  for (const { pick, via } of plan.steps) {
    try {
      log.push(JSON.stringify(read(entries[pick % entries.length], via)));
    } catch (error) {
      log.push(
        /shorter lifetime/.test(error.message) ? 'a leak in strict mode' : `threw ${error.message}`,
      );
    }
  }

  for (const { child, scope } of scopes.values()) {
    await scope?.dispose();
    if (child) await kit.disposeChild(child);
  }
  if (role !== 'bubble' || plan.disposesItself) await kit.dispose(native);
  await app?.dispose();
  return { log, counts };
}

test.each(kits)(
  '$name behaves as a bubble, and as a host, as it does alone',
  async (kit) => {
    let builds = 0;
    await fc.assert(
      fc.asyncProperty(plansFor(kit), async (plan) => {
        const alone = await observe(kit, plan, 'alone');
        expect(alone.log.filter((line) => line.startsWith('threw'))).toEqual([]);
        builds += Object.keys(alone.counts).length;
        expect({ bubble: await observe(kit, plan, 'bubble') }).toEqual({ bubble: alone });
        expect({ host: await observe(kit, plan, 'host') }).toEqual({ host: alone });
      }),
      { seed: Number(process.env.SEED ?? 20261223), numRuns: Number(process.env.RUNS ?? 200) },
    );
    expect(builds).toBeGreaterThan(200);
  },
  300_000,
);

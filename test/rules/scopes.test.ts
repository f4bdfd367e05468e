import { alias, compose, extend, factory, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, composeOn, problemsOf, thrown } from '../support/apps';
import {
  Awilix,
  bubbles,
  containers,
  moduleOn,
  None,
  pairings,
  variants,
} from '../support/containers';

const holder = (id, deps, lifetime) => ({ id, deps, lifetime, create: (...got) => ({ got }) });
const scopeFor = (app, user, host) =>
  app.createScope({ values: [value('user', user)], host: host?.adapter() });
const withEntries = (bubble, exports, entries) => ({
  scopeValues: ['user'],
  modules: [moduleOn(bubble, { name: 'm', imports: ['user'], exports, entries })],
});
const firstProblem = (action) => {
  const error = thrown(action);
  return error.problems?.[0] ?? error;
};

describe.each(pairings)('$name', ({ host: kind, bubble }) => {
  test('a scoped service has one instance per scope, and none outside', () => {
    const options = withEntries(
      bubble,
      ['session', 'shared', 'fresh'],
      [
        holder('shared', []),
        holder('session', ['user', 'shared'], 'scoped'),
        holder('fresh', ['user'], 'transient'),
      ],
    );
    const { app, host, get, has } = composeOn(kind, options);
    const children = [host?.child(), host?.child()];
    const scopes = ['ann', 'bob'].map((user, index) => scopeFor(app, user, children[index]));
    for (const [index, user] of ['ann', 'bob'].entries()) {
      const asker = children[index] ?? scopes[index];
      expect(asker.get('session').got).toEqual([user, app.get('shared')]);
      expect(asker.get('session')).toBe(scopes[index].get('session'));
      expect(asker.get('session').got[1]).toBe(app.get('shared'));
      expect(asker.get('fresh').got).toEqual([user]);
      expect(scopes[index].get('user')).toBe(user);
    }
    for (const id of ['session', 'fresh'])
      expect(thrown(() => get(id)).code).toBe('SCOPE_REQUIRED');
    if (host) {
      expect(thrown(() => host.child().get('session')).code).toBe('SCOPE_REQUIRED');
      expect(has('user')).toBe(false);
    }
  });

  test("a host's entry is asked each time, from the host's scope where one is linked", () => {
    const host = kind.create?.();
    if (!host) return expect(compose({ modules: [] }).createScope().has('clock')).toBe(false);
    host.add(holder('clock', [], 'transient'));
    host.value('tenant', 'root');
    const module = moduleOn(bubble, {
      name: 'm',
      imports: ['clock', 'tenant'],
      exports: ['api'],
      entries: [holder('api', ['clock', 'tenant'], 'transient')],
    });
    const app = compose({ host: host.adapter(), modules: [module] });
    expect(app.get('api').got[0]).not.toBe(app.get('api').got[0]);
    const child = host.child();
    child.value('tenant', 'child');
    child.value('extra', 1);
    const scope = app.createScope({ host: child.adapter() });
    expect([
      scope.get('api').got[1],
      app.createScope().get('api').got[1],
      scope.get('extra'),
    ]).toEqual(['child', 'root', 1]);
    expect([scope.has('extra'), app.has('extra')]).toEqual([true, false]);
  });
});

describe.each(bubbles)('on $name', (bubble) => {
  test.each([
    ['directly', ['api'], [holder('api', ['user'])]],
    [
      'through a transient',
      ['api'],
      [holder('api', ['step']), holder('step', ['user'], 'transient')],
    ],
    [
      'behind a scoped export',
      ['api'],
      [
        holder('api', ['hidden'], 'scoped'),
        holder('hidden', ['step']),
        holder('step', ['user'], 'transient'),
      ],
    ],
  ])('a singleton that needs a scoped service %s is refused', (_, exports, entries) => {
    const problem = firstProblem(() =>
      scopeFor(compose(withEntries(bubble, exports, entries)), 'ann').get('api'),
    );
    expect(problem).toMatchObject({ code: 'CAPTIVE_DEPENDENCY', module: 'm' });
    expect(problem.path.at(-1)).toBe('user');
  });

  test('a scoped entry may use a singleton and then a scoped value', () => {
    const entries = [holder('api', ['shared', 'user', 'shared'], 'scoped'), holder('shared', [])];
    expect(scopeFor(compose(withEntries(bubble, ['api'], entries)), 'ann').get('api').got[1]).toBe(
      'ann',
    );
  });

  test.runIf(bubble.keepsScoped)('a private scoped entry is shared within a scope only', () => {
    const entries = [
      holder('unit', [], 'scoped'),
      holder('a', ['unit'], 'scoped'),
      holder('b', ['unit'], 'transient'),
    ];
    const app = compose(withEntries(bubble, ['a', 'b'], entries));
    const [one, two] = [scopeFor(app, 1), scopeFor(app, 2)];
    expect(one.get('a').got[0]).toBe(one.get('b').got[0]);
    expect(one.get('a').got[0]).not.toBe(two.get('a').got[0]);
    expect(thrown(() => app.get('b')).code).toBe('SCOPE_REQUIRED');
  });

  test.runIf(bubble.keepsScoped && bubble !== None)(
    'a scoped entry exported as a singleton is refused',
    () => {
      const app = compose(
        withEntries(bubble, [{ id: 'unit', lifetime: undefined }], [holder('unit', [], 'scoped')]),
      );
      expect(thrown(() => scopeFor(app, 1).get('unit')).code).toBe('CAPTIVE_DEPENDENCY');
    },
  );
});

describe.each(variants.filter((kind) => kind.keepsScoped))(
  'a scoped entry of a host on $name',
  (kind) => {
    const setUp = (lifetime) => {
      const host = kind.create();
      host.add(holder('unit', [], 'scoped'));
      const module = moduleOn(None, {
        name: 'm',
        imports: ['unit'],
        exports: ['api'],
        entries: [holder('api', ['unit'], lifetime)],
      });
      return [host, { host: host.adapter(), modules: [module] }];
    };

    test('counts as scoped at compose', () => {
      expect(codesOf(setUp('singleton')[1])).toEqual(['CAPTIVE_DEPENDENCY']);
    });

    test("needs the host's scope", () => {
      const [host, options] = setUp('scoped');
      const app = compose(options);
      const child = host.child();
      expect(app.createScope({ host: child.adapter() }).get('api').got[0]).toBe(child.get('unit'));
      expect(thrown(() => app.createScope().get('api')).code).toBe('SCOPE_REQUIRED');
      expect(thrown(() => app.get('unit')).code).toBe('SCOPE_REQUIRED');
    });
  },
);

describe.each(containers)('a host on $name', (kind) => {
  test("does not get a scope's service into a singleton that a module asks for", () => {
    const host = kind.create();
    host.add(holder('keeper', ['session']));
    const app = compose({
      ...withEntries(None, ['session'], [holder('session', ['user'], 'scoped')]),
      host: host.adapter(),
    });
    expect(thrown(() => scopeFor(app, 'ann', host.child()).get('keeper'))).toMatchObject({
      code: 'CAPTIVE_DEPENDENCY',
      id: 'keeper',
    });
  });

  test('is not accepted as a scope of itself', () => {
    const host = kind.create();
    const app = compose({ host: host.adapter(), modules: [] });
    expect(thrown(() => app.createScope({ host: host.adapter() })).code).toBe('INVALID_MODULE');
  });

  test('may hold a scope value in its scope', () => {
    const host = kind.create();
    const child = host.child();
    child.value('user', 'ann');
    const app = compose({ host: host.adapter(), modules: [], scopeValues: ['user'] });
    expect(app.createScope({ host: child.adapter() }).get('user')).toBe('ann');
  });
});

test('a container gets a child only when a scope needs it, and only one', async () => {
  const made = [];
  const modules = ['a', 'b'].map((name) => ({
    name,
    exports: [
      { id: name, lifetime: 'scoped' },
      { id: `${name}2`, local: 'fresh', lifetime: 'transient' },
    ],
    container() {
      const container = Awilix.create();
      container.add(holder(name, [], 'scoped'));
      container.add(holder('fresh', [], 'transient'));
      made.push(vi.spyOn(container.native, 'createScope'));
      return container.adapter();
    },
  }));
  const app = compose({ modules });
  await app.start();
  const scope = app.createScope();
  await scope.getAsync('a');
  scope.get('a2');
  expect(made.map((spy) => spy.mock.calls.length)).toEqual([1, 0]);
});

test("a bare container reads the scope's imports while it is asked", () => {
  const container = (imports) => ({ has: () => true, get: () => [imports.get('user')] });
  const exports = [{ id: 'mine', lifetime: 'scoped' }, 'kept'];
  const app = compose({
    scopeValues: ['user'],
    modules: [{ name: 'm', imports: ['user'], exports, container }],
  });
  expect([scopeFor(app, 1).get('mine'), scopeFor(app, 2).get('mine')]).toEqual([[1], [2]]);
  expect(thrown(() => scopeFor(app, 1).get('kept')).code).toBe('CAPTIVE_DEPENDENCY');
});

test('aliases and extensions take the lifetime of their target', () => {
  const base = (lifetime) => ({
    name: 'm',
    imports: ['user'],
    exports: ['x'],
    services: [factory('raw', [], () => [], { lifetime }), alias('x', 'raw')],
  });
  const extender = {
    name: 'e',
    imports: ['user'],
    services: [extend('x', ['user'], (list, user) => [...list, user])],
  };
  const app = compose({ scopeValues: ['user'], modules: [extender, base('scoped')] });
  const scope = scopeFor(app, 'ann');
  expect([scope.get('x'), scopeFor(app, 'bob').get('x')]).toEqual([['ann'], ['bob']]);
  expect(scope.get('x')).toBe(scope.get('x'));
  expect(
    problemsOf({ scopeValues: ['user'], modules: [extender, base('singleton')] }),
  ).toMatchObject([{ code: 'CAPTIVE_DEPENDENCY', module: 'e' }]);
});

test('a scope keeps many instances apart, also undefined ones', () => {
  const ids = Array.from({ length: 40 }, (_, n) => `s${n}`);
  const create = vi.fn();
  const app = compose({
    modules: [
      {
        name: 'm',
        exports: ids,
        services: ids.map((id, n) =>
          factory(id, [], () => (create(), n % 2 ? n : undefined), { lifetime: 'scoped' }),
        ),
      },
    ],
  });
  const scope = app.createScope();
  for (const round of [ids, ids])
    expect(round.map((id) => scope.get(id))).toEqual(ids.map((_, n) => (n % 2 ? n : undefined)));
  expect(create).toHaveBeenCalledTimes(40);
});

test('a scope must be given each declared value, once, and no other', () => {
  const app = compose({ modules: [], scopeValues: ['user', 'role'] });
  const [user, role] = [value('user', undefined), value('role', 1)];
  const refusal = (options) => thrown(() => app.createScope(options));
  expect(app.createScope({ values: [role, user] }).get('user')).toBeUndefined();
  expect(refusal({ values: [user] })).toMatchObject({ code: 'MISSING_DEPENDENCY', id: 'role' });
  expect(refusal({ values: [user, role, value('x', 1)] })).toMatchObject({
    code: 'MISSING_TARGET',
    id: 'x',
  });
  for (const options of [
    { values: [user, user] },
    { values: [undefined] },
    { values: {} },
    { value: [] },
    { host: {} },
    null,
    [user, role],
  ]) {
    expect(refusal(options).code).toBe('INVALID_MODULE');
  }
});

import { compose, construct, factory, value } from '@interbubble/core';
import { describe, expect, inject, test, vi } from 'vitest';
import { composeOn, thrown } from '../support/apps';
import { moduleOn, pairings } from '../support/containers';

describe.each(pairings)('$name', ({ host, bubble }) => {
  const passing = (id, service) => [
    { name: 'supplier', exports: [id], services: [value(id, service)] },
    moduleOn(bubble, {
      name: 'user',
      imports: [id],
      exports: ['user'],
      entries: [{ id: 'user', deps: [id], create: (got) => ({ got }) }],
    }),
  ];

  test('an export is a singleton unless it says otherwise', () => {
    const entries = ['kept', 'fresh'].map((id) => ({
      id,
      create: () => ({}),
      lifetime: 'transient',
    }));
    if (!bubble.create) entries[0].lifetime = undefined;
    const { get } = composeOn(host, {
      modules: [
        moduleOn(bubble, {
          name: 'm',
          exports: [{ id: 'kept', lifetime: undefined }, 'fresh'],
          entries,
        }),
      ],
    });
    expect(get('kept')).toBe(get('kept'));
    expect(get('fresh')).not.toBe(get('fresh'));
  });

  test.each([new RangeError('boom'), 'boom', undefined])(
    'a build that throws %s is wrapped once, and not cached',
    (cause) => {
      const create = vi
        .fn(() => ({ ok: true }))
        .mockImplementationOnce(() => {
          throw cause;
        });
      const inner = moduleOn(bubble, {
        name: 'inner',
        exports: ['x'],
        entries: [{ id: 'x', create }],
      });
      const outer = moduleOn(bubble, {
        name: 'outer',
        imports: ['x'],
        exports: ['y'],
        entries: [{ id: 'y', deps: ['x'], create: (x) => ({ x }) }],
      });
      const { get } = composeOn(host, { modules: [inner, outer] });
      const error = thrown(() => get('y'));
      expect(error).toMatchObject({
        code: 'FACTORY_FAILED',
        id: 'x',
        module: 'inner',
        path: ['y', 'x'],
      });
      expect(error.cause).toBe(cause);
      expect(get('y').x.ok).toBe(true);
    },
  );

  test.each([undefined, null, 0, '', false, NaN, () => 1, class {}])(
    '%s is a service',
    (service) => {
      const { get, has, app } = composeOn(host, { modules: passing('x', service) });
      expect(has('x')).toBe(true);
      for (const got of [get('x'), get('x'), app.get('x'), app.get('x'), get('user').got])
        expect(got).toBe(service);
    },
  );

  test('a promise is a service, which Inversify refuses by name', () => {
    const promise = Promise.resolve(1);
    const { get, app } = composeOn(host, { modules: passing('pending', promise) });
    expect(app.get('pending')).toBe(promise);
    for (const [kind, read] of [
      [host, () => get('pending')],
      [bubble, () => app.get('user').got],
    ]) {
      if (kind.name.startsWith('Inversify'))
        expect(read).toThrow('Inversify cannot hold "pending"');
      else expect(read()).toBe(promise);
    }
  });

  test.each([
    '__proto__',
    'constructor',
    'toJSON',
    'then',
    'toString',
    'hasOwnProperty',
    ' ',
    'é/日本',
  ])('%j is an id, or is refused by name', (id) => {
    // Before Awilix 13, registrations are in an ordinary object.
    const isOld = (name) => name === 'Awilix 12' || inject('lowest');
    const refuses = ({ name }) =>
      name.startsWith('Awilix') &&
      (['constructor', 'toJSON'].includes(id) || (id === '__proto__' && isOld(name)));
    const read = () => {
      const { get } = composeOn(host, { modules: passing(id, 7) });
      return [get(id), get('user').got];
    };
    if (refuses(host) || refuses(bubble)) expect(read).toThrow(`Awilix reserves the name "${id}"`);
    else expect(read()).toEqual([7, 7]);
    const { app } = composeOn(host, { modules: [] });
    expect([app.has(id), thrown(() => app.get(id)).code]).toEqual([false, 'NOT_FOUND']);
  });
});

test.each(['singleton', 'transient'])(
  'a %s gets its dependencies in order, at any arity',
  (lifetime) => {
    const ids = ['a', 'b', 'c', 'd', 'e', 'f'];
    class Holder {
      constructor(...got) {
        this.got = got;
      }
    }
    for (let arity = 0; arity <= ids.length; arity++) {
      const deps = ids.slice(0, arity);
      const services = [
        ...ids.map((id) => value(id, id)),
        factory('f1', deps, (...got) => got, { lifetime }),
        construct('c1', Holder, deps, { lifetime }),
      ];
      const app = compose({ modules: [{ name: 'm', exports: ['f1', 'c1'], services }] });
      expect([app.get('f1'), app.get('c1').got]).toEqual([deps, deps]);
    }
  },
);

test('a singleton that is undefined is built once', () => {
  const create = vi.fn();
  const app = compose({
    modules: [{ name: 'm', exports: ['x'], services: [factory('x', [], create)] }],
  });
  expect([app.get('x'), app.get('x'), create.mock.calls.length]).toEqual([undefined, undefined, 1]);
});

test('NOT_FOUND is only for the id that was asked for', () => {
  const app = compose({
    modules: [{ name: 'm', exports: ['x'], services: [factory('x', [], () => app.get('other'))] }],
  });
  expect(thrown(() => app.get('x'))).toMatchObject({
    code: 'FACTORY_FAILED',
    id: 'x',
    cause: { code: 'NOT_FOUND', id: 'other' },
  });
});

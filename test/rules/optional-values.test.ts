// Optional imports that are absent, in the app or in one scope.
import {
  compose,
  current,
  extend,
  factory,
  graphOf,
  perScope,
  resource,
  value,
} from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';
import { bubbles, moduleOn, None, variants } from '../support/containers';

const USER = { id: 'user', optional: true };
const scoped = { lifetime: 'scoped' };
const signing = (kind, ...more) =>
  moduleOn(kind, {
    name: 'audit',
    imports: [USER],
    exports: ['signature'],
    entries: [
      { id: 'signature', deps: ['user'], create: (user) => ({ user }), ...scoped },
      ...more,
    ],
  });
const appOf = (...modules) => compose({ modules, scopeValues: ['user'] });
const signedBy = (app, ...values) => app.run((scope) => scope.get('signature').user, { values });

test.each(bubbles)('in $name, a scope value that is not given is undefined', async (kind) => {
  const app = appOf(signing(kind));
  expect([
    await signedBy(app),
    await signedBy(app, value('user', 'ann')),
    await signedBy(app),
  ]).toEqual([undefined, 'ann', undefined]);
});

describe.each(variants)("in $name, it gives way to the container's own", (kind) => {
  test('singleton', async () => {
    const app = appOf(signing(kind, { id: 'user', create: () => ({ name: 'guest' }) }));
    const [first, given, second] = [
      await signedBy(app),
      await signedBy(app, value('user', 'ann')),
      await signedBy(app),
    ];
    expect([first, given, first === second]).toEqual([{ name: 'guest' }, 'ann', true]);
  });

  test.runIf(kind.keepsScoped)('scoped entry', async () => {
    let count = 0;
    const app = appOf(signing(kind, { id: 'user', create: () => ({ guest: ++count }), ...scoped }));
    expect([await signedBy(app), await signedBy(app)]).toEqual([{ guest: 1 }, { guest: 2 }]);
  });
});

test('a module that needs the value still fails without it, also nested in one that does not', async () => {
  const strict = {
    name: 'strict',
    imports: ['user'],
    exports: ['name'],
    services: [factory('name', ['user'], String, scoped)],
  };
  const audit = signing(None);
  const job = factory('job', [perScope(['signature']), perScope(['name'])], (...runs) => runs);
  const app = appOf({
    ...audit,
    modules: [strict],
    exports: ['job'],
    services: [...audit.services, job],
  });
  const [lenient, demanding] = app.get('job');
  expect(await lenient((signature) => signature)).toEqual({ user: undefined });
  expect((await rejected(demanding(String))).message).toContain('The scope lacks "user"');
  expect(thrown(() => app.createScope()).message).toContain('The scope lacks "user"');
});

test('late, extended, through current and in a disposer, it is the value or undefined', async () => {
  const seen = [];
  const audit = signing(None);
  const watch = factory('watch', [current('user')], (user) => user, {
    ...scoped,
    dispose: (user) => seen.push(user.get()),
  });
  const app = appOf({
    ...audit,
    exports: ['signature', 'watch'],
    services: [...audit.services, watch],
  });
  const look = async (scope) => [
    scope.get('watch').isActive(),
    await scope.get('watch').getAsync(),
  ];
  expect(await app.run(look)).toEqual([false, undefined]);
  expect(await app.run(look, { values: Promise.resolve([value('user', 'ann')]) })).toEqual([
    true,
    'ann',
  ]);
  expect(seen).toEqual([undefined, 'ann']);

  const loud = appOf(audit, {
    name: 'loud',
    services: [extend('user', [], (user) => user.toUpperCase())],
  });
  expect([await signedBy(loud), await signedBy(loud, value('user', 'ann'))]).toEqual([
    undefined,
    'ANN',
  ]);
  const { services } = graphOf({ modules: [audit], scopeValues: ['user'] });
  expect(services.map(({ kind }) => kind)).toEqual(['scopeValue', 'factory']);
});

test.each(bubbles)('in $name, a failure says which optional import was absent', async (kind) => {
  const entries = [
    { id: 'name', deps: ['user'], create: (user) => user.name.first, lifetime: 'transient' },
  ];
  const module = moduleOn(kind, { name: 'audit', imports: [USER], exports: ['name'], entries });
  const said = 'The optional import "user" was absent.';
  expect(thrown(() => compose({ modules: [module] }).get('name')).message).toContain(said);
  const failureWith = (...values) =>
    rejected(appOf(module).run((scope) => scope.get('name'), { values }));
  expect((await failureWith()).message).toContain(said);
  expect((await failureWith(value('user', {}))).message).not.toContain('absent');
});

test('so does the failure of a resource', async () => {
  const services = [resource('name', ['user'], async (user) => user.name)];
  const app = compose({ modules: [{ name: 'audit', imports: [USER], services }] });
  expect((await rejected(app.start())).message).toContain('"user" was absent');
});

import { compose, extend, factory, graphOf, mount, resource, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { problemsOf, thrown } from '../support/apps';
import { bubbles, moduleOn, None, variants } from '../support/containers';

const forImporter = (log, { name }) => ({ path: `${log.path}/${name}` });
const LOG = { id: 'log', forImporter };
const logging = (definition = value('log', { path: 'app' }), link = LOG) => ({
  name: 'logging',
  exports: [link],
  services: [definition],
});
const user = (name, kind = None, lifetime = 'transient') =>
  moduleOn(kind, {
    name,
    imports: ['log'],
    exports: [name],
    entries: [{ id: name, deps: ['log'], create: (log) => ({ log }), lifetime }],
  });
const pathsIn = (source, ...ids) => ids.map((id) => (source.get(id).log ?? source.get(id)).path);

describe.each(bubbles)('$name', (kind) => {
  test('as an importer gets one service of its own, and as an exporter gives one', () => {
    const entries = [{ id: 'log', create: () => ({ path: 'app' }) }];
    const exporter = moduleOn(kind, { name: 'logging', exports: [LOG], entries });
    const app = compose({ modules: [user('mail', kind), exporter, user('sms', kind)] });
    expect(pathsIn(app, 'log', 'mail', 'sms')).toEqual(['app', 'app/mail', 'app/sms']);
    expect(app.get('mail').log).toBe(app.get('mail').log);
  });
});

describe.each(variants)('$name as a host', (kind) => {
  test('gets the plain export', () => {
    const host = kind.create();
    compose({ host: host.adapter(), modules: [logging(), user('mail')] });
    expect(pathsIn(host, 'log', 'mail')).toEqual(['app', 'app/mail']);
  });

  test.each([
    ['a value', (host) => host.value('log', { path: 'host' }), true],
    ['a singleton', (host) => host.add({ id: 'log', create: () => ({ path: 'host' }) }), true],
    [
      'a transient',
      (host) => host.add({ id: 'log', create: () => ({ path: 'host' }), lifetime: 'transient' }),
      false,
    ],
  ])('has one made from each instance of %s', (_, add, isSame) => {
    const host = kind.create();
    add(host);
    const app = compose({ host: host.adapter(), hostExports: [LOG], modules: [user('mail')] });
    expect(pathsIn(app, 'log', 'mail')).toEqual(['host', 'host/mail']);
    expect(app.get('mail').log === app.get('mail').log).toBe(isSame);
  });
});

test('it comes after the extensions, takes the mounted name, and serves two local names once', () => {
  const loud = {
    name: 'loud',
    services: [extend('log', [], ({ path }) => ({ path: `${path}!` }))],
  };
  const twice = {
    name: 'twice',
    imports: ['log', { id: 'log', local: 'again' }],
    exports: ['same'],
    services: [factory('same', ['log', 'again'], Object.is)],
  };
  const app = compose({ modules: [logging(), mount(user('mail'), { name: 'post' }), twice, loud] });
  expect([...pathsIn(app, 'log', 'mail'), app.get('same')]).toEqual(['app!', 'app!/post', true]);
});

test("only the winner's counts, and a module whose default gave way is an importer", () => {
  const modules = [logging(), user('mail')];
  expect(
    pathsIn(compose({ modules, overrides: [value('log', { path: 'fake' })] }), 'mail'),
  ).toEqual(['fake']);

  const own = user('own');
  const withDefault = {
    ...own,
    exports: ['own', { id: 'log', fallback: true }],
    services: [...own.services, value('log', { path: 'console' })],
  };
  expect(pathsIn(compose({ modules: [logging(), withDefault] }), 'own')).toEqual(['app/own']);
  expect(pathsIn(compose({ modules: [withDefault] }), 'own')).toEqual(['console']);
});

test('a nested importer gets its own from the plain service, wherever that is exported', () => {
  const shop = { ...user('shop'), exports: ['shop', 'cart'], modules: [user('cart')] };
  expect(pathsIn(compose({ modules: [logging(), shop] }), 'shop', 'cart')).toEqual([
    'app/shop',
    'app/cart',
  ]);

  const passing = { name: 'base', exports: ['log', 'cart'], modules: [logging(), user('cart')] };
  expect(pathsIn(compose({ modules: [passing, user('mail')] }), 'log', 'cart', 'mail')).toEqual([
    'app',
    'app/cart',
    'app/mail',
  ]);

  const nesting = { ...logging(), exports: [LOG, 'cart'], modules: [user('cart')] };
  expect(pathsIn(compose({ modules: [nesting] }), 'cart')).toEqual(['app/cart']);
});

test('it follows a scoped or async export, and is disposed before it', async () => {
  const ended = [];
  const closing = (path) => ({ path, [Symbol.dispose]: () => ended.push(path) });
  let count = 0;
  const definition = resource('log', [], async () => closing(`request${++count}`), {
    lifetime: 'scoped',
  });
  const link = { id: 'log', forImporter: (log, { name }) => closing(`${log.path}/${name}`) };
  const app = compose({ modules: [logging(definition, link), user('mail')] });
  const pathInScope = () => app.run(async (scope) => (await scope.getAsync('mail')).log.path);
  expect([await pathInScope(), await pathInScope()]).toEqual(['request1/mail', 'request2/mail']);
  expect(ended).toEqual(['request1/mail', 'request1', 'request2/mail', 'request2']);
  expect(
    problemsOf({ modules: [logging(definition), user('mail', None, 'singleton')] }),
  ).toMatchObject([{ code: 'CAPTIVE_DEPENDENCY', id: 'mail' }]);
});

test('a failure names the importer, a list is refused, and the graph shows it without a call', () => {
  const failing = vi.fn(() => Promise.nothing());
  const modules = [logging(undefined, { id: 'log', forImporter: failing }), user('mail')];
  const graph = graphOf({ modules });
  expect([graph.exports[0].forImporter, graph.modules[1].imports[0]]).toMatchObject([
    true,
    { forImporter: true, service: graph.exports[0].service },
  ]);
  expect(failing).not.toHaveBeenCalled();
  expect(thrown(() => compose({ modules }).get('mail')).message).toContain(
    'Cannot build "log" as made for "mail"',
  );
  expect(
    problemsOf({ modules: [logging(value('log', []), { ...LOG, many: true })] })[0].message,
  ).toContain('both many and forImporter');
});

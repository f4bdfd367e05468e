import 'reflect-metadata';
import { compose, contribute, factory, value } from '@interbubble/core';
import { fromTypeDI, typediId } from '@interbubble/typedi';
import { Container, Inject, InjectMany, Service, Token } from 'typedi';
import { beforeEach, expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';

const plain = (services, imports = []) => ({
  name: 'plain',
  imports,
  exports: services.map(({ id }) => id),
  services,
});
const bubble = (open, exports, imports = [], name = 'bubble') => ({
  name,
  imports,
  exports,
  container: () => fromTypeDI(open()),
});
const lists = () => [Container.of().services.map((one) => ({ ...one })), [...Container.instances]];

/** A decorated class, whose properties are injected. */
function service(properties = {}, options = undefined, log = []) {
  class Class {
    destroy() {
      log.push(this);
    }
  }
  for (const [key, id] of Object.entries(properties)) {
    Reflect.defineMetadata('design:type', Object, Class.prototype, key);
    (Array.isArray(id) ? InjectMany(id[0]) : Inject(typeof id === 'function' ? () => id : id))(
      Class.prototype,
      key,
    );
  }
  Service(options)(Class);
  return Class;
}

beforeEach(() => {
  Container.of().services = [];
  Container.instances.length = 0;
});

test.each([
  ['a named container', () => Container.of('vendor')],
  ['the global container', () => Container],
])('under a global host, %s sees only its imports, and leaves nothing behind', async (_, open) => {
  const Url = new Token('url');
  const Cache = service({}, { global: true });
  const [Api, Nosy, Leak] = [
    service({ url: Url, cache: Cache }),
    service({ secret: 'secret' }),
    service({ other: 'other' }),
  ];
  Container.set(Url, 'the host').set({ id: 'secret', value: 1, global: true });
  const before = lists();
  const exports = [
    { id: 'api', local: Api },
    { id: 'nosy', local: Nosy },
    { id: 'leak', local: Leak },
  ];
  const app = compose({
    host: fromTypeDI(Container),
    modules: [bubble(open, exports, [typediId(Url)]), plain([value('other', 1)])],
  });

  expect(Container.get('api').url).toBe('the host');
  for (const id of ['nosy', 'leak'])
    expect(thrown(() => app.get(id)).cause.name).toBe('ServiceNotFoundError');
  await app.dispose();
  expect(lists()).toEqual(before);
});

test('an export takes the place of its decorated class, and each bubble has instances of its own', async () => {
  const Cache = service();
  const Api = service({ cache: Cache });
  const modules = [
    bubble(() => Container.of('a'), [Api]),
    bubble(() => Container.of('b'), [{ id: 'b', local: Api }], [], 'b'),
  ];
  const app = compose({ host: fromTypeDI(Container.of()), modules });
  const exported = Container.get(Api);
  expect(exported).toBe(app.get(Api));
  expect(new Set([exported.cache, app.get('b').cache, Container.get(Cache)]).size).toBe(3);
  await app.dispose();
  expect(Container.get(Api).cache).toBe(Container.get(Cache));
});

test("a request's named container neither keeps nor destroys an export, and gets its scope's", () => {
  const log = [];
  let count = 0;
  const services = [
    factory('n', [], () => ({ n: ++count, destroy: () => log.push('export') }), {
      lifetime: 'transient',
    }),
    factory('session', ['user', 'logger'], (user, logger) => user + logger, { lifetime: 'scoped' }),
  ];
  const [Handler, Keeper] = [
    service({ session: 'session' }),
    service({ session: 'session' }, { global: true }),
  ];
  Container.set('logger', '!');
  const app = compose({
    host: fromTypeDI(Container),
    scopeValues: ['user'],
    modules: [plain(services, ['user', 'logger'])],
  });
  for (const user of ['ann', 'bob']) {
    const request = Container.of(user);
    app.createScope({ host: fromTypeDI(request), values: [value('user', user)] });
    expect(request.get(Handler).session).toBe(`${user}!`);
    expect(request.get('n').n + 1).toBe(request.get('n').n);
    expect(request.set('n', 'own').get('n')).toBe('own');
    if (user === 'ann') expect(thrown(() => request.get(Keeper)).code).toBe('CAPTIVE_DEPENDENCY');
    Container.reset(user);
  }
  expect(log).toEqual([]);
});

test('a bubble destroys users first, reports errors, and bears a factory that gives undefined', async () => {
  const log = [];
  const Pool = service({}, undefined, log);
  const Api = service(
    { pool: Pool, nothing: 'nothing', stuck: 'stuck', alias: 'alias' },
    undefined,
    log,
  );
  const open = () =>
    Container.of('vendor').set([
      { id: 'nothing', factory: () => undefined },
      { id: 'stuck', factory: () => ({ destroy: () => JSON.parse('{') }) },
      { id: 'alias', factory: (asked) => asked.get('import') },
    ]);
  const app = compose({
    modules: [
      bubble(open, [Api], ['import']),
      plain([value('import', { destroy: () => log.push('import') })]),
    ],
  });
  const api = app.get(Api);
  expect((await rejected(app.dispose())).errors).toEqual([expect.any(SyntaxError)]);
  expect(log).toEqual([api, api.pool]);
});

test('a cycle of constructors is named, and one of properties works', () => {
  const [A, B] = [service({ b: 'b' }, 'a'), service({ a: 'a' }, 'b')];
  const open = () =>
    Container.of('vendor').set(
      [
        ['c', 'd'],
        ['d', 'c'],
      ].map(([id, dep]) => ({ id, factory: (asked) => asked.get(dep) })),
    );
  const app = compose({ modules: [bubble(open, ['a', 'c'])] });
  const a = app.get('a');
  expect([a instanceof A, a.b instanceof B, a.b.a === a]).toEqual([true, true, true]);
  expect(thrown(() => app.get('c'))).toMatchObject({ code: 'CYCLE', path: ['c', 'd', 'c'] });
});

test('a decorated transient is new for each scope, and a half-built singleton is not kept', () => {
  const [Handler, Keeper] = [
    service({ user: 'user' }, { transient: true }),
    service({ user: 'user' }),
  ];
  const exports = [
    { id: Handler, lifetime: 'scoped' },
    { id: Keeper, lifetime: 'transient' },
  ];
  const app = compose({
    scopeValues: ['user'],
    modules: [bubble(() => Container.of('vendor'), exports, ['user'])],
  });
  for (const user of ['ann', 'bob']) {
    const scope = app.createScope({ values: [value('user', user)] });
    expect(scope.get(Handler).user).toBe(user);
    expect(thrown(() => scope.get(Keeper)).code).toBe('CAPTIVE_DEPENDENCY');
  }
});

test('decorated items of a list come before the added ones', () => {
  const Rules = new Token('rules');
  const list = { id: typediId(Rules), many: true };
  const Own = service({}, { id: Rules, multiple: true });
  const Engine = service({ rules: [Rules] });
  const plugin = { name: 'plugin', services: [contribute(list.id, [], () => 'added')] };
  const app = compose({ modules: [bubble(() => Container, [Engine], [list]), plugin] });
  expect(app.get(Engine).rules).toEqual([expect.any(Own), 'added']);
});

test('one container serves app after app, and a mock that is set over an export stays', async () => {
  const kept = Container.of('vendor').set({
    id: 'user',
    factory: (asked) => ({ url: asked.get('url') }),
  });
  for (const url of ['a', 'b']) {
    const app = compose({
      modules: [bubble(() => kept, ['user'], ['url']), plain([value('url', url)])],
    });
    expect(app.get('user').url).toBe(url);
    await app.dispose();
  }
  const app = compose({ host: fromTypeDI(Container), modules: [plain([value('a', 1)])] });
  Container.set('a', 'mock');
  await app.dispose();
  expect(Container.get('a')).toBe('mock');
});

test('bad input is refused with its fix', () => {
  expect(thrown(() => fromTypeDI({})).message).toContain('Container.of(name)');
  expect(thrown(() => typediId({})).message).toContain('needs a Token');
});

test.each([
  ['the global container', () => Container],
  ['a named one', () => Container.of('rules')],
])("on %s, @InjectMany has the library's items, and then the app's", (_, open) => {
  const RULE = new Token('rule');
  const Rule = service({}, { id: RULE, multiple: true });
  class Checker {}
  Reflect.defineMetadata('design:type', Array, Checker.prototype, 'rules');
  InjectMany(RULE)(Checker.prototype, 'rules');
  Service()(Checker);
  const list = { id: typediId(RULE), many: true };
  const plugin = { name: 'plugin', services: [contribute(list.id, [], () => 'added')] };
  const app = compose({ modules: [bubble(open, [Checker], [list]), plugin] });
  expect(app.get(Checker).rules).toEqual([expect.any(Rule), 'added']);
});

test.each([
  ['with no decorator', undefined],
  ['whose argument cannot be injected', [Object]],
  ['whose dependency was never built', [class {}]],
])(
  'an instance that was set for a class %s is handed on, and is not destroyed',
  async (_, parameters) => {
    const destroyed = [];
    class Gateway {
      constructor(url = 'sandbox') {
        this.url = url;
      }
      destroy = () => destroyed.push(this);
    }
    if (parameters) Reflect.defineMetadata('design:paramtypes', parameters, Gateway);
    Container.set(Gateway, new Gateway('live'));
    const app = compose({ modules: [bubble(() => Container, [Gateway])] });
    expect(app.get(Gateway)).toBe(Container.get(Gateway));
    await app.dispose();
    expect([Container.get(Gateway).url, destroyed]).toEqual(['live', []]);
  },
);

test('a module on the global container serves two live apps', () => {
  const Mailer = service({ sender: 'sender' });
  const module = bubble(() => Container, [Mailer], ['sender']);
  const apps = ['ann', 'bob'].map((name) =>
    compose({ modules: [module], overrides: [value('sender', name)] }),
  );
  expect(apps.map((app) => app.get(Mailer).sender)).toEqual(['ann', 'bob']);
});

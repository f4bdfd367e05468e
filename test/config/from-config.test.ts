import { env, fromConfig } from '@interbubble/config';
import { compose, extend, mount, resource, value } from '@interbubble/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { composeOn, problemsOf, thrown } from '../support/apps';
import { containers, None } from '../support/containers';

class Clock {}
class Mailer {
  static inject = [Clock, 'logger'];
  constructor(clock, logger) {
    Object.assign(this, { clock, logger });
  }
}
const moduleOf = (dependencies, more) =>
  fromConfig({ name: 'm', exports: ['x'], dependencies, ...more });
const appOf = (...args) => compose({ modules: [moduleOf(...args)] });

test.each([...containers, None])(
  'every section works in $name, and only exports are public',
  (kind) => {
    const secret = Symbol('secret');
    const provider = fromConfig({
      name: 'mail',
      imports: ['logger'],
      exports: ['mailer', 'summary'],
      parameters: { host: 'smtp' },
      dependencies: {
        services: { [secret]: 0 },
        invokables: new Map([[Clock, Clock]]),
        autowires: { smtp: Mailer },
        factories: {
          summary: (view, id) => [id, view.get('config').host, view.get(secret), view.has('other')],
        },
        aliases: { mailer: 'transport', transport: 'smtp' },
      },
    });
    const { get, has } = composeOn(kind, { modules: [provider] }, { logger: 'log', other: 1 });
    expect(get('mailer')).toMatchObject({ clock: expect.any(Clock), logger: 'log' });
    expect(get('summary')).toEqual(['summary', 'smtp', 0, false]);
    expect(['config', 'smtp', Clock].filter(has)).toEqual([]);
  },
);

test('the first delegator is innermost, and aliases and extensions see the result', () => {
  const wrap = (name) => (view, id, next) => `${name}(${id}:${next()})`;
  const provider = moduleOf({
    factories: { y: (_, id) => id },
    aliases: { x: 'y' },
    delegators: { y: [wrap('a'), wrap('b')] },
  });
  const extender = { name: 'e', services: [extend('x', [], (text) => `${text}!`)] };
  expect(compose({ modules: [provider, extender] }).get('x')).toBe('b(y:a(y:y))!');
});

test('next builds on demand', () => {
  const create = vi.fn(() => ({}));
  const next = appOf({
    factories: { x: create },
    delegators: { x: [(view, id, next) => next] },
  }).get('x');
  expect(create).not.toHaveBeenCalled();
  expect(next()).toBe(next());
  expect(create).toHaveBeenCalledOnce();
});

test('each layer of a delegated service is disposed once, from the outside in', async () => {
  const log = [];
  const closing = (name, inner) => ({ inner, [Symbol.dispose]: () => log.push(name) });
  const app = appOf({
    factories: { x: () => closing('real') },
    delegators: { x: [(view, id, next) => next(), (view, id, next) => closing('wrapper', next())] },
  });
  app.get('x');
  await app.dispose();
  expect(log).toEqual(['wrapper', 'real']);
});

test.each([
  [{}, true],
  [{ shared: { x: false } }, false],
  [{ sharedByDefault: false }, false],
  [{ sharedByDefault: false, shared: { x: true } }, true],
])('with %j, one instance is shared: %s', (settings, same) => {
  for (const delegators of [{}, { x: [(view, id, next) => next()] }]) {
    const app = appOf({ invokables: { x: Clock }, delegators, ...settings });
    expect(app.get('x') === app.get('x')).toBe(same);
  }
});

test('a factory that is not shared reads its scope, and a shared one may not', () => {
  const scopeOf = (sharedByDefault) =>
    compose({
      scopeValues: ['user'],
      modules: [
        moduleOf(
          { factories: { x: (view) => view.get('user') }, sharedByDefault },
          { imports: ['user'] },
        ),
      ],
    }).createScope({ values: [value('user', 7)] });
  expect(scopeOf(false).get('x')).toBe(7);
  expect(thrown(() => scopeOf(true).get('x')).code).toBe('CAPTIVE_DEPENDENCY');
});

test('getAsync awaits what a factory turns out to read', async () => {
  const db = { name: 'db', exports: ['db'], services: [resource('db', [], async () => 'open')] };
  const user = moduleOf({ factories: { x: (view) => view.get('db') } }, { imports: ['db'] });
  expect(await compose({ modules: [db, user] }).getAsync('x')).toBe('open');
});

test('a ring of factories is a CYCLE, and an unseen id fails the factory', () => {
  const ring = appOf({ factories: { x: (view) => view.get('y'), y: (view) => view.get('x') } });
  expect(thrown(() => ring.get('x'))).toMatchObject({ code: 'CYCLE', path: ['x', 'y', 'x'] });
  const blind = appOf({ factories: { x: (view) => view.get('y') } });
  expect(thrown(() => blind.get('x'))).toMatchObject({
    code: 'FACTORY_FAILED',
    cause: { code: 'NOT_FOUND' },
  });
});

const pass = [(view, id, next) => next()];
test.each([
  [{ services: { x: 1 }, delegators: { x: pass } }, 'MISSING_TARGET', 'ready value'],
  [
    { invokables: { y: Clock }, aliases: { x: 'y' }, delegators: { x: pass } },
    'MISSING_TARGET',
    'Name its target, "y"',
  ],
  [{ services: { x: 1 }, delegators: { z: pass } }, 'MISSING_TARGET', 'could never run for "z"'],
  [{ services: { x: 1 }, shared: { x: false } }, 'MISSING_TARGET', 'shared has no effect'],
  [
    { services: { x: 1 }, invokables: { x: Clock } },
    'INVALID_MODULE',
    'in both services and invokables',
  ],
  [{ services: { x: 1, config: 1 } }, 'INVALID_MODULE', 'holds the parameters'],
  [{ services: { x: 1 }, factorys: {} }, 'INVALID_MODULE', 'unknown key "factorys"'],
  [{ services: { x: 1 }, aliases: [] }, 'INVALID_MODULE', 'aliases must be an object'],
  [{ services: { x: 1 }, sharedByDefault: 'no' }, 'INVALID_MODULE', 'true or false'],
  [{ factories: { x: undefined } }, 'INVALID_MODULE', 'circular import'],
  [
    { invokables: { x: Clock }, delegators: { x: pass[0] } },
    'INVALID_MODULE',
    'a list of functions',
  ],
  [{ aliases: { x: 'y', y: 'x' } }, 'CYCLE', 'needs itself'],
  [{ aliases: { x: 'y' } }, 'MISSING_DEPENDENCY', '"y"'],
  [
    { services: { logger: 1 }, autowires: { x: Mailer }, delegators: { x: pass } },
    'MISSING_DEPENDENCY',
    'class Clock',
  ],
])('compose reports %j', (dependencies, code, text) => {
  for (const provider of [moduleOf(dependencies), mount(moduleOf(dependencies))]) {
    expect(problemsOf({ modules: [provider] })).toMatchObject([
      { code, message: expect.stringContaining(text) },
    ]);
  }
});

test('an import named config needs another local name', () => {
  const supplier = { name: 'app', exports: ['config'], services: [value('config', 1)] };
  const modulesOf = (link) => [
    supplier,
    moduleOf({ aliases: { x: link.local ?? link } }, { imports: [link] }),
  ];
  expect(problemsOf({ modules: modulesOf('config') })[0].message).toContain(
    'hidden by the parameters',
  );
  expect(compose({ modules: modulesOf({ id: 'config', local: 'shared' }) }).get('x')).toBe(1);
});

test('mount overrides the parameters, and junk is refused by name', () => {
  const provider = moduleOf(
    { factories: { x: (view) => view.get('config') } },
    { parameters: { a: 1 } },
  );
  const mounted = mount(provider, { overrides: [value('config', { a: 2 })] });
  expect(compose({ modules: [mounted] }).get('x')).toEqual({ a: 2 });
  expect(thrown(() => fromConfig()).code).toBe('INVALID_MODULE');
  expect(problemsOf({ modules: [fromConfig({})] })[0].message).toContain('.name is undefined');
});

describe('env', () => {
  afterEach(() => vi.unstubAllEnvs());
  const read = (text, options) => {
    const app = compose({
      modules: [{ name: 'm', exports: ['x'], services: [env('x', 'SETTING', options)] }],
    });
    vi.stubEnv('SETTING', text);
    return app.get('x');
  };

  test('is read on first use, and has a default when unset or empty', () => {
    expect([read('a'), read(''), read('8', { parse: Number, default: 1 })]).toEqual(['a', '', 8]);
    expect([read(undefined, { default: 0 }), read('', { default: 'd' })]).toEqual([0, 'd']);
    expect(read(undefined, { default: undefined })).toBeUndefined();
  });

  test('names the variable in its errors, and never its value', () => {
    expect(thrown(() => read(undefined)).message).toContain('SETTING is not set');
    for (const parse of [Number, JSON.parse]) {
      const { message, cause } = thrown(() => read('hunter2', { parse }));
      expect(message).toContain('SETTING holds a value');
      expect(message + cause.stack + cause.cause).not.toContain('hunter2');
    }
    expect(thrown(() => read('a', { defualt: 1 })).message).toContain('unknown key "defualt"');
  });
});

import { inspect } from 'node:util';
import { compose, factory, value } from '@interbubble/core';
import { composite, createInvoker, injected, serviceView } from '@interbubble/invoker';
import { describe, expect, test, vi } from 'vitest';
import { thrown } from '../support/apps';
import { containers } from '../support/containers';

const appOf = (...services) =>
  compose({ modules: [{ name: 'm', exports: services.map(({ id }) => id), services }] });
const list = (...args) => args;

class Greeter {
  static inject = ['a', { name: 'mark', default: '!' }];
  static injectMethods = { greet: [{ name: 'who' }, 'b'] };
  #parts;
  constructor(...parts) {
    this.#parts = parts;
  }
  greet(...args) {
    return [...this.#parts, ...args].join('');
  }
}

describe.each(containers)('over $name', (kind) => {
  const host = kind.create();
  const entries = {
    a: 'A',
    b: 'B',
    greeter: new Greeter('>'),
    callable: injected(['a'], list),
    'x::y': () => 'whole',
  };
  for (const [id, service] of Object.entries(entries)) host.value(id, service);
  const invoker = createInvoker(host.adapter());

  test('it calls a function, a callable service, and a method in both forms', () => {
    expect(invoker.call(injected(['a', 'b'], list))).toEqual(['A', 'B']);
    expect(invoker.call('callable')).toEqual(['A']);
    expect(invoker.call(['greeter', 'greet'], { who: 'w' })).toBe('>wB');
    expect(invoker.call('greeter::greet', ['w', 'b', 'more'])).toBe('>wbmore');
    expect(invoker.call('x::y')).toBe('whole');
  });

  test('it makes fresh instances, and injects properties', () => {
    expect([invoker.make(Greeter).greet(), invoker.make(Greeter, { mark: '?' }).greet()]).toEqual([
      'A!',
      'A?',
    ]);
    expect(invoker.injectInto({ c: 1 }, { a: 'a', z: { id: 'z', default: 0 } })).toEqual({
      a: 'A',
      c: 1,
      z: 0,
    });
  });
});

test('given arguments win, then sources, then the container, then defaults', () => {
  const built = vi.fn(() => 'container');
  const app = appOf(...['a', 'b', 'c'].map((id) => factory(id, [], built)));
  const sources = [({ id }) => (id === 'a' || id === 'b' ? { value: 'source' } : undefined)];
  const callback = injected(
    ['a', 'b', 'c', 'd'].map((id) => ({ id, default: 'default' })),
    list,
  );
  const invoker = createInvoker(app, { sources });
  expect(invoker.call(callback, { a: undefined })).toEqual([
    undefined,
    'source',
    'container',
    'default',
  ]);
  expect(built).toHaveBeenCalledOnce();
  expect(invoker.call(callback, Object.assign([], { 3: 0 }))).toEqual([
    'source',
    'source',
    'container',
    0,
  ]);
  expect(invoker.call(callback, { 2: null })[2]).toBeNull();
});

const invoker = createInvoker(appOf(value('greeter', new Greeter()), value('n', 1)));

test.each([
  [
    () => invoker.call(injected(['nope'], list)),
    'MISSING_DEPENDENCY',
    '"nope" to the function list',
  ],
  [() => invoker.call((logger) => logger), 'MISSING_DEPENDENCY', 'lists none'],
  [() => invoker.call(injected(['n'], list), { m: 1 }), 'INVALID_MODULE', 'no parameter "m"'],
  [() => invoker.call(injected([undefined], list)), 'INVALID_MODULE', 'circular import'],
  [() => invoker.call('nope::run'), 'NOT_FOUND', '"nope"'],
  [() => invoker.call('n'), 'INVALID_MODULE', 'not a function'],
  [() => invoker.call('greeter::constructor'), 'INVALID_MODULE', 'no method'],
  [() => invoker.call('greeter::toString'), 'INVALID_MODULE', 'no method'],
  [() => invoker.call(undefined), 'INVALID_MODULE', 'call() takes'],
  [() => invoker.make(undefined), 'INVALID_MODULE', 'needs a class'],
  [() => createInvoker({}), 'INVALID_MODULE', 'has() and get()'],
  [() => createInvoker(appOf(), { source: [] }), 'INVALID_MODULE', 'one option'],
  [() => composite(undefined), 'INVALID_MODULE', 'has() and get()'],
  [() => serviceView(appOf(), { then: 'n' }), 'INVALID_MODULE', 'awaiting'],
])('%s is refused', (action, code, text) => {
  expect(thrown(action)).toMatchObject({ code, message: expect.stringContaining(text) });
});

test("the callee's own error passes through, and a failed injection sets nothing", () => {
  expect(thrown(() => invoker.call(() => JSON.parse('{')))).toBeInstanceOf(SyntaxError);
  const target = {};
  expect(thrown(() => invoker.injectInto(target, { n: 'n', m: 'nope' })).code).toBe(
    'MISSING_DEPENDENCY',
  );
  expect(target).toEqual({});
});

test('in a composite, the first that has an id wins, even with undefined', () => {
  const both = composite(appOf(value('a', undefined)), appOf(value('a', 1), value('b', 2)));
  expect([both.get('a'), both.get('b'), both.has('c')]).toEqual([undefined, 2, false]);
  expect(thrown(() => both.get('c'))).toMatchObject({ code: 'NOT_FOUND', id: 'c' });
});

test('a view builds a service when it is read, and nothing when it is logged or awaited', async () => {
  const create = vi.fn(() => 'built');
  const services = serviceView(appOf(factory('acme/mailer', [], create)), {
    mailer: 'acme/mailer',
  });
  expect([inspect(await services), JSON.stringify(services), { ...services }]).toEqual([
    '[services: mailer]',
    '{}',
    {},
  ]);
  expect(create).not.toHaveBeenCalled();
  expect(services.mailer).toBe('built');
});

// The full text of each error is kept in texts/. Read a changed one as a stranger to the module would.
import {
  alias,
  compose,
  construct,
  contribute,
  extend,
  factory,
  mount,
  value,
} from '@interbubble/core';
import { expect, test } from 'vitest';
import { problemsOf, rejected, thrown } from '../support/apps';
import { cases } from './cases';

const nothing = () => ({});
const scoped = { lifetime: 'scoped' };
const of = (...modules) => compose({ modules });

test.each(Object.keys(cases))('%s', async (name) => {
  const error = await rejected((async () => cases[name]())());
  expect(error.name).toBe('InterbubbleError');
  await expect(`${error.code}\n${error.message}\n`).toMatchFileSnapshot(`texts/${name}.txt`);
});

const junk = [
  undefined,
  null,
  0,
  7n,
  '',
  'text',
  true,
  Symbol('s'),
  () => {},
  [],
  [undefined],
  new Array(1),
  {},
  Object.create(null),
  { id: undefined },
  Promise.resolve(),
];

/** Each way to put one piece of junk somewhere in `data`. */
function* spoil(data) {
  yield* junk;
  if (typeof data !== 'object') return;
  for (const key of Object.keys(data)) {
    for (const part of spoil(data[key]))
      yield Object.assign(Array.isArray(data) ? [] : {}, data, { [key]: part });
  }
}

const sound = {
  contract: 1,
  name: 'm',
  imports: ['user', { id: 'a', local: 'b', optional: true }],
  exports: ['v', { id: 'e', local: 'entry', lifetime: 'scoped', async: true, fallback: true }],
  services: [
    value('v', 1),
    factory('f', ['v', { deferred: ['v'] }], nothing, { ...scoped, dispose: nothing }),
    construct('c', Map, []),
    alias('l', 'v'),
    extend('v', [], nothing),
    contribute('list', [], nothing),
  ],
  modules: [{ name: 'nested', exports: ['n'], services: [value('n', 1)] }],
  container: () => new Map(),
};

function expectClear(action) {
  try {
    action();
    return 0;
  } catch (error) {
    if (error.name !== 'InterbubbleError') throw error;
    expect(error.message).not.toContain('[object');
    return 1;
  }
}

test('junk anywhere in the options of compose is never a TypeError', () => {
  let refused = 0;
  for (const options of spoil({
    modules: [sound],
    overrides: [value('v', 2)],
    scopeValues: ['user'],
    host: new Map(),
  })) {
    refused += expectClear(() => compose(options));
  }
  expect(refused).toBeGreaterThan(700);
});

test('junk anywhere in the arguments of mount is never a TypeError', () => {
  let refused = 0;
  const options = {
    name: 'n',
    rename: [['v', 'w']],
    hide: ['e'],
    replaces: ['v'],
    overrides: [value('f', 1)],
  };
  const attempt = (...args) =>
    expectClear(() => compose({ modules: [mount(...args)], scopeValues: ['user'] }));
  expect(attempt(sound, options)).toBe(0);
  for (const provider of spoil(sound)) refused += attempt(provider, options);
  for (const spoilt of spoil(options)) refused += attempt(sound, spoilt);
  expect(refused).toBeGreaterThan(700);
});

test('a malformed definition is one problem, with its place, and none for its users', () => {
  const services = [factory('a', [], undefined), factory('b', ['a'], nothing)];
  expect(problemsOf({ modules: [{ name: 'm', exports: ['a'], services }] })).toMatchObject([
    {
      code: 'INVALID_MODULE',
      module: 'm',
      id: 'a',
      message: expect.stringContaining('services[0]'),
    },
  ]);
});

test('a module nested in itself is refused after a mount too', () => {
  const module = { name: 'm', modules: [] };
  module.modules.push(module);
  expect(thrown(() => of(mount(module))).problems).toMatchObject([{ code: 'INVALID_MODULE' }]);
});

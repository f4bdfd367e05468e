import { checkProvider } from '@interbubble/conformance';
import {
  compose,
  contribute,
  defineLibrary,
  factory,
  graphOf,
  mount,
  toFactory,
  token,
  value,
  wildcard,
} from '@interbubble/core';
import { expect, test } from 'vitest';
import { problemsOf } from '../support/apps';

const bus = (more = {}) => ({
  name: 'bus',
  exports: ['bus'],
  services: [
    value('lanes', 1),
    factory('bus', ['lanes'], (lanes) => ({ lanes })),
    contribute('probes', [], () => 'bus'),
  ],
  ...more,
});
const rider = (name, ...requires) => ({
  name,
  requires,
  imports: ['bus'],
  exports: [name],
  services: [factory(name, ['bus'], (ride) => ride), contribute('probes', [], () => name)],
});
const messagesOf = (...modules) => problemsOf({ modules }).map(({ message }) => message);

test('a required module joins once, before its first requirer, and after what it requires', () => {
  const road = { name: 'road', services: [contribute('probes', [], () => 'road')] };
  const shared = bus({ requires: [road] });
  const first = { name: 'first', services: [contribute('probes', [], () => 'first')] };
  const app = compose({ modules: [first, rider('ann', shared), rider('bob', road, shared)] });
  expect(app.get('probes')).toEqual(['first', 'road', 'bus', 'ann', 'bob']);
  expect(app.get('ann')).toBe(app.get('bob'));
});

test('a listed module stands in for all of its name, keeps its place, and brings only its own', () => {
  const unwanted = { name: 'unwanted', imports: ['nothing'] };
  const wide = mount(bus(), { overrides: [value('lanes', 4)] });
  const app = compose({
    modules: [rider('ann', bus({ requires: [unwanted] })), rider('bob', bus()), wide],
  });
  expect([app.get('ann').lanes, app.get('probes')]).toEqual([4, ['ann', 'bob', 'bus']]);
});

test('two different required modules of one name are one problem, also under a mount', () => {
  const modules = [rider('ann', bus()), rider('bob', bus()), rider('cy', bus())];
  const expected = [
    '"ann" and "bob" require different modules named "bus".\nList the one to use in modules, and it stands in for both.',
  ];
  expect(messagesOf(...modules)).toEqual(expected);
  expect(messagesOf(mount({ name: 'fleet', modules }))).toEqual(expected);
});

test('modules may require each other, and a chain may be longer than the call stack', () => {
  const [one, other] = [{ name: 'one' }, { name: 'other' }];
  [one.requires, other.requires] = [[other, one], [one]];
  const namesIn = (...modules) => graphOf({ modules }).modules.map(({ name }) => name);
  expect(namesIn({ name: 'app', requires: [one] })).toEqual(['other', 'one', 'app']);

  let last = { name: 'm' };
  for (let n = 0; n < 200_000; n++) last = { name: `m${n}`, requires: [last] };
  expect(problemsOf({ modules: [last] }).map(({ code }) => code)).toEqual(['LIMIT_EXCEEDED']);
});

test("a nested module's requirement stays inside its parent, where mount and wildcard see it", () => {
  const fleet = {
    name: 'fleet',
    exports: ['ann', 'both'],
    modules: [rider('ann', bus())],
    services: [wildcard('b*s', [], () => 'wild'), factory('both', ['bus'], (ride) => ride)],
  };
  const app = compose({ modules: [mount(fleet, { rename: [['probes', 'checks']] })] });
  expect([app.has('bus'), app.has('probes'), app.get('checks')]).toEqual([
    false,
    false,
    ['bus', 'ann'],
  ]);
  expect(app.get('both')).toBe(app.get('ann'));
});

test('a mount of a class keeps what it requires', () => {
  const shared = bus();
  class Rider {
    name = 'ann';
    get requires() {
      return [shared];
    }
  }
  expect(compose({ modules: [mount(new Rider(), { name: 'bob' })] }).has('bus')).toBe(true);
});

test('what is malformed is reported in its own place', () => {
  expect(messagesOf({ name: 'a', requires: [bus(), 'bus', undefined, bus, {}] }, 7)).toEqual([
    expect.stringMatching(/^In "a", requires\[1\] is "bus", .*\nAn id belongs in imports/),
    expect.stringMatching(/^In "a", requires\[2\] is undefined.*\n.*circular import/),
    expect.stringMatching(/^In "a", requires\[3\] is a function.*\n.*call it/),
    expect.stringMatching(/^In "a", requires\[4\].name is undefined/),
    expect.stringMatching(/^In compose\(\), modules\[1\] is 7/),
  ]);
  expect(messagesOf({ name: 'a', requires: bus() })).toEqual([
    expect.stringMatching(/requires is an object, but must be an array/),
  ]);
});

test('a module among ids, and a token with no name, are each called what they are', () => {
  expect(messagesOf({ name: 'a', imports: [bus()], exports: [bus()] })).toEqual([
    expect.stringMatching(
      /imports\[0\] is the module "bus".*\nPut the module in requires, and import/,
    ),
    expect.stringMatching(/exports\[0\] is the module "bus".*\n.*in modules/),
  ]);
  const Nameless = token();
  const messages = messagesOf({
    name: 'a',
    imports: [Nameless],
    services: [value(Nameless, 1), factory('b', [Nameless], String)],
  });
  expect(messages).toEqual(
    Array(3).fill(expect.stringMatching(/needs its name.*\n.*token<T>\(\)\('name'\)/)),
  );
  expect(Nameless('late')).toBe('late');
});

test('a library and checkProvider bring what a module requires, and a fake may replace it', async () => {
  const tuned = bus({
    imports: ['lanes'],
    services: [factory('bus', ['lanes'], (lanes) => ({ lanes }))],
  });
  const module = rider('ann', tuned);
  const create = toFactory(
    defineLibrary({ module, options: { id: 'lanes' }, expose: { ride: 'ann', bus: 'bus' } }),
  );
  const { ride, bus: exposed } = await create(3);
  expect([ride, exposed === ride]).toEqual([{ lanes: 3 }, true]);

  const broken = bus({ services: [factory('bus', [], () => Promise.nothing())] });
  await expect(checkProvider(rider('ann', broken))).rejects.toThrow('Cannot build "bus"');
  await checkProvider(rider('ann', broken), { fakes: [value('bus', {})] });
});

import {
  alias,
  compose,
  contribute,
  extend,
  factory,
  graphOf,
  lazy,
  mount,
  resource,
  value,
} from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { codesOf, problemsOf, thrown } from '../support/apps';
import { containers, moduleOn, None } from '../support/containers';

const range = (length) => Array.from({ length }, (_, n) => n);
const next = (below = 0) => below + 1;
const optionsOf = (services) => ({ modules: [{ name: 'm', exports: ['s0'], services }] });
const chain = (length, define) =>
  range(length).map((n) => define(`s${n}`, n + 1 < length ? [`s${n + 1}`] : []));

describe.each([
  ['singletons', (id, deps) => factory(id, deps, next)],
  ['transients', (id, deps) => factory(id, deps, next, { lifetime: 'transient' })],
  ['scoped services', (id, deps) => factory(id, deps, next, { lifetime: 'scoped' })],
  ['resources', (id, deps) => resource(id, deps, async (below) => next(below))],
])('a chain of %s', (_, define) => {
  test.each([500, 1000])('works at %i', async (length) => {
    expect(
      await compose(optionsOf(chain(length, define)))
        .createScope()
        .getAsync('s0'),
    ).toBe(length);
  });

  test.each([1001, 100_000])('is refused at %i, in either order', (length) => {
    expect(codesOf(optionsOf(chain(length, define)))).toEqual(['LIMIT_EXCEEDED']);
    expect(codesOf(optionsOf(chain(length, define).reverse()))).toEqual(['LIMIT_EXCEEDED']);
  });
});

const modulesOn = (kind, length) =>
  chain(length, (id, deps) =>
    moduleOn(kind, {
      name: id,
      imports: deps,
      exports: [id],
      entries: [{ id, deps, create: (below) => ({ n: next(below?.n) }) }],
    }),
  );

describe.each([...containers, None])('on $name', (kind) => {
  test('a chain of 500 in one module works', () => {
    const entries = chain(500, (id, deps) => ({
      id,
      deps,
      create: (below) => ({ n: next(below?.n) }),
    }));
    expect(
      compose({ modules: [moduleOn(kind, { name: 'm', exports: ['s0'], entries })] }).get('s0').n,
    ).toBe(500);
  });

  test('a chain of 5,000 in one module is refused', () => {
    const entries = chain(5000, (id, deps) => ({ id, deps, create: () => ({}) }));
    const error = thrown(() =>
      compose({ modules: [moduleOn(kind, { name: 'm', exports: ['s0'], entries })] }).get('s0'),
    );
    expect((error.problems?.[0] ?? error).code).toBe('LIMIT_EXCEEDED');
  });

  test('a chain through 200 modules works', () => {
    expect(compose({ modules: modulesOn(kind, 200) }).get('s0').n).toBe(200);
  });

  test('a chain through 5,000 modules is refused, and is no stack overflow', () => {
    const error = thrown(() => compose({ modules: modulesOn(kind, 5000) }).get('s0'));
    expect((error.problems?.[0] ?? error).code).toBe('LIMIT_EXCEEDED');
  });
});

test('a ring of 100,000 is refused, and a long ring is shown cut but kept whole', () => {
  const ring = (length) =>
    optionsOf(range(length).map((n) => alias(`s${n}`, `s${(n + 1) % length}`)));
  expect(codesOf(ring(100_000))).toContain('LIMIT_EXCEEDED');
  const [{ message, path }] = problemsOf(ring(200));
  expect(path).toHaveLength(201);
  expect(message).toMatch(/"s29" in "m"\n {2}-> \(141 more\)\n {2}-> "s171"/);
});

test('a ladder of diamonds is walked once, also to start and to dispose', async () => {
  let closed = 0;
  const rung = (n) => (n < 300 ? [`s${n}`, `t${n}`] : []);
  const services = range(300).flatMap((n) =>
    rung(n).map((id) => resource(id, rung(n + 1), async () => ({}), { dispose: () => closed++ })),
  );
  const app = compose(optionsOf(services));
  await app.start();
  await app.dispose();
  expect(closed).toBe(600);
});

test('150,000 extensions, contributions or lazy links make no deep chain', async () => {
  const many = range(150_000);
  const app = compose(
    optionsOf([
      value('s0', 0),
      ...many.map(() => extend('s0', [], next)),
      ...many.map((n) => contribute('list', [], () => n)),
    ]),
  );
  await app.start();
  expect([app.get('s0'), app.get('list').length]).toEqual([150_000, 150_000]);
  await app.dispose();
  const links = compose(
    optionsOf(chain(20_000, (id, deps) => lazy(factory(id, deps, (below) => ({ below }))))),
  );
  await links.start();
  expect(links.get('s0').below.below.below).toBeDefined();
});

test('with thousands of problems the message is capped, and the list is whole', () => {
  const options = optionsOf(range(20_000).map((n) => alias(`s${n}`, `missing${n}`)));
  const { message, problems } = thrown(() => compose(options));
  expect(message).toMatch(/^Cannot compose: 20000 problems\.[^]*\n20\. [^]*\n\nAnd 19980 more\.$/);
  expect(message.length).toBeLessThan(5000);
  expect([problems.length, graphOf(options).problems.length]).toEqual([20_000, 20_000]);
});

test('modules nest 100 deep, and no deeper', () => {
  const nested = (depth) =>
    range(depth - 1).reduce((inner) => ({ name: 'm', exports: ['x'], modules: [inner] }), {
      name: 'm',
      exports: ['x'],
      services: [value('x', 1)],
    });
  expect(compose({ modules: [nested(100)] }).get('x')).toBe(1);
  for (const provider of [
    nested(101),
    nested(100_000),
    mount(nested(100_000), { rename: [['x', 'y']] }),
  ]) {
    expect(codesOf({ modules: [provider] })).toEqual(['LIMIT_EXCEEDED']);
  }
});

test('a short program that describes billions of modules is refused', () => {
  const doubled = range(40).reduce(
    (modules) => [
      { name: 'a', modules },
      { name: 'b', modules },
    ],
    [],
  );
  expect(codesOf({ modules: doubled })).toEqual(['LIMIT_EXCEEDED']);
});

import { inspect } from 'node:util';
import {
  alias,
  autowire,
  compose,
  construct,
  factory,
  inflect,
  lazy,
  literal,
  mount,
  resource,
  template,
  value,
  wildcard,
} from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { codesOf, composeOn, problemsOf, thrown } from '../support/apps';
import { containers, moduleOn, None } from '../support/containers';

const moduleOf = (services, more) => ({ name: 'm', exports: ['x'], services, ...more });
const appOf = (...args) => compose({ modules: [moduleOf(...args)] });
const codes = (...args) => codesOf({ modules: [moduleOf(...args)] });
const scoped = { lifetime: 'scoped' };

class Counter {
  static inject = ['start'];
  #count;
  constructor(start) {
    this.#count = start;
  }
  get count() {
    return this.#count;
  }
  set count(next) {
    this.#count = next;
  }
  add(step = 1) {
    return (this.#count += step);
  }
}

describe.each([...containers, None])('with $name', (kind) => {
  test('all conveniences work together through the host, and stay private', () => {
    const provider = moduleOf(
      [
        lazy(autowire('x', Counter)),
        inflect(Counter, 'add', ['step.10']),
        wildcard('step.*', [], (id) => Number(id.slice(5))),
        template('text')`from ${'start'} by ${'step.2'}`,
      ],
      { imports: ['start'], exports: ['x', 'text'] },
    );
    const { get, has } = composeOn(kind, { modules: [provider] }, { start: 5 });
    expect([get('x').add(), get('text'), has('step.2')]).toEqual([16, 'from 5 by 2', false]);
  });

  test('a lazy service passes through a host and a bubble unbuilt', async () => {
    const create = vi.fn(() => ({ answer: 42 }));
    const user = moduleOn(kind, {
      name: 'user',
      imports: ['x'],
      exports: ['user'],
      entries: [{ id: 'user', deps: ['x'], create: (x) => ({ x }) }],
    });
    const { get, app } = composeOn(kind, {
      modules: [user, moduleOf([lazy(factory('x', [], create))])],
    });
    expect(get('user').x === get('x')).toBe(true);
    await app.dispose();
    expect(create).not.toHaveBeenCalled();
  });
});

describe('autowire', () => {
  test('uses the class as its id, an inherited list, and options', () => {
    class Child extends Counter {}
    const app = appOf([
      value('start', 1),
      autowire(Child, { lifetime: 'transient' }),
      alias('x', Child),
    ]);
    expect([app.get('x').add(), app.get('x').add()]).toEqual([2, 2]);
  });

  test('shows in the checks', () => {
    class Unlisted {
      constructor(readonly logger) {}
    }
    expect(codes([autowire('x', Counter)])).toEqual(['MISSING_DEPENDENCY']);
    expect(codes([autowire('x', undefined)])).toEqual(['INVALID_MODULE']);
    expect(problemsOf({ modules: [moduleOf([autowire('x', Unlisted)])] })).toMatchObject([
      { code: 'INVALID_MODULE', message: expect.stringContaining('static inject') },
    ]);
  });
});

describe('lazy', () => {
  test('builds the service and its dependencies on first use, once', async () => {
    const start = vi.fn(() => 1);
    const counter = appOf([factory('start', [], start), lazy(autowire('x', Counter))]).get('x');
    expect(inspect(await counter)).toContain('not built');
    expect(counter instanceof Counter).toBe(true);
    expect(start).not.toHaveBeenCalled();
    counter.count = 5;
    expect([counter.add(), counter.count, 'add' in counter, counter.add === counter.add]).toEqual([
      6,
      6,
      true,
      true,
    ]);
    expect(start).toHaveBeenCalledOnce();
  });

  test('stands in for a Map, and for a frozen object', () => {
    expect([...appOf([lazy(factory('x', [], () => new Map([[1, 2]])))]).get('x')]).toEqual([
      [1, 2],
    ]);
    expect({ ...appOf([lazy(factory('x', [], () => Object.freeze({ a: 1 })))]).get('x') }).toEqual({
      a: 1,
    });
  });

  test('breaks a ring, unless it is used while the ring is built', () => {
    const ring = (use) =>
      appOf([factory('x', ['y'], use), lazy(factory('y', ['x'], (x) => ({ x })))]);
    const x = ring((y) => ({ y })).get('x');
    expect(x.y.x).toBe(x);
    expect(thrown(() => ring((y) => y.x).get('x')).code).toBe('CYCLE');
  });

  test('tries a failed build again', () => {
    const create = vi.fn(() => ({ a: 1 })).mockImplementationOnce(() => JSON.parse('{'));
    const x = appOf([lazy(factory('x', [], create))]).get('x');
    expect(thrown(() => x.a)).toMatchObject({
      code: 'FACTORY_FAILED',
      cause: expect.any(SyntaxError),
    });
    expect(x.a).toBe(1);
  });

  test('is disposed before what it uses, and is never built afterwards', async () => {
    const log = [];
    const closing = (name) => () => ({ name, [Symbol.dispose]: () => log.push(name) });
    const services = [lazy(factory('x', ['db'], closing('x'))), factory('db', [], closing('db'))];
    const [used, unused] = [appOf(services), appOf(services)];
    expect(used.get('x').name).toBe('x');
    const idle = unused.get('x');
    await Promise.all([used.dispose(), unused.dispose()]);
    expect(log).toEqual(['x', 'db']);
    expect(thrown(() => idle.name).code).toBe('DISPOSED');
  });

  test('keeps to its scope, and getAsync awaits what it will need', async () => {
    let count = 0;
    const app = appOf([
      resource('start', [], async () => ++count, scoped),
      lazy(autowire('x', Counter, scoped)),
    ]);
    const [a, b] = [await app.createScope().getAsync('x'), await app.createScope().getAsync('x')];
    expect([b.count, a.count]).toEqual([2, 1]);
  });

  test('shows in the checks', () => {
    expect(codes([lazy(autowire('x', Counter))])).toEqual(['MISSING_DEPENDENCY']);
    expect(codes([factory('start', [], () => 1, scoped), lazy(autowire('x', Counter))])).toEqual([
      'CAPTIVE_DEPENDENCY',
    ]);
    expect(codes([lazy(value('y', 1))], { exports: [] })).toEqual(['INVALID_MODULE']);
    expect(thrown(() => appOf([lazy(factory('x', [], () => 1))]).get('x').a).message).toContain(
      'must be an object',
    );
  });
});

describe('wildcard', () => {
  const tables = wildcard('table.*', ['db'], (id, db) => ({ id, db }));

  test('serves each named id once, and gives way to definitions and imports', () => {
    const provider = moduleOf(
      [
        tables,
        value('db', 1),
        value('table.own', 'own'),
        factory('x', ['table.a', 'table.own', 'table.in', 'n'], (...all) => all),
      ],
      {
        imports: ['table.in'],
        exports: ['x', 'table.a'],
        modules: [
          { name: 'nested', imports: ['table.b'], exports: [{ id: 'n', local: 'table.b' }] },
        ],
      },
    );
    const { get, has } = composeOn(None, { modules: [provider] }, { 'table.in': 'imported' });
    expect(get('x')).toEqual([
      { id: 'table.a', db: 1 },
      'own',
      'imported',
      { id: 'table.b', db: 1 },
    ]);
    expect(get('x')[0]).toBe(get('table.a'));
    expect(has('table.b')).toBe(false);
  });

  test('the first pattern that fits wins, and one may need another', () => {
    const services = [
      wildcard('*.db', [], () => 'first'),
      wildcard('a.*', ['a.db'], (id, db) => `${id} on ${db}`),
    ];
    expect(appOf([...services, alias('x', 'a.b')]).get('x')).toBe('a.b on first');
  });

  test('an id that it serves can be overridden', () => {
    const provider = moduleOf([tables, value('db', 1), alias('x', 'table.a')]);
    expect(
      compose({ modules: [mount(provider, { overrides: [value('table.a', 2)] })] }).get('x'),
    ).toBe(2);
  });

  test('shows in the checks, also when it serves nothing', () => {
    expect(codes([tables, value('x', 1)])).toEqual(['MISSING_DEPENDENCY']);
    for (const id of ['table.', 'tableXa'])
      expect(codes([tables, value('db', 1), alias('x', id)])).toEqual(['MISSING_DEPENDENCY']);
    expect(codes([wildcard('plain', [], () => 1), value('x', 1)])).toEqual(['INVALID_MODULE']);
  });
});

describe('inflect', () => {
  const start = value('start', 0);

  test('calls the setter once on what the module builds, in list order', async () => {
    const ready = new Counter(0);
    const app = appOf([
      inflect(Counter, 'add', [literal('a')]),
      inflect({ when: (service) => service?.count === '0a' }, 'add', ['b']),
      value('b', 'b'),
      start,
      autowire('class', Counter),
      factory('made', [], () => new Counter(0)),
      resource('opened', [], async () => new Counter(0)),
      factory('passed', ['made'], (made) => made),
      value('ready', ready),
      factory('x', ['class', 'made', 'opened', 'passed', 'ready'], (...all) =>
        all.map(({ count }) => count),
      ),
    ]);
    expect(await app.getAsync('x')).toEqual(['0ab', '0ab', '0ab', '0ab', 0]);
  });

  test('leaves other modules alone, and builds no argument that is not needed', () => {
    const step = vi.fn();
    const inflecting = moduleOf(
      [
        inflect(Counter, 'add', ['step']),
        factory('step', [], step),
        factory('x', ['y'], (y) => [y]),
      ],
      {
        modules: [
          { name: 'nested', exports: ['y'], services: [start, construct('y', Counter, ['start'])] },
        ],
      },
    );
    expect(compose({ modules: [inflecting] }).get('x')[0].count).toBe(0);
    expect(step).not.toHaveBeenCalled();
  });

  test('shows in the checks', () => {
    const adding = inflect(Counter, 'add', ['step']);
    expect(codes([adding, value('x', 1)])).toEqual(['MISSING_DEPENDENCY']);
    expect(
      codes([adding, start, factory('step', [], () => 1, scoped), autowire('x', Counter)]),
    ).toEqual(['CAPTIVE_DEPENDENCY']);
    expect(codes([inflect(Counter, 'add', [5]), value('x', 1)])).toEqual(['INVALID_MODULE']);
    expect(codes([inflect(undefined, 'add', []), value('x', 1)])).toEqual(['INVALID_MODULE']);
    expect(
      thrown(() => appOf([inflect(Counter, 'nope', []), start, autowire('x', Counter)]).get('x'))
        .message,
    ).toContain('no method "nope"');
  });

  test('a missing argument is one problem, however many services it could apply to', () => {
    const many = ['a', 'b', 'x'].map((id) => factory(id, [], () => ({})));
    expect(codes([inflect(Counter, 'add', ['step']), ...many])).toEqual(['MISSING_DEPENDENCY']);
  });
});

test('template shows in the checks, and refuses what has no text', () => {
  expect(codes([template('x')`${'y'}`])).toEqual(['MISSING_DEPENDENCY']);
  expect(
    thrown(() => appOf([template('x')`${'y'}`, value('y', undefined)]).get('x')).message,
  ).toContain('"y" is none of these');
});

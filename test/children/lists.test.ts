import { compose, contribute, factory, lazy, live, resource, value } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { problemsOf, rejected, tick } from '../support/apps';
import { containers, moduleOn } from '../support/containers';
import { appOf, childOf, object, sharing } from './support';

const many = [{ id: 'items', many: true }];
const item = (name, priority) => contribute('items', [], () => name, { priority });
const menu = (id = 'menu') => factory(id, [live('items')], (items) => items);
async function started(parent, services, imports) {
  const child = childOf(parent, services, imports);
  await child.start();
  return child;
}

describe('priority', () => {
  test("orders a list across modules and generations, and a tie goes to the parent's", () => {
    const app = appOf([item('a'), item('b', 5), item('c', -1)]);
    const child = childOf(childOf(app, [item('d', 5)]), [item('e', 9), item('f')]);
    expect([app.get('items').join(''), child.get('items').join('')]).toEqual(['bac', 'ebdafc']);
  });

  test.each(containers)("leaves $name's own items first in its own lookups", async (kind) => {
    const bubble = {
      ...moduleOn(kind, { name: 'bubble', imports: many }),
      exports: ['seen'],
      services: [factory('seen', ['items'], (items) => items)],
    };
    const child = compose({
      parent: appOf([item('a'), item('b', 2)]),
      modules: [bubble, sharing('m', [item('c', 1)])],
    });
    await child.start();
    expect(child.get('seen')).toEqual(['b', 'c', 'a']);
  });

  test.each([NaN, Infinity, '1'])('%s is refused', (priority) => {
    expect(problemsOf({ modules: [sharing('m', [item('a', priority)])] })[0].message).toMatch(
      /priority.*finite number/,
    );
  });
});

describe('live', () => {
  test("has the items of ancestors and started descendants, and never a sibling's", async () => {
    const app = appOf([item('app'), menu()], many);
    const one = await started(app, [item('one'), menu('own')], many);
    const other = compose({
      parent: app,
      modules: [{ name: 'm', exports: many, services: [value('items', ['x', 'y'])] }],
    });
    await other.start();
    await started(one, [item('below', 1)]);
    childOf(app, [item('idle')]);
    expect(app.get('menu').get()).toEqual(['below', 'app', 'one', 'x', 'y']);
    expect(one.get('own').get()).toEqual(['below', 'app', 'one']);
    await one.dispose();
    expect([app.get('menu').get(), app.get('items')]).toEqual([['app', 'x', 'y'], ['app']]);
  });

  test('gives one frozen array until it changes, which may be empty', async () => {
    const app = appOf([menu()], many);
    const { get } = app.get('menu');
    const before = get();
    await started(app, [contribute('other', [], () => 1)]);
    expect(get()).toBe(before);
    expect([before, Object.isFrozen(before)]).toEqual([[], true]);
  });

  test('a child whose item fails does not start, and one that is async is awaited', async () => {
    const app = appOf([menu()], many);
    const itemOf = (open) => [
      resource('db', [], open),
      contribute('items', ['db'], (db) => db.name),
    ];
    expect(
      (
        await rejected(
          started(
            app,
            itemOf(async () => null),
          ),
        )
      ).code,
    ).toBe('FACTORY_FAILED');
    await started(
      app,
      itemOf(async () => (await tick(), { name: 'late' })),
    );
    expect(app.get('menu').get()).toEqual(['late']);
  });

  test("a child's lists all change before any subscriber is told", async () => {
    const app = appOf(
      [menu(), factory('routes', [live('paths')], (paths) => paths)],
      [...many, { id: 'paths', many: true }],
    );
    const seen = [];
    app.get('menu').subscribe((items) => seen.push([items, app.get('routes').get()]));
    await (await started(app, [item('a'), contribute('paths', [], () => '/a')])).dispose();
    expect(seen).toEqual([
      [['a'], ['/a']],
      [[], []],
    ]);
  });

  test("a listener's error is reported, and fails nothing", async () => {
    const errors = [];
    const app = appOf([menu()], many, {
      onEvent: ({ type, message }) => type === 'error' && errors.push(message),
    });
    const heard = [];
    app.get('menu').subscribe(() => {
      throw new Error('at once');
    });
    app.get('menu').subscribe(() => Promise.reject(new Error('later')));
    const stop = app.get('menu').subscribe((items) => heard.push(items));
    await started(app, [item('a')]);
    stop();
    await tick();
    expect(errors).toEqual(['at once', 'later']);
    await started(app, [item('b')]);
    expect(heard).toEqual([['a']]);
  });

  test('an item may use the service that follows its list, and that may be lazy, nested or renamed', async () => {
    const inner = {
      name: 'inner',
      imports: [{ id: 'all', local: 'items', many: true }],
      exports: ['menu'],
      services: [lazy(object('menu', [live('items')]))],
    };
    const outer = {
      name: 'outer',
      imports: [{ id: 'items', local: 'all', many: true }],
      exports: ['menu'],
      modules: [inner],
      services: [contribute('items', ['menu'], () => 'help')],
    };
    const app = compose({ modules: [outer] });
    await started(app, [item('a')]);
    expect(app.get('menu').services[0].get()).toEqual(['help', 'a']);
  });

  test('it needs a list of singletons, in the app and from a child', () => {
    const scoped = {
      name: 'scoped',
      exports: many,
      services: [factory('items', [], () => [], { lifetime: 'scoped' })],
    };
    const main = sharing('main', [menu()], many);
    const refusal = [
      {
        code: 'CAPTIVE_DEPENDENCY',
        message: expect.stringMatching(/live\(\).*"scoped" is scoped/),
      },
    ];
    expect(problemsOf({ modules: [main, scoped] })).toMatchObject(refusal);
    expect(problemsOf({ parent: compose({ modules: [main] }), modules: [scoped] })).toMatchObject(
      refusal,
    );
    expect(
      problemsOf({ modules: [sharing('main', [item('a'), menu()], ['items'])] })[0].message,
    ).toContain('many: true');
  });
});

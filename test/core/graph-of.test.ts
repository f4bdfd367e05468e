import {
  alias,
  compose,
  contribute,
  extend,
  factory,
  graphOf,
  lazy,
  resource,
  value,
} from '@interbubble/core';
import { expect, test } from 'vitest';
import { thrown } from '../support/apps';
import { Awilix } from '../support/containers';

const never = () => expect.unreachable();
const service = (id, more) => ({
  id,
  local: id,
  kind: 'value',
  lifetime: 'singleton',
  async: false,
  exported: false,
  needs: [],
  defers: [],
  ...more,
});

test('graphOf describes a whole composition as plain data, and leaves the host alone', () => {
  class Clock {}
  const host = Awilix.create();
  host.value('log', 'secret');
  const graph = graphOf({
    host: host.adapter(),
    scopeValues: ['user'],
    overrides: [value('port', 'secret')],
    modules: [
      {
        name: 'a',
        imports: [
          { id: 'log', local: 'l' },
          { id: 'none', optional: true },
        ],
        exports: [
          { id: 'mail', local: Clock },
          'port',
          { id: 'log', local: 'port', fallback: true },
        ],
        services: [
          resource(Symbol.for('db'), ['l'], never),
          lazy(factory(Clock, [Symbol.for('db')], never)),
          value('port', 1),
        ],
      },
      {
        name: 'b',
        services: [extend('mail', ['own'], never), contribute('all', ['inner'], never)],
        container: never,
        modules: [
          {
            name: 'c',
            exports: ['inner'],
            services: [value('inner', 1), extend('inner', [], never)],
          },
        ],
      },
    ],
  });
  expect(graph).toStrictEqual({
    modules: [
      {
        name: 'a',
        container: false,
        imports: [
          { id: 'log', local: 'l', optional: false, service: 11 },
          { id: 'none', local: 'none', optional: true, service: 12 },
        ],
      },
      { name: 'b', container: true, imports: [] },
      { name: 'c', parent: 1, container: false, imports: [] },
    ],
    services: [
      service('user', { kind: 'scopeValue', lifetime: 'scoped' }),
      service('Symbol(db)', { module: 0, kind: 'resource', async: true, needs: [11] }),
      service('mail', {
        local: 'class Clock',
        module: 0,
        kind: 'factory',
        exported: true,
        defers: [1],
      }),
      service('port', { module: 0, exported: true }),
      service('mail', { module: 1, kind: 'extend', needs: [10] }),
      service('all', { module: 1, kind: 'contribute', needs: [6] }),
      service('inner', { module: 2, exported: true }),
      service('inner', { module: 2, kind: 'extend' }),
      service('port'),
      service('all', { kind: 'list', needs: [5] }),
      {
        id: 'own',
        local: 'own',
        module: 1,
        kind: 'entry',
        async: false,
        exported: false,
        needs: [],
        defers: [],
      },
      service('log', { kind: 'host', lifetime: 'transient' }),
      {
        id: 'none',
        local: 'none',
        module: 0,
        kind: 'absent',
        async: false,
        exported: false,
        needs: [],
        defers: [],
      },
    ],
    exports: [
      { id: 'mail', service: 2, replaced: [], extensions: [4] },
      { id: 'port', service: 8, replaced: [3], extensions: [] },
      { id: 'log', service: 11, replaced: [3], extensions: [] },
      { id: 'all', service: 9, replaced: [], extensions: [] },
      { id: 'user', service: 0, replaced: [], extensions: [] },
      { id: 'inner', within: 1, service: 6, replaced: [], extensions: [7] },
    ],
    problems: [],
    warnings: [],
  });
  expect(host.has('mail')).toBe(false);
});

test("its problems are compose's, each with the services that it concerns", () => {
  const options = {
    modules: [
      {
        name: 'a',
        imports: ['nobody', 'y'],
        exports: ['twice', 'x'],
        services: [value('twice', 1), alias('x', 'y'), alias('lost', 'nothing')],
      },
      {
        name: 'b',
        imports: ['x'],
        exports: ['twice', 'y'],
        services: [
          value('twice', 2),
          alias('y', 'x'),
          factory('s', [], never, { lifetime: 'scoped' }),
          lazy(factory('held', ['s'], never)),
        ],
      },
    ],
  };
  const { problems, services, modules } = graphOf(options);
  expect(problems).toMatchObject(
    thrown(() => compose(options)).problems.map((problem) => JSON.parse(JSON.stringify(problem))),
  );
  const name = (index) => `${modules[services[index].module].name}.${services[index].id}`;
  expect(problems.map((problem) => [problem.code, ...problem.services.map(name)])).toEqual([
    ['DUPLICATE_EXPORT', 'a.twice', 'b.twice'],
    ['MISSING_IMPORT', 'a.nobody'],
    ['MISSING_DEPENDENCY', 'a.lost', 'a.nothing'],
    ['CYCLE', 'a.x', 'b.y'],
    ['CAPTIVE_DEPENDENCY', 'b.held', 'b.s'],
  ]);
  expect(graphOf(undefined)).toMatchObject({
    services: [],
    problems: [{ code: 'INVALID_MODULE', services: [] }],
  });
});

// Published packages, unchanged, each with a plugin from another module.
import 'reflect-metadata';
import { createRequire } from 'node:module';
import { fromAwilix } from '@interbubble/awilix';
import { compose, contribute, mount, resource, value } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import * as x509 from '@peculiar/x509';
import { asFunction, asValue, createContainer } from 'awilix';
import { AwilixManager } from 'awilix-manager';
import { container as globalContainer } from 'tsyringe';
import { expect, test } from 'vitest';

test('sprotty, on Inversify 6, routes with its own routers and one from another module', async () => {
  const require = createRequire(import.meta.url);
  const { Container } = createRequire(require.resolve('sprotty'))('inversify');
  const { TYPES } = require('sprotty/lib/base/types');
  const { EdgeRouterRegistry } = require('sprotty/lib/features/routing/routing');
  function sprotty() {
    const container = new Container();
    container.load(
      require('sprotty/lib/base/di.config').default,
      require('sprotty/lib/features/routing/di.config').default,
    );
    return container;
  }
  const kindsIn = (registry) => [...registry.elements.keys()];
  const [ROUTERS, logger] = [{ id: TYPES.IEdgeRouter, many: true }, { log() {} }];

  const app = compose({
    modules: [
      {
        name: 'sprotty',
        imports: [ROUTERS, { id: TYPES.ILogger, optional: true }],
        exports: [ROUTERS, EdgeRouterRegistry, { id: 'its logger', local: TYPES.ILogger }],
        container: () => fromInversify(sprotty()),
      },
      {
        name: 'plugin',
        exports: [TYPES.ILogger],
        services: [
          value(TYPES.ILogger, logger),
          contribute(TYPES.IEdgeRouter, [], () => ({ kind: 'spiral' })),
        ],
      },
    ],
  });
  await app.start();
  const expected = [...kindsIn(sprotty().get(EdgeRouterRegistry)), 'spiral'];
  expect(expected).toHaveLength(4);
  expect(kindsIn(app.get(EdgeRouterRegistry))).toEqual(expected);
  expect(app.get(TYPES.IEdgeRouter).map(({ kind }) => kind)).toEqual(expected);
  expect(app.get('its logger')).toBe(logger);
  await app.dispose();
});

test("@peculiar/x509, on tsyringe's global container, knows an algorithm from a module for as long as the app lives", async () => {
  const OID = '1.2.3.4';
  const plugin = {
    toWebAlgorithm: ({ algorithm }) => (algorithm === OID ? { name: 'ACME' } : null),
    toAsnAlgorithm: () => null,
  };
  const nameOf = (algorithm) =>
    globalContainer.resolve(x509.diAlgorithmProvider).toWebAlgorithm({ algorithm }).name;
  const app = compose({
    host: fromTsyringe(globalContainer),
    hostExports: [{ id: x509.diAlgorithm, many: true }],
    modules: [{ name: 'plugin', services: [contribute(x509.diAlgorithm, [], () => plugin)] }],
  });
  expect([nameOf(OID), nameOf('1.3.101.112')]).toEqual(['ACME', 'Ed25519']);
  await app.dispose();
  expect([nameOf(OID), nameOf('1.3.101.112')]).toEqual([OID, 'Ed25519']);
});

test('awilix-manager starts and stops a bubble with its imports, an override and a plugin', async () => {
  const log = [];
  const jobs = {
    name: 'jobs',
    imports: ['db', { id: 'tasks', many: true }],
    exports: [{ id: 'manager', stop: (manager) => manager.executeDispose() }],
    async container(_, { attach }) {
      const runner = ({ db, queue, tasks }) => ({
        asyncInit: async () => log.push(`${queue} on ${db.name}: ${tasks}`),
        asyncDispose: async () => log.push('runner stopped'),
      });
      const container = createContainer().register({
        queue: asValue('production'),
        tasks: asValue(['own']),
        runner: asFunction(runner, { lifetime: 'SINGLETON', asyncInit: true, asyncDispose: true }),
        manager: asFunction(
          () => new AwilixManager({ diContainer: container, asyncInit: true, asyncDispose: true }),
        ).singleton(),
      });
      const registry = attach(fromAwilix(container));
      await container.resolve('manager').executeInit();
      return registry;
    },
  };
  const services = [
    resource('db', [], async () => ({ name: 'db' }), { dispose: () => log.push('db closed') }),
    contribute('tasks', [], () => 'plugin'),
  ];
  const app = compose({
    modules: [
      mount(jobs, { overrides: [value('queue', 'test')] }),
      { name: 'plugin', exports: ['db'], services },
    ],
  });
  await app.start();
  await app.dispose();
  expect(log).toEqual(['test on db: own,plugin', 'runner stopped', 'db closed']);
});

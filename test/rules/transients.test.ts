import { compose, construct, factory, lazy } from '@interbubble/core';
import { expect, test } from 'vitest';
import { bubbles, moduleOn } from '../support/containers';

function wire() {
  const log = [];
  let count = 0;
  const dispose = ({ name }) => void log.push(name);
  const socket = factory('socket', ['pool'], () => ({ name: `socket ${++count}` }), {
    lifetime: 'transient',
    dispose,
  });
  const services = [factory('pool', [], () => ({ name: 'pool' }), { dispose }), socket];
  return { log, dispose, module: { name: 'wire', exports: ['socket'], services } };
}

test('each instance is disposed with the scope or the app that asked for it', async () => {
  const { log, module } = wire();
  const app = compose({ modules: [module] });
  app.get('socket');
  await app.run((scope) => [scope.get('socket'), scope.get('socket')]);
  expect(log.splice(0)).toEqual(['socket 3', 'socket 2']);
  await app.dispose();
  expect(log).toEqual(['socket 1', 'pool']);
});

test.each(bubbles)(
  "a singleton's in $name outlasts the scope that asked first, and the singleton",
  async (kind) => {
    const { log, dispose, module } = wire();
    const entries = [
      { id: 'client', deps: ['socket'], create: () => ({ name: 'client' }), dispose },
    ];
    const app = compose({
      modules: [
        moduleOn(kind, { name: 'api', imports: ['socket'], exports: ['client'], entries }),
        module,
      ],
    });
    await app.run((scope) => scope.get('client'));
    expect(log).toEqual([]);
    await app.dispose();
    expect(log).toEqual(['client', 'socket 1', 'pool']);
  },
);

test('with no dispose option nothing is kept, lazy or not', async () => {
  const log = [];
  class File {
    [Symbol.dispose] = () => log.push('method');
    read() {}
  }
  const transient = { lifetime: 'transient' };
  const services = [
    construct('plain', File, [], transient),
    lazy(construct('lazy', File, [], transient)),
    lazy(construct('closed', File, [], { ...transient, dispose: () => log.push('option') })),
  ];
  const exports = ['plain', 'lazy', 'closed'];
  const app = compose({ modules: [{ name: 'files', exports, services }] });
  for (const id of exports) app.get(id).read();
  await app.dispose();
  expect(log).toEqual(['option']);
});

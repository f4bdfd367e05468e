// Express's answer is held while its request commits, and the connection ends meanwhile.
import { once } from 'node:events';
import { connect } from 'node:net';
import { compose, factory } from '@interbubble/core';
import { interbubble } from '@interbubble/http/express';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { tick } from '../support/apps';

const hangUps = [
  ['closes', (socket) => socket.end()],
  ['resets', (socket) => socket.resetAndDestroy()],
];

test.each(hangUps.flatMap((hangUp) => [true, false].map((succeeds) => [...hangUp, succeeds])))(
  'a client %s the connection during the commit, and the scope is disposed at once (%#)',
  async (_, hangUp, succeeds) => {
    const log = [];
    async function commit() {
      hangUp(client);
      await tick(50);
      if (!succeeds) throw new Error('conflict');
      log.push('committed');
    }
    const tx = factory('tx', [], () => ({}), {
      lifetime: 'scoped',
      commit,
      dispose: () => log.push('released'),
    });
    const scopes = interbubble({
      app: compose({ modules: [{ name: 'm', exports: ['tx'], services: [tx] }] }),
    });
    const web = express()
      .use(scopes)
      .get('/', (request, response) => void response.json(request.scope.get('tx')))
      .use((_error, _request, response, _next) => response.status(500).end());
    const { server, close } = await scopes.listen(web, { host: '127.0.0.1', port: 0 });
    onTestFinished(() => close({ signal: AbortSignal.timeout(1000) }));
    const client = connect(server.address().port, '127.0.0.1').resume();
    await once(client, 'connect');

    client.write('GET / HTTP/1.1\r\nhost: localhost\r\n\r\n');
    await expect.poll(() => log).toEqual(succeeds ? ['committed', 'released'] : ['released']);
  },
);

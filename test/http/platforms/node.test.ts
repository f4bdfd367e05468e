import { once } from 'node:events';
import { serve, upgradeWebSocket } from '@hono/node-server';
import { Hono } from 'hono';
import { Hono as Hono5 } from 'hono5';
import { afterAll, beforeAll, describe } from 'vitest';
import { WebSocketServer } from 'ws';
import { checkPlatform } from './checks';
import { serverOf } from './program';

// The server replaces the global Response for good, so the run without that comes first.
describe.each([
  ["Hono 4, with the platform's Response", Hono, false],
  ['Hono 4', Hono, true],
  ['Hono 5', Hono5, true],
])('%s on Node', (_, Framework, overrideGlobalObjects) => {
  let server;
  beforeAll(async () => {
    server = serve({
      fetch: serverOf(Framework, upgradeWebSocket),
      websocket: { server: new WebSocketServer({ noServer: true }) },
      hostname: '127.0.0.1',
      port: 0,
      overrideGlobalObjects,
    });
    await once(server, 'listening');
  });
  afterAll(() => void server.close());
  checkPlatform(() => `http://127.0.0.1:${server.address().port}`);
});

import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { FlagClient } from 'acme-flags';
import { flags } from 'acme-flags/express';
import express from 'express';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const middleware = flags(options);
const server = express()
  .use(middleware)
  .use('/faked', (request, _response, next) => ((request.flags = fake), next()))
  .use(async (request, response) =>
    response.send(`${request.visitor.name} ${await request.flags.isOn('beta')}`),
  )
  .listen(0, '127.0.0.1');
await once(server, 'listening');

for (const path of ['/', '/faked']) {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  console.log(await (await fetch(url, { headers: { 'x-user': 'ann' } })).text());
}
server.close();
await middleware.dispose();

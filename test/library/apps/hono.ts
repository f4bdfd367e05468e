import type { FlagClient } from 'acme-flags';
import { flags } from 'acme-flags/hono';
import { Hono } from 'hono';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const middleware = flags(options);
const app = new Hono()
  .use(middleware)
  .use('/faked', (c, next) => (c.set('flags', fake), next()))
  .get('*', async (c) => c.text(`${c.var.visitor.name} ${await c.var.flags.isOn('beta')}`));

for (const path of ['/', '/faked'])
  console.log(await (await app.request(path, { headers: { 'x-user': 'ann' } })).text());
await middleware.dispose();

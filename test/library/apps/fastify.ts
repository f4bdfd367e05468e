import type { FlagClient } from 'acme-flags';
import { flagsPlugin } from 'acme-flags/fastify';
import Fastify from 'fastify';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const server = Fastify();
await server.register(flagsPlugin, options);
server.get('/', async (request) => `${request.visitor.name} ${await request.flags.isOn('beta')}`);

const ask = async () => (await server.inject({ url: '/', headers: { 'x-user': 'ann' } })).body;
console.log(await ask());
server.flags = fake;
console.log(await ask());
await server.close();

// One library in several frameworks, as its users write it.
import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { createFlags, FlagClient } from 'acme-flags';
import { useFlags } from 'acme-flags/awilix';
import { flagsPlugin } from 'acme-flags/fastify';
import { flags } from 'acme-flags/hono';
import { FlagsModule } from 'acme-flags/nest';
import { createContainer } from 'awilix';
import Fastify from 'fastify';
import { Hono } from 'hono';

const options = { flags: { beta: ['ann'], dark: true } };
const show = (where: string, how: string, answer: string): void =>
  console.log(`${where.padEnd(14)}${how.padEnd(40)}${answer}`);

console.log('=== One library, native in each framework ===\n');

await using library = await createFlags(options);
show('No framework', 'createFlags(options)', `dark: ${await library.flags.isOn('dark')}`);

@Module({ imports: [FlagsModule.forRoot(options)] })
class AppModule {}
const nest = await NestFactory.createApplicationContext(AppModule, { logger: false });
show('Nest', 'FlagsModule.forRoot(options)', `dark: ${await nest.get(FlagClient).isOn('dark')}`);
await nest.close();

const container = createContainer<{ flags: FlagClient }>();
await using _inAwilix = await useFlags(container, options);
show(
  'Awilix',
  'useFlags(container, options)',
  `dark: ${await container.cradle.flags.isOn('dark')}`,
);

const server = Fastify().register(flagsPlugin, options);
server.get(
  '/',
  async (request) => `beta for ${request.visitor.name}: ${await request.flags.isOn('beta')}`,
);
show(
  'Fastify',
  'server.register(flagsPlugin, options)',
  (await server.inject({ url: '/', headers: { 'x-user': 'ann' } })).body,
);
await server.close();

const middleware = flags(options);
const hono = new Hono()
  .use(middleware)
  .get('/', async (c) =>
    c.text(`beta for ${c.var.visitor.name}: ${await c.var.flags.isOn('beta')}`),
  );
show(
  'Hono',
  'use(flags(options))',
  await (await hono.request('/', { headers: { 'x-user': 'bob' } })).text(),
);
await middleware.dispose();

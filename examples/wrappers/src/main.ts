// One rate limiter, as the users of five servers write it. Each refuses the second request.
import 'reflect-metadata';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import * as forExpress from './express.js';
import * as forFastify from './fastify.js';
import * as forFetch from './fetch.js';
import * as forHono from './hono.js';
import { LimitsModule } from './nest.js';

const options = { max: 1, key: () => 'everyone' };
const urlOf = (server: Server): string =>
  `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

async function show(
  where: string,
  how: string,
  ask: () => Response | Promise<Response>,
): Promise<void> {
  const [first, second] = [await ask(), await ask()];
  console.log(
    `${where.padEnd(14)}${how.padEnd(40)}${first.status}, then ${second.status} ${await second.text()}`,
  );
}

console.log('\n=== One definition refuses a request in each server ===\n');

const fastify = Fastify()
  .register(forFastify.rateLimit, options)
  .get('/', async () => 'hello');
await fastify.listen({ host: '127.0.0.1', port: 0 });
await show('Fastify', 'server.register(rateLimit, options)', () => fetch(urlOf(fastify.server)));
await fastify.close();

const web = express()
  .use(forExpress.rateLimit(options))
  .get('/', (_request, response) => response.send('hello'))
  .listen(0, '127.0.0.1');
await once(web, 'listening');
await show('Express', 'use(rateLimit(options))', () => fetch(urlOf(web)));
web.close();

const hono = new Hono().use(forHono.rateLimit(options)).get('/', (c) => c.text('hello'));
await show('Hono', 'use(rateLimit(options))', () => hono.request('/'));

@Controller()
class Greetings {
  @Get()
  hello(): string {
    return 'hello';
  }
}
@Module({ imports: [LimitsModule.forRoot(options)], controllers: [Greetings] })
class AppModule {}
const nest = await NestFactory.create(AppModule, { logger: false });
await nest.listen(0, '127.0.0.1');
await show('Nest', 'LimitsModule.forRoot(options)', () =>
  fetch(urlOf(nest.getHttpServer() as Server)),
);
await nest.close();

const GET = forFetch.rateLimit(options)(() => new Response('hello'));
await show('Next.js', 'rateLimit(options)(handler)', () => GET(new Request('http://localhost/')));

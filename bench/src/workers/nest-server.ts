// Usage: nest-server.js provider|interbubble. Serves one route on loopback, and prints the port.
import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { factory, value } from '@interbubble/core';
import { InterbubbleModule } from '@interbubble/nest';
import { Controller, Get, Inject, Module, Scope, type ModuleMetadata } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';

interface Handler {
  readonly request: { readonly url: string };
}

const create = (request: Handler['request'], db: unknown): Handler => ({ request, db }) as Handler;

const variants: Record<string, () => ModuleMetadata> = {
  provider: () => ({
    providers: [
      { provide: 'db', useFactory: () => ({}) },
      { provide: 'handler', scope: Scope.REQUEST, inject: [REQUEST, 'db'], useFactory: create },
    ],
  }),
  interbubble() {
    const services = [
      factory('db', [], () => ({})),
      factory('handler', ['request', 'db'], create, { lifetime: 'scoped' }),
    ];
    const root = InterbubbleModule.forRoot({
      scopeValues: ['request'],
      values: (request: unknown) => [value('request', request)],
      modules: [{ name: 'm', imports: ['request'], exports: ['handler'], services }],
    });
    return { imports: [root] };
  },
};

@Controller()
class Home {
  constructor(@Inject('handler') private readonly handler: Handler) {}

  @Get()
  show(): object {
    return { url: this.handler.request.url };
  }
}

@Module({ ...variants[process.argv[2]!]!(), controllers: [Home] })
class AppModule {}

const nest = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false });
await nest.listen(0, '127.0.0.1');
console.log(String((nest.getHttpServer().address() as AddressInfo).port));

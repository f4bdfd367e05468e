import 'reflect-metadata';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { AddressInfo } from 'node:net';
import { value, type ServiceProvider } from '@interbubble/core';
import { InterbubbleModule } from '@interbubble/nest';
import { Controller, Get, Inject, Module, Scope, type ModuleMetadata } from '@nestjs/common';
import { HttpAdapterHost, NestFactory, REQUEST as NEST_REQUEST } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { CLS_REQ, ClsModule, ClsService } from 'nestjs-cls';
import { REQUEST } from '../graphs.js';
import {
  compositionWith,
  HANDLER,
  READER,
  readerOf,
  TRANSACTION,
  transaction,
  WITH_BOTH,
  type Handler,
  type Reader,
  type Variants,
} from './app.js';

interface Request {
  readonly url: string;
}

/** Serves one route, whose controller injects `token` and reads the request from it. */
const serving =
  <Service>(
    token: string,
    read: (service: Service) => Request,
    metadata: () => ModuleMetadata,
  ): Variants[string] =>
  async () => {
    @Controller()
    class Home {
      constructor(@Inject(token) private readonly service: Service) {}

      @Get()
      show(): object {
        return { url: read(this.service).url };
      }
    }

    @Module({ ...metadata(), controllers: [Home] })
    class AppModule {}

    const nest = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false });
    await nest.listen(0, '127.0.0.1');
    return (nest.getHttpServer().address() as AddressInfo).port;
  };

const withSingleton = (metadata: () => ModuleMetadata): Variants[string] =>
  serving(READER, (service: Reader<Request>) => service.request(), metadata);
const withScoped = (metadata: () => ModuleMetadata): Variants[string] =>
  serving(HANDLER, (service: Handler<Request>) => service.request, metadata);

function rootWith(...more: ServiceProvider[]): ModuleMetadata {
  const { modules, scopeValues } = compositionWith(...more);
  const root = InterbubbleModule.forRoot({
    modules,
    scopeValues,
    values: (request: unknown) => [value(REQUEST, request)],
  });
  return { imports: [root] };
}

export const variants: Variants = {
  'a plain singleton': withSingleton(() => ({
    providers: [{ provide: READER, useValue: { request: () => ({ url: '/' }) } }],
  })),
  'Interbubble, through `current`': withSingleton(() => rootWith(readerOf(HANDLER))),
  'nestjs-cls': withSingleton(() => ({
    imports: [ClsModule.forRoot({ middleware: { mount: true } })],
    providers: [
      {
        provide: READER,
        inject: [ClsService],
        useFactory: (cls: ClsService): Reader<Request> => ({ request: () => cls.get(CLS_REQ) }),
      },
    ],
  })),
  'AsyncLocalStorage alone, in a hook': withSingleton(() => {
    const storage = new AsyncLocalStorage<Request>();
    function useFactory({ httpAdapter }: HttpAdapterHost): Reader<Request> {
      const server = httpAdapter.getInstance<FastifyInstance>();
      server.addHook('onRequest', (request, _reply, done) => storage.run(request, done));
      return { request: () => storage.getStore()! };
    }
    return { providers: [{ provide: READER, inject: [HttpAdapterHost], useFactory }] };
  }),
  "Nest's request scope": withScoped(() => ({
    providers: [
      { provide: 'db', useFactory: () => ({}) },
      {
        provide: HANDLER,
        scope: Scope.REQUEST,
        inject: [NEST_REQUEST, 'db'],
        useFactory: (request: Request, shared: unknown) => ({ request, shared }),
      },
    ],
  })),
  'Interbubble, a scoped export': withScoped(rootWith),
  [WITH_BOTH]: withSingleton(() => rootWith(readerOf(TRANSACTION), transaction)),
};

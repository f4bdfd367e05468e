import 'reflect-metadata';
import { InterbubbleModule } from '@interbubble/nest';
import { Get, Inject, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { onTestFinished } from 'vitest';

export function moduleOf(metadata) {
  class NestModule {}
  Module(metadata)(NestModule);
  return NestModule;
}
/** What `@Injectable()` and `@Inject()` do. The services end up in `deps`. */
export function serviceOf(tokens, members = {}, decorator = Injectable()) {
  class Service {
    constructor(...deps) {
      this.deps = deps;
    }
  }
  Object.assign(Service.prototype, members);
  tokens.forEach((token, index) => Inject(token)(Service, undefined, index));
  decorator(Service);
  return Service;
}
export const route = (Class, name, ...decorators) => {
  const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name);
  for (const decorate of [Get(name), ...decorators]) decorate(Class.prototype, name, descriptor);
};
export const exporting = (services, imports = [], name = 'm') => ({
  name,
  imports,
  exports: services.map(({ id }) => id),
  services,
});
export const scoped = { lifetime: 'scoped' };
export const boom = () => {
  throw new Error('boom');
};
export const quiet = { logger: false, abortOnError: false };
export const contextOf = (options, metadata = {}) =>
  NestFactory.createApplicationContext(
    moduleOf({
      ...metadata,
      imports: [InterbubbleModule.forRoot(options), ...(metadata.imports ?? [])],
    }),
    quiet,
  );

export const decorate = (Class, name, ...decorators) => {
  const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name);
  for (const decorator of decorators) decorator(Class.prototype, name, descriptor);
  return Class;
};

export const adapters = [
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
];

export async function contextFor(metadata) {
  const nest = await NestFactory.createApplicationContext(moduleOf(metadata), quiet);
  onTestFinished(() => nest.close());
  return nest;
}

export async function serverFor(Adapter, metadata, before) {
  const nest = await NestFactory.create(moduleOf(metadata), new Adapter(), {
    ...quiet,
    forceCloseConnections: true,
  });
  onTestFinished(() => nest.close());
  await before?.(nest);
  await nest.listen(0, '127.0.0.1');
  return { nest, url: await nest.getUrl() };
}

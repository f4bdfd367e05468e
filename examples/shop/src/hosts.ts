// Three apps, each with the container that it already had, and each using that container's own API.
import 'reflect-metadata';
import { fromAwilix } from '@interbubble/awilix';
import type { ServiceRegistry, Token } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { asValue, createContainer } from 'awilix';
import { Container } from 'inversify';
import { container } from 'tsyringe';
import { Logger } from './vendors/logger.js';

export interface Host {
  readonly registry: ServiceRegistry;
  get<T>(id: Token<T>): T;
  has(id: string): boolean;
}

export const hosts: Record<string, (logger: Logger) => Host> = {
  Inversify(logger) {
    const host = new Container();
    host.bind(Logger).toConstantValue(logger);
    return {
      registry: fromInversify(host),
      get: (id) => host.get(id),
      has: (id) => host.isBound(id),
    };
  },
  Awilix(logger) {
    const host = createContainer().register(Logger, asValue(logger));
    return {
      registry: fromAwilix(host),
      get: (id) => host.resolve(id),
      has: (id) => host.hasRegistration(id),
    };
  },
  tsyringe(logger) {
    const host = container.createChildContainer().registerInstance(Logger, logger);
    return {
      registry: fromTsyringe(host),
      get: (id) => host.resolve(id),
      has: (id) => host.isRegistered(id, true),
    };
  },
};

import 'reflect-metadata';
import { container as root, instanceCachingFactory, type DependencyContainer } from 'tsyringe';
import { REQUEST } from '../graphs.js';
import { overLookup, type Contender } from './contender.js';

const lookUp = (from: DependencyContainer, id: string): unknown => from.resolve(id);

export const contender: Contender = (modules) => {
  const container = root.createChildContainer();
  for (const { services } of modules) {
    for (const service of services) {
      let useFactory = overLookup(service, lookUp);
      if (service.lifetime === 'singleton') useFactory = instanceCachingFactory(useFactory);
      // A scoped service is asked for once in each scope, so it is spared the slow per-container cache.
      container.register(service.id, { useFactory });
    }
  }
  // Making a child scans its parent's registrations, so scopes hang from an empty one.
  const scopes = container.createChildContainer();
  return {
    get: (id) => container.resolve(id),
    inScope(request, id, use) {
      const child = scopes.createChildContainer().register(REQUEST, { useValue: request });
      use(child.resolve(id));
      return child.dispose();
    },
  };
};

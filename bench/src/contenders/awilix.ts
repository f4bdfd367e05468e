import { asValue, createContainer, type AwilixContainer, type LifetimeType } from 'awilix';
import { REQUEST, type Module } from '../graphs.js';
import { overLookup, type Contender } from './contender.js';

const LIFETIMES: Record<string, LifetimeType> = {
  singleton: 'SINGLETON',
  scoped: 'SCOPED',
  transient: 'TRANSIENT',
};
const lookUp = (from: AwilixContainer, id: string): unknown => from.resolve(id);

/** Plain resolvers skip both the cradle's proxy and the parsing of parameters. */
export function registerAll(
  container: AwilixContainer,
  modules: readonly Module[],
): AwilixContainer {
  for (const { services } of modules) {
    for (const service of services) {
      container.register(service.id, {
        resolve: overLookup(service, lookUp),
        lifetime: LIFETIMES[service.lifetime],
      });
    }
  }
  return container;
}

export const contender: Contender = (modules) => {
  const container = registerAll(createContainer(), modules);
  return {
    get: (id) => container.resolve(id),
    inScope(request, id, use) {
      const scope = container.createScope().register(REQUEST, asValue(request));
      use(scope.resolve(id));
      return scope.dispose();
    },
  };
};

import { Container } from '@inferdi/inferdi';
import { REQUEST, type Module } from '../graphs.js';
import { overLookup, type Contender } from './contender.js';

// Its types follow each key, and these graphs are data.
export interface Untyped {
  registerFactory(id: string, factory: (from: Untyped) => unknown, lifetime: string): Untyped;
  registerValue(id: string, value: unknown): Untyped;
  createScope(): Untyped;
  get(id: string): unknown;
  dispose(): Promise<void>;
}

const lookUp = (from: Untyped, id: string): unknown => from.get(id);

export function containerOf(modules: readonly Module[]): Untyped {
  const container = new Container() as unknown as Untyped;
  for (const { services } of modules) {
    for (const service of services)
      container.registerFactory(service.id, overLookup(service, lookUp), service.lifetime);
  }
  return container;
}

export const contender: Contender = (modules) => {
  const container = containerOf(modules);
  return {
    get: (id) => container.get(id),
    inScope(request, id, use) {
      const scope = container.createScope().registerValue(REQUEST, request);
      use(scope.get(id));
      return scope.dispose();
    },
  };
};

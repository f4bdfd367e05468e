import { createInjector, Scope } from 'typed-inject';
import { REQUEST, type Service } from '../graphs.js';
import type { Contender } from './contender.js';

// Its types follow each token, and these graphs are data.
interface Injector {
  provideValue(id: string, value: unknown): Injector;
  provideFactory(id: string, factory: unknown, scope: Scope): Injector;
  resolve(id: string): unknown;
  dispose(): Promise<void>;
}

const injectable = ({ create, deps }: Service): unknown =>
  Object.assign(create.bind(undefined), { inject: deps });

export const contender: Contender = (modules) => {
  let injector = createInjector() as unknown as Injector;
  const scoped = new Map<string, unknown>();
  for (const { services } of modules) {
    for (const service of services) {
      const scope = service.lifetime === 'singleton' ? Scope.Singleton : Scope.Transient;
      if (service.lifetime === 'scoped') scoped.set(service.id, injectable(service));
      else injector = injector.provideFactory(service.id, injectable(service), scope);
    }
  }
  return {
    get: (id) => injector.resolve(id),
    inScope(request, id, use) {
      const child = injector.provideValue(REQUEST, request);
      use(child.provideFactory(id, scoped.get(id), Scope.Singleton).resolve(id));
      return child.dispose();
    },
  };
};

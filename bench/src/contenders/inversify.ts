import { Container } from 'inversify';
import { REQUEST } from '../graphs.js';
import type { Contender } from './contender.js';

export const inversify =
  (jitless: boolean): Contender =>
  (modules) => {
    const container = new Container({ jitless });
    for (const { services } of modules) {
      for (const { id, deps, create, lifetime } of services) {
        const binding = container.bind(id).toResolvedValue(create, deps as never);
        if (lifetime === 'singleton') binding.inSingletonScope();
      }
    }
    return {
      get: (id) => container.get(id),
      inScope(request, id, use) {
        const child = new Container({ parent: container, jitless });
        child.bind(REQUEST).toConstantValue(request);
        use(child.get(id));
        return child.unbindAll();
      },
    };
  };

export const contender = inversify(true);

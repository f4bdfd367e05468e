import 'reflect-metadata';
import { fromTsyringe } from '@interbubble/tsyringe';
import {
  container as root,
  inject,
  injectable,
  instanceCachingFactory,
  Lifecycle,
  type DependencyContainer,
} from 'tsyringe';
import { REQUEST } from '../graphs.js';
import { CHAIN, Db, Handler, IDS, TOP } from './classes.js';
import { chainsOn, check, request, scopesOn, type Pair } from './pair.js';

function classes(): DependencyContainer {
  const container = root.createChildContainer();
  for (const [index, Class] of CHAIN.entries()) {
    if (index > 0) inject(IDS[index - 1]!)(Class, undefined, 0);
    injectable()(Class as never);
    container.register(IDS[index]!, { useClass: Class as never });
  }
  inject(REQUEST)(Handler, undefined, 0);
  inject('db')(Handler, undefined, 1);
  injectable()(Handler);
  return container
    .registerSingleton('db', Db)
    .register('handler', { useClass: Handler }, { lifecycle: Lifecycle.ContainerScoped });
}

function factories(): DependencyContainer {
  const container = root.createChildContainer();
  for (const [index, id] of IDS.entries()) {
    const below = IDS[index - 1];
    container.register(id, { useFactory: (from) => ({ next: below && from.resolve(below) }) });
  }
  return container
    .register('db', { useFactory: instanceCachingFactory(() => new Db()) })
    .register('handler', {
      useFactory: (from) => new Handler(from.resolve(REQUEST), from.resolve('db')),
    });
}

const chainOf = chainsOn<DependencyContainer>(
  fromTsyringe,
  (container) => () => container.resolve(TOP),
);

const scopeOf = scopesOn<DependencyContainer>(fromTsyringe, (container) => () => {
  const child = container.createChildContainer().register(REQUEST, { useValue: request });
  check(child.resolve('handler'));
  return child.dispose();
});

export const pairs: Record<string, Pair> = {
  'chain of classes': chainOf(classes),
  'chain of factories': chainOf(factories),
  'scope of classes': scopeOf(classes),
  'scope of factories': scopeOf(factories),
};

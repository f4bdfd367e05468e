import 'reflect-metadata';
import { fromTypeDI } from '@interbubble/typedi';
import { Container, Inject, type ContainerInstance } from 'typedi';
import { CHAIN, IDS, TOP } from './classes.js';
import { chainsOn, type Pair } from './pair.js';

function classes(): ContainerInstance {
  const container = Container.of('m');
  for (const [index, Class] of CHAIN.entries()) {
    // As the compiler writes it under `emitDecoratorMetadata`.
    Reflect.defineMetadata('design:paramtypes', index > 0 ? [Object] : [], Class);
    if (index > 0) Inject(IDS[index - 1])(Class, undefined, 0);
    container.set({ id: IDS[index], type: Class as never, transient: true });
  }
  return container;
}

function factories(): ContainerInstance {
  const container = Container.of('m');
  for (const [index, id] of IDS.entries()) {
    const below = IDS[index - 1];
    const factory = (from: ContainerInstance): object => ({ next: below && from.get(below) });
    container.set({ id, factory, transient: true });
  }
  return container;
}

const chainOf = chainsOn<ContainerInstance>(fromTypeDI, (container) => () => container.get(TOP));

export const pairs: Record<string, Pair> = {
  'chain of classes': chainOf(classes),
  'chain of factories': chainOf(factories),
};

import 'reflect-metadata';
import { compose } from '@interbubble/core';
import { fromNest } from '@interbubble/nest';
import { Inject, Module, Scope, type Provider, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CHAIN, IDS, TOP } from './classes.js';
import type { Pair } from './pair.js';

// Nest builds a transient asynchronously, and an async export is kept. So each chain has a scope.
const scope = Scope.REQUEST;

const classes = (): Provider[] =>
  CHAIN.map((Class, index) => {
    if (index > 0) Inject(IDS[index - 1])(Class, undefined, 0);
    return { provide: IDS[index]!, useClass: Class as Type, scope };
  });

const factories = (): Provider[] =>
  IDS.map((provide, index) => ({
    provide,
    inject: IDS.slice(0, index).slice(-1),
    useFactory: (next: unknown) => ({ next }),
    scope,
  }));

function moduleOf(providers: Provider[]): Type {
  @Module({ providers })
  class Chain {}
  return Chain;
}

const chainOf = (providers: () => Provider[]): Pair => ({
  async alone() {
    const nest = await NestFactory.createApplicationContext(moduleOf(providers()), {
      logger: false,
    });
    return () => nest.resolve(TOP);
  },
  bubble() {
    const exports = [{ id: TOP, lifetime: 'scoped', async: true } as const];
    const app = compose({
      modules: [{ name: 'm', exports, container: fromNest(moduleOf(providers())) }],
    });
    return async () => {
      const one = app.createScope();
      const top = await one.getAsync(TOP);
      await one.dispose();
      return top;
    };
  },
});

export const pairs: Record<string, Pair> = {
  'request-scoped chain of classes': chainOf(classes),
  'request-scoped chain of factories': chainOf(factories),
};

import {
  compose,
  type ComposeOptions,
  factory,
  value,
  type ServiceProvider,
} from '@interbubble/core';
import { REQUEST, type Module } from '../graphs.js';
import type { Contender } from './contender.js';

export const providerOf = ({ name, imports, exports, services }: Module): ServiceProvider => ({
  name,
  imports,
  exports,
  services: services.map(({ id, deps, create, lifetime }) =>
    lifetime === 'singleton' ? factory(id, deps, create) : factory(id, deps, create, { lifetime }),
  ),
});

export const optionsOf = (modules: readonly Module[]): ComposeOptions => ({
  modules: modules.map(providerOf),
  scopeValues: [REQUEST],
});

export const contender: Contender = (modules) => {
  const app = compose(optionsOf(modules));
  return {
    get: (id) => app.get(id),
    inScope(request, id, use) {
      const scope = app.createScope({ values: [value(REQUEST, request)] });
      use(scope.get(id));
      return scope.dispose();
    },
  };
};

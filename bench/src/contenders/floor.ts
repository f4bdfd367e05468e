// Maps and closures, with no checks, no isolation and no disposal.
import { REQUEST } from '../graphs.js';
import type { Contender } from './contender.js';

type Scope = Map<string, unknown> | undefined;
type Getter = (scope: Scope) => unknown;

export const contender: Contender = (modules) => {
  const getters = new Map<string, Getter>([[REQUEST, (scope) => scope!.get(REQUEST)]]);
  for (const { services } of modules) {
    for (const { id, deps, create, lifetime } of services) {
      const all = deps.map((dep) => getters.get(dep)!);
      const [a, b] = all as [Getter, Getter];
      let build: Getter = (scope) => create(...all.map((get) => get(scope)));
      if (all.length === 0) build = () => create();
      if (all.length === 1) build = (scope) => create(a(scope));
      if (all.length === 2) build = (scope) => create(a(scope), b(scope));

      let instance: unknown;
      if (lifetime === 'transient') getters.set(id, build);
      else if (lifetime === 'singleton') getters.set(id, () => (instance ??= build(undefined)));
      else getters.set(id, (scope) => scope!.get(id) ?? scope!.set(id, build(scope)).get(id));
    }
  }
  return {
    get: (id) => getters.get(id)!(undefined),
    inScope: (request, id, use) => use(getters.get(id)!(new Map().set(REQUEST, request))),
  };
};

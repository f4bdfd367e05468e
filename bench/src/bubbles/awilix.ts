import { fromAwilix } from '@interbubble/awilix';
import { asClass, asFunction, asValue, createContainer, type AwilixContainer } from 'awilix';
import { REQUEST } from '../graphs.js';
import { CHAIN, Db, Handler, IDS, TOP } from './classes.js';
import { chainsOn, check, request, scopesOn, type Pair } from './pair.js';

type Cradle = Record<string, object>;

function classes(): AwilixContainer {
  const container = createContainer({ injectionMode: 'CLASSIC' });
  for (const [index, Class] of CHAIN.entries())
    container.register(IDS[index]!, asClass(Class as never));
  return container.register({ db: asClass(Db).singleton(), handler: asClass(Handler).scoped() });
}

function factories(): AwilixContainer {
  const container = createContainer();
  for (const [index, id] of IDS.entries()) {
    const below = IDS[index - 1];
    container.register(
      id,
      asFunction((cradle: Cradle) => ({ next: below && cradle[below] })),
    );
  }
  return container.register({
    db: asFunction(() => new Db()).singleton(),
    handler: asFunction((cradle: Cradle) => new Handler(cradle[REQUEST]!, cradle.db!)).scoped(),
  });
}

const chainOf = chainsOn<AwilixContainer>(fromAwilix, (container) => () => container.resolve(TOP));

const scopeOf = scopesOn<AwilixContainer>(fromAwilix, (container) => () => {
  const scope = container.createScope().register(REQUEST, asValue(request));
  check(scope.resolve('handler'));
  return scope.dispose();
});

export const pairs: Record<string, Pair> = {
  'chain of classes': chainOf(classes),
  'chain of factories': chainOf(factories),
  'scope of classes': scopeOf(classes),
  'scope of factories': scopeOf(factories),
};

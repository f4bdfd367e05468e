import { fromInversify } from '@interbubble/inversify';
import { Container, decorate, inject, injectable } from 'inversify';
import { REQUEST } from '../graphs.js';
import { CHAIN, Db, Handler, IDS, TOP } from './classes.js';
import { chainsOn, check, request, scopesOn, type Pair } from './pair.js';

function classes(): Container {
  const container = new Container();
  for (const [index, Class] of CHAIN.entries()) {
    if (index > 0) decorate(inject(IDS[index - 1]!), Class, 0);
    decorate(injectable(), Class);
    container.bind(IDS[index]!).to(Class);
  }
  decorate(inject(REQUEST), Handler, 0);
  decorate(inject('db'), Handler, 1);
  container.bind('db').to(Db).inSingletonScope();
  container.bind('handler').to(Handler);
  return container;
}

function factories(): Container {
  const container = new Container();
  for (const [index, id] of IDS.entries())
    container
      .bind(id)
      .toResolvedValue((next: unknown) => ({ next }), IDS.slice(0, index).slice(-1) as never);
  container
    .bind('db')
    .toResolvedValue(() => new Db())
    .inSingletonScope();
  container
    .bind('handler')
    .toResolvedValue((given: object, db: Db) => new Handler(given, db), [REQUEST, 'db']);
  return container;
}

function dynamicValues(): Container {
  const container = new Container();
  for (const [index, id] of IDS.entries()) {
    const below = IDS[index - 1];
    container.bind(id).toDynamicValue((context) => ({ next: below && context.get(below) }));
  }
  return container;
}

const chainOf = chainsOn<Container>(fromInversify, (container) => () => container.get(TOP));

const scopeOf = scopesOn<Container>(fromInversify, (container) => () => {
  const child = new Container({ parent: container });
  child.bind(REQUEST).toConstantValue(request);
  check(child.get('handler'));
  return child.unbindAllAsync();
});

export const pairs: Record<string, Pair> = {
  'chain of classes': chainOf(classes),
  'chain of factories': chainOf(factories),
  'chain of dynamic values': chainOf(dynamicValues),
  'scope of classes': scopeOf(classes),
  'scope of factories': scopeOf(factories),
};

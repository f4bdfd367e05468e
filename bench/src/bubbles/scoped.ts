// For each adapter, a module whose scoped export `handler` holds the scope's `unit`.
import 'reflect-metadata';
import '@angular/compiler';
import { fromAngular } from '@interbubble/angular';
import { fromAwilix } from '@interbubble/awilix';
import { factory, type ServiceProvider, type ServiceRegistry } from '@interbubble/core';
import { fromLayer } from '@interbubble/effect';
import { fromInversify } from '@interbubble/inversify';
import { fromNest } from '@interbubble/nest';
import { fromTsyringe } from '@interbubble/tsyringe';
import { fromTypeDI } from '@interbubble/typedi';
import { Module } from '@nestjs/common';
import { asFunction, createContainer } from 'awilix';
import { Context, Layer } from 'effect';
import { Container } from 'inversify';
import { container as root } from 'tsyringe';
import { Container as TypeDI, type ContainerInstance } from 'typedi';

type Open = ServiceProvider['container'];

interface Parts {
  readonly module: ServiceProvider;
  /** A child of it is linked to each scope. */
  readonly host?: ServiceRegistry;
}

const handlerOf = (unit: unknown): object => ({ unit });

const builtBy = (container: Open, async = false): ServiceProvider => ({
  name: 'm',
  imports: ['unit'],
  exports: [{ id: 'handler', lifetime: 'scoped', async }],
  container,
});

/** A container that has no scopes gives a singleton to a scoped definition. */
const beside = (container: Open): ServiceProvider => ({
  name: 'scoped',
  imports: ['unit'],
  exports: ['handler'],
  services: [factory('handler', ['unit', 'db'], handlerOf, { lifetime: 'scoped' })],
  modules: [{ name: 'm', exports: ['db'], container }],
});

@Module({ providers: [{ provide: 'handler', inject: ['unit'], useFactory: handlerOf }] })
class NestModule {}

export const parts: Record<string, () => Parts> = {
  Inversify() {
    const container = new Container();
    container.bind('handler').toResolvedValue(handlerOf, ['unit']);
    return { module: builtBy(() => fromInversify(container)) };
  },
  Awilix() {
    const handler = asFunction(({ unit }: { unit: unknown }) => handlerOf(unit)).scoped();
    return {
      module: builtBy(() => fromAwilix(createContainer().register({ handler }))),
      host: fromAwilix(createContainer()),
    };
  },
  tsyringe() {
    const container = root
      .createChildContainer()
      .register('handler', { useFactory: (from) => handlerOf(from.resolve('unit')) });
    return {
      module: builtBy(() => fromTsyringe(container)),
      host: fromTsyringe(root.createChildContainer()),
    };
  },
  TypeDI() {
    const build = (from: ContainerInstance): object => handlerOf(from.get('unit'));
    const container = TypeDI.of('m').set({ id: 'handler', factory: build, transient: true });
    return { module: builtBy(() => fromTypeDI(container)), host: fromTypeDI(TypeDI) };
  },
  Nest: () => ({ module: builtBy(fromNest(NestModule), true) }),
  Angular: () => ({ module: beside(fromAngular([{ provide: 'db', useFactory: () => ({}) }])) }),
  Effect: () => ({ module: beside(fromLayer(Layer.succeed(Context.Service<object>('db'), {}))) }),
};

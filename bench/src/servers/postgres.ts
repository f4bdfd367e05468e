// Each request begins a transaction on Postgres through Drizzle, runs one query, and commits.
import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import {
  current,
  factory,
  transaction,
  value,
  type Current,
  type UseTransaction,
} from '@interbubble/core';
import { InterbubbleModule } from '@interbubble/nest';
import { ClsPluginTransactional, TransactionHost } from '@nestjs-cls/transactional';
import { TransactionalAdapterDrizzleOrm } from '@nestjs-cls/transactional-adapter-drizzle-orm';
import { Controller, Get, Global, Inject, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { ClsModule } from 'nestjs-cls';
import type { Variants } from './app.js';

type Db = Pick<NodePgDatabase, 'execute'>;
type Query = () => Promise<unknown>;

const connect = (): NodePgDatabase => drizzle(process.env.TEST_DATABASE_URL!);

const serving =
  (metadata: () => ModuleMetadata): Variants[string] =>
  async () => {
    @Controller()
    class Home {
      constructor(@Inject('query') private readonly query: Query) {}

      @Get()
      async show(): Promise<object> {
        await this.query();
        return { url: '/' };
      }
    }
    @Module({ ...metadata(), controllers: [Home] })
    class AppModule {}

    const nest = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false });
    await nest.listen(0, '127.0.0.1');
    return (nest.getHttpServer().address() as AddressInfo).port;
  };

function withCls(): ModuleMetadata {
  @Global()
  @Module({ providers: [{ provide: 'db', useFactory: connect }], exports: ['db'] })
  class Storage {}

  const adapter = new TransactionalAdapterDrizzleOrm({ drizzleInstanceToken: 'db' });
  const useFactory =
    (host: TransactionHost): Query =>
    () =>
      host.withTransaction(() => (host.tx as Db).execute('select 1'));
  return {
    // A transaction needs no middleware there, so this is its fastest set-up.
    imports: [Storage, ClsModule.forRoot({ plugins: [new ClsPluginTransactional({ adapter })] })],
    providers: [{ provide: 'query', inject: [TransactionHost], useFactory }],
  };
}

function withOurs(): ModuleMetadata {
  const services = [
    value('db', connect()),
    transaction('tx', ['db'], (db: NodePgDatabase, use: UseTransaction<unknown>) =>
      db.transaction(use),
    ),
    factory(
      'query',
      [current('tx')],
      (tx: Current<unknown>): Query =>
        async () =>
          ((await tx.getAsync()) as Db).execute('select 1'),
    ),
  ];
  return {
    imports: [
      InterbubbleModule.forRoot({ modules: [{ name: 'storage', exports: ['query'], services }] }),
    ],
  };
}

function byHand(): ModuleMetadata {
  const db = connect();
  return {
    providers: [
      { provide: 'query', useValue: () => db.transaction((tx) => tx.execute('select 1')) },
    ],
  };
}

export const variants: Variants = {
  '@nestjs-cls/transactional': serving(withCls),
  Interbubble: serving(withOurs),
  "Drizzle's callback, by hand": serving(byHand),
};

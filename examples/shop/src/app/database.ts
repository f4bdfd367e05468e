import { PGlite, type Transaction } from '@electric-sql/pglite';
import { env } from '@interbubble/config';
import { defineModule, resource, token } from '@interbubble/core';
import { Logger } from '../vendors/logger.js';

export interface UnitOfWork extends AsyncDisposable {
  readonly query: Transaction['query'];
  /** Without this, disposal rolls back. */
  commit(): Promise<void>;
}

export const UnitOfWork = token<UnitOfWork>()('shop/unit-of-work');
const Database = token<PGlite>()('postgres');
const Folder = token<string>()('folder');

const SCHEMA = `
  create table if not exists orders (id serial primary key, email text not null, total bigint);
  alter table orders add column if not exists packed boolean not null default false;
  create table if not exists lines (order_id int references orders, sku text, quantity int);`;

async function open(folder: string, logger: Logger): Promise<PGlite> {
  const database = await PGlite.create(folder);
  await database.exec(SCHEMA);
  logger.info('database open');
  return database;
}

/** PGlite gives a transaction to a callback, so this keeps the callback waiting until the work ends. */
function begin(database: PGlite): Promise<UnitOfWork> {
  return new Promise((opened, failed) => {
    const ended: Promise<void> = database.transaction(async (transaction) => {
      const keep = await new Promise<boolean>((end) =>
        opened({
          query: transaction.query.bind(transaction),
          commit: () => (end(true), ended),
          [Symbol.asyncDispose]: () => (end(false), ended),
        }),
      );
      if (!keep) await transaction.rollback();
    });
    ended.catch(failed);
  });
}

export const database = defineModule({
  name: 'shop/database',
  imports: [Logger],
  exports: [UnitOfWork],
  services: [
    env(Folder, 'SHOP_DATA', { default: 'memory://' }),
    resource(Database, [Folder, Logger], async (folder, logger) => {
      const opened = await open(folder, logger);
      const close = (): Promise<void> => opened.close().then(() => logger.info('database closed'));
      return Object.assign(opened, { [Symbol.asyncDispose]: close });
    }),
    resource(UnitOfWork, [Database], begin, { lifetime: 'scoped' }),
  ],
});

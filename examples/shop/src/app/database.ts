// A transaction for each request or job: on embedded Postgres, or on the server at DATABASE_URL.
import { env } from '@interbubble/config';
import { defineModule, resource, token, transaction } from '@interbubble/core';
import { Logger } from '../vendors/logger.js';
import type { Database, Queries } from './storage/schema.js';

export const Transaction = token<Queries>()('shop/transaction');
const Database = token<Database>()('postgres');
const Folder = token<string>()('folder');
const Url = token<string>()('url');

async function open(url: string, folder: string, logger: Logger): Promise<Database> {
  const opened = url
    ? await (await import('./storage/postgres.js')).openPostgres(url)
    : await (await import('./storage/embedded.js')).openEmbedded(folder);
  logger.info('database open');
  return { ...opened, close: () => opened.close().then(() => logger.info('database closed')) };
}

export const database = defineModule({
  name: 'shop/database',
  imports: [Logger],
  exports: [Transaction],
  services: [
    env(Url, 'DATABASE_URL', { default: '' }),
    env(Folder, 'SHOP_DATA', { default: 'memory://' }),
    resource(Database, [Url, Folder, Logger], open, { dispose: (opened) => opened.close() }),
    transaction(Transaction, [Database], ({ queries }, use) => queries.transaction(use)),
  ],
});

// A transaction for each request or job: on embedded Postgres, or on the server at DATABASE_URL.
import { env } from '@interbubble/config';
import { defineModule, factory, resource, token } from '@interbubble/core';
import { Logger } from '../vendors/logger.js';
import type { Connection, Database, Query } from './storage/connection.js';

export interface UnitOfWork {
  readonly query: Query;
  /** For what must not happen unless the work is saved. */
  afterCommit(step: () => Promise<void>): void;
}

export const UnitOfWork = token<UnitOfWork>()('shop/unit-of-work');
const Database = token<Database>()('postgres');
const FollowUps = token<(() => Promise<void>)[]>()('follow-ups');
const Folder = token<string>()('folder');
const Url = token<string>()('url');

async function open(url: string, folder: string, logger: Logger): Promise<Database> {
  const opened = url
    ? await (await import('./storage/postgres.js')).openPostgres(url)
    : await (await import('./storage/embedded.js')).openEmbedded(folder);
  logger.info('database open');
  return { ...opened, close: () => opened.close().then(() => logger.info('database closed')) };
}

async function begin(
  database: Database,
  followUps: (() => Promise<void>)[],
): Promise<UnitOfWork & Connection> {
  return { ...(await database.begin()), afterCommit: (step) => void followUps.push(step) };
}

export const database = defineModule({
  name: 'shop/database',
  imports: [Logger],
  exports: [UnitOfWork],
  services: [
    env(Url, 'DATABASE_URL', { default: '' }),
    env(Folder, 'SHOP_DATA', { default: 'memory://' }),
    resource(Database, [Url, Folder, Logger], open, { dispose: (opened) => opened.close() }),
    // The transaction depends on this, and so commits before it.
    factory(FollowUps, [], () => [], {
      lifetime: 'scoped',
      commit: (steps: (() => Promise<void>)[]) => Promise.all(steps.map((step) => step())),
    }),
    resource(UnitOfWork, [Database, FollowUps], begin, {
      lifetime: 'scoped',
      commit: (unit) => unit.commit(),
      rollback: (unit, error) => unit.rollback(error),
      dispose: (unit) => unit.release(),
    }),
  ],
});

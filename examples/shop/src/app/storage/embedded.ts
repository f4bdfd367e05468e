import { PGlite } from '@electric-sql/pglite';
import { SCHEMA, type Connection, type Database } from './connection.js';

export async function openEmbedded(folder: string): Promise<Database> {
  const database = await PGlite.create(folder);
  await database.exec(SCHEMA);
  return { begin: () => begin(database), close: () => database.close() };
}

/** PGlite gives a transaction to a callback, so this keeps the callback waiting until the work ends. */
function begin(database: PGlite): Promise<Connection> {
  return new Promise((opened, failed) => {
    const ended: Promise<void> = database.transaction(async (transaction) => {
      const keep = await new Promise<boolean>((end) =>
        opened({
          query: transaction.query.bind(transaction),
          commit: () => (end(true), ended),
          // After a commit that failed, there is nothing left to undo.
          rollback: () => (end(false), ended.catch(() => {})),
          release() {},
        }),
      );
      if (!keep) await transaction.rollback();
    });
    ended.catch(failed);
  });
}

import { isInterbubbleError } from '@interbubble/core';
import pg from 'pg';
import { SCHEMA, type Connection, type Database, type Query } from './connection.js';

export async function openPostgres(connectionString: string): Promise<Database> {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString, types });
  // The pool drops an idle connection that breaks, and the next request opens another.
  pool.on('error', () => {});
  try {
    // Several processes may start at once.
    await pool.query(`select pg_advisory_xact_lock(1); ${SCHEMA}`);
  } catch (error) {
    await pool.end();
    throw error;
  }
  return { begin: () => begin(pool), close: () => pool.end() };
}

async function begin(pool: pg.Pool): Promise<Connection> {
  const client = await pool.connect();
  let isReusable = false;
  await client.query('BEGIN').catch((error: unknown) => {
    client.release(true);
    throw error;
  });
  return {
    query: client.query.bind(client) as Query,
    async commit() {
      await client.query('COMMIT');
      isReusable = true;
    },
    async rollback(error) {
      // Code that was given up on may still use the connection, so it must not go back to the pool.
      if (isInterbubbleError(error) && ['ABANDONED', 'DISPOSED'].includes(error.code)) return;
      await client.query('ROLLBACK');
      isReusable = true;
    },
    release: () => client.release(!isReusable),
  };
}

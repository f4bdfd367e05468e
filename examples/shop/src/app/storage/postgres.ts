import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { SCHEMA, type Database } from './schema.js';

export async function openPostgres(connectionString: string): Promise<Database> {
  const pool = new pg.Pool({ connectionString });
  // A broken connection fails its queries, and the next request opens another. Unheard, it would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  try {
    // Several processes may start at once.
    await pool.query(`select pg_advisory_xact_lock(1); ${SCHEMA}`);
  } catch (error) {
    await pool.end();
    throw error;
  }
  return { queries: drizzle({ client: pool }), close: () => pool.end() };
}

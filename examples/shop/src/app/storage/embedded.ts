import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { SCHEMA, type Database } from './schema.js';

export async function openEmbedded(folder: string): Promise<Database> {
  const client = await PGlite.create(folder);
  await client.exec(SCHEMA);
  return { queries: drizzle({ client }), close: () => client.close() };
}

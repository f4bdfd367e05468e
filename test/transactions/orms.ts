// Each ORM's callback form of a transaction, as docs/recipes/transaction.md has it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import knex from 'knex';
import { Kysely as KyselyDatabase, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { repo } from '../support/processes';

/** A note with the code 0 is accepted by INSERT, and refused by COMMIT. */
export const SCHEMA = `
  create table notes (text text primary key, code int unique deferrable initially deferred);
  insert into notes values ('', 0)`;

export const poolOn = (url, max = 4) =>
  new pg.Pool({ connectionString: url, max })
    .on('error', () => {})
    .on('connect', (client) => client.on('error', () => {}));

/** A statement after the work fails if Postgres has given the transaction up. */
const checked = (use, ping) => async (tx) => {
  await use(tx);
  await ping(tx);
};

export function Drizzle(url, max) {
  const [pool, notes] = [poolOn(url, max), pgTable('notes', { text: text(), code: integer() })];
  const begin = (db, use) => db.transaction(checked(use, (tx) => tx.execute('select 1')));
  return {
    db: drizzle({ client: pool }),
    begin,
    nested: begin,
    add: (tx, text, code) => tx.insert(notes).values({ text, code }),
    close: () => pool.end(),
  };
}

export function Kysely(url, max) {
  const db = new KyselyDatabase({ dialect: new PostgresDialect({ pool: poolOn(url, max) }) });
  const ping = (tx) => sql`select 1`.execute(tx);
  return {
    db,
    begin: (db, use) => db.transaction().execute(checked(use, ping)),
    async nested(tx, use) {
      await sql`savepoint nested`.execute(tx);
      try {
        await use(tx);
        await sql`release savepoint nested`.execute(tx);
      } catch (error) {
        await sql`rollback to savepoint nested; release savepoint nested`.execute(tx);
        throw error;
      }
    },
    add: (tx, text, code) => tx.insertInto('notes').values({ text, code }).execute(),
    close: () => db.destroy(),
  };
}

export function Knex(url, max = 4) {
  const db = knex({ client: 'pg', connection: url, pool: { min: 0, max } });
  const begin = (db, use) => db.transaction(checked(use, (tx) => tx.raw('select 1')));
  return {
    db,
    begin,
    nested: begin,
    add: (tx, text, code) => tx('notes').insert({ text, code }),
    close: () => db.destroy(),
  };
}

export async function TypeORM(url, max = 4) {
  const db = await new DataSource({ type: 'postgres', url, poolSize: max }).initialize();
  const begin = (db, use) => db.transaction(checked(use, (tx) => tx.query('select 1')));
  return {
    db,
    begin,
    nested: begin,
    add: (tx, text, code) => tx.query('insert into notes values ($1, $2)', [text, code]),
    close: () => db.destroy(),
  };
}

/** The samples of these two are compiled by no other test, so the page's own code is run. */
function formInRecipe(heading) {
  const page = readFileSync(join(repo, 'docs/recipes/transaction.md'), 'utf8');
  const [, code] = new RegExp(`## ${heading}[^]*?\`\`\`js\n([^]*?)\`\`\``).exec(page);
  let form;
  new Function('transaction', 'Tx', 'Db', code)(
    (_id, _deps, begin, { nested }) => (form = { begin, nested }),
  );
  return form;
}

export async function MikroORM({ MikroORM, EntitySchema }, url) {
  const Note = new EntitySchema({
    name: 'Note',
    tableName: 'notes',
    properties: {
      text: { type: 'text', primary: true },
      code: { type: 'integer', nullable: true },
    },
  });
  const orm = await MikroORM.init({ clientUrl: url, entities: [Note], pool: { min: 0, max: 4 } });
  return {
    db: orm.em,
    ...formInRecipe('MikroORM'),
    add: (em, text, code) => em.insert(Note, { text, code }),
    close: () => orm.close(),
  };
}

export function Prisma({ PrismaClient, PrismaPg }, url) {
  const db = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 4 }) });
  return {
    db,
    ...formInRecipe('Prisma'),
    add: (tx, text, code) => tx.notes.create({ data: { text, code } }),
    close: () => db.$disconnect(),
  };
}

import {
  bigint,
  boolean,
  integer,
  pgTable,
  serial,
  text,
  type PgDatabase,
  type PgQueryResultHKT,
} from 'drizzle-orm/pg-core';

/** Drizzle, on either driver. A transaction has the same methods. */
export type Queries = PgDatabase<PgQueryResultHKT>;

export interface Database {
  readonly queries: Queries;
  close(): Promise<void>;
}

export const orders = pgTable('orders', {
  id: serial().primaryKey(),
  email: text().notNull(),
  total: bigint({ mode: 'number' }),
  packed: boolean().notNull().default(false),
});
export const lines = pgTable('lines', {
  orderId: integer('order_id'),
  sku: text(),
  quantity: integer(),
});
export const parcels = pgTable('parcels', {
  orderId: integer('order_id'),
  packedBy: integer('packed_by'),
});

export const SCHEMA = `
  create table if not exists orders (id serial primary key, email text not null, total bigint);
  alter table orders add column if not exists packed boolean not null default false;
  create table if not exists lines (order_id int references orders, sku text, quantity int);
  create table if not exists parcels (order_id int references orders, packed_by int);`;

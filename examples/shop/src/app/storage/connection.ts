export type Query = <Row>(statement: string, values?: unknown[]) => Promise<{ rows: Row[] }>;

/** One transaction. */
export interface Connection {
  readonly query: Query;
  commit(): Promise<void>;
  rollback(error: unknown): Promise<void>;
  release(): void;
}

export interface Database {
  begin(): Promise<Connection>;
  close(): Promise<void>;
}

export const SCHEMA = `
  create table if not exists orders (id serial primary key, email text not null, total bigint);
  alter table orders add column if not exists packed boolean not null default false;
  create table if not exists lines (order_id int references orders, sku text, quantity int);
  create table if not exists parcels (order_id int references orders, packed_by int);`;

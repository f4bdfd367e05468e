import { autowire, defineModule } from '@interbubble/core';
import { eq } from 'drizzle-orm';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { PlaceOrder, type Confirmation, type Order } from './checkout.js';
import { Transaction } from './database.js';
import { Fulfilment } from './fulfilment.js';
import * as tables from './storage/schema.js';

export class Orders {
  static readonly inject = [Transaction, PlaceOrder, Fulfilment] as const;

  constructor(
    private readonly tx: tables.Queries,
    private readonly place: (order: Order) => Confirmation,
    private readonly fulfilment: Fulfilment,
  ) {}

  async create({ body }: FastifyRequest<{ Body: Order }>, reply: FastifyReply): Promise<object> {
    const { tx } = this;
    const [added] = await tx.insert(tables.orders).values({ email: body.email }).returning();
    const { id } = added!;
    await tx
      .insert(tables.lines)
      .values(body.lines.map(({ sku, quantity }) => ({ orderId: id, sku, quantity })));
    // An unknown product throws here, and the rows above are rolled back.
    const { total, receipt } = this.place(body);
    await tx.update(tables.orders).set({ total }).where(eq(tables.orders.id, id));
    this.fulfilment.add(id);
    reply.code(201);
    return { id, total, receipt };
  }

  async list(): Promise<unknown[]> {
    return this.tx.select().from(tables.orders).orderBy(tables.orders.id);
  }
}

export const orders = defineModule({
  name: 'shop/orders',
  imports: [Transaction, PlaceOrder, Fulfilment],
  exports: [Orders],
  services: [autowire(Orders, { lifetime: 'scoped' })],
});

import { autowire, defineModule } from '@interbubble/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { PlaceOrder, type Confirmation, type Order } from './checkout.js';
import { UnitOfWork } from './database.js';
import { Fulfilment } from './fulfilment.js';

export class Orders {
  static readonly inject = [UnitOfWork, PlaceOrder, Fulfilment] as const;

  constructor(
    private readonly work: UnitOfWork,
    private readonly place: (order: Order) => Confirmation,
    private readonly fulfilment: Fulfilment,
  ) {}

  async create({ body }: FastifyRequest<{ Body: Order }>, reply: FastifyReply): Promise<object> {
    const { query } = this.work;
    const added = await query<{ id: number }>(
      'insert into orders (email) values ($1) returning id',
      [body.email],
    );
    const { id } = added.rows[0]!;
    for (const { sku, quantity } of body.lines) {
      await query('insert into lines values ($1, $2, $3)', [id, sku, quantity]);
    }
    // An unknown product throws here, and the rows above are rolled back.
    const { total, receipt } = this.place(body);
    await query('update orders set total = $1 where id = $2', [total, id]);
    await this.fulfilment.add(id);
    reply.code(201);
    return { id, total, receipt };
  }

  async list(): Promise<unknown[]> {
    return (await this.work.query('select id, email, total, packed from orders order by id')).rows;
  }
}

export const orders = defineModule({
  name: 'shop/orders',
  imports: [UnitOfWork, PlaceOrder, Fulfilment],
  exports: [Orders],
  services: [autowire(Orders, { lifetime: 'scoped' })],
});

// A private worker. It handles each order as a job, in a scope and so in a transaction of its own.
import { defineModule, factory, perScope, token } from '@interbubble/core';
import { Logger } from '../vendors/logger.js';
import { UnitOfWork } from './database.js';

export interface Fulfilment {
  add(orderId: number): void;
}

export const Fulfilment = token<Fulfilment>()('shop/fulfilment');

type InTransaction = (work: (unit: UnitOfWork) => Promise<void>) => Promise<void>;

class Worker {
  /** Jobs run one after the other. */
  #queue = Promise.resolve();

  constructor(
    private readonly inTransaction: InTransaction,
    private readonly logger: Logger,
  ) {}

  /** Takes up what an earlier run accepted and did not get to. */
  resume(): Promise<void> {
    return this.inTransaction(async ({ query }) => {
      const { rows } = await query<{ id: number }>(
        'select id from orders where not packed order by id',
      );
      for (const { id } of rows) this.add(id);
    });
  }

  add(orderId: number): void {
    const pack = async (unit: UnitOfWork): Promise<void> => {
      await unit.query('update orders set packed = true where id = $1', [orderId]);
      await unit.commit();
    };
    this.#queue = this.#queue
      .then(() => this.inTransaction(pack))
      .catch((error: unknown) =>
        this.logger.info({ orderId, error: String(error) }, 'packing failed'),
      );
  }

  /** Requests that are under way may add further jobs meanwhile. */
  async drain(): Promise<void> {
    let awaited: Promise<void>;
    do await (awaited = this.#queue);
    while (awaited !== this.#queue);
  }
}

const Packer = token<Worker>()('worker');

export const fulfilment = defineModule({
  name: 'shop/fulfilment',
  imports: [UnitOfWork, Logger],
  exports: [Fulfilment],
  services: [
    factory(
      Packer,
      [perScope([UnitOfWork]), Logger],
      (inScope, logger) => new Worker(inScope, logger),
      {
        start: (worker) => worker.resume(),
        stop: (worker) => worker.drain(),
      },
    ),
    factory(Fulfilment, [Packer], (worker) => ({ add: (orderId: number) => worker.add(orderId) })),
  ],
});

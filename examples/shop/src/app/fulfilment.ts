// A private worker. It packs each order as a job, in a scope and so in a transaction of its own.
// With REDIS_URL its jobs come from BullMQ, so that several processes share them.
import { setTimeout as sleep } from 'node:timers/promises';
import { env } from '@interbubble/config';
import { current, defineModule, factory, perScope, resource, token } from '@interbubble/core';
import { Logger } from '../vendors/logger.js';
import { UnitOfWork } from './database.js';
import { inMemory } from './queues/in-memory.js';
import type { Queue } from './queues/queue.js';

export interface Fulfilment {
  /** Has the order packed, once the work that is calling has committed. */
  add(orderId: number): Promise<void>;
}

export const Fulfilment = token<Fulfilment>()('shop/fulfilment');
const Jobs = token<Queue>()('queue');
const Packer = token<Worker>()('worker');
const RedisUrl = token<string>()('redis-url');
const PackingTime = token<number>()('packing-time');

type InTransaction = (work: (unit: UnitOfWork) => Promise<void>) => Promise<void>;

class Worker {
  constructor(
    private readonly queue: Queue,
    private readonly inTransaction: InTransaction,
    private readonly packingTime: number,
    private readonly logger: Logger,
  ) {}

  /** Also takes up what an earlier run accepted and did not get to. */
  start(): Promise<void> {
    this.queue.work((orderId) =>
      this.inTransaction((unit) => this.#pack(unit, orderId)).catch((error: unknown) => {
        this.logger.info({ orderId, error: String(error) }, 'packing failed');
        throw error;
      }),
    );
    return this.inTransaction(async ({ query }) => {
      const { rows } = await query<{ id: number }>(
        'select id from orders where not packed order by id',
      );
      for (const { id } of rows) await this.queue.add(id);
    });
  }

  stop(): Promise<void> {
    return this.queue.drain();
  }

  async #pack({ query }: UnitOfWork, orderId: number): Promise<void> {
    // A queue may deliver a job twice.
    const { rows } = await query(
      'update orders set packed = true where id = $1 and not packed returning id',
      [orderId],
    );
    if (rows.length === 0) return;
    this.logger.debug({ orderId }, 'packing');
    if (this.packingTime > 0) await sleep(this.packingTime);
    await query('insert into parcels values ($1, $2)', [orderId, process.pid]);
  }
}

async function openQueue(url: string, logger: Logger): Promise<Queue> {
  return url ? (await import('./queues/bullmq.js')).inRedis(url, logger) : inMemory();
}

export const fulfilment = defineModule({
  name: 'shop/fulfilment',
  imports: [UnitOfWork, Logger],
  exports: [Fulfilment],
  services: [
    env(RedisUrl, 'REDIS_URL', { default: '' }),
    env(PackingTime, 'SHOP_PACKING_MS', { default: 0, parse: Number }),
    resource(Jobs, [RedisUrl, Logger], openQueue, { dispose: (queue) => queue.close() }),
    factory(
      Packer,
      [Jobs, perScope([UnitOfWork]), PackingTime, Logger],
      (queue, inScope, packingTime, logger) => new Worker(queue, inScope, packingTime, logger),
      { start: (worker) => worker.start(), stop: (worker) => worker.stop() },
    ),
    factory(Fulfilment, [Jobs, current(UnitOfWork), Logger], (queue, unit, logger) => ({
      async add(orderId: number) {
        // The order is saved by then, so its customer must not be told of a failure.
        const report = (error: unknown): void =>
          logger.info({ orderId, error: String(error) }, 'not queued until the next start');
        (await unit.getAsync()).afterCommit(() => queue.add(orderId).catch(report));
      },
    })),
  ],
});

// A private worker. It packs each order as a job, in a scope and so in a transaction of its own.
// With REDIS_URL its jobs come from BullMQ, so that several processes share them.
import { setTimeout as sleep } from 'node:timers/promises';
import { env } from '@interbubble/config';
import {
  construct,
  current,
  defineModule,
  factory,
  perScope,
  resource,
  token,
} from '@interbubble/core';
import { and, eq } from 'drizzle-orm';
import { Logger } from '../vendors/logger.js';
import { Transaction } from './database.js';
import { inMemory } from './queues/in-memory.js';
import type { Queue } from './queues/queue.js';
import { orders, parcels, type Queries } from './storage/schema.js';

export interface Fulfilment {
  /** Has the order packed, once the work that is calling has committed. */
  add(orderId: number): void;
}

export const Fulfilment = token<Fulfilment>()('shop/fulfilment');
const Jobs = token<Queue>()('queue');
const Packer = token<Worker>()('worker');
const Accepted = token<AcceptedOrders>()('accepted-orders');
const RedisUrl = token<string>()('redis-url');
const PackingTime = token<number>()('packing-time');

type InTransaction = (work: (tx: Queries) => Promise<void>) => Promise<void>;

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
      this.inTransaction((tx) => this.#pack(tx, orderId)).catch((error: unknown) => {
        this.logger.info({ orderId, error: String(error) }, 'packing failed');
        throw error;
      }),
    );
    return this.inTransaction(async (tx) => {
      const rows = await tx
        .select({ id: orders.id })
        .from(orders)
        .where(eq(orders.packed, false))
        .orderBy(orders.id);
      for (const { id } of rows) await this.queue.add(id);
    });
  }

  stop(): Promise<void> {
    return this.queue.drain();
  }

  async #pack(tx: Queries, orderId: number): Promise<void> {
    // A queue may deliver a job twice.
    const isWaiting = and(eq(orders.id, orderId), eq(orders.packed, false));
    const rows = await tx
      .update(orders)
      .set({ packed: true })
      .where(isWaiting)
      .returning({ id: orders.id });
    if (rows.length === 0) return;
    this.logger.debug({ orderId }, 'packing');
    if (this.packingTime > 0) await sleep(this.packingTime);
    await tx.insert(parcels).values({ orderId, packedBy: process.pid });
  }
}

/** The orders of one request, which must not be packed unless it is saved. */
class AcceptedOrders {
  readonly ids: number[] = [];

  constructor(
    private readonly queue: Queue,
    private readonly logger: Logger,
  ) {}

  async enqueue(): Promise<void> {
    for (const orderId of this.ids) {
      await this.queue
        .add(orderId)
        .catch((error: unknown) =>
          this.logger.info({ orderId, error: String(error) }, 'not queued until the next start'),
        );
    }
  }
}

async function openQueue(url: string, logger: Logger): Promise<Queue> {
  return url ? (await import('./queues/bullmq.js')).inRedis(url, logger) : inMemory();
}

export const fulfilment = defineModule({
  name: 'shop/fulfilment',
  imports: [Transaction, Logger],
  exports: [Fulfilment],
  services: [
    env(RedisUrl, 'REDIS_URL', { default: '' }),
    env(PackingTime, 'SHOP_PACKING_MS', { default: 0, parse: Number }),
    resource(Jobs, [RedisUrl, Logger], openQueue, { dispose: (queue) => queue.close() }),
    factory(
      Packer,
      [Jobs, perScope([Transaction]), PackingTime, Logger],
      (queue, inScope, packingTime, logger) => new Worker(queue, inScope, packingTime, logger),
      { start: (worker) => worker.start(), stop: (worker) => worker.stop() },
    ),
    construct(Accepted, AcceptedOrders, [Jobs, Logger], {
      lifetime: 'scoped',
      afterCommit: (accepted) => accepted.enqueue(),
    }),
    factory(Fulfilment, [current(Accepted)], (accepted) => ({
      add: (orderId: number) => void accepted.get().ids.push(orderId),
    })),
  ],
});

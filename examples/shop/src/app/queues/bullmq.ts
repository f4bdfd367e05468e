import { Queue as BullQueue, Worker } from 'bullmq';
import type { Logger } from '../../vendors/logger.js';
import type { Queue } from './queue.js';

const NAME = 'packing';

/** Shared by all the processes that use this Redis. */
export function inRedis(url: string, logger: Logger): Queue {
  const connection = { url };
  const report = (error: Error): void => logger.info({ error: error.message }, 'queue failed');
  const queue = new BullQueue<number>(NAME, { connection }).on('error', report);
  let worker: Worker<number> | undefined;
  return {
    async add(orderId) {
      // The id keeps an order that is waiting from being added again.
      const options = { jobId: `order-${orderId}`, attempts: 5, backoff: 1000 };
      await queue.add('pack', orderId, { ...options, removeOnComplete: true, removeOnFail: true });
    },
    work(pack) {
      worker = new Worker<number>(NAME, (job) => pack(job.data), { connection }).on(
        'error',
        report,
      );
    },
    drain: async () => worker?.close(),
    close: () => queue.close(),
  };
}

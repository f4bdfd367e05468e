import type { Pack, Queue } from './queue.js';

/** Runs its jobs one after the other. */
export function inMemory(): Queue {
  let pack: Pack;
  let last = Promise.resolve();
  return {
    async add(orderId) {
      // The next start takes up an order that could not be packed.
      last = last.then(() => pack(orderId)).catch(() => {});
    },
    work: (given) => void (pack = given),
    // Requests that are under way may add further jobs meanwhile.
    async drain() {
      let awaited: Promise<void>;
      do await (awaited = last);
      while (awaited !== last);
    },
    close: async () => {},
  };
}

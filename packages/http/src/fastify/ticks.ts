import { executionAsyncResource } from 'node:async_hooks';

const kept: object[] = [];

/**
 * Registering any plugin warms `process.nextTick` just before the start's full garbage collection.
 * If no tick's record is alive then, V8 forgets their shape, and each later tick is several times
 * slower, for good. So one record is kept.
 */
export function keepTicksFast(): void {
  const isNode = !process.versions.bun && !process.versions.deno;
  if (isNode && kept.length === 0) process.nextTick(() => (kept[0] = executionAsyncResource()));
}
